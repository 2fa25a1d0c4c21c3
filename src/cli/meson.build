cli_table = declare_dependency(sources: files('table.c'), dependencies: [core, tui])
cli_sources = files(
  'arguments.c',
  'bench.c',
  'generate.c',
  'guess.c',
  'help.c',
  'kiosk.c',
  'levels.c',
  'main.c',
  'meter.c',
  'output.c',
  'play.c',
  'report_json.c',
  'report_text.c',
  'seed.c',
  'sense.c',
  'solve.c',
)

if meson.can_run_host_binaries()
  subdir('reference')
endif
