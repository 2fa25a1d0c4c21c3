#include "formats/maze/legend.h"

#include "base/parse.h"
#include "formats/maze/suggest.h"

/* These mark an end only where they appear once and no letter does the job. */
static const char start_marks[] = "@o^2";
static const char goal_marks[] = "XxTtDd$*39";

static const char solid_walls[] = "#*Xx%@Ww1+=[■▪⬛🧱";
static const char floors[] = " .-0·•□⬜";
static const char strokes[] = "+-|_=o"; /* walls, in a maze that is drawn with lines */
static const char terrain[] = ",~&^";   /* in a karst level */

enum {
    LIGHT_SHADE = 0x2591, /* ░, which is floor as often as wall */
    FEW_ENDS = 4,         /* a letter in no more cells than this is always taken to mark ends */
    END_COUNT = 2,
};

/* Walls of one family may be mixed freely. Any other wall glyph is a family by itself. */
enum { FAMILY_LINES = UTF8_INVALID, FAMILY_BLOCKS };

static bool is_block(uint32_t code)
{
    return code >= 0x2580 && code <= 0x259f && code != LIGHT_SHADE;
}

/* How many symbols have the role. `first` gets the one that comes first in the file. */
static int count_role(MazeDrawing *drawing, GlyphRole role, Symbol **first)
{
    Symbol *found = NULL;
    int count = 0;

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (symbol->role == role && (count++ == 0 || symbol->seen[0] < found->seen[0]))
            found = symbol;
    }
    if (first)
        *first = found;
    return count;
}

static bool has_role(MazeDrawing *drawing, GlyphRole role)
{
    return count_role(drawing, role, NULL) > 0;
}

/* Gives the role to those of the glyphs that have none yet. */
static void assign(MazeDrawing *drawing, const char *glyphs, GlyphRole role)
{
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role && glyph_in(symbol->code, glyphs))
            symbol->role = role;
    }
}

/* In Berkeley's Pacman layouts a dot is food, o a capsule and G a ghost. None blocks the way. */
static void assign_pacman(MazeDrawing *drawing)
{
    bool has_food =
        drawing_has(drawing, '.') && (drawing_has(drawing, ' ') || drawing_has(drawing, '-'));

    if (!drawing_has(drawing, '%') || !drawing_has(drawing, 'P'))
        return;
    if (drawing_has(drawing, 'o') || drawing->symbols['G'].count > 1 || has_food)
        assign(drawing, "oG", ROLE_FLOOR);
    if (has_food && !drawing_has(drawing, 'E') && !drawing_has(drawing, 'F'))
        assign(drawing, ".", ROLE_GOAL);
}

/* Whether a letter stands for ordinary cells, as B for block and E for empty do, and not an end. */
static bool is_cell_letter(const MazeDrawing *drawing, const Symbol *letter)
{
    bool fills_a_quarter = letter->count > (size_t)drawing->width * drawing->rows.count / 4;
    bool has_usual_floor = drawing_has(drawing, '.') || drawing_has(drawing, '0');
    bool is_the_floor = !drawing_has(drawing, ' ') && (fills_a_quarter || !has_usual_floor);

    return letter->count > FEW_ENDS && (is_the_floor || glyph_in(letter->code, "Bb"));
}

static void assign_letters(MazeDrawing *drawing, const char *letters, GlyphRole role)
{
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role && glyph_in(symbol->code, letters) && !is_cell_letter(drawing, symbol))
            symbol->role = role;
    }
}

/* Whether some glyph but `other` is the wall, or is repeated and is no usual floor. */
static bool has_wall_besides(MazeDrawing *drawing, const Symbol *other)
{
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        bool could_be_wall = symbol->count > 1 && !glyph_in(symbol->code, floors);

        if (symbol != other && (symbol->role == ROLE_WALL || could_be_wall))
            return true;
    }
    return false;
}

/* A mark that is also a usual wall, such as X, is an end only if something else is the wall. */
static void assign_marks(MazeDrawing *drawing, const char *marks, GlyphRole role)
{
    if (has_role(drawing, role))
        return;
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role && symbol->count == 1 && glyph_in(symbol->code, marks) &&
            (!glyph_in(symbol->code, solid_walls) || has_wall_besides(drawing, symbol)))
            symbol->role = role;
    }
}

