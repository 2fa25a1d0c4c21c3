core_sources += files('array.c', 'error.c', 'pages.c', 'parse.c', 'text.c', 'utf8.c')
