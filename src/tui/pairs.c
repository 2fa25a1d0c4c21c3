#include "tui/pairs.h"

#include <string.h>

#include <curses.h>

/* The smallest numbers mean palette indexes, so the darkest blues are given a trace of green. */
static int colour_number(Colour colour)
{
    if (colour == COLOUR_DEFAULT || !(colour & COLOUR_DIRECT))
        return colour;
    return (colour & 0xffffff) | (colour & 0xffff00 ? 0 : 0x100);
}

static void scan_window(Pairs *pairs)
{
    memset(pairs->in_use, 0, sizeof pairs->in_use);
    for (int y = 0; y < LINES; y++) {
        for (int x = 0; x < COLS; x++) {
            cchar_t cell;
            wchar_t glyphs[CCHARW_MAX + 1];
            attr_t attributes;
            short pair;

            if (mvin_wch(y, x, &cell) == OK &&
                getcchar(&cell, glyphs, &attributes, &pair, NULL) == OK)
                pairs->in_use[pair] = true;
        }
    }
    pairs->scanned = true;
}

static int first_unused(const Pairs *pairs)
{
    const bool *found = memchr(pairs->in_use + 1, false, (size_t)pairs->count);

    return found ? (int)(found - pairs->in_use) : ERR;
}

static int redefine_unused(Pairs *pairs, int fg, int bg)
{
    if (first_unused(pairs) == ERR && !pairs->scanned)
        scan_window(pairs);

    int pair = first_unused(pairs);
    return pair != ERR && init_extended_pair(pair, fg, bg) == OK ? pair : ERR;
}

/* The background matters more, as long as the glyph can be seen on it. */
static int most_similar(const Pairs *pairs, int fg, int bg)
{
    int best = 0, best_score = 0;

    for (int pair = 1; pair <= pairs->count; pair++) {
        int its_fg, its_bg;

        if (extended_pair_content(pair, &its_fg, &its_bg) == ERR || its_fg == its_bg)
            continue;

        int score = 2 * (its_bg == bg) + (its_fg == fg);
        if (score > best_score) {
            best = pair;
            best_score = score;
        }
    }
    return best;
}

short pairs_find(Pairs *pairs, Colour fg_colour, Colour bg_colour)
{
    int fg = colour_number(fg_colour), bg = colour_number(bg_colour);
    int pair = fg == COLOUR_DEFAULT && bg == COLOUR_DEFAULT ? 0 : find_pair(fg, bg);

    if (pair == ERR && pairs->count + 1 < MIN(COLOR_PAIRS, PAIRS_MOST)) {
        pair = alloc_pair(fg, bg);
        pairs->count = MAX(pairs->count, pair);
    }
    if (pair == ERR)
        pair = redefine_unused(pairs, fg, bg);
    if (pair == ERR)
        pair = most_similar(pairs, fg, bg);
    pairs->in_use[pair] = true;
    return (short)pair;
}
