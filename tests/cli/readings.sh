#!/bin/sh
# Holds karst to how it reads every sample file, as recorded in readings.txt.
#   readings.sh KARST          shows what differs from the record
#   readings.sh KARST record   rewrites the record
# An entry is a file under tests/ with any options for `solve`. Indented below it are what karst says
# it read, or its refusal, then the size of a grid, the ends and the cost. A new sample gets an entry
# by itself; to try one with options, add that line and record again.
# The record shows changes, and is no proof of being right: cases/expected.tsv has the true costs.
set -eu
karst=$(realpath "$1")
cd -- "$(dirname -- "$0")/.."
record=cli/readings.txt
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

list_entries() {
    {
        grep -v '^ ' "$record"
        find cases -type f ! -name '*.tsv' ! -path '*/answers/*'
    } | LC_ALL=C sort -u
}

# `solve` draws a grid's map, or lists a graph's path, above the first blank line.
summarise_solution() {
    awk 'NR == 1 { is_grid = $0 != "" && $0 !~ /from .* to |edge +total +node/; width = length($0) }
         $0 == "" && is_grid { printf "%dx%d, ", width, NR - 1; is_grid = 0 }
         /from .* to / { sub(/.*from /, "from "); printf "%s", $0 }
         match($0, /: (cost [0-9.]+|no path)/) { print substr($0, RSTART, RLENGTH); exit }'
}

describe() {
    eval "set -- $1"
    "$karst" solve "$@" >"$scratch/out" 2>"$scratch/err" </dev/null || true
    [ -s "$scratch/err" ] || echo "read as a karst level"
    if [ -s "$scratch/out" ]; then
        sed 's/^karst: //' "$scratch/err"
        summarise_solution <"$scratch/out"
    else
        sed 's/^karst: /refused: /' "$scratch/err"
    fi
}

recorded_description() {
    entry=$1 awk '!/^ / { wanted = $0 == ENVIRON["entry"]; next } wanted' "$record"
}

list_entries | while read -r entry; do
    printf '%s\n' "$entry"
    describe "$entry" >"$scratch/description"
    if grep -q 'this karst was built without' "$scratch/description"; then
        recorded_description "$entry"
    else
        sed 's/^/    /' "$scratch/description"
    fi
done >"$scratch/readings"

if [ "${2-}" = record ]; then
    cp "$scratch/readings" "$record"
else
    diff -u "$record" "$scratch/readings"
fi
