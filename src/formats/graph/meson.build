core_sources += files(
  'adjacency.c',
  'build.c',
  'columns.c',
  'edge_list.c',
  'edges.c',
  'estimates.c',
  'graph_file.c',
  'listing.c',
  'names.c',
  'node_values.c',
)
