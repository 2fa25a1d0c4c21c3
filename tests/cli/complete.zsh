# Prints what zsh offers after the text in $1. It completes only in its line editor, so this
# types a Tab into a second zsh, in which every match is also written to a file.
zmodload zsh/zpty
cat >zsh-setup <<'END'
fpath=($KARST_REFERENCE $fpath)
autoload -U compinit && compinit -u -d $PWD/zsh-dump
compadd() {
    local -a matches
    [[ ${@[1,(i)(-|--)]} == *-[OAD]\ * ]] || builtin compadd -O matches "$@"
    print -l -- $matches >>zsh-matches
    builtin compadd "$@"
}
comppostfuncs=(exit)
print READY$((1 + 1))
END
: >zsh-matches
zpty child TERM=vt100 zsh -f -i
zpty -w child 'source ./zsh-setup'
zpty -r child seen '*READY2*'
zpty -w -n child "$1"$'\t'
zpty -r child >/dev/null
cat zsh-matches
