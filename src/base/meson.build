core_sources += files(
  'array.c',
  'error.c',
  'json_writer.c',
  'pages.c',
  'parse.c',
  'spelling.c',
  'text.c',
  'utf8.c',
)
