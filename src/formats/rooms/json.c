#include "formats/lexer.h"
#include "formats/rooms/notations.h"

enum { MAX_DEPTH = 16, NOWHERE = INT16_MIN };

/* Round brackets do not nest here: a Python tuple such as (1, 2) is taken as one key or value. */
static const LexerSyntax json_syntax = {
    .separators = BLANKS,
    .symbols = ",:;()",
    .brackets = "[]{}",
    .quotes = QUOTES,
    .has_escapes = true,
    .skips_line_ends = true,
};

/* An object or a list whose closing bracket has not come yet. */
typedef struct {
    Room room;         /* what its own keys, and those of the objects in it, have said so far */
    int key;           /* of the value that comes next */
    bool key_is_sides; /* that key is "walls" or "doors" */
    Point key_place;   /* that key as a place, such as "(1, 2)"; otherwise x is NOWHERE */
    int index;         /* of the item that comes next */
    bool is_list;
    size_t rooms_before; /* how many the plan had when it opened */
} Scope;

typedef struct {
    FloorPlan *plan;
    Scope scopes[MAX_DEPTH]; /* the first stands for the file itself */
    int depth;               /* the index of the innermost */
    int width;               /* in rooms, as the file states it, or 0 */
    bool unplaced;           /* the rooms are in one flat list, and do not say where they are */
    Substring rooms;         /* the text from the first room to the last */
} JsonRooms;

static Scope new_scope(const char *at, size_t rooms_before)
{
    return (Scope){.room = {.at = at, .place = {NOWHERE, NOWHERE}},
                   .key = KEY_OTHER,
                   .key_place = {NOWHERE, NOWHERE},
                   .is_list = *at != '{',
                   .rooms_before = rooms_before};
}

/* Reads a whole number and moves past it. NOWHERE if there is none. */
static int take_int(const char **text)
{
    Number number;

    if (!number_scan(*text + strspn(*text, BLANKS), NUMBER_MINUS | NUMBER_PLUS, &number))
        return NOWHERE;
    *text = number.end;
    return CLAMP(number.whole, -1, GRID_MAX_SIDE);
}

/* A key such as "(1, 2)" or "1-2" gives the row first. */
static Point place_in_key(Substring key)
{
    const char *at = key.text + (*key.text == '(');
    int row = take_int(&at);

    if (row == NOWHERE || at >= key.end)
        return (Point){NOWHERE, NOWHERE};
    at++;
    return (Point){take_int(&at), row};
}

static void read_key(Scope *scope, Substring key)
{
    scope->key = room_key(key);
    scope->key_is_sides = strncmp(key.text, "walls", strlen("walls")) == 0 ||
                          strncmp(key.text, "doors", strlen("doors")) == 0;
    scope->key_place = place_in_key(key);
}

static void read_value(JsonRooms *json, Substring value)
{
    static const int clockwise[SIDE_COUNT] = {NORTH, EAST, SOUTH, WEST};
    Scope *scope = &json->scopes[json->depth];
    bool lists_sides = scope->is_list && json->depth > 0 && scope[-1].key_is_sides;
    int key = lists_sides && scope->index < SIDE_COUNT ? clockwise[scope->index] : scope->key;
    bool flag;

    if (key == KEY_X || key == KEY_Y)
        room_set_coordinate(&scope->room, key, take_int(&value.text));
    else if (key == KEY_WIDTH && json->depth == 1)
        json->width = take_int(&value.text);
    else if (room_parse_flag(value, &flag))
        room_set_flag(&scope->room, key, flag);
}

/*
 * A room with no x and y of its own is placed by its key, or else by its indexes in a list of rows.
 * Failing both, it waits for place_in_rows.
 */
static bool add_room(JsonRooms *json, const Scope *scope, const char *end)
{
    const Scope *parent = scope - 1;
    Room room = scope->room;

    if (room.place.x == NOWHERE || room.place.y == NOWHERE) {
        if (parent->key_place.x != NOWHERE) {
            room.place = parent->key_place;
        } else if (json->depth > 1 && parent[-1].is_list) {
            room.place = (Point){parent->index, parent[-1].index};
        } else {
            room.place = (Point){0, 0};
            json->unplaced = true;
        }
    }
    json->rooms = (Substring){json->rooms.text ? json->rooms.text : room.at, end};
    return plan_add(json->plan, room);
}

