core_sources += files('entry.c', 'race.c', 'ranking.c', 'rerun.c')
