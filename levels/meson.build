# In the order of the course.
course = files(
  'open-ground.level',
  'worked-example.level',
  'trap.level',
  'dijkstra.level',
  'greedy.level',
  'overestimate.level',
  'ties.level',
  'manhattan.level',
  'corners.level',
  'swamp.level',
  'portal.level',
  'towns.level',
  'sealed.level',
  'jps.level',
  'bidirectional.level',
  'landmarks.level',
  'labyrinth.level',
  'volcano.level',
  'islands.level',
  'mines.level',
  'given-h.level',
  'reopening.level',
  'ida.level',
)

bundled_table = custom_target(
  input: course,
  output: 'bundled_table.c',
  command: [find_program('sh'), files('embed.sh'), '@INPUT@'],
  capture: true,
)
