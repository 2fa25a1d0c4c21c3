# An example leaves out the options that it does not use.
formats_args = cc.get_supported_arguments('-Wno-missing-field-initializers')
formats_support = static_library('support', 'support.c', dependencies: test_deps)

foreach name : ['costs', 'ends', 'hints', 'lexer', 'maze', 'movingai', 'native', 'rooms', 'source', 'state', 'write']
  test(
    name,
    executable(
      'test_' + name,
      'test_' + name + '.c',
      c_args: formats_args,
      link_with: formats_support,
      dependencies: test_deps,
    ),
    env: test_env,
    suite: 'formats',
  )
endforeach
subdir('graph')
subdir('image')
