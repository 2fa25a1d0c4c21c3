foreach name : ['dig', 'tune']
  test(
    'generate ' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: [test_deps, window]),
    suite: 'generate',
    timeout: 120,
  )
endforeach

benchmark(
  'tune',
  executable('bench_tune', 'bench_tune.c', dependencies: [test_deps, window], build_by_default: false),
)
