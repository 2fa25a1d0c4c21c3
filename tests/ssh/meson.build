if vterm.found()
  foreach name : ['session', 'kiosk']
    test(
      'ssh-' + name,
      executable('ssh-' + name, name + '.c', 'server.c', dependencies: [test_deps, shell, emulator]),
      env: shell_env,
      depends: karst,
      timeout: 300,
    )
  endforeach
endif
