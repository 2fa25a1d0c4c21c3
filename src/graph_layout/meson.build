core_sources += files('anneal.c', 'layout.c')