/* One symbol may mark several goals. Any other repeated end has to be settled by an option. */
static bool check_repeats(MazeDrawing *drawing, GlyphRole role)
{
    Symbol *first;
    char quoted[QUOTED_SIZE];

    if (count_role(drawing, role, &first) == 0)
        return true;

    const Symbol *second = role == ROLE_START && first->count > 1 ? first : NULL;
    const char *at = second ? first->seen[first->seen[1] != NULL] : NULL;
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (symbol != first && symbol->role == role && (!at || symbol->seen[0] < at)) {
            second = symbol;
            at = symbol->seen[0];
        }
    }
    if (!second)
        return true;
    hints_add(drawing->source->hints,
              (OptionHint){.from = role == ROLE_START, .to = role == ROLE_GOAL});
    suggest_roles(drawing, second);
    return source_fail(drawing->source, at, "a second %s, %s",
                       role == ROLE_START ? "start" : "goal", drawing_quote(second, quoted));
}

/* Whether the letter is in just one cell, counting both its cases. */
static bool appears_once(const MazeDrawing *drawing, uint8_t capital, uint8_t small)
{
    return drawing->symbols[capital].count + drawing->symbols[small].count == 1;
}

static void assign_ends(MazeDrawing *drawing, const ReadOptions *options)
{
    assign_letters(drawing, START_LETTERS, ROLE_START);
    if (!has_role(drawing, ROLE_START) && (drawing_has(drawing, 'E') || drawing_has(drawing, 'e')))
        assign_letters(drawing, "Bb", ROLE_START); /* begin and end */
    if (!has_role(drawing, ROLE_START) && appears_once(drawing, 'E', 'e') &&
        appears_once(drawing, 'X', 'x') && drawing_has(drawing, '#'))
        assign(drawing, "Ee", ROLE_START); /* entrance and exit */
    assign_letters(drawing, GOAL_LETTERS, ROLE_GOAL);
    assign_marks(drawing, goal_marks, ROLE_GOAL);

    /* A 2 is the start if there is a goal, and otherwise the goal. */
    assign_marks(drawing, has_role(drawing, ROLE_GOAL) || options->to ? start_marks : "@o^",
                 ROLE_START);
    if (drawing_has(drawing, '0') && drawing_has(drawing, '1'))
        assign_marks(drawing, "2", ROLE_GOAL);
    if (drawing->symbols['P'].role == ROLE_START)
        assign_marks(drawing, ".", ROLE_GOAL); /* Pacman's food */
}

/* The family of a usual wall, or 0. Strokes are walls only in a maze that has bars or corners. */
static uint32_t wall_family(const MazeDrawing *drawing, uint32_t code)
{
    bool is_line_drawing =
        drawing_has(drawing, '|') ||
        (drawing_has(drawing, '+') && drawing_has(drawing, '-') && drawing_has(drawing, ' '));

    if (glyph_is_box_drawing(code) || (is_line_drawing && glyph_in(code, strokes)))
        return FAMILY_LINES;
    if (is_block(code))
        return FAMILY_BLOCKS;
    return glyph_in(code, solid_walls) ? code : 0;
}

static bool fail_doubtful(MazeDrawing *drawing, const Symbol *symbol, const char *beside)
{
    char quoted[QUOTED_SIZE];

    suggest_roles(drawing, symbol);
    if (!has_role(drawing, ROLE_FLOOR))
        suggest_only_wall(drawing, symbol);
    return source_fail(drawing->source, symbol->seen[0], "%s could be wall or floor beside %s",
                       drawing_quote(symbol, quoted), beside);
}

/* Whether `wall` goes all the way round, but for gaps of `floor` that can be the two ends. */
static bool is_outer_wall(MazeDrawing *drawing, const Symbol *wall, const Symbol *floor)
{
    size_t gaps = drawing_count_on_border(drawing, floor);
    size_t marked = (size_t)has_role(drawing, ROLE_START) + has_role(drawing, ROLE_GOAL);
    bool never_floor = wall->code == '#' || is_block(wall->code);

    return drawing_is_enclosed_by(drawing, wall) &&
           (never_floor || gaps == 0 || (gaps <= END_COUNT && gaps + marked >= END_COUNT));
}

