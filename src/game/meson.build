core_sources += files('request.c')
