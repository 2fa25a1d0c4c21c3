core_sources += files('map.c', 'scenario.c')
