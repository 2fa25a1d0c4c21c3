expand = executable('expand', 'expand.c', c_args: strict, dependencies: cli)

data = get_option('datadir')
references = []
foreach name, folder : {
  'karst.6': get_option('mandir') / 'man6',
  'karst.bash': data / 'bash-completion/completions',
  '_karst': data / 'zsh/site-functions',
  'karst.fish': data / 'fish/vendor_completions.d',
}
  references += custom_target(
    input: name + '.in',
    output: name,
    command: expand,
    feed: true,
    capture: true,
    install: true,
    install_dir: folder,
  )
endforeach
