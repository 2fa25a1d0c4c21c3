core_sources += files('array.c', 'error.c', 'parse.c', 'text.c', 'utf8.c')
