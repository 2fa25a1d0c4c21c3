core_sources += files('bits.c', 'csv.c', 'json.c', 'plan.c', 'rooms.c')
