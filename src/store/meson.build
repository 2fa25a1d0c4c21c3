core_sources += files('recovery.c', 'safe_write.c', 'scores.c')
