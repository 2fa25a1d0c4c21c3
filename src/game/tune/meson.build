core_sources += files('slider.c', 'tune.c')
