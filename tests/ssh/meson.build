if vterm.found()
  killer = shared_module('kill_on_sync', 'kill_on_sync.c', override_options: 'b_sanitize=none')
  foreach name : ['session', 'kiosk'] + (optional['SQLITE'].found() ? ['race'] : [])
    test(
      'ssh-' + name,
      executable('ssh-' + name, name + '.c', 'server.c', dependencies: [test_deps, shell, emulator]),
      env: shell_env + {'KARST_KILLER': killer.full_path()},
      depends: [karst, killer],
      timeout: 600,
    )
  endforeach
endif
