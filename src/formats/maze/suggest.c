#include "formats/maze/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { MOST_KINDS = 8, WALLS_TO_TRY = 2 };

/* A list that is cut short for want of room fails its trial, or is right all the same. */
static void append(char list[HINT_GLYPHS_SIZE], const Drawing *drawing, const Symbol *symbol)
{
    char spelling[GLYPH_SPELLING_SIZE];
    size_t length = strlen(list);

    if (utf8_is_harmless(symbol->code) && length + 1 + sizeof spelling < HINT_GLYPHS_SIZE)
        snprintf(list + length, HINT_GLYPHS_SIZE - length, "%s%s",
                 length && drawing->has_long_numbers ? "," : "",
                 glyph_spell(symbol->code, spelling));
}

void suggest_roles(const Drawing *drawing, const Symbol *doubtful)
{
    Hint as_floor = {0};
    Hint as_wall = {0};
    Hint walls_only = {0};

    for (const Symbol *symbol = drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT;
         symbol++) {
        bool in_doubt = symbol == doubtful || symbol->role == ROLE_UNKNOWN;

        if (!symbol->count || (!in_doubt && symbol->role != ROLE_WALL))
            continue;
        if (!utf8_is_harmless(symbol->code))
            return;
        append(as_wall.wall, drawing, symbol);
        append(in_doubt ? as_floor.floor : walls_only.wall, drawing, symbol);
    }

    /* Naming all the walls makes floor of the rest, but it leaves the ends as they are. */
    bool is_end = doubtful && (doubtful->role == ROLE_START || doubtful->role == ROLE_GOAL);
    hints_add(drawing->source->hints,
              doubtful && !is_end && *walls_only.wall ? walls_only : as_floor);
    hints_add(drawing->source->hints, as_wall);
}

void suggest_only_wall(const Drawing *drawing, const Symbol *wall)
{
    Hint hint = {0};

    append(hint.wall, drawing, wall);
    hints_add(drawing->source->hints, hint);
}

/* Counts the characters of the lines that are as long as the middle one, if most lines are. */
static bool count_block(const Source *source, size_t counts[UINT8_MAX + 1])
{
    size_t width = strlen(source->lines.items[source->lines.count / 2]);
    size_t rows = 0;

    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];

        if (strlen(line) != width)
            continue;
        for (rows++; *line; line++)
            counts[(uint8_t)*line] += isgraph((uint8_t)*line) && !strchr(",;\"", *line);
    }
    return rows > 1 && 2 * rows > source->lines.count;
}

void suggest_common_glyphs(const Source *source)
{
    size_t counts[UINT8_MAX + 1] = {0};
    char repeated[MOST_KINDS + 1] = "";
    size_t kinds = 0;

    if (!count_block(source, counts))
        return;
    for (int glyph = 0; glyph <= UINT8_MAX; glyph++) {
        if (counts[glyph] < 2)
            continue;
        if (kinds == MOST_KINDS)
            return;

        size_t rank = kinds++;
        for (; rank > 0 && counts[(uint8_t)repeated[rank - 1]] < counts[glyph]; rank--)
            repeated[rank] = repeated[rank - 1];
        repeated[rank] = (char)glyph;
    }
    for (int rank = 0; rank < WALLS_TO_TRY && repeated[rank]; rank++) {
        Hint hint = {.wall = {repeated[rank]}};

        snprintf(hint.floor, sizeof hint.floor, "%.*s%s", rank, repeated, repeated + rank + 1);
        hints_add(source->hints, hint);
    }
}
