test_deps = [core, cmocka, declare_dependency(include_directories: include_directories('.'))]
test_env = environment({'KARST_SOURCE': meson.project_source_root()})

foreach folder : ['world', 'generate', 'search', 'formats', 'course', 'game', 'tui', 'cli', 'ssh', 'bench']
  subdir(folder)
endforeach
