test(
  'course',
  executable('test_course', 'test_course.c', 'lesson.c', dependencies: test_deps),
  suite: 'course',
)
