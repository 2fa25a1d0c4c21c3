#include "formats/maze/legend.h"

#include "base/utf8.h"

static const char start_letters[] = "SsAaPp";
static const char goal_letters[] = "GgEeBbFf";

/* These mark an end only where they appear once and no letter does the job. */
static const char start_marks[] = "@o2";
static const char goal_marks[] = "XxTtDd$*39";

static const char solid_walls[] = "#*Xx%@Ww1+=[■▪⬛🧱";
static const char floors[] = " .-0·•□⬜";
static const char strokes[] = "+-|_=o";
static const char terrain[] = ",~&^";

static const char *const role_names[] = {"unknown", "wall", "floor", "start", "goal"};

enum { LIGHT_SHADE = 0x2591, MAX_LISTED = 4 };

/* Walls of one family may be mixed freely. Any other wall glyph is a family by itself. */
enum { FAMILY_LINES = UTF8_INVALID, FAMILY_BLOCKS };

/* The next symbol in use after `symbol`, or the first after NULL. */
static Symbol *next_symbol(Drawing *drawing, Symbol *symbol)
{
    for (symbol = symbol ? symbol + 1 : drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT;
         symbol++) {
        if (symbol->count)
            return symbol;
    }
    return NULL;
}

bool legend_is_box_drawing(uint32_t code)
{
    return code >= 0x2500 && code <= 0x257f;
}

static bool is_block(uint32_t code)
{
    return code >= 0x2580 && code <= 0x259f && code != LIGHT_SHADE;
}

static bool has(const Drawing *drawing, char glyph)
{
    return drawing->symbols[(uint8_t)glyph].count > 0;
}

/* How many symbols have the role. `first` gets the one that comes first in the file. */
static int count_role(Drawing *drawing, Role role, Symbol **first)
{
    Symbol *found = NULL;
    int count = 0;

    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (symbol->role == role && (count++ == 0 || symbol->seen[0] < found->seen[0]))
            found = symbol;
    }
    if (first)
        *first = found;
    return count;
}

static bool has_role(Drawing *drawing, Role role)
{
    return count_role(drawing, role, NULL) > 0;
}

/* Gives the role to those of the glyphs that have none yet. */
static void assign(Drawing *drawing, const char *glyphs, Role role)
{
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (!symbol->role && glyph_in(symbol->code, glyphs))
            symbol->role = role;
    }
}

static size_t count_on_border(const Drawing *drawing, const Symbol *symbol)
{
    size_t count = 0;

    for (int y = 0; y < drawing_height(drawing); y++) {
        bool whole_row = y == 0 || y == drawing_height(drawing) - 1 || drawing->width < 2;

        for (int x = 0; x < drawing->width; x += whole_row ? 1 : drawing->width - 1)
            count += drawing_symbol(drawing, x, y) == symbol;
    }
    return count;
}

/* Whether the glyph encloses the drawing, but for a few gaps. */
static bool encloses(const Drawing *drawing, const Symbol *symbol)
{
    size_t perimeter = 2 * (size_t)(drawing->width + drawing_height(drawing) - 2);

    return 4 * count_on_border(drawing, symbol) >= 3 * perimeter;
}

/* In Berkeley's Pacman layouts o is a capsule and G a ghost. Neither blocks the way. */
static void assign_pacman(Drawing *drawing)
{
    if (!has(drawing, '%') || !has(drawing, 'P'))
        return;
    if (has(drawing, 'o') || drawing->symbols['G'].count > 1)
        assign(drawing, "oG", ROLE_FLOOR);
}

static bool has_wall_besides(Drawing *drawing, const Symbol *other)
{
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (symbol != other && (symbol->role == ROLE_WALL || symbol->count > 1) &&
            (symbol->role == ROLE_WALL || !glyph_in(symbol->code, floors)))
            return true;
    }
    return false;
}

static void assign_marks(Drawing *drawing, const char *marks, Role role)
{
    if (has_role(drawing, role))
        return;
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (!symbol->role && symbol->count == 1 && glyph_in(symbol->code, marks) &&
            (!glyph_in(symbol->code, solid_walls) || has_wall_besides(drawing, symbol)))
            symbol->role = role;
    }
}

static bool check_single(Drawing *drawing, Role role)
{
    Symbol *first;
    char quoted[QUOTED_SIZE];

    if (count_role(drawing, role, &first) == 0)
        return true;

    const char *second = first->count > 1 ? first->seen[first->seen[1] != NULL] : NULL;
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (symbol != first && symbol->role == role && (!second || symbol->seen[0] < second))
            second = symbol->seen[0];
    }
    return !second ||
           source_fail(drawing->source, second,
                       "a second %s, %s; if it is not one, name it with --floor or --wall",
                       role_names[role], source_quote(second, quoted));
}

