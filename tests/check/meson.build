foreach name, extra : {'answers': [], 'suspects': 'student.c'}
  test(
    'check ' + name,
    executable('check-' + name, name + '.c', extra, dependencies: test_deps),
    suite: 'check',
    timeout: 300,
  )
endforeach
