core_sources += files('graph.c', 'grid.c', 'level.c', 'settings.c', 'terrain.c', 'world.c')
