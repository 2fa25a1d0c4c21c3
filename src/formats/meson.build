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
if not cc.has_function('iconv_open', prefix: '#include <iconv.h>')
  core_deps += cc.find_library('iconv') # as on macOS
endif
subdir('exported')
subdir('graph')
subdir('image')
subdir('maze')
subdir('native')
subdir('rooms')
subdir('movingai')
