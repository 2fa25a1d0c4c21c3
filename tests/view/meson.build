window = declare_dependency(
  link_with: static_library('window', 'window.c', dependencies: [test_deps, fixture]),
  dependencies: fixture,
)

foreach name : ['view', 'walk', 'monkey', 'keys', 'lists', 'newcomer', 'unsaved', 'classroom'] + (optional['SQLITE'].found() ? ['race'] : [])
  test(
    'view-' + name,
    executable('view-' + name, name + '.c', dependencies: [test_deps, window]),
    env: test_env,
    timeout: 300,
  )
endforeach
subdir('map')

executable('bench_edit', 'bench_edit.c', dependencies: [test_deps, window], build_by_default: false)
