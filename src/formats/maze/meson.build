core_sources += files(
  'caption.c',
  'legend.c',
  'maze.c',
  'outline.c',
  'picture.c',
  'table.c',
  'unfold.c',
)
