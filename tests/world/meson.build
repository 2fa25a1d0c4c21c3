foreach name : ['base', 'world']
  test(name, executable('test_' + name, 'test_' + name + '.c', dependencies: test_deps))
endforeach
