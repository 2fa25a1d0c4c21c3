#include "formats/lexer.h"
#include "formats/rooms/notations.h"

enum { MAX_COLUMNS = 16, MAX_TITLE_LINES = 8, MAX_QUOTED_LENGTH = 40 };

/* Quotes and brackets only part values, so a cell such as "(1, 2)" is two of them. */
static const LexerSyntax line_syntax = {.separators = BLANKS QUOTES ",;()[]"};

/* What each value of a line stands for. */
typedef struct {
    int keys[MAX_COLUMNS + 1];
    int count;
} RoomColumns;

/* Makes one column stand for two values, the row and then the column. */
static void split_into_place(RoomColumns *columns, int column)
{
    int *pair = &columns->keys[column];

    memmove(pair + 1, pair, (size_t)(columns->count++ - column) * sizeof *pair);
    pair[0] = KEY_Y;
    pair[1] = KEY_X;
}

/* False unless the line names all four sides of a room, and has columns for its place. */
static bool read_heading(const char *line, RoomColumns *columns)
{
    bool has_row_numbers = *line == ','; /* a data frame leaves their heading empty */
    Room room = {0};
    int coordinates = 0;
    int first_unknown = -1;
    Lexer lexer;

    *columns = (RoomColumns){.keys = {KEY_OTHER}, .count = has_row_numbers};
    lexer_start(&lexer, &line_syntax, substring_of(line));
    for (Token word; columns->count < MAX_COLUMNS && lexer_take(&lexer, &word);) {
        int key = room_key(word.span);

        room_set_flag(&room, key, true);
        coordinates += key == KEY_X || key == KEY_Y;
        if (key == KEY_OTHER && first_unknown < 0)
            first_unknown = columns->count;
        columns->keys[columns->count++] = key;
    }

    /* Without an x and a y, a column such as "cell" holds (row, column). */
    if (coordinates == 0 && first_unknown >= 0) {
        split_into_place(columns, first_unknown);
        coordinates = 2;
    }
    return room.known == ALL_SIDES && coordinates == 2;
}

static bool fail_value(const Source *source, Substring value, const char *wanted)
{
    if (substring_length(value) == 0)
        return source_fail(source, value.text, "this room is cut off: it lacks a value");
    return source_fail(source, value.text, "'%.*s' is not %s",
                       (int)MIN(value.end - value.text, MAX_QUOTED_LENGTH), value.text, wanted);
}

static bool read_room(FloorPlan *plan, const RoomColumns *columns, const char *line)
{
    const Source *source = plan->file.source;
    Room room = {.at = line};
    Lexer lexer;

    lexer_start(&lexer, &line_syntax, substring_of(line));
    for (int i = 0; i < columns->count; i++) {
        Substring value = lexer_next(&lexer).span;
        int key = columns->keys[i];
        Number number;
        bool flag;

        if (key == KEY_X || key == KEY_Y) {
            if (!number_parse(value, NUMBER_MINUS | NUMBER_PLUS, &number))
                return fail_value(source, value, "a row or column");
            room_set_coordinate(&room, key, number.whole);
        } else if (room_parse_flag(value, &flag)) {
            room_set_flag(&room, key, flag);
        } else if (key < SIDE_COUNT) {
            return fail_value(source, value, "0, 1, true or false");
        }
    }
    return plan_add(plan, room);
}

static int count_values(const char *line)
{
    Lexer lexer;
    int count = 0;

    lexer_start(&lexer, &line_syntax, substring_of(line));
    for (Token value; lexer_take(&lexer, &value);)
        count++;
    return count;
}

bool rooms_from_csv(FloorPlan *plan)
{
    const Source *source = plan->file.source;
    char *const *lines = source->lines.items;
    size_t next = 0;
    RoomColumns columns;

    do {
        if (next == MIN(source->lines.count, (size_t)MAX_TITLE_LINES))
            return true;
    } while (!read_heading(lines[next++], &columns));
    outline_surround(source, (Substring){lines[next - 1], source_end(source)}, &plan->file.outline);
    for (; next < source->lines.count; next++) {
        if (!strpbrk(lines[next], DIGITS))
            continue;

        /* If the first row does not fit the heading, this is some other table with like words. */
        if (plan->rooms.count == 0 && count_values(lines[next]) != columns.count)
            return true;
        if (!read_room(plan, &columns, lines[next]))
            return false;
    }
    return true;
}
