foreach name : ['csv', 'edges', 'layout', 'structures']
  test(
    name,
    executable(
      'test_' + name,
      'test_' + name + '.c',
      'graphs.c',
      c_args: formats_args,
      link_with: formats_support,
      dependencies: test_deps,
    ),
    env: test_env,
    suite: 'formats',
  )
endforeach
