core_sources += files('array.c', 'error.c', 'pages.c', 'parse.c', 'spelling.c', 'text.c', 'utf8.c')
