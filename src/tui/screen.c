#include "tui/screen.h"

#include "base/utf8.h"

bool screen_reset(Screen *screen, int width, int height)
{
    screen->known = false;
    screen->next_row = 0;
    return canvas_resize(&screen->shown, width, height);
}

void screen_free(Screen *screen)
{
    canvas_free(&screen->shown);
}

static void reset_pen(Screen *screen, Text *out)
{
    terminfo_add(out, screen->info->plain);
    screen->pen = (Ink){COLOUR_DEFAULT, COLOUR_DEFAULT, 0};
}

static void set_pen(Screen *screen, Ink ink, Text *out)
{
    const Terminfo *info = screen->info;
    Ink *pen = &screen->pen;

    /* Terminfo can only turn things off all together. */
    if (pen->attributes & ~ink.attributes || (ink.fg == COLOUR_DEFAULT && pen->fg != ink.fg) ||
        (ink.bg == COLOUR_DEFAULT && pen->bg != ink.bg))
        reset_pen(screen, out);

    int wanted = ink.attributes & ~pen->attributes;
    if (wanted & ATTR_BOLD)
        terminfo_add(out, info->bold);
    if (wanted & ATTR_REVERSE)
        terminfo_add(out, info->reverse);
    if (wanted & ATTR_UNDERLINE)
        terminfo_add(out, info->underline);
    if (ink.fg != pen->fg)
        terminfo_colour(info, out, ink.fg, false);
    if (ink.bg != pen->bg)
        terminfo_colour(info, out, ink.bg, true);
    *pen = ink;
}

static void clear(Screen *screen, Colour page, Text *out)
{
    Ink blank = {COLOUR_DEFAULT, screen->info->clears_in_colour ? page : COLOUR_DEFAULT, 0};

    reset_pen(screen, out);
    set_pen(screen, blank, out);
    terminfo_add(out, screen->info->clear);
    canvas_fill(&screen->shown, (Rect){0, 0, screen->shown.width, screen->shown.height}, ' ',
                blank);
    screen->x = -1;
    screen->known = true;
}

static void move_to(Screen *screen, int x, int y, Text *out)
{
    bool ahead = screen->x >= 0 && y == screen->y && x >= screen->x;

    if (ahead && x == screen->x)
        return;
    if (ahead && screen->info->forward)
        terminfo_forward(screen->info, out, x - screen->x);
    else
        terminfo_move(screen->info, out, x, y);
}

static void send_cell(Screen *screen, const Canvas *canvas, int x, int y, Text *out)
{
    const Cell *cell = canvas_cell(canvas, x, y);
    int width = x + 1 < canvas->width && cell[1].glyph == 0 ? 2 : 1;
    Ink ink = {cell->fg, cell->bg, cell->attributes};
    uint32_t glyph = cell->glyph;
    Ink pen = screen->pen;
    char bytes[UTF8_MAX];

    /* Changing colour costs more than all else, so draw the same thing with the pen in hand. */
    if (glyph == ' ' && !ink.attributes) {
        ink.fg = pen.fg;
        ink.attributes = pen.attributes & ATTR_BOLD;
    } else if (glyph == UPPER_HALF && screen->info->depth >= DEPTH_16 && ink.bg != COLOUR_DEFAULT &&
               (ink.fg == pen.bg) + (ink.bg == pen.fg) > (ink.fg == pen.fg) + (ink.bg == pen.bg)) {
        glyph = LOWER_HALF;
        ink = (Ink){ink.bg, ink.fg, ink.attributes};
    }
    move_to(screen, x, y, out);
    set_pen(screen, ink, out);
    text_add(out, bytes, utf8_encode(glyph, bytes));

    Cell *shown = canvas_cell(&screen->shown, x, y);
    if (x > 0 && shown->glyph == 0) /* the terminal has just rubbed out a wide character */
        shown[-1].glyph = UTF8_INVALID;
    canvas_copy(&screen->shown, canvas, (Rect){x, y, width, 1});
    screen->x = x + width < canvas->width ? x + width : -1;
    screen->y = y;
}

static bool looks_same(const Cell *a, const Cell *b)
{
    return a->glyph == b->glyph && a->bg == b->bg && a->fg == b->fg &&
           a->attributes == b->attributes;
}

/* Rubbing out something vital, such as where the player was, is vital too. */
static bool send_row(Screen *screen, const Canvas *canvas, int y, Priority least, size_t limit,
                     Text *out)
{
    const Cell *cells = canvas_cell(canvas, 0, y);
    const Cell *shown = canvas_cell(&screen->shown, 0, y);
    int width = canvas->width - (screen->info->corner_scrolls && y == canvas->height - 1);

    for (int x = 0; x < width; x++) {
        if (MAX(cells[x].priority, shown[x].priority) < least || looks_same(&cells[x], &shown[x]) ||
            !cells[x].glyph)
            continue;
        if (out->count >= limit)
            return false;
        send_cell(screen, canvas, x, y, out);
    }
    return true;
}

bool screen_update(Screen *screen, const Canvas *canvas, size_t budget, Text *out)
{
    size_t limit = out->count + budget;

    if (!screen->known)
        clear(screen, canvas_cell(canvas, canvas->width - 1, canvas->height - 1)->bg, out);
    for (Priority least = PRIORITY_VITAL; least > PRIORITY_SCENERY; least--) {
        for (int y = 0; y < canvas->height; y++) {
            if (!send_row(screen, canvas, y, least, limit, out))
                return false;
        }
    }
    for (int rows = 0; rows < canvas->height; rows++) {
        int y = (screen->next_row + rows) % canvas->height;

        if (!send_row(screen, canvas, y, PRIORITY_SCENERY, limit, out)) {
            screen->next_row = rows ? y : (y + 1) % canvas->height; /* no row may starve the rest */
            return false;
        }
    }
    screen->next_row = 0;
    return true;
}
