#include "formats/picture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"

enum {
    ASCII_COUNT = 128,
    MAX_COLUMNS = 4 * GRID_MAX_SIDE, /* leaves room for spacing and indentation */
    TAB_WIDTH = 8,
    WIDE_SPACE = 0x3000,
};

bool picture_glyph_in(uint32_t code, const char *list)
{
    while (list && *list) {
        if (utf8_next(&list) == code)
            return true;
    }
    return false;
}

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

bool picture_add_text(Picture *picture, const char *text, const char *end)
{
    const char *indent_end = text + strspn(text, BLANKS);

    while (text < end) {
        const char *at = text;
        uint32_t code = utf8_next(&text);
        bool indents = code == '\t' && at < indent_end;
        int columns = indents ? TAB_WIDTH - picture->open_row % TAB_WIDTH : columns_of(code);

        if (indents || code == WIDE_SPACE)
            code = ' ';
        while (columns-- > 0) {
            if (!picture_add(picture, code, at))
                return false;
        }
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

static int common_divisor(int a, int b)
{
    while (b) {
        int rest = a % b;

        a = b;
        b = rest;
    }
    return a;
}

int picture_stride(const Picture *picture, const char *glyphs)
{
    int stride = 0;

    for (int y = 0; y < picture_height(picture) && stride != 1; y++) {
        for (int x = 0; x < picture->rows.items[y].length; x++) {
            uint32_t code = picture_ink(picture, x, y)->code;

            if (glyphs ? picture_glyph_in(code, glyphs) : code != ' ')
                stride = common_divisor(x, stride);
        }
    }
    return MAX(stride, 1);
}

/* A letter that may be a start or a goal, and so may stand in half of a wide cell. */
static bool is_mark(const Picture *picture, uint8_t ink)
{
    return ink < ASCII_COUNT && isalpha(ink) && picture->inks[ink].count == 1;
}

static bool is_one_cell(const Picture *picture, uint8_t left, uint8_t right)
{
    return left == right || (left == '[' && right == ']') ||
           (is_mark(picture, left) && right == INK_SPACE) ||
           (is_mark(picture, right) && left == INK_SPACE);
}

/* Printing each cell twice makes it square. A wall that is two rows thick too is just thick. */
static bool is_doubled(const Picture *picture)
{
    bool thick = true;

    if (picture_height(picture) < 2 || (!picture->inks[INK_SPACE].count && !picture->wide_inks))
        return false;
    for (int y = 0; y < picture_height(picture); y++) {
        for (int x = 0; x < picture->rows.items[y].length; x += 2) {
            if (!is_one_cell(picture, picture_at(picture, x, y), picture_at(picture, x + 1, y)))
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

    for (int x = 0; x < row->length; x += stride) {
        uint8_t left = picture_at(picture, x, y);
        uint8_t right = picture_at(picture, x + 1, y);

        picture->cells.items[row->first + (size_t)length++] =
            is_mark(picture, right) && !is_mark(picture, left) ? right : left;
    }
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
    if (stride == 1 && (spacing == SPACING_SPACED || is_doubled(picture)))
        stride = 2;
    if (stride > 1)
        narrow(picture, stride);
    return stride;
}

void picture_free(Picture *picture)
{
    free(picture->cells.items);
    free(picture->rows.items);
}
