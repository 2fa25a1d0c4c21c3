test(
  'course',
  executable('test_course', 'test_course.c', 'lesson.c', dependencies: test_deps),
  suite: 'course',
)

foreach name : ['tasks', 'task_format']
  test(
    'course-' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: [test_deps, window]),
    env: test_env,
    suite: 'course',
  )
endforeach