/* Lines that are only on the border are a frame, and say nothing about the walls inside. */
static bool is_frame(const MazeDrawing *drawing, const Symbol *symbol)
{
    return wall_family(drawing, symbol->code) == FAMILY_LINES &&
           drawing_count_on_border(drawing, symbol) == symbol->count;
}

/*
 * The main wall is the one with most cells on the border. A usual wall of another family is floor
 * if nothing else is and the main wall goes all the way round. Otherwise it is in doubt.
 */
static bool settle_rival_walls(MazeDrawing *drawing)
{
    Symbol *main_wall = NULL;
    char quoted[QUOTED_SIZE];

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (symbol->role == ROLE_WALL && !is_frame(drawing, symbol) &&
            (!main_wall || drawing_count_on_border(drawing, symbol) >
                               drawing_count_on_border(drawing, main_wall)))
            main_wall = symbol;
    }
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!main_wall || symbol->role != ROLE_WALL || is_frame(drawing, symbol) ||
            wall_family(drawing, symbol->code) == wall_family(drawing, main_wall->code))
            continue;
        if (has_role(drawing, ROLE_FLOOR) || !is_outer_wall(drawing, main_wall, symbol))
            return fail_doubtful(drawing, symbol, drawing_quote(main_wall, quoted));
        symbol->role = ROLE_FLOOR;
    }
    return true;
}

/* With no usual wall, a glyph that encloses the drawing is the wall, even dots around spaces. */
static void assign_enclosing_wall(MazeDrawing *drawing)
{
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        bool eligible = !symbol->role || (symbol->role == ROLE_FLOOR && drawing_has(drawing, ' '));

        if (eligible && symbol->code != ' ' && drawing_is_enclosed_by(drawing, symbol))
            symbol->role = ROLE_WALL;
    }
}

static bool is_floor(const MazeDrawing *drawing, char glyph)
{
    return drawing->symbols[(uint8_t)glyph].role == ROLE_FLOOR;
}

static bool guess_walls(MazeDrawing *drawing)
{
    Symbol *dash = &drawing->symbols['-'];
    bool dash_guessed = dash->count && !dash->role;

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role && wall_family(drawing, symbol->code))
            symbol->role = ROLE_WALL;
    }
    assign(drawing, floors, ROLE_FLOOR);
    if (!has_role(drawing, ROLE_WALL))
        assign(drawing, "░", has_role(drawing, ROLE_FLOOR) ? ROLE_WALL : ROLE_FLOOR);
    if (!has_role(drawing, ROLE_WALL))
        assign_enclosing_wall(drawing);
    if (dash_guessed && dash->role == ROLE_FLOOR &&
        (is_floor(drawing, ' ') || is_floor(drawing, '.') || is_floor(drawing, '0')))
        return fail_doubtful(drawing, dash, "the other floor");
    return settle_rival_walls(drawing);
}

/* If one glyph is left, and the drawing has the `opposite` role but not `role`, it takes that. */
static void assign_last_unknown(MazeDrawing *drawing, GlyphRole role, GlyphRole opposite)
{
    Symbol *last;

    if (count_role(drawing, ROLE_UNKNOWN, &last) == 1 && has_role(drawing, opposite) &&
        !has_role(drawing, role) && utf8_is_harmless(last->code) && !glyph_in(last->code, terrain))
        last->role = role;
}

/* Terrain and portals suggest a karst level with a mistake in it, not another way to draw. */
static bool is_karst_glyph(const MazeDrawing *drawing, const Symbol *symbol)
{
    return glyph_in(symbol->code, terrain) ||
           (drawing_has(drawing, '.') && glyph_is_portal((int)symbol->code));
}

/*
 * If as many glyphs are left as ends are missing, and each appears once, they are the ends, like a
 * mouse and a cheese. The start is the one that comes first in the file.
 */
static void assign_leftover_marks_as_ends(MazeDrawing *drawing)
{
    int missing = !has_role(drawing, ROLE_START) + !has_role(drawing, ROLE_GOAL);
    Symbol *first;

    if (count_role(drawing, ROLE_UNKNOWN, NULL) != missing || !has_role(drawing, ROLE_WALL) ||
        !has_role(drawing, ROLE_FLOOR))
        return;
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role && (symbol->count > 1 || is_karst_glyph(drawing, symbol) ||
                              !utf8_is_harmless(symbol->code)))
            return;
    }
    while (count_role(drawing, ROLE_UNKNOWN, &first))
        first->role = has_role(drawing, ROLE_START) ? ROLE_GOAL : ROLE_START;
}

