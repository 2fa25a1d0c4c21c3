# scripts/fuzz builds these itself. They are listed so that the linters see them.
static_library(
  'fuzz',
  files('answer.c', 'estimates.c', 'game.c', 'kept.c', 'level.c', 'scenario.c', 'state.c', 'ticks.c'),
  dependencies: test_deps,
  build_by_default: false,
)
