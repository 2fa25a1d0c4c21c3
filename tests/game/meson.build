fixture = declare_dependency(
  link_with: static_library('fixture', 'fixture.c', dependencies: test_deps, link_with: formats_support),
)

foreach name : ['walk', 'arrows', 'dark', 'edit', 'journal', 'resume', 'watch'] + (optional['SQLITE'].found() ? ['race'] : [])
  test(
    'game-' + name,
    executable('game-' + name, name + '.c', dependencies: [test_deps, fixture]),
    env: test_env,
    timeout: 120,
  )
endforeach
