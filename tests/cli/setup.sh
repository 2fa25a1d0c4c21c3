#!/bin/sh
# What scripts/play says on systems where it cannot build. Their tools are stand-ins.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$scratch/bin/$1"
    chmod +x "$scratch/bin/$1"
}

# new_system MANAGER MESON NCURSES: its Meson stops the script, after showing where it would look.
new_system() {
    rm -rf "${scratch:?}/bin"
    mkdir "$scratch/bin"
    for tool in awk dirname grep id sed uname; do
        ln -s "$(command -v $tool)" "$scratch/bin"
    done
    for tool in "$1" cc ninja; do
        stand_in "$tool" :
    done
    stand_in meson "[ \$1 = --version ] && echo $2 || { echo \"built with \$LDFLAGS\"; exit 1; }"
    stand_in pkg-config "case \$PKG_CONFIG_PATH in *ncurses/lib*) echo 6.5 ;; *) echo $3 ;; esac"
}

expect() {
    status=0
    said=$(env -i PATH="$scratch/bin" "$root/scripts/play" 2>&1) || status=$?
    case $status:$said in
    2:*"$1"*) ;;
    *) echo "expected status 2 and '$1', but got $status and: $said" >&2 && exit 1 ;;
    esac
}

new_system dnf 0.53.2 6.1.20180224
expect 'or later, and this is 0.53.2'

for meson in 0.61.2 1.10.0; do
    new_system dnf $meson 6.1.20180224
    expect 'built with'
done

for command in 'dnf install' 'pacman -S' 'apk add' 'brew install' 'pkg install'; do
    new_system "${command% *}" 1.0.1 6.4
    rm "$scratch/bin/ninja"
    expect "    $command "
done

new_system brew 1.5.0 6.0.20150808
expect 'needs ncurses 6.1 or later, and this is 6.0'
mkdir "$scratch/ncurses" "$scratch/giflib"
stand_in brew "echo $scratch/\$2"
expect "built with  -L$scratch/ncurses/lib -L$scratch/giflib/lib"
