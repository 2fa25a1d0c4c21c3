players = static_library('players', 'players.c', dependencies: test_deps)

benchmark(
  'descent',
  executable('bench_descent', 'bench.c', link_with: players, dependencies: test_deps),
  timeout: 600,
)

foreach name : ['rules', 'saved', 'screen']
  test(
    'descend-' + name,
    executable('descend-' + name, name + '.c', link_with: players, dependencies: [test_deps, window]),
    env: test_env,
    timeout: 120,
  )
endforeach
