foreach name : ['noise', 'recipe', 'shapes', 'routes', 'mazes', 'patterns', 'recording']
  test(
    'generate ' + name,
    executable('test_' + name, 'test_' + name + '.c', 'make.c', dependencies: test_deps),
    suite: 'generate',
    timeout: 120,
  )
endforeach
