core_sources += files('ends.c', 'flood.c', 'graph.c', 'grid.c', 'level.c', 'moves.c', 'pairing.c', 'settings.c', 'steer.c', 'terrain.c', 'world.c')
