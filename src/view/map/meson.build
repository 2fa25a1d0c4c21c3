core_sources += files(
  'backdrop.c',
  'camera.c',
  'draw_graph.c',
  'draw_grid.c',
  'draw_legend.c',
  'draw_markers.c',
  'overlay.c',
  'patch.c',
  'scene.c',
)
