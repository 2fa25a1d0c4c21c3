#include "formats/movingai/map.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define KNOWN_GLYPHS ".GS@OTW"

/* No step leads between water and ground. So the one that holds the ends is read as floor, and the
 * other as wall. */
static const char ground[] = ".GS";
static const char water[] = "W";

enum { HEADER_LINES = 4 }; /* type, height, width and map */

/* The value in a line such as `width 8` or `width: 8`. NULL if the line has another key. */
static char *value_of(char *line, const char *key)
{
    char *value = source_after_word(line, key);

    return value && *value == ':' ? source_skip_blanks(value + 1) : value;
}

Confidence movingai_detect(const Source *source, const ReadOptions *options)
{
    bool has_type = false;
    bool has_size = false;

    (void)options;
    for (size_t i = 0; i < MIN(source->lines.count, (size_t)HEADER_LINES); i++) {
        char *line = source->lines.items[i];
        const char *type = value_of(line, "type");

        if (type && strncasecmp(type, "octile", strlen("octile")) == 0)
            return CONFIDENCE_CERTAIN;
        has_type = has_type || type;
        has_size = has_size || value_of(line, "height") || value_of(line, "width");
    }
    return has_type && has_size ? CONFIDENCE_CERTAIN : CONFIDENCE_NONE;
}

static bool read_side(const Source *source, const char *text, int *side)
{
    uint64_t value;

    if (!parse_unsigned(text, &value) || value < 1 || value > GRID_MAX_SIDE)
        return source_fail(source, text, "a map's sides must be from 1 to %d, not '%.80s'",
                           GRID_MAX_SIDE, text);
    *side = (int)value;
    return true;
}

static bool read_header_line(const Source *source, char *line, Point *size)
{
    const char *type = value_of(line, "type");
    const char *width = value_of(line, "width");
    const char *height = value_of(line, "height");

    if (type)
        return strcasecmp(type, "octile") == 0 ||
               source_fail(source, type, "map type '%.80s' is not supported, only 'octile'", type);
    if (width)
        return read_side(source, width, &size->x);
    if (height)
        return read_side(source, height, &size->y);
    return !*line || source_fail(source, line, "expected type, height, width or map");
}

/* Leaves `rows` at the first row of the map. */
static bool read_header(const Source *source, LineRange *rows, Point *size)
{
    char *line = NULL;

    while (rows->first < rows->end) {
        line = source->lines.items[rows->first++];
        if (source_after_word(line, "map"))
            break;
        if (!read_header_line(source, line, size))
            return false;
    }
    while (rows->first < rows->end && !*source->lines.items[rows->first])
        rows->first++;
    return (size->x && size->y) ||
           source_fail(source, line, "the header gives no %s", size->y ? "width" : "height");
}

/* Runs before the grid is made, so that a false size in the header allocates nothing. */
static bool check_shape(const Source *source, LineRange rows, Point size)
{
    size_t width = (size_t)size.x;
    size_t height = (size_t)size.y;
    size_t count = rows.end - rows.first;

    for (size_t y = 0; y < MIN(count, height); y++) {
        const char *row = source->lines.items[rows.first + y];
        size_t length = strlen(row);

        if (length != width)
            return source_fail(source, row + MIN(length, width),
                               "this row is %s: it has %zu cells and the header's width is %zu",
                               length < width ? "cut off" : "too long", length, width);
    }
    if (count < height)
        return source_fail(source, strchr(source->lines.items[rows.end - 1], '\0'),
                           "the map is cut off after %zu of its %zu rows", count, height);
    return count == height || source_fail(source, source->lines.items[rows.first + height],
                                          "more rows than the header's height of %zu", height);
}

/* The glyph at an end that an option gives, in upper case. 0 if there is none on the map. */
static char glyph_at_end(const Source *source, LineRange rows, Point size, const char *end)
{
    Point at;

    if (!end || !parse_pair(end, ",", &at.x, &at.y) ||
        !rect_contains((Rect){0, 0, size.x, size.y}, at.x, at.y))
        return '\0';
    return (char)toupper((uint8_t)source->lines.items[rows.first + (size_t)at.y][at.x]);
}

static bool read_rows(const Source *source, LineRange rows, const char *passable, Grid *grid)
{
    uint8_t cells[UINT8_MAX + 1] = {0};
    uint8_t *cell = grid->cells;
    char quoted[QUOTED_SIZE];

    for (const char *glyph = KNOWN_GLYPHS; *glyph; glyph++)
        cells[(uint8_t)*glyph] = cells[tolower(*glyph)] =
            strchr(passable, *glyph) ? GLYPH_FLOOR : GLYPH_WALL;
    for (size_t i = rows.first; i < rows.end; i++) {
        for (const char *at = source->lines.items[i]; *at; at++, cell++) {
            *cell = cells[(uint8_t)*at];
            if (!*cell)
                return source_fail(source, at,
                                   "unknown glyph %s; a Moving AI map has . G S @ O T W",
                                   source_quote(at, quoted));
        }
    }
    grid_survey(grid);
    return true;
}

bool movingai_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    LineRange rows = {0, source->lines.count};
    Point size = {0, 0};

    if (!read_header(source, &rows, &size) || !check_shape(source, rows, size))
        return false;

    const char ends[] = {glyph_at_end(source, rows, size, options->from),
                         glyph_at_end(source, rows, size, options->to)};
    bool in_water = ends[0] == *water || ends[1] == *water;
    for (size_t i = 0; i < COUNT_OF(ends) && in_water; i++) {
        if (ends[i] && strchr(ground, ends[i]))
            return source_fail(source, NULL,
                               "one end is in water (W) and the other on ground, and no step leads "
                               "between the two");
    }
    snprintf(reading->remark, sizeof reading->remark, "read as a %dx%d Moving AI map%s", size.x,
             size.y, in_water ? ": only its water (W) is open, since an end is in it" : "");
    return grid_init(&level->world.grid, size.x, size.y, source->error) &&
           read_rows(source, rows, in_water ? water : ground, &level->world.grid);
}
