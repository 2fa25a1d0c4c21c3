#include "formats/native/grid.h"

#include <string.h>

typedef struct {
    const Source *source;
    Level *level;
    unsigned allowed;
    bool plain[UINT8_MAX + 1];         /* the glyphs that are terrain, and not an end or a portal */
    const char *portals[PORTAL_COUNT]; /* where each digit was last seen */
    int portal_counts[PORTAL_COUNT];
} GridReader;

static bool is_blank_or_comment(char *line)
{
    line = source_skip_blanks(line);
    return !*line || *line == NATIVE_COMMENT;
}

/* Whether a comma follows every cell, in which case the commas are separators and not rubble. */
static bool is_comma_separated(const Source *source, LineRange rows)
{
    const char *comma = strchr(source->lines.items[rows.first], ',');

    for (size_t i = rows.first; i < rows.end; i++) {
        for (const char *c = source_skip_blanks(source->lines.items[i]); *c; c++) {
            if (c[0] != ',' && c[1] && c[1] != ',')
                return false;
        }
    }
    return rows.end - rows.first > 1 && comma && strchr(comma + 1, ',');
}

bool native_detect_grid(const Source *source, LineRange rows)
{
    size_t indent = strspn(source->lines.items[rows.first], BLANKS);
    bool has_ground = false; /* digits and commas alone are a matrix */

    for (size_t i = rows.first; i < rows.end; i++) {
        char *line = source->lines.items[i];

        if (is_blank_or_comment(line))
            continue;
        if (strspn(line, BLANKS) != indent ||
            line[indent + strspn(line + indent, "#.,~&^SG123456789")])
            return false;
        has_ground = has_ground || strpbrk(line, "#.SG");
    }
    return has_ground && !is_comma_separated(source, rows);
}

static bool read_end_or_portal(GridReader *reader, const char *at, Node cell)
{
    Level *level = reader->level;
    char quoted[QUOTED_SIZE];

    if (*at == GLYPH_START || *at == GLYPH_GOAL) {
        level->world.grid.cells[cell] = GLYPH_FLOOR;
        if (*at == GLYPH_GOAL)
            return level_add_goal(level, cell, reader->source->error);
        if (level->start != NO_NODE && !(reader->allowed & ALLOW_SECOND_START))
            return source_fail(reader->source, at, "a second start; choose one with --from");
        level->start = cell;
        return true;
    }
    if (!glyph_is_portal(*at))
        return source_fail(reader->source, at,
                           "unknown glyph %s; a map has # . S G , ~ & ^ 1-9 and what its "
                           "'terrain:' lines add",
                           source_quote(at, quoted));
    reader->portals[*at - '1'] = at;
    return ++reader->portal_counts[*at - '1'] <= 2 ||
           source_fail(reader->source, at, "a third portal '%c'; portals come in pairs", *at);
}

static bool read_row(GridReader *reader, const char *row, int y)
{
    Grid *grid = &reader->level->world.grid;
    Node first = grid_node(grid, 0, y);
    size_t width = (size_t)grid->width;
    size_t length = strlen(row);

    memcpy(grid->cells + first, row, MIN(length, width));

    /* Most rows are all wall and floor, which strspn passes many at a time. */
    for (size_t x = strspn(row, "#."); x < MIN(length, width); x++) {
        if (!reader->plain[(uint8_t)row[x]] &&
            !read_end_or_portal(reader, row + x, first + (Node)x))
            return false;
    }
    return length == width || source_fail(reader->source, row + MIN(length, width),
                                          "this row is %s: it has %zu cells and the first has %zu",
                                          length < width ? "cut off" : "too long", length, width);
}

static bool check_portals(const GridReader *reader)
{
    for (int i = 0; i < PORTAL_COUNT; i++) {
        if (reader->portal_counts[i] == 1)
            return source_fail(reader->source, reader->portals[i],
                               "a lone portal '%d'; portals come in pairs", i + 1);
    }
    return true;
}

/* Makes a grid of the size that the rows have. */
static bool allocate_grid(const Source *source, LineRange rows, Grid *grid)
{
    const char *first = NULL;
    const char *gap = NULL;
    int height = 0;

    for (size_t i = rows.first; i < rows.end; i++) {
        char *line = source->lines.items[i];

        if (first && !gap && !*line)
            gap = line;
        if (is_blank_or_comment(line))
            continue;
        if (gap)
            return source_fail(source, gap, "a blank line inside the map");
        if (height++ == 0)
            first = source_skip_blanks(line);
    }
    if (!first)
        return source_fail(source, source->lines.items[rows.end - 1], "the map has no rows");
    return grid_init(grid, (int)strlen(first), height, source->error) ||
           source_blame(source, first);
}

bool native_read_grid(const Source *source, LineRange rows, const Terrain *kinds, unsigned allowed,
                      Level *level)
{
    GridReader reader = {.source = source, .level = level, .allowed = allowed};
    Grid *grid = &level->world.grid;
    size_t indent = 0;
    int y = 0;

    if (!allocate_grid(source, rows, grid))
        return false;
    if (kinds)
        memcpy(grid->kinds, kinds, sizeof grid->kinds);
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++)
        reader.plain[glyph] = grid->kinds[glyph].name[0] && !glyph_is_portal(glyph);
    for (size_t i = rows.first; i < rows.end; i++) {
        char *line = source->lines.items[i];

        if (!*line || native_take_comment(line, level))
            continue;
        if (y == 0)
            indent = strspn(line, BLANKS);
        if (!read_row(&reader, line + MIN(indent, strspn(line, BLANKS)), y++))
            return false;
    }
    grid_survey(grid);
    return (allowed & ALLOW_LONE_PORTAL) || check_portals(&reader);
}
