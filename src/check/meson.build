core_sources += files(
  'answer.c',
  'cells.c',
  'diagnose.c',
  'excerpt.c',
  'faulty_search.c',
  'legality.c',
  'mistake.c',
  'names.c',
  'verdict.c',
)
