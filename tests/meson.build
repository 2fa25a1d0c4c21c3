test_deps = [core, cmocka, declare_dependency(include_directories: include_directories('.'))]
test_env = environment({'KARST_SOURCE': meson.project_source_root()})

folders = ['world', 'generate', 'search', 'formats', 'check', 'board', 'game', 'view', 'descend', 'course']
foreach folder : folders + ['export', 'seeds', 'tui', 'cli', 'ssh', 'bench', 'fuzz']
  subdir(folder)
endforeach
