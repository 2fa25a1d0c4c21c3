#!/bin/sh
# Holds karst to what version 1.0.0 printed, as recorded in released.txt.
#   released.sh KARST          checks every row
#   released.sh KARST record   prints the table afresh; give it a build of commit e98aa83
# A row is: exit status, size and cksum of standard output, a mark, and a shell command. The mark
# `=` wants the same output. `+` lets it go on, with more lines or with more fields of JSON.
set -eu
tests=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
"$1" --version >/dev/null
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin"
ln -s "$(realpath "$1")" "$scratch/bin/karst"
ln -s "$tests/cases" "$tests/formats/version1" "$scratch"
cd "$scratch"

# Leaves out the wording of a reason, which may change, and the end of a line of JSON.
comparable() {
    sed -e 's/"reason":"[^"]*"/"reason":""/g' -e 's/\(not guaranteed shortest\): .*/\1/' \
        -e '/^{"found"/s/}$//' out
}

wrong=0
rows=0
while read -r status size sum mark command; do
    rows=$((rows + 1))
    ended=0
    PATH=$scratch/bin:$PATH sh -c "$command" >out 2>err </dev/null || ended=$?
    if [ "${2-}" = record ]; then
        size=$(($(comparable | wc -c)))
        [ "$mark" = = ] || size=$((size > 0 ? size - 1 : 0))
    fi
    if [ "$mark" = = ]; then
        found=$(comparable | cksum)
    else
        found=$(comparable | head -c "$size" | cksum)
    fi

    if [ "${2-}" = record ]; then
        printf '%s\n' "$ended $size ${found% *} $mark $command"
    elif [ "$ended $found" != "$status $sum $size" ]; then
        printf '%s\n' "differs from the release (status $ended, was $status): $command"
        head -n 3 err
        wrong=$((wrong + 1))
    fi
done <"$tests/cli/released.txt"
[ "$wrong" -eq 0 ] && [ "$rows" -gt 0 ]
