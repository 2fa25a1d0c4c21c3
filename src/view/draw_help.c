/* The help screen: the key table for this mode, in two columns if there is room. */
#include "view/frame.h"

#include <stdio.h>

#include "view/box.h"
#include "view/keymap.h"

enum { COLUMN_WIDTH = 38, LABEL_WIDTH = 8, MOST_ROWS = 64 };

typedef struct {
    const Binding *rows[MOST_ROWS]; /* NULL for a gap */
    int count;
} Listing;

static void list_rows(Listing *listing, unsigned context, bool gaps)
{
    listing->count = 0;
    for (const Binding *row = keymap; row < keymap + keymap_size && listing->count + 1 < MOST_ROWS;
         row++) {
        if (!(row->contexts & context) || !row->help)
            continue;
        if (gaps && !row->label && listing->count)
            listing->rows[listing->count++] = NULL;
        listing->rows[listing->count++] = row;
    }
}

static void draw_row(const Frame *frame, Line line, const Binding *row)
{
    int x = line.x;

    if (!row)
        return;
    if (!row->label) {
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)), row->help);
        return;
    }
    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), row->label);
    line.x = x + LABEL_WIDTH;
    draw_text(&line, frame_ink(frame, ROLE_MUTED), row->help);
}

/* How many rows of the listing go in the first of two columns: it breaks at a heading. */
static int balance(const Listing *listing)
{
    int best = listing->count;

    for (int i = 1; i < listing->count; i++) {
        if (listing->rows[i] && !listing->rows[i]->label &&
            MAX(i, listing->count - i) < MAX(best, listing->count - best))
            best = i;
    }
    return best;
}

static bool draw_in_columns(const Frame *frame, const Listing *listing)
{
    int split = balance(listing);
    int height = MAX(split, listing->count - split);
    int width = split < listing->count ? 2 * COLUMN_WIDTH : COLUMN_WIDTH;
    Rect inside = box_place(frame, width, height);

    if (inside.width < width || inside.height < height)
        return false;
    box_draw(frame, inside, "Keys", "Esc back");
    for (int i = 0; i < listing->count; i++) {
        Rect column = {inside.x + (i < split ? 0 : COLUMN_WIDTH), inside.y, COLUMN_WIDTH, height};

        draw_row(frame, text_line(frame->canvas, column, i < split ? i : i - split),
                 listing->rows[i]);
    }
    return true;
}

static void draw_in_pages(const Frame *frame, const Listing *listing)
{
    Rect inside = box_place(frame, COLUMN_WIDTH, listing->count);
    int pages = (listing->count + inside.height - 1) / inside.height;
    int page = (frame->session->dialog.index % pages + pages) % pages;
    char title[40];

    snprintf(title, sizeof title, "Keys, %d of %d", page + 1, pages);
    box_draw(frame, inside, title, "arrows turn the page  Esc back");
    for (int i = page * inside.height; i < MIN(listing->count, (page + 1) * inside.height); i++)
        draw_row(frame, text_line(frame->canvas, inside, i % inside.height), listing->rows[i]);
}

void draw_help(const Frame *frame)
{
    unsigned context =
        keymap_context(frame->session) & IN_INSPECT ? IN_INSPECT : keymap_context(frame->session);
    Listing roomy;
    Listing tight;

    list_rows(&roomy, context, true);
    list_rows(&tight, context, false);
    if (!draw_in_columns(frame, &roomy) && !draw_in_columns(frame, &tight))
        draw_in_pages(frame, &tight);
}
