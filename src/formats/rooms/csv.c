#include <stdlib.h>

#include "formats/rooms/notations.h"

#define SEPARATORS BLANKS ",;\"'()[]"

enum { MAX_COLUMNS = 16, MAX_TITLE_LINES = 8 };

typedef struct {
    int keys[MAX_COLUMNS + 1]; /* of the values in a line, where "(1, 2)" counts as two */
    int count;
} Headings;

/* The next value of a line, or an empty one at its end. */
static Substring take_value(const char **line)
{
    const char *text = *line + strspn(*line, SEPARATORS);

    *line = text + strcspn(text, SEPARATORS);
    return (Substring){text, *line};
}

static bool read_headings(const char *line, Headings *headings)
{
    bool indexed = *line == ','; /* a data frame's row numbers have an empty heading */
    Room room = {0};
    int coordinates = 0;
    int other = -1; /* the first heading that means nothing else */

    *headings = (Headings){.keys = {KEY_OTHER}, .count = indexed};
    for (Substring word; *(word = take_value(&line)).text && headings->count < MAX_COLUMNS;) {
        int key = plan_key(word.text, (size_t)(word.end - word.text));

        plan_set_flag(&room, key, true);
        coordinates += key == KEY_X || key == KEY_Y;
        other = other < 0 && key == KEY_OTHER ? headings->count : other;
        headings->keys[headings->count++] = key;
    }
    if (coordinates == 0 && other >= 0) { /* that column holds (row, column) */
        int *pair = &headings->keys[other];

        memmove(pair + 1, pair, (size_t)(headings->count++ - other) * sizeof *pair);
        pair[0] = KEY_Y;
        pair[1] = KEY_X;
        coordinates = 2;
    }
    return room.known == ALL_SIDES && coordinates == 2;
}

static bool read_room(Plan *plan, const Headings *headings, const char *line)
{
    const Source *source = plan->file.source;
    Room room = {.at = line};

    for (const int *key = headings->keys; key < headings->keys + headings->count; key++) {
        Substring value = take_value(&line);
        int length = (int)MIN(value.end - value.text, 40);
        char *end;
        long number = strtol(value.text, &end, 10);
        bool flag;

        if (length == 0 && *key <= KEY_Y)
            return source_fail(source, line, "this room is cut off: it lacks a value");
        if ((*key == KEY_X || *key == KEY_Y) && end != value.end)
            return source_fail(source, value.text, "'%.*s' is not a row or column", length,
                               value.text);
        if (*key == KEY_X || *key == KEY_Y)
            *(*key == KEY_X ? &room.place.x : &room.place.y) =
                (int)CLAMP(number, -1, GRID_MAX_SIDE);
        else if (plan_flag(value.text, (size_t)length, &flag))
            plan_set_flag(&room, *key, flag);
        else if (*key < SIDE_COUNT)
            return source_fail(source, value.text, "'%.*s' is not 0, 1, true or false", length,
                               value.text);
    }
    return plan_add(plan, room);
}

/* Whether the line has a value for each heading, unlike a table that only has like headings. */
static bool has_room_shape(const Headings *headings, const char *line)
{
    int count = 0;

    while (*take_value(&line).text)
        count++;
    return count == headings->count;
}

bool rooms_from_csv(Plan *plan)
{
    const Source *source = plan->file.source;
    char *const *lines = source->lines.items;
    size_t next = 0;
    Headings headings;

    do {
        if (next == MIN(source->lines.count, (size_t)MAX_TITLE_LINES))
            return true;
    } while (!read_headings(lines[next++], &headings));
    outline_surround(source, (Substring){lines[next - 1], source_end(source)}, &plan->file.outline);
    for (; next < source->lines.count; next++) {
        if (!strpbrk(lines[next], "0123456789"))
            continue;
        if (plan->rooms.count == 0 && !has_room_shape(&headings, lines[next]))
            return true;
        if (!read_room(plan, &headings, lines[next]))
            return false;
    }
    return true;
}
