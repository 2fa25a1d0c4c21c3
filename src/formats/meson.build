core_sources += [files('bundled.c'), bundled_table]
core_sources += files(
  'border.c',
  'encoding.c',
  'hint.c',
  'lexer.c',
  'native.c',
  'native_graph.c',
  'native_grid.c',
  'read.c',
  'remark.c',
  'scenario.c',
  'source.c',
  'vocabulary.c',
  'write.c',
)
core_deps += dependency('iconv') # part of libc everywhere but macOS
subdir('graph')
subdir('image')
subdir('maze')
subdir('rooms')
subdir('movingai')
