core_sources += files('replay_painter.c', 'shading.c', 'thumbnail_painter.c', 'tune_painter.c')
