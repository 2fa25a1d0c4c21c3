foreach name : ['data', 'pictures', 'read_back', 'svg']
  test(
    'export ' + name,
    executable(
      'test_export_' + name,
      'test_' + name + '.c',
      'exported.c',
      link_with: formats_support,
      dependencies: test_deps,
    ),
    env: test_env,
    suite: 'export',
    timeout: 120,
  )
endforeach
subdir('screens')