static bool assign_ends(Drawing *drawing)
{
    Symbol *dot = &drawing->symbols['.'];

    assign(drawing, start_letters, ROLE_START);
    if (!has_role(drawing, ROLE_START) && (has(drawing, 'E') || has(drawing, 'e')))
        assign(drawing, "Bb", ROLE_START); /* begin and end */
    assign(drawing, goal_letters, ROLE_GOAL);
    assign_marks(drawing, goal_marks, ROLE_GOAL);

    /* A 2 is the start beside a 3 or a 9, but alone it is used for either end. */
    assign_marks(drawing, has_role(drawing, ROLE_GOAL) ? start_marks : "@o", ROLE_START);
    if (drawing->symbols['P'].role == ROLE_START && dot->count == 1)
        assign_marks(drawing, ".", ROLE_GOAL); /* Pacman's food */
    return check_single(drawing, ROLE_START) && check_single(drawing, ROLE_GOAL);
}

/* 0 if the glyph is not commonly a wall. Bars make the difference between --+ and a dashed floor.
 */
static uint32_t wall_family(const Drawing *drawing, uint32_t code)
{
    bool ruled = has(drawing, '|') || (has(drawing, '+') && has(drawing, '-') && has(drawing, ' '));

    if (legend_is_box_drawing(code) || (ruled && glyph_in(code, strokes)))
        return FAMILY_LINES;
    if (is_block(code))
        return FAMILY_BLOCKS;
    return glyph_in(code, solid_walls) ? code : 0;
}

static bool fail_doubtful(const Drawing *drawing, const Symbol *symbol, const char *beside)
{
    char quoted[QUOTED_SIZE];

    return source_fail(drawing->source, symbol->seen[0],
                       "%s could be wall or floor beside %s; list all the walls with --wall",
                       source_quote(symbol->seen[0], quoted), beside);
}

/* Lines that are only on the border are a frame, and say nothing about the walls inside. */
static bool is_frame(const Drawing *drawing, const Symbol *symbol)
{
    return wall_family(drawing, symbol->code) == FAMILY_LINES &&
           count_on_border(drawing, symbol) == symbol->count;
}

/* Of two kinds of wall one may be floor, or a route drawn in. Only a lack of other floor tells. */
static bool settle_walls(Drawing *drawing)
{
    Symbol *chief = NULL;
    char quoted[QUOTED_SIZE];

    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (symbol->role == ROLE_WALL && !is_frame(drawing, symbol) &&
            (!chief || count_on_border(drawing, symbol) > count_on_border(drawing, chief)))
            chief = symbol;
    }
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (!chief || symbol->role != ROLE_WALL || is_frame(drawing, symbol) ||
            wall_family(drawing, symbol->code) == wall_family(drawing, chief->code))
            continue;
        if (has_role(drawing, ROLE_FLOOR) || !encloses(drawing, chief))
            return fail_doubtful(drawing, symbol, source_quote(chief->seen[0], quoted));
        symbol->role = ROLE_FLOOR;
    }
    return true;
}

/* With no usual wall, one that encloses the drawing will do: even dots, around spaces. */
static void assign_enclosure(Drawing *drawing)
{
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        bool eligible = !symbol->role || (symbol->role == ROLE_FLOOR && has(drawing, ' '));

        if (eligible && symbol->code != ' ' && encloses(drawing, symbol))
            symbol->role = ROLE_WALL;
    }
}

static bool is_floor(const Drawing *drawing, char glyph)
{
    return drawing->symbols[(uint8_t)glyph].role == ROLE_FLOOR;
}

static bool guess_walls(Drawing *drawing)
{
    Symbol *dash = &drawing->symbols['-'];
    bool dash_guessed = dash->count && !dash->role;

    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (!symbol->role && wall_family(drawing, symbol->code))
            symbol->role = ROLE_WALL;
    }
    assign(drawing, floors, ROLE_FLOOR);
    if (!has_role(drawing, ROLE_WALL))
        assign(drawing, "░", has_role(drawing, ROLE_FLOOR) ? ROLE_WALL : ROLE_FLOOR);
    if (!has_role(drawing, ROLE_WALL))
        assign_enclosure(drawing);
    if (dash_guessed && dash->role == ROLE_FLOOR &&
        (is_floor(drawing, ' ') || is_floor(drawing, '.') || is_floor(drawing, '0')))
        return fail_doubtful(drawing, dash, "the other floor");
    return settle_walls(drawing);
}

