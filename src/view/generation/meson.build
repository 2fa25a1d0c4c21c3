core_sources += files('height_map.c', 'replay_painter.c', 'shading.c', 'tune_painter.c')
