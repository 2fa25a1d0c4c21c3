core_sources += files('ends.c', 'graph.c', 'grid.c', 'level.c', 'moves.c', 'settings.c', 'steer.c', 'terrain.c', 'world.c')
