#include "formats/maze/annotations.h"

#include <stdlib.h>

#include "formats/lexer.h"
#include "formats/vocabulary.h"

enum { START, GOAL, END_COUNT };

/* A pair such as 1 2 is far more often a place than the size of a maze in rooms. */
enum { FEWEST_ROOMS_IN_SIZE = 3 };

static const LexerSyntax prose = {
    .separators = BLANKS QUOTES,
    .words = WORDS_ARE_LETTERS,
    .numbers = NUMBER_MINUS | NUMBER_POINT | NUMBER_MORE_POINTS,
};

/* What follows the name of an end, such as "(row, column): 1 0". */
typedef struct {
    int numbers[COORDINATE_COUNT];
    int number_count;                    /* in the text, which may have more than are kept */
    Coordinate labels[COORDINATE_COUNT]; /* the first number goes with the first label */
    int label_count;
} PlaceClause;

/* Where the text says that an end is. */
typedef struct {
    const char *at;                /* in the source; NULL unless it has both numbers */
    int numbers[COORDINATE_COUNT]; /* x and y if labelled, and otherwise in the file's order */
    bool labelled[COORDINATE_COUNT];
    bool has_surplus; /* more than two numbers followed its name, so it cannot be trusted */
} StatedPlace;

/* The start and the goal, whether or not they are stated, and then any more goals. */
typedef ARRAY_OF(StatedPlace) StatedPlaces;

/* A way to read two numbers that have no labels. */
typedef struct {
    bool row_first;
    int base; /* the number of the first row and column: 0 or 1 */
} NumberOrder;

/* The key */

static void explain_glyph(MazeDrawing *drawing, Substring glyph, Substring meaning)
{
    GlyphRole role = word_is_one_of(meaning, WALL_WORDS)    ? ROLE_WALL
                     : word_is_one_of(meaning, FLOOR_WORDS) ? ROLE_FLOOR
                                                            : ROLE_UNKNOWN;
    uint32_t code = utf8_next(&glyph.text);

    if (!role || glyph.text != glyph.end)
        return;
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (symbol->code == code)
            symbol->role = role;
    }
}

void annotations_read_key(const MazeOutline *outline, MazeDrawing *drawing)
{
    for (size_t i = 0; i < COUNT_OF(outline->margins); i++) {
        Lexer lexer;

        lexer_start(&lexer, &prose, outline->margins[i]);

        Token glyph = lexer_next(&lexer);
        Token sign = lexer_next(&lexer);
        for (Token meaning; lexer_take(&lexer, &meaning); glyph = sign, sign = meaning) {
            if (glyph.kind != TOKEN_LINE_END && *sign.span.text == '=')
                explain_glyph(drawing, glyph.span, meaning.span);
        }
    }
}

/* Finding the places that the text states */

static void add_number(PlaceClause *clause, Token token)
{
    Number number;

    if (clause->number_count < COORDINATE_COUNT &&
        number_scan(token.span.text, NUMBER_MINUS, &number))
        clause->numbers[clause->number_count] = CLAMP(number.whole, -1, GRID_MAX_SIDE);
    clause->number_count++;
}

/* False for a word that has nothing to do with a place. */
static bool add_word(PlaceClause *clause, Token token)
{
    Coordinate label = word_coordinate(token.span);

    if (label == COORDINATE_NONE || clause->label_count == COORDINATE_COUNT)
        return word_is_one_of(token.span, PLACE_FILLER_WORDS);
    clause->labels[clause->label_count++] = label;
    return true;
}

/*
 * A clause ends at an unrelated word or a date, or with its line. But after a colon or a bracket it
 * may go on to later lines for its numbers, as it does in indented JSON.
 */
static PlaceClause read_clause(Substring text)
{
    PlaceClause clause = {0};
    bool value_follows = false;
    Lexer lexer;

    lexer_start(&lexer, &prose, text);
    for (Token token; lexer_take(&lexer, &token);) {
        bool awaits_numbers = value_follows && clause.number_count < COORDINATE_COUNT;

        if ((token.kind == TOKEN_LINE_END && !awaits_numbers) ||
            (token.kind == TOKEN_WORD && !add_word(&clause, token)) ||
            number_line_begins_with_date(token.span.text))
            break;
        if (token.kind == TOKEN_NUMBER)
            add_number(&clause, token);
        value_follows = value_follows || is_one_of(*token.span.text, ":=" OPENERS);
    }
    return clause;
}

