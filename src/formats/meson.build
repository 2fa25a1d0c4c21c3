core_sources += [files('bundled.c'), bundled_table]
core_sources += files(
  'border.c',
  'encoding.c',
  'hint.c',
  'lexer.c',
  'read.c',
  'remark.c',
  'source.c',
  'vocabulary.c',
)
core_deps += dependency('iconv') # part of libc everywhere but macOS
subdir('exported')
subdir('graph')
subdir('image')
subdir('maze')
subdir('native')
subdir('rooms')
subdir('movingai')
