search_worlds = static_library('search_worlds', 'worlds.c', dependencies: test_deps)

foreach name : ['examples', 'history', 'order', 'paths']
  test(
    'search ' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: test_deps, link_with: search_worlds),
    env: test_env,
    suite: 'search',
    timeout: 180,
  )
endforeach
