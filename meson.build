project(
  'karst',
  'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>=0.56',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3'],
)

cc = meson.get_compiler('c')
add_project_arguments('-D_XOPEN_SOURCE=700', '-D_DEFAULT_SOURCE', '-D_DARWIN_C_SOURCE', language: 'c')
strict = cc.get_supported_arguments(
  '-Wconversion',
  '-Wshadow',
  '-Wformat=2',
  '-Wno-format-truncation', # text is cut to its buffer on purpose
  '-Wmissing-prototypes',
  '-Wstrict-prototypes',
  '-Wwrite-strings',
  '-Wundef',
  '-Wvla',
)
libm = cc.find_library('m', required: false)

# Each is optional. HAVE_PNG and the rest are 1 or 0.
optional = {
  'PNG': dependency('libpng', required: get_option('png')),
  'GIF': cc.find_library('gif', has_headers: 'gif_lib.h', required: get_option('gif')),
  'JPEG': dependency('libjpeg', required: get_option('jpeg')),
  'SQLITE': dependency('sqlite3', required: get_option('board')),
}
libraries = [libm]
foreach name, library : optional
  add_project_arguments('-DHAVE_@0@=@1@'.format(name, library.found() ? 1 : 0), language: 'c')
  libraries += library
endforeach

subdir('levels')
subdir('src')

# Declared here so that it is built at the top of the build folder.
karst = executable(
  'karst',
  'src/cli/main.c',
  c_args: [strict, '-DKARST_VERSION="@0@"'.format(meson.project_version())],
  dependencies: cli,
  install: true,
)

cmocka = dependency('cmocka', required: get_option('tests'))
if cmocka.found()
  subdir('tests')
endif
