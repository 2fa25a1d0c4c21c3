#include "formats/maze/stated_ends.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"

enum { START, GOAL, END_COUNT };
enum { AXIS_X, AXIS_Y, AXIS_COUNT };

static const char *const end_words[END_COUNT] = {
    "start source src begin entrance entry origin from",
    "goal end destination dest target exit finish to",
};
static const char *const axis_words[AXIS_COUNT] = {"x c col column", "y r row"};
static const char goal_list_words[] = "goals exits targets";
static const char filler_words[] = "at is cell node point pos position location coordinates new";
static const char wall_words[] = "wall walls blocked obstacle obstacles";
static const char floor_words[] = "floor open free empty path passage corridor walkable";

/* A word, a whole number, or one other character. The end of a line is a NUL. */
typedef struct {
    const char *text;
    size_t length;
} Token;

/* What follows the name of an end. The first number goes with the first axis named, if any is. */
typedef struct {
    int numbers[AXIS_COUNT], number_count;
    int axes[AXIS_COUNT], axis_count;
} PlaceClause;

typedef struct {
    const char *at; /* NULL unless the file has two numbers for this end */
    int numbers[AXIS_COUNT];
    bool named[AXIS_COUNT]; /* otherwise the numbers are in the file's order */
    bool has_surplus;
} StatedPlace;

typedef ARRAY_OF(StatedPlace) StatedPlaces;

/* A way to read two numbers that do not say which is which. */
typedef struct {
    bool row_first;
    int base; /* the number of the first row and column */
} NumberOrder;

static bool is_number(const char *text)
{
    return isdigit((uint8_t)text[*text == '-']);
}

static bool take_token(Substring *rest, Token *token)
{
    const char *text = rest->text + strspn(rest->text, BLANKS "\"'");
    const char *end = text + 1;

    if (text >= rest->end)
        return false;
    if (is_number(text)) {
        end += strspn(end, "0123456789.");
    } else if (isalpha((uint8_t)*text)) {
        while (isalpha((uint8_t)*end))
            end++;
    } else if (*text) {
        end = text;
        utf8_next(&end);
    }
    *token = (Token){text, (size_t)(end - text)};
    rest->text = MIN(end, rest->end);
    return true;
}

/* The length of the longest of the spaced `words` that the text begins with, in any letter case. */
static size_t match(const char *text, const char *words)
{
    size_t longest = 0;

    while (*words) {
        size_t length = strcspn(words, " ");

        if (length > longest && strncasecmp(text, words, length) == 0)
            longest = length;
        words += length + (words[length] == ' ');
    }
    return longest;
}

static bool is_among(Token token, const char *words)
{
    return match(token.text, words) == token.length;
}

static void explain_glyph(MazeDrawing *drawing, Token glyph, Token meaning)
{
    const char *end = glyph.text;
    uint32_t code = utf8_next(&end);
    GlyphRole role = is_among(meaning, wall_words)    ? ROLE_WALL
                     : is_among(meaning, floor_words) ? ROLE_FLOOR
                                                      : ROLE_UNKNOWN;

    if (!role || end != glyph.text + glyph.length)
        return;
    for (Symbol *symbol = drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT; symbol++) {
        if (symbol->count && symbol->code == code)
            symbol->role = role;
    }
}

void caption_read_key(const MazeOutline *outline, MazeDrawing *drawing)
{
    for (size_t i = 0; i < COUNT_OF(outline->around); i++) {
        Substring rest = outline->around[i];
        Token glyph = {"", 1};
        Token sign = glyph;

        for (Token meaning; take_token(&rest, &meaning); glyph = sign, sign = meaning) {
            if (*sign.text == '=' && *glyph.text)
                explain_glyph(drawing, glyph, meaning);
        }
    }
}

static void add_number(PlaceClause *clause, Token token)
{
    long number = strtol(token.text, NULL, 10);

    if (clause->number_count < AXIS_COUNT)
        clause->numbers[clause->number_count] = (int)CLAMP(number, -1, GRID_MAX_SIDE);
    clause->number_count++;
}

/* False for a word that has nothing to do with a place. */
static bool add_word(PlaceClause *clause, Token token)
{
    for (int axis = 0; axis < AXIS_COUNT && clause->axis_count < AXIS_COUNT; axis++) {
        if (is_among(token, axis_words[axis])) {
            clause->axes[clause->axis_count++] = axis;
            return true;
        }
    }
    return is_among(token, filler_words);
}

