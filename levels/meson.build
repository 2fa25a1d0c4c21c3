# In the order of the course.
course = files(
  'worked-example.level',
  'trap.level',
)

bundled_table = custom_target(
  input: course,
  output: 'bundled_table.c',
  command: [find_program('sh'), files('embed.sh'), '@INPUT@'],
  capture: true,
)
