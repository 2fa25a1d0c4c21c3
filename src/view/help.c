#include "view/help.h"

#include <stdio.h>

#include "base/utf8.h"
#include "view/chrome.h"

enum { COLUMN_WIDTH = 38, LABEL_WIDTH = 8, MOST_ROWS = 64 };

typedef struct {
    const Binding *rows[MOST_ROWS]; /* NULL for a gap */
    int count;
} HelpRows;

static bool is_heading(const Binding *row)
{
    return row && !row->name && !row->label;
}

/*
 * Lists the rows that have help, with a gap before each heading if `gaps`. While a table overrides
 * the others, only that one is listed.
 */
static void list_rows(HelpRows *listing, const Keymap *keymap, bool gaps)
{
    const Binding *const first[] = {keymap->first, NULL};

    listing->count = 0;
    for (const Binding *const *table = keymap->first ? first : keymap->tables; *table; table++) {
        for (const Binding *row = *table; !binding_is_end(row) && listing->count + 1 < MOST_ROWS;
             row++) {
            if (gaps && is_heading(row) && listing->count)
                listing->rows[listing->count++] = NULL;
            if (row->help && *row->help)
                listing->rows[listing->count++] = row;
        }
    }
}

/*
 * Writes "hjkl, " or "wasd, ", unless one of the four has been bound to something else. `column` is
 * their index in the keys of move_keys. With `own`, a key that the user has bound to a move is
 * named in place of the letter.
 */
static void draw_move_letters(const Frame *frame, TextLine *line, const int order[4], int column,
                              bool own)
{
    char letters[4 * UTF8_MAX + 1] = "";
    size_t length = 0;

    for (int i = 0; i < 4; i++) {
        const Binding *row = &move_keys[order[i]];
        uint32_t key = own ? keymap_key_of(&frame->keymap, row, column) : row->keys[column];

        if (!utf8_is_harmless(key) || keymap_row_for_key(&frame->keymap, key) != row)
            return;
        length += utf8_encode(key, letters + length);
    }
    draw_textf(line, frame_ink(frame, ROLE_MUTED), "%s, ", letters);
}

/* Where the two sets of letters are in each row of move_keys. */
enum { HJKL_COLUMN = 1, WASD_COLUMN = 2 };

static void draw_row(const Frame *frame, TextLine line, const Binding *row)
{
    char label[KEY_LABEL_SIZE];
    int x = line.x;

    if (!row)
        return;
    if (is_heading(row)) {
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)), row->help);
        return;
    }
    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)),
              keymap_label(&frame->keymap, row, true, label));
    line.x = MAX(line.x + 1, x + LABEL_WIDTH);
    draw_text(&line, frame_ink(frame, ROLE_MUTED), row->help);
    if (row == move_keys) {
        draw_text(&line, frame_ink(frame, ROLE_MUTED), "; or ");
        draw_move_letters(frame, &line, (const int[]){WEST, SOUTH, NORTH, EAST}, HJKL_COLUMN,
                          false);
        draw_move_letters(frame, &line, (const int[]){NORTH, WEST, SOUTH, EAST}, WASD_COLUMN, true);
        draw_text(&line, frame_ink(frame, ROLE_MUTED), "keypad");
    }
}

/* How many rows go in the first of two columns. It breaks at the heading nearest the middle. */
static int column_break(const HelpRows *listing)
{
    int best = listing->count;

    for (int i = 1; i < listing->count; i++) {
        if (is_heading(listing->rows[i]) &&
            MAX(i, listing->count - i) < MAX(best, listing->count - best))
            best = i;
    }
    return best;
}

/* Returns false, having drawn nothing, if the window is too small. */
static bool draw_in_columns(const Frame *frame, const HelpRows *listing)
{
    int split = column_break(listing);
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

static void draw_in_pages(const Frame *frame, const HelpRows *listing)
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

void help_draw(const Frame *frame)
{
    HelpRows roomy;
    HelpRows tight;

    list_rows(&roomy, &frame->keymap, true);
    list_rows(&tight, &frame->keymap, false);
    if (!draw_in_columns(frame, &roomy) && !draw_in_columns(frame, &tight))
        draw_in_pages(frame, &tight);
}
