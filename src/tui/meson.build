# Version 6.1 brought init_extended_pair and direct colour.
ncurses = dependency('ncursesw', version: '>=6.1', include_type: 'system')

# Among ncurses' compile flags is one that sets _XOPEN_SOURCE back to 600.
curses_args = ['-U_XOPEN_SOURCE', '-D_XOPEN_SOURCE=700']

tui_sources = files(
  'config.c',
  'filter.c',
  'keyboard.c',
  'link.c',
  'mouse.c',
  'pacer.c',
  'pairs.c',
  'probe.c',
  'screen.c',
  'signals.c',
  'terminal.c',
  'terminfo.c',
  'tui.c',
)
tui = declare_dependency(
  link_with: static_library(
    'tui',
    tui_sources,
    c_args: [strict, curses_args],
    dependencies: [core, ncurses],
  ),
  dependencies: [core, ncurses.partial_dependency(link_args: true, links: true)],
)
