#include <stdlib.h>

#include "formats/maze/table.h"
#include "formats/rooms/notations.h"

enum { MAX_DEPTH = 16, NOWHERE = INT16_MIN };

/* An object or a list that is open. */
typedef struct {
    Room room;     /* what its own keys, and those of the objects in it, have said so far */
    int key;       /* of the value that comes next */
    bool in_walls; /* that key is "walls" or "doors" */
    Point named;   /* that key as a place, such as "(1, 2)" */
    int index;     /* how many commas it has had */
    bool is_list;
    size_t rooms_before;
} Scope;

typedef struct {
    Plan *plan;
    Scope scopes[MAX_DEPTH]; /* the first stands for the file itself */
    int depth;
    int width;       /* as the file states it, or 0 */
    bool unplaced;   /* the rooms are in one flat list, and do not say where they are */
    Substring rooms; /* from the first to the last */
} Scanner;

static Scope new_scope(const char *at, size_t rooms_before)
{
    return (Scope){.room = {.at = at, .place = {NOWHERE, NOWHERE}},
                   .key = KEY_OTHER,
                   .named = {NOWHERE, NOWHERE},
                   .is_list = *at != '{',
                   .rooms_before = rooms_before};
}

static int read_int(const char *text, const char **end)
{
    char *stop;
    long number = strtol(text, &stop, 10);

    *end = stop;
    return stop == text ? NOWHERE : (int)CLAMP(number, -1, GRID_MAX_SIDE);
}

static void read_key(Scope *scope, Substring key)
{
    const char *at = key.text + (*key.text == '(');
    int row = read_int(at, &at);
    int column = at < key.end ? read_int(at + 1, &at) : NOWHERE;

    scope->key = plan_key(key.text, (size_t)(key.end - key.text));
    scope->in_walls = strncmp(key.text, "walls", 5) == 0 || strncmp(key.text, "doors", 5) == 0;
    scope->named = (Point){row == NOWHERE ? NOWHERE : column, row};
}

static void read_value(Scanner *scanner, Substring value)
{
    static const int clockwise[SIDE_COUNT] = {NORTH, EAST, SOUTH, WEST};
    Scope *scope = &scanner->scopes[scanner->depth];
    size_t length = (size_t)(value.end - value.text);
    bool lists_sides = scope->is_list && scanner->depth > 0 && scope[-1].in_walls;
    int key = lists_sides && scope->index < SIDE_COUNT ? clockwise[scope->index] : scope->key;
    const char *end;
    bool flag;

    if (key == KEY_X || key == KEY_Y)
        *(key == KEY_X ? &scope->room.place.x : &scope->room.place.y) = read_int(value.text, &end);
    else if (key == KEY_WIDTH && scanner->depth == 1)
        scanner->width = read_int(value.text, &end);
    else if (plan_flag(value.text, length, &flag))
        plan_set_flag(&scope->room, key, flag);
}

/* A room that does not say where it is has its place as its key, or by its index in lists. */
static bool add_room(Scanner *scanner, const Scope *scope, const char *end)
{
    const Scope *parent = scope - 1;
    Room room = scope->room;

    if (room.place.x == NOWHERE || room.place.y == NOWHERE) {
        bool nested = scanner->depth > 1 && parent[-1].is_list;

        room.place = parent->named.x != NOWHERE ? parent->named
                     : nested                   ? (Point){parent->index, parent[-1].index}
                                                : (Point){0, 0};
        scanner->unplaced |= parent->named.x == NOWHERE && !nested;
    }
    scanner->rooms = (Substring){scanner->rooms.text ? scanner->rooms.text : room.at, end};
    return plan_add(scanner->plan, room);
}

static bool close_scope(Scanner *scanner, const char *end)
{
    const Scope *scope = &scanner->scopes[scanner->depth--];
    Scope *parent = &scanner->scopes[scanner->depth];

    if (scanner->plan->rooms.count > scope->rooms_before || scanner->depth == 0)
        return true;
    if (parent->is_list || parent->named.x != NOWHERE)
        return scope->is_list || !plan_is_room(&scope->room) || add_room(scanner, scope, end);

    /* It is a part of a room, such as its "walls" or its "position". */
    if (!scope->is_list || scope->index == SIDE_COUNT - 1) {
        parent->room.known |= scope->room.known;
        parent->room.flagged |= scope->room.flagged;
    }
    if (parent->room.place.x == NOWHERE && parent->room.place.y == NOWHERE)
        parent->room.place = scope->room.place;
    return true;
}

/* A string, a number, a bare word, or a tuple such as (1, 2). */
static Substring take_scalar(const char **cursor)
{
    const char *text = *cursor;
    const char *end = text + 1;
    bool quoted = is_one_of(*text, QUOTES);

    if (!quoted && *text != '(') {
        *cursor = end + strcspn(end, PUNCTUATION ":");
        return (Substring){text, *cursor};
    }
    while (*end && *end != (quoted ? *text : ')'))
        end += 1 + (*end == '\\' && end[1]);
    *cursor = end + (*end != '\0');
    return (Substring){text + quoted, end};
}

static bool scan(Scanner *scanner, const char *at)
{
    const Source *source = scanner->plan->file.source;

    while (at < source_end(source)) {
        Scope *scope = &scanner->scopes[scanner->depth];

        if (is_one_of(*at, "[{")) {
            if (scanner->depth == MAX_DEPTH - 1)
                break;
            scanner->scopes[++scanner->depth] = new_scope(at++, scanner->plan->rooms.count);
        } else if (is_one_of(*at, "]}") && scanner->depth > 0) {
            if (!close_scope(scanner, ++at))
                return false;
        } else if (!*at || is_one_of(*at, BLANKS ",:")) {
            scope->index += *at++ == ',';
        } else {
            Substring scalar = take_scalar(&at);

            if (at[strspn(at, BLANKS)] == ':')
                read_key(scope, scalar);
            else
                read_value(scanner, scalar);
        }
    }
    return scanner->depth == 0 || scanner->plan->rooms.count == 0 ||
           source_fail(source, scanner->scopes[scanner->depth].room.at,
                       "the file is cut off before this bracket is closed");
}

/* Rooms in a flat list come row by row. */
static bool place_in_rows(Plan *plan, int width)
{
    if (width <= 0)
        return source_fail(plan->file.source, plan->rooms.items[0].at,
                           "this room has no row and column, and the file gives no width");
    for (size_t i = 0; i < plan->rooms.count; i++)
        plan->rooms.items[i].place = (Point){(int)i % width, (int)i / width};
    return true;
}

bool rooms_from_json(Plan *plan)
{
    const Source *source = plan->file.source;
    const char *brace = memchr(source->text.items, '{', source->text.count);
    Scanner scanner = {.plan = plan, .scopes = {new_scope("{", 0)}};

    if (!brace || !memchr(brace + 1, '{', (size_t)(source_end(source) - brace - 1)))
        return true;
    if (!scan(&scanner, source->lines.items[0]))
        return false;
    if (plan->rooms.count == 0)
        return true;
    outline_surround(source, scanner.rooms, &plan->file.outline);
    return !scanner.unplaced || place_in_rows(plan, scanner.width);
}
