vterm = dependency('vterm', required: get_option('tests'))
if not vterm.found()
  subdir_done()
endif

emulator = declare_dependency(
  link_with: static_library('emulator', 'emulator.c', dependencies: [test_deps, vterm]),
  dependencies: vterm,
)
terminal_env = {'KARST': karst.full_path(), 'KARST_SOURCE': meson.project_source_root()}

foreach name : ['config', 'input', 'pacer', 'screen', 'play', 'probe', 'terminals']
  test(
    'tui-' + name,
    executable(
      'tui-' + name,
      name + '.c',
      c_args: curses_args,
      dependencies: [test_deps, window, tui, emulator, ncurses],
    ),
    depends: karst,
    env: terminal_env,
    suite: 'tui',
    timeout: 300,
  )
endforeach
