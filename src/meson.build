includes = include_directories('.')

# Everything below tui: no terminal, no clock and no mutable globals.
core_sources = []
core_deps = libraries
folders = ['base', 'world', 'graph_layout', 'generate', 'search', 'formats', 'store', 'check']
foreach folder : folders + ['board', 'game', 'view', 'export']
  subdir(folder)
endforeach
core = declare_dependency(
  link_with: static_library(
    'core',
    core_sources,
    c_args: strict,
    dependencies: core_deps,
    include_directories: includes,
  ),
  dependencies: core_deps,
  include_directories: includes,
)

subdir('tui')
subdir('cli')
