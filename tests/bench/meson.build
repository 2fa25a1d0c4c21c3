# What scripts/benchmark runs. None of it is a test, or is built unless asked for by name.
executable('bench_scale', 'scale.c', dependencies: core, build_by_default: false)

libtcod = dependency('libtcod', method: 'pkg-config', required: false, include_type: 'system')
if libtcod.found()
  executable('bench_tcod', 'tcod.c', dependencies: [core, libtcod], build_by_default: false)
endif

if vterm.found()
  executable('bench_screen', 'screen.c', dependencies: [test_deps, window, tui, emulator], build_by_default: false)
endif
