#include "formats/maze/caption.h"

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
} Clause;

typedef struct {
    const char *at; /* NULL unless the file has two numbers for this end */
    int numbers[AXIS_COUNT];
    bool named[AXIS_COUNT]; /* otherwise the numbers are in the file's order */
    bool has_surplus;
} Place;

static bool is_number(const char *text)
{
    return isdigit((uint8_t)text[*text == '-']);
}

static bool take_token(Stretch *rest, Token *token)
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

static void explain_glyph(Drawing *drawing, Token glyph, Token meaning)
{
    const char *end = glyph.text;
    uint32_t code = utf8_next(&end);
    Role role = is_among(meaning, wall_words)    ? ROLE_WALL
                : is_among(meaning, floor_words) ? ROLE_FLOOR
                                                 : ROLE_UNKNOWN;

    if (!role || end != glyph.text + glyph.length)
        return;
    for (Symbol *symbol = drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT; symbol++) {
        if (symbol->count && symbol->code == code)
            symbol->role = role;
    }
}

void caption_read_key(const Outline *outline, Drawing *drawing)
{
    for (size_t i = 0; i < COUNT_OF(outline->around); i++) {
        Stretch rest = outline->around[i];
        Token glyph = {"", 1};
        Token sign = glyph;

        for (Token meaning; take_token(&rest, &meaning); glyph = sign, sign = meaning) {
            if (*sign.text == '=' && *glyph.text)
                explain_glyph(drawing, glyph, meaning);
        }
    }
}

static void add_number(Clause *clause, Token token)
{
    long number = strtol(token.text, NULL, 10);

    if (clause->number_count < AXIS_COUNT)
        clause->numbers[clause->number_count] = (int)CLAMP(number, -1, GRID_MAX_SIDE);
    clause->number_count++;
}

/* False for a word that has nothing to do with a place. */
static bool add_word(Clause *clause, Token token)
{
    for (int axis = 0; axis < AXIS_COUNT && clause->axis_count < AXIS_COUNT; axis++) {
        if (is_among(token, axis_words[axis])) {
            clause->axes[clause->axis_count++] = axis;
            return true;
        }
    }
    return is_among(token, filler_words);
}

/* It runs over a line's end only if punctuation has promised numbers that are still to come. */
static Clause read_clause(Stretch rest)
{
    Clause clause = {0};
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
static void add_clause(Place *place, Clause clause, const char *at)
{
    bool bare = clause.axis_count == 0 && clause.number_count >= AXIS_COUNT;

    for (int i = 0; i < MIN(clause.axis_count, clause.number_count); i++) {
        place->numbers[clause.axes[i]] = clause.numbers[i];
        place->named[clause.axes[i]] = true;
    }
    if (bare)
        *place = (Place){.numbers = {clause.numbers[0], clause.numbers[1]}};
    if (bare || (place->named[AXIS_X] && place->named[AXIS_Y])) {
        place->at = at;
        place->has_surplus = clause.number_count > AXIS_COUNT;
    }
}

static Place find_place(const Outline *outline, const char *names)
{
    Place place = {0};

    for (size_t i = 0; i < COUNT_OF(outline->around); i++) {
        Stretch rest = outline->around[i];

        for (Token token; !place.at && take_token(&rest, &token);) {
            size_t length = match(token.text, names); /* the rest may be an axis, as in startX */

            if (length)
                add_clause(&place, read_clause((Stretch){token.text + length, rest.end}),
                           token.text);
        }
    }
    return place;
}

static Node open_cell(const Grid *grid, const Place *place, bool row_first)
{
    bool swapped = row_first && !place->named[AXIS_X];
    int x = place->numbers[swapped];
    int y = place->numbers[!swapped];

    return !place->has_surplus && grid_is_open(grid, x, y) ? grid_node(grid, x, y) : NO_NODE;
}

/* Fills in the `cells` that have a place. False if one of them is no floor in this order. */
static bool fit(const Grid *grid, const Place places[END_COUNT], bool row_first,
                Node cells[END_COUNT])
{
    for (int end = 0; end < END_COUNT; end++) {
        if (places[end].at && (cells[end] = open_cell(grid, &places[end], row_first)) == NO_NODE)
            return false;
    }
    return true;
}

/* Returns whether they are the bare pairs that follow the size, and so share its order. */
static bool find_places(const Outline *outline, const Level *level, Place places[END_COUNT])
{
    const Node marked[END_COUNT] = {level->start, level->goal};
    bool listed =
        outline->pair_count == MAX_PAIRS && level->start == NO_NODE && level->goal == NO_NODE;

    for (int end = 0; end < END_COUNT; end++) {
        Pair pair = outline->pairs[1 + end];

        if (listed)
            places[end] = (Place){.at = pair.line, .numbers = {pair.first, pair.second}};
        else if (marked[end] == NO_NODE)
            places[end] = find_place(outline, end_words[end]);
    }
    return listed;
}

bool caption_place_ends(const Source *source, const Outline *outline, Level *level,
                        const char **how)
{
    const Grid *grid = &level->world.grid;
    Place places[END_COUNT] = {0};
    bool listed = find_places(outline, level, places);
    const char *at = places[START].at ? places[START].at : places[GOAL].at;
    Node as_xy[END_COUNT] = {level->start, level->goal};
    Node as_rows[END_COUNT] = {level->start, level->goal};

    if (!at)
        return true;

    int side = outline->pairs[0].first;
    bool xy_fits = (!listed || side == grid->width) && fit(grid, places, false, as_xy);
    bool rows_fit = (!listed || side == grid->height) && fit(grid, places, true, as_rows);
    if (xy_fits == rows_fit && (!xy_fits || memcmp(as_xy, as_rows, sizeof as_xy) != 0))
        return source_fail(source, at, "%s; give the ends as X,Y with --from and --to",
                           xy_fits ? "these numbers could be X,Y or row, column"
                                   : "cannot tell which floor cells these numbers mean");
    level->start = (xy_fits ? as_xy : as_rows)[START];
    level->goal = (xy_fits ? as_xy : as_rows)[GOAL];
    *how = xy_fits ? "as numbered" : "as numbered, row first";
    return true;
}
