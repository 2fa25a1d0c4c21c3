#!/bin/sh
# Holds karst to what each release printed. released/COMMIT.txt is the table for that release.
#   released.sh KARST                 checks every row of every table
#   released.sh KARST record COMMIT   prints that table afresh; give it a build of that commit
# A row is: exit status, size and cksum of standard output, a mark, and a shell command. The mark
# `=` wants the same output. `+` lets it go on, with more lines or with more fields of JSON. `?` is
# like `=`, but the row is skipped if this karst was built without a library that it needs.
# The caves that `watch --seed` goes through need a terminal, so terminal.c holds karst to those.
set -eu
tests=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
action=${2-check}
commit=${3-*}
"$1" --version >/dev/null
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin"
ln -s "$(realpath "$1")" "$scratch/bin/karst"
ln -s "$tests/cases" "$tests/formats/version1" "$tests/formats/version2" "$tests/formats/image" \
    "$scratch"
cd "$scratch"
PATH=$scratch/bin:$PATH

# For rows: `fields 'A|B' COMMAND...` prints only these fields of the command's JSON, each of which
# holds a value or a flat list. It keeps the command's exit status.
fields() {
    names=$1
    shift
    "$@" >json
    kept=$?
    grep -oE "\"($names)\":(\[[^][]*\]|[^],}]*)" json
    return "$kept"
}

# For rows: `takes COMMAND OPTION...` fails unless the command's help describes each option.
takes() {
    karst "$1" --help >usage || return
    shift
    for option; do
        grep -qE -e "^  (-., )?--$option( |\$)" usage || return
    done
}

# For rows: `accepts OPTION VALUE...` fails unless each value can be given to the option.
accepts() {
    option=$1
    shift
    for value; do
        karst "--$option" "$value" --version >/dev/null || return
    done
}

# Leaves out the wording of a reason, which may change, and the end of a line of JSON.
comparable() {
    sed -e 's/"reason":"[^"]*"/"reason":""/g' -e 's/\(not guaranteed shortest\): .*/\1/' \
        -e '/^{"found"/s/}$//' -e '/^{"width"/s/}$//' out
}

find "$tests/cli/released" -name "$commit.txt" -exec cat {} + >rows
[ -s rows ]
wrong=0
while read -r status size sum mark command; do
    ended=0
    (eval "$command") >out 2>err </dev/null || ended=$?
    if [ "$action" = record ]; then
        size=$(($(comparable | wc -c)))
        [ "$mark" != + ] || size=$((size > 0 ? size - 1 : 0))
    fi
    if [ "$mark" = + ]; then
        found=$(comparable | head -c "$size" | cksum)
    else
        found=$(comparable | cksum)
    fi

    if [ "$action" = record ]; then
        printf '%s\n' "$ended $size ${found% *} $mark $command"
    elif [ "$mark" = '?' ] && grep -q 'built without' err; then
        printf '%s\n' "skipped, for want of a library: $command"
    elif [ "$ended $found" != "$status $sum $size" ]; then
        printf '%s\n' "differs from the release (status $ended, was $status): $command"
        head -n 3 err
        wrong=$((wrong + 1))
    fi
done <rows
[ "$wrong" -eq 0 ]
