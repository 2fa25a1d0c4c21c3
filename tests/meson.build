test_deps = [core, cmocka, declare_dependency(include_directories: include_directories('.'))]
test_env = environment({'KARST_SOURCE': meson.project_source_root()})

foreach folder : ['world', 'generate', 'search', 'formats', 'course', 'game', 'view', 'tui', 'cli', 'ssh', 'bench']
  subdir(folder)
endforeach

# scripts/fuzz builds these itself. They are listed so that the linters see them.
static_library(
  'fuzz',
  files('fuzz/level.c', 'fuzz/scenario.c', 'fuzz/state.c'),
  dependencies: test_deps,
  build_by_default: false,
)
