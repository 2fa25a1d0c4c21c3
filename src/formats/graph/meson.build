core_sources += files(
  'adjacency.c',
  'captions.c',
  'columns.c',
  'edges.c',
  'estimates.c',
  'name_table.c',
  'names.c',
  'positions.c',
  'records.c',
  'roads.c',
  'sheet.c',
  'values.c',
)
