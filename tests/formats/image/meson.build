test(
  'image',
  executable(
    'test_image',
    'test_image.c',
    c_args: formats_args,
    link_with: formats_support,
    dependencies: test_deps,
  ),
  env: test_env,
  suite: 'formats',
)
