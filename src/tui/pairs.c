#include "tui/pairs.h"

#include <curses.h>

/*
 * The number that ncurses knows a colour by. Numbers below 256 mean palette indexes, so a direct
 * colour with no red or green is given a trace of green.
 */
static int colour_number(Colour colour)
{
    if (colour == COLOUR_DEFAULT || !(colour & COLOUR_DIRECT))
        return colour;
    return (colour & 0xffffff) | (colour & 0xffff00 ? 0 : 0x100);
}

static short *bucket_for(ColourPairs *pairs, Colour fg, Colour bg)
{
    const uint32_t golden_ratio = 0x9e3779b9; /* multiplying by it mixes all bits into the top */
    uint32_t hash = ((uint32_t)fg * golden_ratio + (uint32_t)bg) * golden_ratio;

    return &pairs->buckets[hash >> (32 - PAIR_BUCKET_BITS)];
}

/* The link in the bucket's chain that holds the pair of these colours, or else the 0 at its end. */
static short *find_link(ColourPairs *pairs, Colour fg, Colour bg)
{
    short *link = bucket_for(pairs, fg, bg);

    while (*link && (pairs->items[*link].fg != fg || pairs->items[*link].bg != bg))
        link = &pairs->items[*link].next;
    return link;
}

/* Notes which pairs the cells of stdscr use. */
static void scan_window(ColourPairs *pairs)
{
    for (int pair = 1; pair <= pairs->count; pair++)
        pairs->items[pair].in_use = false;
    for (int y = 0; y < LINES; y++) {
        for (int x = 0; x < COLS; x++) {
            cchar_t cell;
            wchar_t glyphs[CCHARW_MAX + 1];
            attr_t attributes;
            short pair;

            if (mvin_wch(y, x, &cell) == OK &&
                getcchar(&cell, glyphs, &attributes, &pair, NULL) == OK)
                pairs->items[pair].in_use = true;
        }
    }
    pairs->scanned = true;
}

static short first_unused(const ColourPairs *pairs)
{
    for (short pair = 1; pair <= pairs->count; pair++) {
        if (!pairs->items[pair].in_use)
            return pair;
    }
    return 0;
}

/* A pair that may be given new colours, or 0 if there is none. */
static short find_spare(ColourPairs *pairs)
{
    if (pairs->count + 1 < MIN(COLOR_PAIRS, PAIRS_MOST))
        return (short)(pairs->count + 1);
    if (!first_unused(pairs) && !pairs->scanned)
        scan_window(pairs);
    return first_unused(pairs);
}

/* Gives these colours a pair, or returns 0 if it cannot. */
static short define_pair(ColourPairs *pairs, Colour fg, Colour bg)
{
    short pair = find_spare(pairs);
    ColourPair *item = &pairs->items[pair];

    if (!pair || init_extended_pair(pair, colour_number(fg), colour_number(bg)) == ERR)
        return 0;
    if (pair > pairs->count)
        pairs->count = pair;
    else
        *find_link(pairs, item->fg, item->bg) = item->next;
    *item = (ColourPair){.fg = fg, .bg = bg};
    *find_link(pairs, fg, bg) = pair;
    return pair;
}

/*
 * A matching background counts for more than a foreground. A pair that would hide the glyph is
 * passed over.
 */
static short most_similar(const ColourPairs *pairs, Colour fg, Colour bg)
{
    short best = 0;
    int best_score = 0;

    for (short pair = 1; pair <= pairs->count; pair++) {
        const ColourPair *item = &pairs->items[pair];
        int score = 2 * (item->bg == bg) + (item->fg == fg);

        if (item->fg != item->bg && score > best_score) {
            best = pair;
            best_score = score;
        }
    }
    return best;
}

short pairs_get(ColourPairs *pairs, Colour fg, Colour bg)
{
    if (fg == COLOUR_DEFAULT && bg == COLOUR_DEFAULT)
        return 0;

    short pair = *find_link(pairs, fg, bg);
    if (!pair)
        pair = define_pair(pairs, fg, bg);
    if (!pair)
        pair = most_similar(pairs, fg, bg);
    pairs->items[pair].in_use = true;
    return pair;
}