/* Blames the first unknown glyph, but one of karst's own only if there is no other. */
static bool check_all_known(MazeDrawing *drawing)
{
    const Symbol *first = NULL;
    char quoted[QUOTED_SIZE];

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role &&
            (!first || (is_karst_glyph(drawing, symbol) == is_karst_glyph(drawing, first)
                            ? symbol->seen[0] < first->seen[0]
                            : is_karst_glyph(drawing, first))))
            first = symbol;
    }
    if (!first)
        return true;
    suggest_roles(drawing, NULL);
    return source_fail(drawing->source, first->seen[0], "unknown glyph %s",
                       drawing_quote(first, quoted));
}

static bool check_options(MazeDrawing *drawing, const ReadOptions *options)
{
    char quoted[QUOTED_SIZE];

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (glyph_in(symbol->code, options->wall) && glyph_in(symbol->code, options->floor))
            return source_fail(drawing->source, symbol->seen[0], "%s is in both --wall and --floor",
                               drawing_quote(symbol, quoted));
    }
    return !options->wall || has_role(drawing, ROLE_WALL) ||
           source_fail(drawing->source, NULL, "has none of the glyphs in --wall");
}

/* In a matrix of 0 and one other number, that number is the wall. */
static void assign_other_number(MazeDrawing *drawing)
{
    if (!drawing_has(drawing, '0') || count_role(drawing, ROLE_UNKNOWN, NULL) != 2)
        return;
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (!symbol->role && symbol->code != '0' && glyph_is_number(symbol->code))
            symbol->role = ROLE_WALL;
    }
}

static bool is_end_on(const MazeDrawing *drawing, const char *end, const Symbol *symbol)
{
    Point at;

    return end && parse_pair(end, ",", &at.x, &at.y) && at.x >= 0 && at.y >= 0 &&
           at.y < drawing_height(drawing) && drawing_symbol(drawing, at.x, at.y) == symbol;
}

/*
 * In a matrix of 1 and 2, say, the number that goes round the edge is as likely to be the wall,
 * unless a given end stands on it.
 */
static bool check_floor_is_inside(MazeDrawing *drawing, const ReadOptions *options)
{
    char quoted[QUOTED_SIZE];
    Symbol *floor;

    if (count_role(drawing, ROLE_FLOOR, &floor) != 1 || floor->code == '0' ||
        !glyph_is_number(floor->code) || !drawing_is_enclosed_by(drawing, floor) ||
        is_end_on(drawing, options->from, floor) || is_end_on(drawing, options->to, floor))
        return true;
    suggest_only_wall(drawing, floor);
    suggest_roles(drawing, floor);
    return source_fail(drawing->source, floor->seen[0], "%s could be wall or floor",
                       drawing_quote(floor, quoted));
}

/* Gives roles to the glyphs that are left once the options and the ends have had theirs. */
static bool guess_cells(MazeDrawing *drawing, const ReadOptions *options, bool floor_given)
{
    if (floor_given)
        assign_last_unknown(drawing, ROLE_WALL, ROLE_FLOOR);
    else
        assign_other_number(drawing);
    if (!guess_walls(drawing))
        return false;
    assign_last_unknown(drawing, ROLE_FLOOR, ROLE_WALL);
    assign_leftover_marks_as_ends(drawing);
    return check_all_known(drawing) && (floor_given || check_floor_is_inside(drawing, options));
}

bool legend_decide(MazeDrawing *drawing, const ReadOptions *options)
{
    assign(drawing, options->wall, ROLE_WALL);
    assign(drawing, options->floor, ROLE_FLOOR);

    bool floor_given = has_role(drawing, ROLE_FLOOR);
    if (!check_options(drawing, options))
        return false;
    assign_pacman(drawing);
    assign_ends(drawing, options);

    /* --wall names all the walls, so whatever is left is floor. */
    for (Symbol *symbol = NULL; options->wall && (symbol = drawing_next_symbol(drawing, symbol));)
        symbol->role = symbol->role ? symbol->role : ROLE_FLOOR;
    return (options->wall || guess_cells(drawing, options, floor_given)) &&
           (options->from || check_repeats(drawing, ROLE_START)) &&
           (options->to || check_repeats(drawing, ROLE_GOAL));
}