/* A clause goes on past the end of its line only after a colon or bracket, to find its numbers. */
static PlaceClause read_clause(Substring rest)
{
    PlaceClause clause = {0};
    bool promised = false;

    for (Token token; take_token(&rest, &token);) {
        bool continues = promised && clause.number_count < AXIS_COUNT;

        if (isalpha((uint8_t)*token.text) ? !add_word(&clause, token) : !*token.text && !continues)
            break;
        if (is_number(token.text))
            add_number(&clause, token);
        promised = promised || (*token.text && strchr(":=([{", *token.text));
    }
    return clause;
}

/* A place may come in two halves, as start_x and start_y. */
static void add_clause(StatedPlace *place, PlaceClause clause, const char *at)
{
    bool bare = clause.axis_count == 0 && clause.number_count >= AXIS_COUNT;

    for (int i = 0; i < MIN(clause.axis_count, clause.number_count); i++) {
        place->numbers[clause.axes[i]] = clause.numbers[i];
        place->named[clause.axes[i]] = true;
    }
    if (bare)
        *place = (StatedPlace){.numbers = {clause.numbers[0], clause.numbers[1]}};
    if (bare || (place->named[AXIS_X] && place->named[AXIS_Y])) {
        place->at = at;
        place->has_surplus = clause.number_count > AXIS_COUNT;
    }
}

static StatedPlace find_place(const MazeOutline *outline, const char *names)
{
    StatedPlace place = {0};

    for (size_t i = 0; i < COUNT_OF(outline->around); i++) {
        Substring rest = outline->around[i];

        for (Token token; !place.at && take_token(&rest, &token);) {
            size_t length = match(token.text, names); /* the rest may be an axis, as in startX */

            if (length)
                add_clause(&place, read_clause((Substring){token.text + length, rest.end}),
                           token.text);
        }
    }
    return place;
}

/* Adds the pairs of a list such as "goals": [[1, 2], [3, 4]]. False if memory runs out. */
static bool find_goal_list(const MazeOutline *outline, StatedPlaces *places)
{
    for (size_t i = 0; i < COUNT_OF(outline->around); i++) {
        Substring rest = outline->around[i];
        PlaceClause clause = {0};
        bool listing = false;

        for (Token token; take_token(&rest, &token);) {
            if (isalpha((uint8_t)*token.text))
                listing = is_among(token, goal_list_words);
            if (listing && is_number(token.text))
                add_number(&clause, token);
            if (!strchr(")]", *token.text) || !*token.text)
                continue;
            if (clause.number_count == AXIS_COUNT &&
                !ARRAY_PUSH(places,
                            (StatedPlace){.at = token.text,
                                          .numbers = {clause.numbers[0], clause.numbers[1]}}))
                return false;
            clause.number_count = 0;
        }
    }
    return true;
}

static Point locate(FileAxes axes, const StatedPlace *place, NumberOrder order)
{
    bool swapped = order.row_first && !place->named[AXIS_X];

    return file_axes_locate(
        axes, (Point){place->numbers[swapped] - order.base, place->numbers[!swapped] - order.base});
}

static Node open_cell(const Grid *grid, FileAxes axes, const StatedPlace *place, NumberOrder order)
{
    Point at = locate(axes, place, order);

    return !place->has_surplus && grid_is_open(grid, at.x, at.y) ? grid_node(grid, at.x, at.y)
                                                                 : NO_NODE;
}

/* Whether every place is floor when its numbers are read in this order. */
static bool fits(const Grid *grid, FileAxes axes, const StatedPlaces *places, NumberOrder order)
{
    for (size_t i = 0; i < places->count; i++) {
        if (places->items[i].at && open_cell(grid, axes, &places->items[i], order) == NO_NODE)
            return false;
    }
    return true;
}

static bool order_matters(const StatedPlaces *places)
{
    for (const StatedPlace *place = places->items; place < places->items + places->count; place++) {
        if (place->at && !place->named[AXIS_X] && place->numbers[0] != place->numbers[1])
            return true;
    }
    return false;
}

static bool are_on_grid(const Grid *grid, FileAxes axes, const StatedPlaces *places,
                        NumberOrder order)
{
    for (size_t i = 0; i < places->count; i++) {
        Point at = locate(axes, &places->items[i], order);

        if (places->items[i].at && !grid_contains(grid, at.x, at.y))
            return false;
    }
    return true;
}

/* Two ends count from 1 if from 0 they would be off the grid. For one end, that may be a slip. */
static int find_base(const Grid *grid, FileAxes axes, const StatedPlaces *places)
{
    return places->items[START].at && places->items[GOAL].at &&
           !are_on_grid(grid, axes, places, (NumberOrder){.row_first = false}) &&
           !are_on_grid(grid, axes, places, (NumberOrder){.row_first = true});
}

