#include "view/help.h"

#include <stdio.h>

#include "base/utf8.h"
#include "view/chrome.h"

enum { COLUMN_WIDTH = 38, LABEL_WIDTH = 8, MOST_LINES = 96 };

/* The lines of help, and where each goes when they are set in columns of some height. */
typedef struct {
    const Binding *rows[MOST_LINES];
    Point places[MOST_LINES]; /* x counts columns, across all the pages */
    int count;
    int width; /* of a column */
} HelpLines;

static bool is_heading(const Binding *row)
{
    return !row->name && !row->label;
}

/* Lists the rows that have help. While a table overrides the others, only that one is listed. */
static void list_lines(HelpLines *lines, const Frame *frame)
{
    const Keymap *keymap = &frame->keymap;
    const Binding *const first[] = {keymap->first, NULL};

    lines->count = 0;
    lines->width = COLUMN_WIDTH;
    for (const Binding *const *table = keymap->first ? first : keymap->tables; *table; table++) {
        for (const Binding *row = *table; !binding_is_end(row); row++) {
            if (!row->help || !*row->help || lines->count == MOST_LINES)
                continue;
            lines->rows[lines->count++] = row;
            lines->width = MAX(lines->width, LABEL_WIDTH + text_columns(frame->canvas, row->help));
        }
    }
}

/* How many lines there are from a heading up to the next. */
static int section_length(const HelpLines *lines, int heading)
{
    int end = heading + 1;

    while (end < lines->count && !is_heading(lines->rows[end]))
        end++;
    return end - heading;
}

/* Returns the columns needed. A section is split only if it is taller than a column. */
static int set_in_columns(HelpLines *lines, int height)
{
    Point at = {0, 0};

    for (int i = 0; i < lines->count; i++) {
        int needed = 1;

        if (is_heading(lines->rows[i]) && at.y > 0) {
            at.y++;
            needed = MIN(section_length(lines, i), height);
        }
        if (at.y + needed > height)
            at = (Point){at.x + 1, 0};
        lines->places[i] = at;
        at.y++;
    }
    return at.x + 1;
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

static void draw_key(const Frame *frame, TextLine line, const Binding *row, bool all,
                     const char *words)
{
    char label[KEY_LABEL_SIZE];
    int x = line.x;

    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)),
              keymap_label(&frame->keymap, row, all, label));
    line.x = MAX(line.x + 1, x + LABEL_WIDTH);
    draw_text(&line, frame_ink(frame, ROLE_MUTED), words);
    if (row == move_keys) {
        draw_text(&line, frame_ink(frame, ROLE_MUTED), "; or ");
        draw_move_letters(frame, &line, (const int[]){WEST, SOUTH, NORTH, EAST}, HJKL_COLUMN,
                          false);
        draw_move_letters(frame, &line, (const int[]){NORTH, WEST, SOUTH, EAST}, WASD_COLUMN, true);
        draw_text(&line, frame_ink(frame, ROLE_MUTED), "keypad");
    }
}

static int count_essentials(const Frame *frame)
{
    const KeyHint *hints = mode_views[frame->session->mode]->essentials;
    int count = 0;

    while (hints && hints[count].word)
        count++;
    return count;
}

void help_draw_essentials(const Frame *frame, Rect area)
{
    const KeyHint *hints = mode_views[frame->session->mode]->essentials;

    for (int i = 0; i < MIN(count_essentials(frame), area.height); i++)
        draw_key(frame, text_line(frame->canvas, area, i),
                 keymap_row_for_action(&frame->keymap, hints[i].kind, hints[i].value), hints[i].all,
                 hints[i].word);
}

static void draw_columns(const Frame *frame, const HelpLines *lines, Rect area, int first,
                         int count)
{
    for (int i = 0; i < lines->count; i++) {
        const Binding *row = lines->rows[i];
        int column = lines->places[i].x - first;
        TextLine line = text_line(frame->canvas, area, lines->places[i].y);

        line.x += column * lines->width;
        line.end = MIN(line.end, line.x + lines->width);
        if (column < 0 || column >= count)
            continue;
        if (is_heading(row))
            draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)), row->help);
        else
            draw_key(frame, line, row, true, row->help);
    }
}

static Rect draw_page_box(const Frame *frame, int width, int height, int page, int pages)
{
    Rect inside = box_place(frame, width, height);
    char title[PHRASE_SIZE] = "Keys";

    if (pages > 1)
        snprintf(title, sizeof title, "Keys, %d of %d", page + 1, pages);
    box_draw(frame, inside, title, page + 1 < pages ? "→ more keys  Esc back" : "Esc back");
    return inside;
}

void help_draw(const Frame *frame)
{
    HelpLines lines;

    list_lines(&lines, frame);

    Rect most = box_place(frame, 2 * lines.width, MOST_LINES);
    int height = most.height;

    /* The box is made as low as it can be without needing another page. */
    int columns = set_in_columns(&lines, height);
    int across = columns > 1 && most.width == 2 * lines.width ? 2 : 1;
    int full_pages = (columns + across - 1) / across;
    while (height > 1 && set_in_columns(&lines, height - 1) <= full_pages * across)
        height--;
    set_in_columns(&lines, height);

    int first_pages = count_essentials(frame) > 0 && !frame->keymap.first;
    int pages = first_pages + full_pages;
    int page = (frame->session->dialog.index % pages + pages) % pages;
    if (page < first_pages)
        help_draw_essentials(
            frame, draw_page_box(frame, COLUMN_WIDTH, count_essentials(frame), page, pages));
    else
        draw_columns(frame, &lines, draw_page_box(frame, across * lines.width, height, page, pages),
                     (page - first_pages) * across, across);
}
