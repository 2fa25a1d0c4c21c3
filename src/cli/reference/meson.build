expand = executable('expand', 'expand.c', c_args: strict, dependencies: cli)

data = get_option('datadir')

# Debian's fish does not look under /usr/local, so for that prefix fish is asked where it does look.
fish_completions = get_option('fish_completions')
if fish_completions == ''
  fish = dependency(get_option('prefix') == '/usr/local' ? 'fish' : '', method: 'pkg-config', required: false)
  fish_completions = data / 'fish/vendor_completions.d'
  if fish.found()
    fish_completions = fish.get_variable(pkgconfig: 'completionsdir', default_value: fish_completions)
  endif
endif

references = []
foreach name, folder : {
  'karst.6': get_option('mandir') / 'man6',
  'karst.bash': data / 'bash-completion/completions',
  '_karst': data / 'zsh/site-functions',
  'karst.fish': fish_completions,
}
  references += custom_target(
    name,
    input: name + '.in',
    output: name,
    command: [expand, '@INPUT@'],
    capture: true,
    install: true,
    install_dir: folder,
  )
endforeach
