shell = declare_dependency(
  link_with: static_library('shell', 'shell.c', dependencies: test_deps),
  include_directories: include_directories('.'),
)
shell_env = {
  'KARST_SOURCE': meson.project_source_root(),
  'KARST_BINARY': karst.full_path(),
  'KARST_REFERENCE': meson.project_build_root() / 'src/cli/reference',
}

names = ['usage', 'solve', 'check', 'generate', 'seeds', 'bench', 'request', 'reference']
cli_deps = [test_deps, shell, cli]
if vterm.found()
  names += 'terminal'
  cli_deps += emulator
endif

foreach name : names
  test(
    'cli-' + name,
    executable('cli-' + name, name + '.c', dependencies: cli_deps),
    env: shell_env,
    depends: [karst, references],
    suite: 'cli',
    timeout: 120,
  )
endforeach

test('cli-released', find_program('released.sh'), args: karst, suite: 'cli', timeout: 120)
test('cli-readings', find_program('readings.sh'), args: karst, suite: 'cli', timeout: 120)
test('cli-setup', find_program('setup.sh'), suite: 'cli')