/* A place may come in two clauses, as in "start_x = 1, start_y = 2". */
static void add_clause(StatedPlace *place, PlaceClause clause, const char *at)
{
    bool is_bare_pair = clause.label_count == 0 && clause.number_count >= COORDINATE_COUNT;

    for (int i = 0; i < MIN(clause.label_count, clause.number_count); i++) {
        place->numbers[clause.labels[i]] = clause.numbers[i];
        place->labelled[clause.labels[i]] = true;
    }
    if (is_bare_pair)
        *place = (StatedPlace){.numbers = {clause.numbers[0], clause.numbers[1]}};
    if (is_bare_pair || (place->labelled[COORDINATE_X] && place->labelled[COORDINATE_Y])) {
        place->at = at;
        place->has_surplus = clause.number_count > COORDINATE_COUNT;
    }
}

/* The first place that follows one of the `names`. */
static StatedPlace find_named_place(const MazeOutline *outline, const char *names)
{
    StatedPlace place = {0};

    for (size_t i = 0; i < COUNT_OF(outline->margins); i++) {
        Lexer lexer;

        lexer_start(&lexer, &prose, outline->margins[i]);
        for (Token token; !place.at && lexer_take(&lexer, &token);) {
            /* The name need only begin the word, whose rest may be a label, as in startX. */
            const char *name = token.span.text;
            size_t length = word_prefix_length(name, names);

            if (length)
                add_clause(&place, read_clause((Substring){name + length, lexer.end}), name);
        }
    }
    return place;
}

/* Adds the pairs of a list such as "goals": [[1, 2], [3, 4]]. False if memory runs out. */
static bool find_goal_list(Substring text, StatedPlaces *places)
{
    PlaceClause pair = {0};
    bool in_list = false;
    Lexer lexer;

    lexer_start(&lexer, &prose, text);
    for (Token token; lexer_take(&lexer, &token);) {
        if (token.kind == TOKEN_WORD) {
            in_list = word_is_one_of(token.span, MAZE_GOAL_LIST_WORDS);
        } else if (token.kind == TOKEN_NUMBER && in_list) {
            add_number(&pair, token);
        } else if (is_one_of(*token.span.text, ")]")) {
            StatedPlace goal = {.at = token.span.text,
                                .numbers = {pair.numbers[0], pair.numbers[1]}};

            if (pair.number_count == COORDINATE_COUNT && !ARRAY_PUSH(places, goal))
                return false;
            pair.number_count = 0;
        }
    }
    return true;
}

/* Whether the pair is the grid's size in either order, counted in cells or in rooms. */
static bool is_size(NumberPair pair, const Grid *grid)
{
    int less = MIN(pair.first, pair.second);
    int more = MAX(pair.first, pair.second);
    int narrow = MIN(grid->width, grid->height);
    int wide = MAX(grid->width, grid->height);

    return (less == narrow && more == wide) ||
           (less >= FEWEST_ROOMS_IN_SIZE && outline_cells_for_rooms(less) == narrow &&
            outline_cells_for_rooms(more) == wide);
}

static bool marks_no_end(const Level *level)
{
    return level->start == NO_NODE && level->goal == NO_NODE;
}

bool annotations_are_two_bare_ends(const MazeOutline *outline, FileAxes axes, const Level *level)
{
    const Grid *grid = &level->world.grid;
    int cells_per_step = abs(axes.across.x + axes.across.y);
    int largest = MAX(grid->width, grid->height) / cells_per_step;
    const NumberPair *pairs = outline->pairs;

    return outline->pair_count == END_COUNT && marks_no_end(level) && !is_size(pairs[0], grid) &&
           MAX(pairs[0].first, pairs[0].second) <= largest &&
           MAX(pairs[1].first, pairs[1].second) <= largest;
}

/* Finds the places of the ends that the maze does not mark. False if memory runs out. */
static bool find_places(const MazeOutline *outline, FileAxes axes, const Level *level,
                        StatedPlaces *places, EndsOrigin *origin)
{
    StatedPlace ends[END_COUNT] = {0};

    if (level->start == NO_NODE)
        ends[START] = find_named_place(outline, MAZE_START_WORDS);
    if (level->goal == NO_NODE)
        ends[GOAL] = find_named_place(outline, MAZE_GOAL_WORDS);

    bool has_size_and_ends = outline->pair_count == MAX_PAIRS && marks_no_end(level);
    bool has_only_ends =
        !ends[START].at && !ends[GOAL].at && annotations_are_two_bare_ends(outline, axes, level);
    origin->from_bare_numbers = has_size_and_ends || has_only_ends;
    for (int end = START; end < END_COUNT; end++) {
        if (origin->from_bare_numbers) {
            NumberPair pair = outline->pairs[outline->pair_count - END_COUNT + end];

            ends[end] = (StatedPlace){.at = pair.line, .numbers = {pair.first, pair.second}};
        }
        if (!ARRAY_PUSH(places, ends[end]))
            return false;
    }
    return level->goal != NO_NODE || (find_goal_list(outline->margins[0], places) &&
                                      find_goal_list(outline->margins[1], places));
}

