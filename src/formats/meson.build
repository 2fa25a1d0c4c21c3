core_sources += [files('bundled.c'), bundled_table]
core_sources += files(
  'border.c',
  'caption.c',
  'encoding.c',
  'legend.c',
  'maze.c',
  'movingai.c',
  'native.c',
  'native_graph.c',
  'native_grid.c',
  'outline.c',
  'picture.c',
  'read.c',
  'recovery.c',
  'scenario.c',
  'scores.c',
  'source.c',
  'store.c',
  'table.c',
  'unfold.c',
  'write.c',
)
core_deps += dependency('iconv') # part of libc everywhere but macOS
subdir('graph')
subdir('image')
