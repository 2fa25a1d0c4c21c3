#include "formats/maze/list.h"

#include <ctype.h>
#include <strings.h>

#include "formats/maze/table.h"

/* How much a list is like a maze. */
typedef enum { RANK_OTHER, RANK_ROWS, RANK_NAMED } ListRank;

/* Where the comment that begins at `at` ends, or `at` itself if none does. */
static const char *skip_comment(const Source *source, const char *at)
{
    if (at[0] == '/' && at[1] == '*') {
        while (at < source_end(source) && strncmp(at, "*/", 2) != 0)
            at++;
        return *at ? at + 2 : at;
    }

    bool to_line_end =
        (at[0] == '/' && at[1] == '/') ||
        (at[0] == '#' && at[1] == ' ' && isalpha((uint8_t)at[2]) && isalpha((uint8_t)at[3]));
    return to_line_end ? strchr(at, '\0') : at;
}

/* Skips blanks, line ends and comments. What it returns is a NUL only at the end of the file. */
static const char *skip_space(const Source *source, const char *at)
{
    while (at < source_end(source)) {
        const char *next = *at && !is_one_of(*at, BLANKS) ? skip_comment(source, at) : at + 1;

        if (next == at)
            break;
        at = next;
    }
    return at;
}

static bool opens_list(const Source *source, const char *open)
{
    const char *next = skip_space(source, open + 1);

    if (is_one_of(*next, OPENERS)) {
        next = skip_space(source, next + 1);
        return isalnum((uint8_t)*next) || is_one_of(*next, QUOTES "-");
    }
    if (is_one_of(*next, QUOTES)) {
        TableField field = table_take_field(&next);

        return *open != '(' && field.quoted && !table_glyph_of(field) &&
               next[strspn(next, BLANKS)] != ':';
    }
    return *open == '[' && isdigit((uint8_t)*next) && next[strspn(next, "0123456789 ,")] == ';';
}

static const char *find_list_from(const Source *source, const char *at)
{
    while (at < source_end(source)) {
        at += strcspn(at, OPENERS);
        if (*at && opens_list(source, at))
            return at;
        at = skip_space(source, at + 1);
    }
    return NULL;
}

/* The key or variable that the list is the value of, if that is on the same line. */
static const char *name_before(const Source *source, const char *open)
{
    const char *first = source->lines.items[0];

    while (open > first && is_one_of(open[-1], BLANKS QUOTES ":="))
        open--;
    while (open > first && (isalnum((uint8_t)open[-1]) || open[-1] == '_'))
        open--;
    return open;
}

static bool is_named(const Source *source, const char *open, const char *word)
{
    const char *name = name_before(source, open);

    return strncasecmp(name, word, strlen(word)) == 0 &&
           is_one_of(name[strlen(word)], BLANKS QUOTES ":=");
}

static bool is_named_as_a_map(const Source *source, const char *open)
{
    static const char *const names[] = {"maze",  "grid",   "map",   "matrix",    "costs",
                                        "board", "layout", "tiles", "labyrinth", "cells"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (is_named(source, open, names[i]))
            return true;
    }
    return false;
}

/* Finds where a list ends. Lists of points or of objects rank below lists of rows. */
static ListRank measure(const Source *source, Substring *list)
{
    const char *at = list->text;
    size_t cells = 0;
    size_t widest = 0;
    bool has_keys = false;
    int depth = 0;

    do {
        if (is_one_of(*at, PUNCTUATION)) {
            depth += is_one_of(*at, OPENERS) - is_one_of(*at, CLOSERS);
            cells = *at++ == ',' ? cells : 0;
        } else {
            TableField field = table_take_field(&at);

            has_keys = has_keys || (field.quoted && *at == ':');
            cells += field.quoted ? (size_t)(field.end - field.text) : 1;
            widest = MAX(widest, cells);
        }
        list->end = at;
        at = skip_space(source, at);
    } while (depth > 0 && *at);
    if (has_keys || widest <= 2)
        return RANK_OTHER;
    return is_named_as_a_map(source, list->text) ? RANK_NAMED : RANK_ROWS;
}

RowList list_find(const Source *source)
{
    RowList best = {0};
    ListRank highest = RANK_OTHER;

    for (Substring list = {.end = source->lines.items[0]};
         (list.text = find_list_from(source, list.end));) {
        ListRank rank = measure(source, &list);
        bool of_costs = is_named(source, list.text, "costs");

        rank = of_costs ? RANK_NAMED : rank;
        if (!best.text.text || rank > highest) {
            best = (RowList){.text = list, .of_costs = of_costs};
            highest = rank;
        } else if (rank == highest && !best.rival) {
            best.rival = list.text;
        }
    }
    return best;
}

static bool end_row(MazeDrawing *drawing, const char *at)
{
    return drawing->open_row == 0 || drawing_end_row(drawing, at);
}

/* Reads one thing inside a list, and keeps count of how many brackets are open. */
static bool read_item(MazeDrawing *drawing, const char **cursor, int *depth)
{
    const char *at = *cursor;

    if (is_one_of(*at, OPENERS CLOSERS DELIMITERS)) {
        ++*cursor;
        *depth += is_one_of(*at, OPENERS) - is_one_of(*at, CLOSERS);
        if (*depth > 2)
            return source_fail(drawing->source, at,
                               "a matrix has rows of cells, and no more depth");
        return *at == ',' || end_row(drawing, at);
    }

    TableField field = table_take_field(cursor);
    bool is_row = field.quoted && drawing->open_row == 0 && !table_glyph_of(field);
    return table_add_field(drawing, field, is_row) && (!is_row || end_row(drawing, field.end));
}

bool list_read(const RowList *list, MazeDrawing *drawing)
{
    const Source *source = drawing->source;
    const char *open = list->text.text;
    const char *at = open + 1;

    for (int depth = 1; depth > 0;) {
        at = skip_space(source, at);
        if (!*at)
            return source_fail(source, open, "the file is cut off before this bracket is closed");
        if (!read_item(drawing, &at, &depth))
            return false;
    }
    return !list->rival ||
           source_fail(source, list->rival, "a second list of rows; a file may hold only one");
}
