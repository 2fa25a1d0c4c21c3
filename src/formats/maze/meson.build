core_sources += files(
  'caption.c',
  'legend.c',
  'maze.c',
  'outline.c',
  'drawing.c',
  'table.c',
  'unfold.c',
)
