#include "formats/maze/picture.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/utf8.h"

enum {
    ASCII_COUNT = 128,
    MAX_COLUMNS = 4 * GRID_MAX_SIDE, /* leaves room for spacing and indentation */
    WIDEST_CELL = 3,                 /* of those that repeat a glyph */
    TAB_WIDTH = 8,
    WIDE_SPACE = 0x3000,
};

/* INK_COUNT if there is no ink left for a new glyph. */
static int find_ink(Picture *picture, uint32_t code)
{
    int ink = ASCII_COUNT;

    if (code < ASCII_COUNT)
        return (int)code;
    while (ink < ASCII_COUNT + picture->wide_inks && picture->inks[ink].code != code)
        ink++;
    if (ink == ASCII_COUNT + picture->wide_inks && ink < INK_COUNT)
        picture->wide_inks++;
    return ink;
}

static bool fail_size(const Picture *picture, const char *at)
{
    return source_fail(picture->source, at, "a map's sides must be from 1 to %d", GRID_MAX_SIDE);
}

bool picture_add(Picture *picture, uint32_t code, const char *at)
{
    int index = find_ink(picture, code);

    if (index == INK_COUNT)
        return source_fail(picture->source, at, "too many different glyphs for a maze");
    if (picture->open_row++ == MAX_COLUMNS)
        return fail_size(picture, at);

    Ink *ink = &picture->inks[index];
    ink->code = code;
    ink->count++;
    if (!ink->seen[1] && ink->seen[0] != at)
        ink->seen[ink->seen[0] != NULL] = at;
    return ARRAY_PUSH(&picture->cells, (uint8_t)index) || error_memory(picture->source->error);
}

bool picture_end_row(Picture *picture, const char *at)
{
    Row row = {picture->cells.count - (size_t)picture->open_row, picture->open_row, at};

    if (picture_height(picture) == GRID_MAX_SIDE)
        return fail_size(picture, at);
    picture->width = MAX(picture->width, row.length);
    picture->open_row = 0;
    return ARRAY_PUSH(&picture->rows, row) || error_memory(picture->source->error);
}

/* Not wcwidth, because a file must mean the same in every locale. */
static int columns_of(uint32_t code)
{
    bool selector = code == 0xfe0e || code == 0xfe0f;
    bool emoji = code == 0x2b1b || code == 0x2b1c || code >= 0x1f300;
    bool full_width = (code >= WIDE_SPACE && code <= 0x9fff) || (code >= 0xff01 && code <= 0xff60);

    return selector ? 0 : emoji || full_width ? 2 : 1;
}

static bool add_columns(Picture *picture, const char *text, const char *end, int widest_glyph)
{
    const char *indent_end = text + strspn(text, BLANKS);

    while (text < end) {
        const char *at = text;
        uint32_t code = utf8_next(&text);
        bool indents = code == '\t' && at < indent_end;
        int columns = indents ? TAB_WIDTH - picture->open_row % TAB_WIDTH
                              : MIN(columns_of(code), widest_glyph);

        if (indents || code == WIDE_SPACE)
            code = ' ';
        while (columns-- > 0) {
            if (!picture_add(picture, code, at))
                return false;
        }
    }
    return true;
}

bool picture_add_text(Picture *picture, const char *text, const char *end)
{
    return add_columns(picture, text, end, 2);
}

static size_t count_glyphs(const char *text)
{
    size_t count = 0;

    while (*text)
        count += columns_of(utf8_next(&text)) > 0;
    return count;
}

/* Rows with equally many glyphs were printed a glyph to a cell, however ragged emoji make them. */
static bool has_even_rows(char *const *lines, Span rows)
{
    size_t count = count_glyphs(lines[rows.first]);

    for (size_t i = rows.first + 1; i < rows.end; i++) {
        if (count_glyphs(lines[i]) != count)
            return false;
    }
    return true;
}

bool picture_add_rows(Picture *picture, const Outline *outline)
{
    char *const *lines = picture->source->lines.items;
    int widest_glyph = has_even_rows(lines, outline->rows) ? 1 : 2;

    for (size_t i = outline->rows.first; i < outline->rows.end; i++) {
        const char *text = lines[i];
        const char *end = strchr(text, '\0');

        for (size_t label = outline->row_labels ? outline_label_length(text) : 0; label; label--) {
            if (!picture_add(picture, ' ', text++))
                return false;
        }
        if (!add_columns(picture, text, end, widest_glyph) || !picture_end_row(picture, end))
            return false;
    }
    return true;
}

