foreach name : ['standings'] + (optional['SQLITE'].found() ? ['file'] : [])
  test(
    'board-' + name,
    executable('board-' + name, name + '.c', link_with: formats_support, dependencies: test_deps),
    env: test_env,
    timeout: 120,
  )
endforeach
