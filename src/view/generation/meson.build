core_sources += files('replay_painter.c', 'shading.c', 'tune_painter.c')
