vterm = dependency('vterm', required: get_option('tests'))
if vterm.found()
  emulator = declare_dependency(
    link_with: static_library('emulator', 'emulator.c', dependencies: [test_deps, vterm]),
    dependencies: vterm,
  )
  terminal_env = {'KARST': karst.full_path(), 'KARST_SOURCE': meson.project_source_root()}
  foreach name : ['play']
    test(
      'terminal ' + name,
      executable('test_' + name, 'test_' + name + '.c', dependencies: [test_deps, emulator]),
      depends: karst,
      env: terminal_env,
      timeout: 300,
    )
  endforeach
endif
