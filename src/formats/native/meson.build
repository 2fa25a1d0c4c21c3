core_sources += files('graph.c', 'grid.c', 'read.c', 'task.c', 'write.c')
