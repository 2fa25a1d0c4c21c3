core_sources += files('day.c', 'run.c', 'siphash.c', 'standings.c')
core_sources += optional['SQLITE'].found() ? files('board.c', 'database.c') : files('board_absent.c')
