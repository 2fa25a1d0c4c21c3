# Its compile flags are left out, because they would set _XOPEN_SOURCE back to 600.
curses = dependency('ncursesw', 'curses').partial_dependency(link_args: true, links: true)
tui_sources = files(
  'input.c',
  'link.c',
  'options.c',
  'pacer.c',
  'screen.c',
  'signals.c',
  'terminal.c',
  'terminfo.c',
  'tui.c',
)
tui = declare_dependency(
  link_with: static_library('tui', tui_sources, c_args: strict, dependencies: [core, curses]),
  dependencies: [core, curses],
)
