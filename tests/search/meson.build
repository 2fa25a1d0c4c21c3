search_worlds = static_library('search_worlds', 'worlds.c', dependencies: test_deps)
search_tests = {}
foreach name : ['classroom', 'estimates', 'examples', 'history', 'order', 'paths', 'shortest', 'theta']
  search_tests += {name: []}
endforeach

# Link-time optimisation resolves calls before they can be diverted.
divert_allocation = '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc'
if cc.has_link_argument('-Wl,--wrap=nothing') and not get_option('b_lto')
  search_tests += {'memory': [divert_allocation]}
endif

foreach name, link_args : search_tests
  program = executable(
    'test_' + name,
    'test_' + name + '.c',
    dependencies: test_deps,
    link_with: search_worlds,
    link_args: link_args,
  )
  test('search ' + name, program, env: test_env, suite: 'search', timeout: 180)
endforeach
