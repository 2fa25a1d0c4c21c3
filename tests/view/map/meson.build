sample = static_library('sample', 'sample.c', dependencies: test_deps)

foreach name : ['colours', 'grid', 'graph']
  test(
    'map-' + name,
    executable('map-' + name, name + '.c', dependencies: test_deps, link_with: sample),
    env: test_env,
  )
endforeach
