core_sources += files(
  'canvas.c',
  'colour.c',
  'line.c',
  'theme.c',
)
