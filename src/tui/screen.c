#include "tui/screen.h"

#include <curses.h>

#include "base/utf8.h"

/* Typical lengths of what ncurses sends. */
enum {
    FRAME_BYTES = 8, /* going back to the default colours at the end */
    CLEAR_BYTES = 20,
    MOVE_BYTES = 7,
    ATTRIBUTE_BYTES = 5,
    BASIC_COLOUR_BYTES = 5,
    PALETTE_COLOUR_BYTES = 11,
    DIRECT_COLOUR_BYTES = 17,
    LONGEST_RESENT_GAP = 5, /* it sends this many unchanged cells again rather than skip them */
};

/* One call of screen_update. */
typedef struct {
    Screen *screen;
    const Canvas *canvas;
    size_t budget, bytes;
    int x, y; /* where the terminal's cursor will be */
    Ink ink;  /* and what it will be writing in */
} Copy;

static const Ink plain = {COLOUR_DEFAULT, COLOUR_DEFAULT, 0};

bool screen_reset(Screen *screen, int width, int height)
{
    screen->cleared = false;
    screen->next_row = 0;
    return canvas_resize(&screen->copied, width, height);
}

void screen_free(Screen *screen)
{
    canvas_free(&screen->copied);
}

static bool is_blank(const Cell *cell)
{
    return cell->glyph == ' ' && !(cell->attributes & (ATTR_REVERSE | ATTR_UNDERLINE));
}

static bool looks_same(const Cell *a, const Cell *b)
{
    return a->glyph == b->glyph && a->bg == b->bg &&
           ((a->fg == b->fg && a->attributes == b->attributes) || (is_blank(a) && is_blank(b)));
}

static cchar_t to_curses(Screen *screen, const Cell *cell)
{
    const wchar_t glyphs[] = {(wchar_t)cell->glyph, L'\0'};
    attr_t attributes = (cell->attributes & ATTR_BOLD ? A_BOLD : 0) |
                        (cell->attributes & ATTR_REVERSE ? A_REVERSE : 0) |
                        (cell->attributes & ATTR_UNDERLINE ? A_UNDERLINE : 0);
    cchar_t result;

    setcchar(&result, glyphs, attributes, pairs_find(&screen->pairs, cell->fg, cell->bg), NULL);
    return result;
}

/* A terminal that can erase in colour is given the page's colour at once, for almost nothing. */
static void clear_window(Copy *copy)
{
    Canvas *copied = &copy->screen->copied;
    Colour page = canvas_cell(copy->canvas, copied->width - 1, copied->height - 1)->bg;
    Ink ink = {COLOUR_DEFAULT, tigetflag((char *)"bce") > 0 ? page : COLOUR_DEFAULT, 0};

    canvas_fill(copied, (Rect){0, 0, copied->width, copied->height}, ' ', ink);
    resizeterm(copied->height, copied->width);

    cchar_t blank = to_curses(copy->screen, copied->cells);
    for (int y = 0; y < copied->height; y++)
        mvhline_set(y, 0, &blank, copied->width);
    clearok(stdscr, TRUE);
    copy->screen->cleared = true;
    copy->bytes += CLEAR_BYTES;
}

static size_t colour_bytes(Colour from, Colour to)
{
    if (to == COLOUR_DEFAULT)
        return from == to ? 0 : BASIC_COLOUR_BYTES;
    if (to & COLOUR_DIRECT)
        return DIRECT_COLOUR_BYTES;
    return to < 16 ? BASIC_COLOUR_BYTES : PALETTE_COLOUR_BYTES;
}

/* When either colour changes, or an attribute is turned off, ncurses sends both colours. */
static void count_cell(Copy *copy, const Cell *cell)
{
    Ink ink = copy->ink;
    char bytes[UTF8_MAX];

    if (!cell->glyph)
        return;
    if (cell->attributes != ink.attributes)
        copy->bytes += ATTRIBUTE_BYTES;
    if (cell->fg != ink.fg || cell->bg != ink.bg || ink.attributes & ~cell->attributes)
        copy->bytes += colour_bytes(ink.fg, cell->fg) + colour_bytes(ink.bg, cell->bg);
    copy->bytes += utf8_encode(cell->glyph, bytes);
    copy->ink = (Ink){cell->fg, cell->bg, cell->attributes};
}