/* In cells, or in rooms that have walls between them. */
static bool is_size(NumberPair pair, const Grid *grid)
{
    int less = MIN(pair.first, pair.second);
    int more = MAX(pair.first, pair.second);
    int narrow = MIN(grid->width, grid->height);
    int wide = MAX(grid->width, grid->height);

    return (less == narrow && more == wide) ||
           (less > 2 && 2 * less + 1 == narrow && 2 * more + 1 == wide);
}

bool stated_ends_are_the_only_pairs(const MazeOutline *outline, FileAxes axes, const Level *level)
{
    const Grid *grid = &level->world.grid;
    int side = MAX(grid->width, grid->height) / abs(axes.across.x + axes.across.y);
    const NumberPair *pairs = outline->pairs;

    return outline->pair_count == END_COUNT && level->start == NO_NODE && level->goal == NO_NODE &&
           !is_size(pairs[0], grid) && MAX(pairs[0].first, pairs[0].second) <= side &&
           MAX(pairs[1].first, pairs[1].second) <= side;
}

/* Fills `places` with the start and then the goals, as far as the maze does not mark them. */
static bool find_places(const MazeOutline *outline, FileAxes axes, const Level *level,
                        StatedPlaces *places, EndsOrigin *ends)
{
    const Node marked[END_COUNT] = {level->start, level->goal};
    bool named = false;

    for (int end = 0; end < END_COUNT; end++) {
        StatedPlace place =
            marked[end] == NO_NODE ? find_place(outline, end_words[end]) : (StatedPlace){0};

        named = named || place.at;
        if (!ARRAY_PUSH(places, place))
            return false;
    }
    ends->listed = outline->pair_count == MAX_PAIRS
                       ? level->start == NO_NODE && level->goal == NO_NODE
                       : !named && stated_ends_are_the_only_pairs(outline, axes, level);
    for (int end = 0; end < END_COUNT && ends->listed; end++) {
        NumberPair pair = outline->pairs[outline->pair_count - END_COUNT + end];

        places->items[end] = (StatedPlace){.at = pair.line, .numbers = {pair.first, pair.second}};
    }
    return level->goal != NO_NODE || find_goal_list(outline, places);
}

/* `side` is the first number of the size, if the places come after it and so share its order. */
static bool choose_order(const Source *source, const Grid *grid, FileAxes axes,
                         const StatedPlaces *places, int side, NumberOrder *order)
{
    const StatedPlace *first = places->items;
    int base = find_base(grid, axes, places);
    bool xy_fits =
        (!side || side == grid->width) && fits(grid, axes, places, (NumberOrder){false, base});
    bool rows_fit = (!side || side == grid->height) && !(axes.x_first && xy_fits) &&
                    fits(grid, axes, places, (NumberOrder){true, base});

    *order = (NumberOrder){!xy_fits, base};
    if (xy_fits != rows_fit || (xy_fits && !order_matters(places)))
        return true;
    while (!first->at)
        first++;
    hints_add(source->hints, (OptionHint){.from = true, .to = true});
    return source_fail(source, first->at,
                       xy_fits ? "these numbers could be X,Y or row, column"
                               : "cannot tell which floor cells these numbers mean");
}

static bool set_ends(const Source *source, FileAxes axes, const StatedPlaces *places,
                     NumberOrder order, Level *level)
{
    for (size_t i = 0; i < places->count; i++) {
        Node cell = open_cell(&level->world.grid, axes, &places->items[i], order);

        if (!places->items[i].at)
            continue;
        if (i == START)
            level->start = cell;
        else if (!level_add_goal(level, cell, source->error))
            return false;
    }
    return true;
}

bool stated_ends_apply(const Source *source, const ReadOptions *options, const MazeOutline *outline,
                       FileAxes axes, Level *level, EndsOrigin *ends)
{
    static const char *const words[2][2] = {
        {"as numbered", "as numbered, row first"},
        {"as numbered from 1", "as numbered from 1, row first"},
    };
    StatedPlaces places = {0};
    NumberOrder order;

    if (options->from && options->to)
        return true;

    bool ok = find_places(outline, axes, level, &places, ends) || error_memory(source->error);
    if (ok && (places.items[START].at || places.items[GOAL].at || places.count > END_COUNT)) {
        int side = ends->listed && outline->pair_count == MAX_PAIRS ? outline->pairs[0].first : 0;

        ok = choose_order(source, &level->world.grid, axes, &places, side, &order) &&
             set_ends(source, axes, &places, order, level);
        ends->how = words[order.base][order.row_first];
    }
    free(places.items);
    return ok;
}