static void remove_indent(Picture *picture)
{
    int indent = picture->width;

    for (int y = 0; y < picture_height(picture); y++) {
        int x = 0;

        while (x < indent && picture_at(picture, x, y) == INK_SPACE)
            x++;
        indent = x;
    }
    for (int y = 0; y < picture_height(picture); y++) {
        Row *row = &picture->rows.items[y];
        int cut = MIN(indent, row->length);

        row->first += (size_t)cut;
        row->length -= cut;
        picture->inks[INK_SPACE].count -= (size_t)cut;
    }
    picture->width -= indent;
}

int picture_stride(const Picture *picture, const char *glyphs)
{
    int stride = 0;

    for (int y = 0; y < picture_height(picture) && stride != 1; y++) {
        for (int x = 0; x < picture->rows.items[y].length; x++) {
            uint32_t code = picture_ink(picture, x, y)->code;

            if (glyphs ? glyph_in(code, glyphs) : code != ' ')
                stride = (int)number_gcd(x, stride);
        }
    }
    return MAX(stride, 1);
}

/* A glyph that may be a start or a goal, and so may stand anywhere in a wide cell. */
static bool is_mark(const Picture *picture, uint8_t ink)
{
    return ink != INK_SPACE && picture->inks[ink].count == 1;
}

/* The glyph that the `columns` from x stand for: a mark among them, or else the first. */
static uint8_t cell_at(const Picture *picture, int x, int y, int columns)
{
    for (int i = 0; i < columns; i++) {
        if (is_mark(picture, picture_at(picture, x + i, y)))
            return picture_at(picture, x + i, y);
    }
    return picture_at(picture, x, y);
}

static bool is_one_cell(const Picture *picture, int x, int y, int columns)
{
    uint8_t cell = cell_at(picture, x, y, columns);

    for (int i = 0; i < columns; i++) {
        uint8_t ink = picture_at(picture, x + i, y);
        bool pads = is_mark(picture, cell) ? ink == INK_SPACE : cell == '[' && ink == ']';

        if (ink != cell && !pads)
            return false;
    }
    return true;
}

/* Printing a cell two or three times makes it square. A wall two rows thick is just thick. */
static bool has_wide_cells(const Picture *picture, int columns)
{
    bool thick = true;

    if (picture_height(picture) < 2 || (!picture->inks[INK_SPACE].count && !picture->wide_inks))
        return false;
    for (int y = 0; y < picture_height(picture); y++) {
        for (int x = 0; x < picture->rows.items[y].length; x += columns) {
            if (!is_one_cell(picture, x, y, columns))
                return false;
            thick = thick && (y != 1 || picture_at(picture, x, 0) == picture_at(picture, x, 1));
        }
    }
    return !thick;
}

static void narrow_row(Picture *picture, int y, int stride)
{
    Row *row = &picture->rows.items[y];
    int length = 0;

    for (int x = 0; x < row->length; x += stride)
        picture->cells.items[row->first + (size_t)length++] = cell_at(picture, x, y, stride);
    row->length = length;
}

static void narrow(Picture *picture, int stride)
{
    for (int y = 0; y < picture_height(picture); y++)
        narrow_row(picture, y, stride);
    picture->width = (picture->width + stride - 1) / stride;
    for (int ink = 0; ink < INK_COUNT; ink++)
        picture->inks[ink].count = 0;
    for (int y = 0; y < picture_height(picture); y++) {
        for (int x = 0; x < picture->rows.items[y].length; x++)
            picture->inks[picture_at(picture, x, y)].count++;
    }
}

int picture_tighten(Picture *picture, Spacing spacing)
{
    remove_indent(picture);
    if (spacing == SPACING_TIGHT)
        return 1;

    int stride = picture_stride(picture, NULL);
    for (int columns = 2; stride == 1 && columns <= WIDEST_CELL; columns++) {
        if (spacing == SPACING_SPACED || has_wide_cells(picture, columns))
            stride = columns;
    }
    if (stride > 1)
        narrow(picture, stride);
    return stride;
}

void picture_free(Picture *picture)
{
    free(picture->cells.items);
    free(picture->rows.items);
}
