core_sources += files(
  'answer.c',
  'cells.c',
  'diagnose.c',
  'excerpt.c',
  'mistake.c',
  'names.c',
  'replay.c',
  'verdict.c',
  'walk.c',
)
