#!/bin/sh
# Writes the C source of formats/bundled.h's table, from the level files given as arguments.
set -eu

echo '#include "formats/bundled.h"'
echo 'const Bundled bundled_levels[] = {'
for file; do
    # Bytes rather than a string, whose length C limits.
    bytes=$(od -An -v -tu1 "$file")
    echo "{\"$(basename "$file" .level)\", (const char *)(const unsigned char[]){"
    echo "$bytes" | sed 's/[0-9][0-9]*/&,/g'
    echo "0}, $(wc -c <"$file")},"
done
echo '};'
echo "const int bundled_count = $#;"
