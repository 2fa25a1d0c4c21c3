core_sources += [files('bundled.c'), bundled_table]