/* Deciding which number is which */

static Point locate(FileAxes axes, const StatedPlace *place, NumberOrder order)
{
    bool swapped = order.row_first && !place->labelled[COORDINATE_X];

    return file_axes_locate(
        axes, (Point){place->numbers[swapped] - order.base, place->numbers[!swapped] - order.base});
}

static bool all_are_on_grid(const Grid *grid, FileAxes axes, const StatedPlaces *places,
                            NumberOrder order)
{
    for (const StatedPlace *place = places->items; place < places->items + places->count; place++) {
        Point at = locate(axes, place, order);

        if (place->at && !grid_contains(grid, at.x, at.y))
            return false;
    }
    return true;
}

static bool all_are_on_floor(const Grid *grid, FileAxes axes, const StatedPlaces *places,
                             NumberOrder order)
{
    for (const StatedPlace *place = places->items; place < places->items + places->count; place++) {
        Point at = locate(axes, place, order);

        if (place->at && (place->has_surplus || !grid_is_open(grid, at.x, at.y)))
            return false;
    }
    return true;
}

static bool order_matters(const StatedPlaces *places)
{
    for (const StatedPlace *place = places->items; place < places->items + places->count; place++) {
        if (place->at && !place->labelled[COORDINATE_X] && place->numbers[0] != place->numbers[1])
            return true;
    }
    return false;
}

/*
 * A file counts from 1 if, counted from 0, its places are off the grid in either order. It must
 * state both ends, since a single end off the grid may be a slip.
 */
static bool counts_from_one(const Grid *grid, FileAxes axes, const StatedPlaces *places)
{
    return places->items[START].at && places->items[GOAL].at &&
           !all_are_on_grid(grid, axes, places, (NumberOrder){.row_first = false}) &&
           !all_are_on_grid(grid, axes, places, (NumberOrder){.row_first = true});
}

/* Where the first of the places is in the source, or NULL if none is stated. */
static const char *first_stated(const StatedPlaces *places)
{
    for (size_t i = 0; i < places->count; i++) {
        if (places->items[i].at)
            return places->items[i].at;
    }
    return NULL;
}

/* Places that are listed after a size share its order. `side` is that size's first number, or 0. */
static bool choose_order(const Source *source, const Grid *grid, FileAxes axes,
                         const StatedPlaces *places, int side, NumberOrder *order)
{
    int base = counts_from_one(grid, axes, places);
    bool x_first_fits = (!side || side == grid->width) &&
                        all_are_on_floor(grid, axes, places, (NumberOrder){false, base});
    bool row_first_fits = (!side || side == grid->height) &&
                          all_are_on_floor(grid, axes, places, (NumberOrder){true, base});
    bool is_ambiguous = x_first_fits && row_first_fits && !axes.x_first && order_matters(places);

    *order = (NumberOrder){.row_first = !x_first_fits, .base = base};
    if ((x_first_fits || row_first_fits) && !is_ambiguous)
        return true;
    hints_add(source->hints, (OptionHint){.from = true, .to = true});
    return source_fail(source, first_stated(places),
                       is_ambiguous ? "these numbers could be X,Y or row, column"
                                    : "cannot tell which floor cells these numbers mean");
}

static bool set_ends(const Source *source, FileAxes axes, const StatedPlaces *places,
                     NumberOrder order, Level *level)
{
    for (size_t i = 0; i < places->count; i++) {
        if (!places->items[i].at)
            continue;

        Point at = locate(axes, &places->items[i], order);
        Node cell = grid_node(&level->world.grid, at.x, at.y);
        if (i == START)
            level->start = cell;
        else if (!level_add_goal(level, cell, source->error))
            return false;
    }
    return true;
}

static const char *describe_order(NumberOrder order)
{
    if (order.base == 1)
        return order.row_first ? "as numbered from 1, row first" : "as numbered from 1";
    return order.row_first ? "as numbered, row first" : "as numbered";
}

bool annotations_place_ends(const Source *source, const ReadOptions *options,
                            const MazeOutline *outline, FileAxes axes, Level *level,
                            EndsOrigin *origin)
{
    StatedPlaces places = {0};
    NumberOrder order;

    if (options->from && options->to)
        return true;

    bool ok = find_places(outline, axes, level, &places, origin) || error_memory(source->error);
    if (ok && first_stated(&places)) {
        bool follow_size = origin->from_bare_numbers && outline->pair_count == MAX_PAIRS;
        int side = follow_size ? outline->pairs[0].first : 0;

        ok = choose_order(source, &level->world.grid, axes, &places, side, &order) &&
             set_ends(source, axes, &places, order, level);
        origin->how = describe_order(order);
    }
    free(places.items);
    return ok;
}
