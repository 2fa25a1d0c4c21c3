core_sources += files(
  'estimate.c',
  'expand.c',
  'explain.c',
  'history.c',
  'inspect.c',
  'jump.c',
  'landmarks.c',
  'method.c',
  'metric.c',
  'moves.c',
  'queue.c',
  'search.c',
)
