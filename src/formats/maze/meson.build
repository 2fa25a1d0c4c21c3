core_sources += files(
  'annotations.c',
  'costs.c',
  'drawing.c',
  'glyph.c',
  'legend.c',
  'matrix.c',
  'maze.c',
  'maze_file.c',
  'number_line.c',
  'outline.c',
  'suggest.c',
  'unfold.c',
)
