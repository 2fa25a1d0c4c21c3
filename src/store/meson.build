core_sources += files('held_file.c', 'kept.c', 'recovery.c', 'safe_write.c', 'saved_game.c', 'scores.c', 'ticks.c')