/* The last glyph without a role takes the one that nothing else has. */
static void assign_last(Drawing *drawing, Role role, Role opposite)
{
    Symbol *last;

    if (count_role(drawing, ROLE_UNKNOWN, &last) == 1 && has_role(drawing, opposite) &&
        !has_role(drawing, role) && utf8_is_harmless(last->code) && !glyph_in(last->code, terrain))
        last->role = role;
}

/* Karst's own cells suggest a level with a mistake in it, rather than another way to draw. */
static bool is_native(const Drawing *drawing, const Symbol *symbol)
{
    return glyph_in(symbol->code, terrain) ||
           (has(drawing, '.') && glyph_is_portal((int)symbol->code));
}

/* A mouse and a cheese, say: if the glyphs left over are just the missing ends, they are those. */
static void assign_strangers(Drawing *drawing)
{
    int missing = !has_role(drawing, ROLE_START) + !has_role(drawing, ROLE_GOAL);
    Symbol *first;

    if (count_role(drawing, ROLE_UNKNOWN, NULL) != missing || !has_role(drawing, ROLE_WALL) ||
        !has_role(drawing, ROLE_FLOOR))
        return;
    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (!symbol->role &&
            (symbol->count > 1 || is_native(drawing, symbol) || !utf8_is_harmless(symbol->code)))
            return;
    }
    while (count_role(drawing, ROLE_UNKNOWN, &first))
        first->role = has_role(drawing, ROLE_START) ? ROLE_GOAL : ROLE_START;
}

/* Karst's own terrain is blamed last. */
static bool check_all_known(Drawing *drawing)
{
    const char *at = NULL;
    bool at_terrain = false;
    char quoted[QUOTED_SIZE];

    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        bool is_terrain = is_native(drawing, symbol);

        if (!symbol->role &&
            (!at || (is_terrain == at_terrain ? symbol->seen[0] < at : at_terrain))) {
            at = symbol->seen[0];
            at_terrain = is_terrain;
        }
    }
    return !at || source_fail(drawing->source, at,
                              "unknown glyph %s; if this is a maze, say what it is with --wall or "
                              "--floor",
                              source_quote(at, quoted));
}

static bool check_options(Drawing *drawing, const ReadOptions *options)
{
    char quoted[QUOTED_SIZE];

    for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
        if (glyph_in(symbol->code, options->wall) && glyph_in(symbol->code, options->floor))
            return source_fail(drawing->source, symbol->seen[0], "%s is in both --wall and --floor",
                               source_quote(symbol->seen[0], quoted));
    }
    return !options->wall || has_role(drawing, ROLE_WALL) ||
           source_fail(drawing->source, NULL, "has none of the glyphs in --wall '%.80s'",
                       options->wall);
}

bool legend_decide(Drawing *drawing, const ReadOptions *options)
{
    assign(drawing, options->wall, ROLE_WALL);
    assign(drawing, options->floor, ROLE_FLOOR);

    bool floor_given = has_role(drawing, ROLE_FLOOR);
    assign_pacman(drawing);
    if (!check_options(drawing, options) || !assign_ends(drawing))
        return false;
    if (options->wall) {
        for (Symbol *symbol = NULL; (symbol = next_symbol(drawing, symbol));) {
            symbol->role = symbol->role ? symbol->role : ROLE_FLOOR;
        }
        return true;
    }
    if (floor_given)
        assign_last(drawing, ROLE_WALL, ROLE_FLOOR);
    if (!guess_walls(drawing))
        return false;
    assign_last(drawing, ROLE_FLOOR, ROLE_WALL);
    assign_strangers(drawing);
    return check_all_known(drawing);
}

static void describe_role(const Drawing *drawing, Role role, Text *out)
{
    int listed = 0;

    for (const Symbol *symbol = drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT;
         symbol++) {
        char bytes[UTF8_MAX];

        if (!symbol->count || symbol->role != role)
            continue;
        if (listed == 0)
            text_printf(out, "%s%s", out->count ? ", " : "", role_names[role]);
        if (listed++ == MAX_LISTED) {
            text_puts(out, " and more");
            return;
        }
        if (symbol->code == ' ')
            text_puts(out, " space");
        else
            text_printf(out, " '%.*s'", (int)utf8_encode(symbol->code, bytes), bytes);
    }
}

void legend_describe(const Drawing *drawing, Text *out)
{
    bool may_be_inverted = is_floor(drawing, '0') && drawing->symbols['1'].role == ROLE_WALL &&
                           encloses(drawing, &drawing->symbols['0']);

    for (Role role = ROLE_WALL; role < ROLE_COUNT; role++) {
        describe_role(drawing, role, out);
        if (role == ROLE_FLOOR && may_be_inverted)
            text_puts(out, " (if that is the outer wall, give --wall 0)");
    }
}
