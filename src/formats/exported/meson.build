core_sources += files('import.c', 'json.c', 'json_tree.c', 'tmj.c')
