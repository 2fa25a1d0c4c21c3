core_sources += files('fit.c', 'map.c')
