core_sources += files(
  'backdrop.c',
  'camera.c',
  'graph_painter.c',
  'grid_painter.c',
  'legend.c',
  'map.c',
  'markers.c',
  'overlay.c',
  'patch.c',
  'scene.c',
)