static void count_bytes_up_to(Copy *copy, int x, int y)
{
    if (y != copy->y || x < copy->x || x > copy->x + LONGEST_RESENT_GAP) {
        copy->bytes += MOVE_BYTES;
        copy->x = x;
        copy->y = y;
    }
    for (; copy->x <= x; copy->x++)
        count_cell(copy, canvas_cell(&copy->screen->copied, copy->x, y));
}

/* The cell to the left of a blank, or else the next glyph to its right, on the same background. */
static const Cell *neighbour_of_blank(const Copy *copy, int x, int y)
{
    const Cell *wanted = canvas_cell(copy->canvas, 0, y);
    const Cell *copied = canvas_cell(&copy->screen->copied, 0, y);
    Colour bg = wanted[x].bg;

    if (x > 0 && copied[x - 1].bg == bg)
        return &copied[x - 1];
    for (; x < copy->canvas->width && wanted[x].bg == bg; x++) {
        if (!is_blank(&wanted[x]))
            return looks_same(&wanted[x], &copied[x]) ? NULL : &wanted[x];
    }
    return NULL;
}

/* A change of pair costs more than all else, so a blank takes a neighbour's if it can. */
static void copy_cell(Copy *copy, int x, int y)
{
    const Cell *wanted = canvas_cell(copy->canvas, x, y);
    const Cell *neighbour = is_blank(wanted) ? neighbour_of_blank(copy, x, y) : NULL;
    Cell *cell = canvas_cell(&copy->screen->copied, x, y);

    *cell = *wanted;
    if (neighbour) {
        cell->fg = neighbour->fg;
        cell->attributes = neighbour->attributes & ATTR_BOLD;
    }
    if (cell->glyph) {
        cchar_t character = to_curses(copy->screen, cell);

        mvadd_wch(y, x, &character);
    }
    count_bytes_up_to(copy, x, y);
}

/* Rubbing out something vital, such as where the player was, is vital too. */
static bool copy_row(Copy *copy, int y, Priority least)
{
    const Cell *wanted = canvas_cell(copy->canvas, 0, y);
    const Cell *copied = canvas_cell(&copy->screen->copied, 0, y);
    int width = copy->canvas->width;

    for (int x = 0, end; x < width; x = end) {
        bool due = false;

        /* A wide character, old or new, is replaced whole. */
        for (end = x; end == x || (end < width && !(wanted[end].glyph && copied[end].glyph)); end++)
            due |= MAX(wanted[end].priority, copied[end].priority) >= least &&
                   !looks_same(&wanted[end], &copied[end]);
        if (due && copy->bytes >= copy->budget)
            return false;
        for (int i = x; due && i < end; i++)
            copy_cell(copy, i, y);
    }
    return true;
}

static bool copy_important_cells(Copy *copy, Priority least)
{
    for (Priority pass = PRIORITY_VITAL; pass >= MAX(least, PRIORITY_TEXT); pass--) {
        for (int y = 0; y < copy->canvas->height; y++) {
            if (!copy_row(copy, y, pass))
                return false;
        }
    }
    return true;
}

/* Carries on from where the last frame stopped, so that no row can starve the rest. */
static bool copy_scenery(Copy *copy)
{
    Screen *screen = copy->screen;
    int height = copy->canvas->height;

    for (int rows = 0; rows < height; rows++) {
        int y = (screen->next_row + rows) % height;

        if (!copy_row(copy, y, PRIORITY_SCENERY)) {
            screen->next_row = rows ? y : (y + 1) % height;
            return false;
        }
    }
    screen->next_row = 0;
    return true;
}

ScreenUpdate screen_update(Screen *screen, const Canvas *canvas, Priority least, size_t budget)
{
    Copy copy = {screen, canvas, budget, .y = -1, .ink = plain};

    screen->pairs.scanned = false;
    if (!screen->cleared)
        clear_window(&copy);

    bool complete =
        copy_important_cells(&copy, least) && (least > PRIORITY_SCENERY || copy_scenery(&copy));
    return (ScreenUpdate){copy.bytes ? copy.bytes + FRAME_BYTES : 0, complete};
}
