core_sources += files(
  'array.c',
  'error.c',
  'json_writer.c',
  'pages.c',
  'parse.c',
  'shell_quote.c',
  'spelling.c',
  'text.c',
  'utf8.c',
)
