#include "tui/screen.h"

#include <curses.h>

#include "base/utf8.h"

/* Typical lengths of what ncurses sends. It does not count its bytes, so they are estimated. */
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

/* The state of one call of screen_update. */
typedef struct {
    Screen *screen;
    const Canvas *canvas;
    size_t budget, bytes;
    int x, y; /* where the terminal's cursor will be */
    Ink ink;  /* the colours and attributes that the terminal will have in force */
} FrameWriter;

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

    setcchar(&result, glyphs, attributes, pairs_get(&screen->pairs, cell->fg, cell->bg), NULL);
    return result;
}

/* A terminal that can erase in colour (bce) gets the page's background for a few bytes. */
static void clear_window(FrameWriter *writer)
{
    Canvas *copied = &writer->screen->copied;
    Colour page = canvas_cell(writer->canvas, copied->width - 1, copied->height - 1)->bg;
    Ink ink = {COLOUR_DEFAULT, tigetflag((char *)"bce") > 0 ? page : COLOUR_DEFAULT, 0};

    canvas_fill(copied, (Rect){0, 0, copied->width, copied->height}, ' ', ink);
    resizeterm(copied->height, copied->width);

    cchar_t blank = to_curses(writer->screen, copied->cells);
    for (int y = 0; y < copied->height; y++)
        mvhline_set(y, 0, &blank, copied->width);
    clearok(stdscr, TRUE);
    writer->screen->cleared = true;
    writer->bytes += CLEAR_BYTES;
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
static void count_cell(FrameWriter *writer, const Cell *cell)
{
    Ink ink = writer->ink;
    char bytes[UTF8_MAX];

    if (!cell->glyph)
        return;
    if (cell->attributes != ink.attributes)
        writer->bytes += ATTRIBUTE_BYTES;
    if (cell->fg != ink.fg || cell->bg != ink.bg || ink.attributes & ~cell->attributes)
        writer->bytes += colour_bytes(ink.fg, cell->fg) + colour_bytes(ink.bg, cell->bg);
    writer->bytes += utf8_encode(cell->glyph, bytes);
    writer->ink = (Ink){cell->fg, cell->bg, cell->attributes};
}

/* Counts the bytes that bring the cursor to a cell and write it. */
static void count_bytes_up_to(FrameWriter *writer, int x, int y)
{
    if (y != writer->y || x < writer->x || x > writer->x + LONGEST_RESENT_GAP) {
        writer->bytes += MOVE_BYTES;
        writer->x = x;
        writer->y = y;
    }
    for (; writer->x <= x; writer->x++)
        count_cell(writer, canvas_cell(&writer->screen->copied, writer->x, y));
}

/*
 * A cell whose colours a blank could share: the one to its left, or else the next glyph to its
 * right if that is about to be sent. It must have the same background. NULL if there is none.
 */
static const Cell *neighbour_of_blank(const FrameWriter *writer, int x, int y)
{
    const Cell *wanted = canvas_cell(writer->canvas, 0, y);
    const Cell *copied = canvas_cell(&writer->screen->copied, 0, y);
    Colour bg = wanted[x].bg;

    if (x > 0 && copied[x - 1].bg == bg)
        return &copied[x - 1];
    for (; x < writer->canvas->width && wanted[x].bg == bg; x++) {
        if (!is_blank(&wanted[x]))
            return looks_same(&wanted[x], &copied[x]) ? NULL : &wanted[x];
    }
    return NULL;
}

/* Changing colours takes more bytes than anything else, so a blank borrows a neighbour's. */
static void copy_cell(FrameWriter *writer, int x, int y)
{
    const Cell *wanted = canvas_cell(writer->canvas, x, y);
    const Cell *neighbour = is_blank(wanted) ? neighbour_of_blank(writer, x, y) : NULL;
    Cell *cell = canvas_cell(&writer->screen->copied, x, y);

    *cell = *wanted;
    if (neighbour) {
        cell->fg = neighbour->fg;
        cell->attributes = neighbour->attributes & ATTR_BOLD;
    }
    if (cell->glyph) {
        cchar_t character = to_curses(writer->screen, cell);

        mvadd_wch(y, x, &character);
    }
    count_bytes_up_to(writer, x, y);
}

/*
 * Copies a row's changed cells of priority `least` and above. False if the budget runs out. Rubbing
 * out something vital, such as where the player was, counts as vital too.
 */
static bool copy_row(FrameWriter *writer, int y, Priority least)
{
    const Cell *wanted = canvas_cell(writer->canvas, 0, y);
    const Cell *copied = canvas_cell(&writer->screen->copied, 0, y);
    int width = writer->canvas->width;

    for (int x = 0, end; x < width; x = end) {
        bool due = false;

        /* A wide character, old or new, is replaced whole. */
        for (end = x; end == x || (end < width && !(wanted[end].glyph && copied[end].glyph)); end++)
            due |= MAX(wanted[end].priority, copied[end].priority) >= least &&
                   !looks_same(&wanted[end], &copied[end]);
        if (due && writer->bytes >= writer->budget)
            return false;
        for (int i = x; due && i < end; i++)
            copy_cell(writer, i, y);
    }
    return true;
}

static bool copy_important_cells(FrameWriter *writer, Priority least)
{
    for (Priority pass = PRIORITY_VITAL; pass >= MAX(least, PRIORITY_TEXT); pass--) {
        for (int y = 0; y < writer->canvas->height; y++) {
            if (!copy_row(writer, y, pass))
                return false;
        }
    }
    return true;
}

/* Carries on from where the last frame stopped, so that no row can starve the rest. */
static bool copy_scenery(FrameWriter *writer)
{
    Screen *screen = writer->screen;
    int height = writer->canvas->height;

    for (int rows = 0; rows < height; rows++) {
        int y = (screen->next_row + rows) % height;

        if (!copy_row(writer, y, PRIORITY_SCENERY)) {
            screen->next_row = rows ? y : (y + 1) % height;
            return false;
        }
    }
    screen->next_row = 0;
    return true;
}

static void place_cursor(FrameWriter *writer)
{
    Point *placed = &writer->screen->copied.cursor;
    Point wanted = writer->canvas->cursor;

    if (writer->bytes || wanted.x != placed->x || wanted.y != placed->y)
        writer->bytes += MOVE_BYTES;
    *placed = wanted;
    move(wanted.y, wanted.x);
}

ScreenUpdate screen_update(Screen *screen, const Canvas *canvas, Priority least, size_t budget)
{
    FrameWriter writer = {screen, canvas, budget, .y = -1, .ink = plain};

    screen->pairs.scanned = false;
    if (!screen->cleared)
        clear_window(&writer);

    bool complete =
        copy_important_cells(&writer, least) && (least > PRIORITY_SCENERY || copy_scenery(&writer));
    place_cursor(&writer);
    return (ScreenUpdate){writer.bytes ? writer.bytes + FRAME_BYTES : 0, complete};
}
