project(
  'karst',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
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

subdir('levels')
subdir('src')

# Declared here so that it is built at the top of the build folder.
karst = executable(
  'karst',
  cli_sources,
  c_args: [strict, '-DKARST_VERSION="@0@"'.format(meson.project_version())],
  dependencies: cli_table,
  install: true,
)

cmocka = dependency('cmocka', required: get_option('tests'))
if cmocka.found()
  subdir('tests')
endif
