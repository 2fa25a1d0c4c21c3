foreach name : ['browser', 'figures', 'kept']
  test(
    'seeds-' + name,
    executable('seeds-' + name, name + '.c', link_with: formats_support, dependencies: [test_deps, window]),
    env: test_env,
    timeout: 120,
  )
endforeach

benchmark(
  'seeds',
  executable('bench_seeds', 'bench.c', dependencies: [test_deps, window], build_by_default: false),
  timeout: 300,
)
