core_sources += files(
  'chambers.c',
  'draft.c',
  'drill.c',
  'generate.c',
  'maze.c',
  'noise.c',
  'passages.c',
  'places.c',
  'pools.c',
  'random.c',
  'recipe.c',
)
