cli = declare_dependency(
  link_with: static_library(
    'cli',
    files(
      'arguments.c',
      'command_table.c',
      'commands/bench.c',
      'commands/board.c',
      'commands/check.c',
      'commands/export.c',
      'commands/generate.c',
      'commands/levels.c',
      'commands/open_level.c',
      'commands/play.c',
      'commands/seeds.c',
      'commands/solve.c',
      'help.c',
      'kiosk.c',
      'options.c',
      'parse.c',
      'print/map.c',
      'print/narration.c',
      'print/output.c',
      'print/progress.c',
      'print/report.c',
      'print/verdict.c',
      'seed.c',
      'validate.c',
    ),
    c_args: strict,
    dependencies: [core, tui],
  ),
  dependencies: [core, tui],
)

if meson.can_run_host_binaries()
  subdir('reference')
endif
