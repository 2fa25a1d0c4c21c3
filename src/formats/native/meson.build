core_sources += files('graph.c', 'grid.c', 'read.c', 'write.c')
