#include "view/canvas/canvas.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/utf8.h"

/* Glyphs known to be one column wide, and what stands for each in ASCII. */
static const struct {
    uint32_t glyph;
    char ascii;
} narrow_glyphs[] = {
    {U'▄', '_'},  {U'█', '#'}, {U'▀', '"'}, {U'░', '#'}, {U'·', '.'}, {U'•', '+'},  {U'●', '*'},
    {U'○', 'o'},  {U'━', '='}, {U'─', '-'}, {U'│', '|'}, {U'╭', '+'}, {U'╮', '+'},  {U'╰', '+'},
    {U'╯', '+'},  {U'→', '>'}, {U'↓', 'v'}, {U'←', '<'}, {U'↑', '^'}, {U'↘', '\\'}, {U'↙', '/'},
    {U'↖', '\\'}, {U'↗', '/'}, {U'…', '~'}, {U'×', 'x'}, {U'✓', '+'}, {U'›', '>'},  {U'■', '#'},
    {U'►', '>'},  {U'▼', 'v'}, {U'◄', '<'}, {U'▲', '^'},
};

enum { BOX_DRAWING_FIRST = 0x2500, BOX_DRAWING_LAST = 0x257f };

bool canvas_resize(Canvas *canvas, int width, int height)
{
    Cell *cells = calloc((size_t)width * (size_t)height, sizeof *cells);

    if (!cells)
        return false;
    free(canvas->cells);
    canvas->cells = cells;
    canvas->width = width;
    canvas->height = height;
    return true;
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

/* Returns the glyph's width, after replacing it if it cannot be shown. */
static int make_printable(const Canvas *canvas, uint32_t *glyph)
{
    if ((*glyph >= ' ' && *glyph <= '~') || (*glyph == LOWER_HALF && !canvas->ascii))
        return 1;
    for (size_t i = 0; i < COUNT_OF(narrow_glyphs); i++) {
        if (narrow_glyphs[i].glyph == *glyph) {
            *glyph = canvas->ascii ? (uint32_t)narrow_glyphs[i].ascii : *glyph;
            return 1;
        }
    }
    if (*glyph >= BOX_DRAWING_FIRST && *glyph <= BOX_DRAWING_LAST) {
        *glyph = canvas->ascii ? '+' : *glyph;
        return 1;
    }

    int width = canvas->ascii || !utf8_is_harmless(*glyph) ? -1 : wcwidth((wchar_t)*glyph);
    if (width >= 0)
        return width;
    *glyph = '?';
    return 1;
}

int canvas_glyph_width(const Canvas *canvas, uint32_t glyph)
{
    return make_printable(canvas, &glyph);
}

/* The terminal's own two colours have no number, so only reverse video can swap them. */
static Ink swap_colours(Ink ink)
{
    if (ink.fg != COLOUR_DEFAULT && ink.bg != COLOUR_DEFAULT)
        return (Ink){ink.bg, ink.fg, ink.attributes & (uint8_t)~ATTR_BOLD};
    ink.attributes ^= ATTR_REVERSE;
    return ink;
}

int canvas_put(Canvas *canvas, int x, int y, uint32_t glyph, Ink ink)
{
    int width = make_printable(canvas, &glyph);

    if (glyph == UPPER_HALF) { /* several macOS terminals leave a gap above this glyph */
        glyph = LOWER_HALF;
        ink = swap_colours(ink);
    }
    if (ink.fg == 0) /* many terminals show bold black as grey */
        ink.attributes &= (uint8_t)~ATTR_BOLD;
    if (width == 0 || x < 0 || y < 0 || x + width > canvas->width || y >= canvas->height)
        return width;

    Cell *cell = canvas_cell(canvas, x, y);

    /* Where this covers half of a wide character, the other half is blanked. */
    if (x > 0 && cell->glyph == 0)
        cell[-1].glyph = ' ';
    if (x + width < canvas->width && cell[width].glyph == 0)
        cell[width].glyph = ' ';

    /* A blank has no colour of its own, so it does not need sending again when that changes. */
    bool blank = glyph == ' ' && !(ink.attributes & (ATTR_REVERSE | ATTR_UNDERLINE));
    for (int i = 0; i < width; i++)
        cell[i] = (Cell){i ? 0 : glyph, blank ? COLOUR_DEFAULT : ink.fg, ink.bg,
                         blank ? 0 : ink.attributes, (uint8_t)canvas->priority};
    return width;
}

void canvas_put_halves(Canvas *canvas, int x, int y, Colour upper, Colour lower)
{
    if (upper == lower)
        canvas_put(canvas, x, y, ' ', (Ink){upper, upper, 0});
    else if (lower == COLOUR_DEFAULT)
        canvas_put(canvas, x, y, UPPER_HALF, (Ink){upper, lower, 0});
    else
        canvas_put(canvas, x, y, LOWER_HALF, (Ink){lower, upper, 0});
}

Colour cell_half(const Cell *cell, bool lower)
{
    bool inked = cell->glyph == FULL_BLOCK || cell->glyph == (lower ? LOWER_HALF : UPPER_HALF);
    bool reversed = cell->attributes & ATTR_REVERSE;

    return inked != reversed ? cell->fg : cell->bg;
}

void canvas_fill(Canvas *canvas, Rect area, uint32_t glyph, Ink ink)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            canvas_put(canvas, x, y, glyph, ink);
    }
}

void canvas_copy(Canvas *to, const Canvas *from, Rect area)
{
    for (int y = area.y; y < area.y + area.height; y++)
        memcpy(canvas_cell(to, area.x, y), canvas_cell(from, area.x, y),
               (size_t)area.width * sizeof(Cell));
}