static bool close_scope(JsonRooms *json, const char *end)
{
    const Scope *scope = &json->scopes[json->depth--];
    Scope *parent = &json->scopes[json->depth];
    bool holds_rooms = json->plan->rooms.count > scope->rooms_before;

    if (holds_rooms || json->depth == 0)
        return true;
    if (parent->is_list || parent->key_place.x != NOWHERE)
        return scope->is_list || !room_has_enough_sides(&scope->room) || add_room(json, scope, end);

    /* It is a part of a room, such as its "position" or its "walls". A list must give all four. */
    if (!scope->is_list || scope->index == SIDE_COUNT - 1) {
        parent->room.known |= scope->room.known;
        parent->room.flagged |= scope->room.flagged;
    }
    if (parent->room.place.x == NOWHERE && parent->room.place.y == NOWHERE)
        parent->room.place = scope->room.place;
    return true;
}

/* Extends a token over the rest of a tuple, or of a line whose string is never closed. */
static Substring take_scalar(Lexer *lexer, Token first)
{
    bool is_tuple = first.kind == TOKEN_SYMBOL && *first.span.text == '(';
    bool is_unclosed = first.kind == TOKEN_WORD && is_one_of(*first.span.text, QUOTES);

    if (!is_tuple && !is_unclosed)
        return first.span;

    const char *end = lexer->at + strcspn(lexer->at, is_tuple ? ")" : "");
    lexer->at = end + (*end == ')');
    return (Substring){first.span.text + is_unclosed, end};
}

static bool read_tokens(JsonRooms *json)
{
    const Source *source = json->plan->file.source;
    Lexer lexer;

    lexer_start(&lexer, &json_syntax, (Substring){source->lines.items[0], source_end(source)});
    for (Token token; lexer_take(&lexer, &token);) {
        Scope *scope = &json->scopes[json->depth];

        if (token.kind == TOKEN_OPEN) {
            if (json->depth == MAX_DEPTH - 1)
                break;
            json->scopes[++json->depth] = new_scope(token.span.text, json->plan->rooms.count);
        } else if (token.kind == TOKEN_CLOSE) {
            if (json->depth > 0 && !close_scope(json, token.span.end))
                return false;
        } else if (token.kind == TOKEN_SYMBOL && is_one_of(*token.span.text, ",:")) {
            scope->index += *token.span.text == ',';
        } else {
            Substring scalar = take_scalar(&lexer, token);

            if (lexer.at[strspn(lexer.at, BLANKS)] == ':')
                read_key(scope, scalar);
            else
                read_value(json, scalar);
        }
    }
    return json->depth == 0 || json->plan->rooms.count == 0 ||
           lexer_fail_unclosed(source, json->scopes[json->depth].room.at);
}

/* Rooms in a flat list come row by row. */
static bool place_in_rows(FloorPlan *plan, int width)
{
    if (width <= 0)
        return source_fail(plan->file.source, plan->rooms.items[0].at,
                           "this room has no row and column, and the file gives no width");
    for (size_t i = 0; i < plan->rooms.count; i++)
        plan->rooms.items[i].place = (Point){(int)i % width, (int)i / width};
    return true;
}

/* Each room is an object, so a file with fewer than two need not be read at all. */
static bool has_two_objects(const Source *source)
{
    const char *brace = memchr(source->text.items, '{', source->text.count);

    return brace && memchr(brace + 1, '{', (size_t)(source_end(source) - brace - 1));
}

bool rooms_from_json(FloorPlan *plan)
{
    const Source *source = plan->file.source;
    JsonRooms json = {.plan = plan, .scopes = {new_scope("{", 0)}};

    if (!has_two_objects(source))
        return true;
    if (!read_tokens(&json))
        return false;
    if (plan->rooms.count == 0)
        return true;
    outline_surround(source, json.rooms, &plan->file.outline);
    return !json.unplaced || place_in_rows(plan, json.width);
}
