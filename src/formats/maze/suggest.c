#include "formats/maze/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum {
    MOST_KINDS = 8,   /* a block that repeats more kinds of character than this is not a maze */
    WALLS_TO_TRY = 2, /* wall and floor are the two commonest, but either may be the wall */
    FEWEST_WALLS = 3, /* cells; with fewer, no option would make the file a maze */
};

/* Adds a glyph to an option's list. False if that is full, or the glyph could harm a terminal. */
static bool append_glyph(char list[HINT_GLYPHS_SIZE], const MazeDrawing *drawing,
                         const Symbol *symbol)
{
    char spelling[GLYPH_SPELLING_SIZE];
    size_t length = strlen(list);

    if (!utf8_is_harmless(symbol->code) || length + 1 + sizeof spelling >= HINT_GLYPHS_SIZE)
        return false;
    snprintf(list + length, HINT_GLYPHS_SIZE - length, "%s%s",
             length && drawing->has_long_numbers ? "," : "", glyph_spell(symbol->code, spelling));
    return true;
}

void suggest_roles(MazeDrawing *drawing, const Symbol *doubtful)
{
    OptionHint as_floor = {0};
    OptionHint as_wall = {0};
    OptionHint known_walls = {0};
    size_t wall_cells = 0;

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        bool in_doubt = symbol == doubtful || symbol->role == ROLE_UNKNOWN;

        if (!in_doubt && symbol->role != ROLE_WALL) {
            if (symbol->code != ' ' && drawing_is_enclosed_by(drawing, symbol))
                suggest_only_wall(drawing, symbol);
            continue;
        }
        if (!append_glyph(as_wall.wall, drawing, symbol) ||
            !append_glyph(in_doubt ? as_floor.floor : known_walls.wall, drawing, symbol))
            return;
        wall_cells += symbol->count;
    }
    if (wall_cells < FEWEST_WALLS)
        return;

    /* Naming all the walls makes floor of the rest, but it leaves the ends as they are. */
    bool is_cell = doubtful && doubtful->role != ROLE_START && doubtful->role != ROLE_GOAL;
    hints_add(drawing->source->hints, is_cell && *known_walls.wall ? known_walls : as_floor);
    hints_add(drawing->source->hints, as_wall);
}

void suggest_only_wall(const MazeDrawing *drawing, const Symbol *wall)
{
    OptionHint hint = {0};

    if (append_glyph(hint.wall, drawing, wall))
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

    bool most_lines_match = 2 * rows > source->lines.count;
    return rows > 1 && most_lines_match;
}

void suggest_common_glyphs(const Source *source)
{
    size_t counts[UINT8_MAX + 1] = {0};
    char repeated[MOST_KINDS + 1] = ""; /* the characters that recur, commonest first */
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
        OptionHint hint = {.wall = {repeated[rank]}};

        snprintf(hint.floor, sizeof hint.floor, "%.*s%s", rank, repeated, repeated + rank + 1);
        hints_add(source->hints, hint);
    }
}
