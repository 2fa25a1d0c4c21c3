#include "formats/maze/legend.h"

#include "base/utf8.h"

static const char start_letters[] = "SsAaPp";
static const char goal_letters[] = "GgEeBbFf";

/* These mark an end only where they appear once and no letter does the job. */
static const char start_symbols[] = "@o2";
static const char goal_symbols[] = "XxTtDd$*39";

static const char solid_walls[] = "#*Xx%@Ww1+=[■▪⬛🧱";
static const char floors[] = " .-0·•□⬜";
static const char strokes[] = "+-|_=o";
static const char terrain[] = ",~&^";

static const char *const role_names[] = {"unknown", "wall", "floor", "start", "goal"};

enum { LIGHT_SHADE = 0x2591, MAX_LISTED = 4 };

/* Walls of one family may be mixed freely. Any other wall glyph is a family by itself. */
enum { FAMILY_LINES = UTF8_INVALID, FAMILY_BLOCKS };

/* The next ink in use after `ink`, or the first after NULL. */
static Ink *next_ink(Picture *picture, Ink *ink)
{
    for (ink = ink ? ink + 1 : picture->inks; ink < picture->inks + INK_COUNT; ink++) {
        if (ink->count)
            return ink;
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

static bool has(const Picture *picture, char glyph)
{
    return picture->inks[(uint8_t)glyph].count > 0;
}

/* How many inks have the role. `first` gets the one that comes first in the file. */
static int count_role(Picture *picture, Role role, Ink **first)
{
    Ink *found = NULL;
    int count = 0;

    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (ink->role == role && (count++ == 0 || ink->seen[0] < found->seen[0]))
            found = ink;
    }
    if (first)
        *first = found;
    return count;
}

static bool has_role(Picture *picture, Role role)
{
    return count_role(picture, role, NULL) > 0;
}

/* Gives the role to those of the glyphs that have none yet. */
static void assign(Picture *picture, const char *glyphs, Role role)
{
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (!ink->role && glyph_in(ink->code, glyphs))
            ink->role = role;
    }
}

static size_t count_on_border(const Picture *picture, const Ink *ink)
{
    size_t count = 0;

    for (int y = 0; y < picture_height(picture); y++) {
        bool whole_row = y == 0 || y == picture_height(picture) - 1 || picture->width < 2;

        for (int x = 0; x < picture->width; x += whole_row ? 1 : picture->width - 1)
            count += picture_ink(picture, x, y) == ink;
    }
    return count;
}

/* Whether the glyph encloses the picture, but for a few gaps. */
static bool encloses(const Picture *picture, const Ink *ink)
{
    size_t perimeter = 2 * (size_t)(picture->width + picture_height(picture) - 2);

    return 4 * count_on_border(picture, ink) >= 3 * perimeter;
}

/* In Berkeley's Pacman layouts o is a capsule and G a ghost. Neither blocks the way. */
static void assign_pacman(Picture *picture)
{
    if (!has(picture, '%') || !has(picture, 'P'))
        return;
    if (has(picture, 'o') || picture->inks['G'].count > 1)
        assign(picture, "oG", ROLE_FLOOR);
}

static bool has_wall_besides(Picture *picture, const Ink *other)
{
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (ink != other && (ink->role == ROLE_WALL || ink->count > 1) &&
            (ink->role == ROLE_WALL || !glyph_in(ink->code, floors)))
            return true;
    }
    return false;
}

static void assign_symbols(Picture *picture, const char *symbols, Role role)
{
    if (has_role(picture, role))
        return;
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (!ink->role && ink->count == 1 && glyph_in(ink->code, symbols) &&
            (!glyph_in(ink->code, solid_walls) || has_wall_besides(picture, ink)))
            ink->role = role;
    }
}

static bool check_single(Picture *picture, Role role)
{
    Ink *first;
    char quoted[QUOTED_SIZE];

    if (count_role(picture, role, &first) == 0)
        return true;

    const char *second = first->count > 1 ? first->seen[first->seen[1] != NULL] : NULL;
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (ink != first && ink->role == role && (!second || ink->seen[0] < second))
            second = ink->seen[0];
    }
    return !second ||
           source_fail(picture->source, second,
                       "a second %s, %s; if it is not one, name it with --floor or --wall",
                       role_names[role], source_quote(second, quoted));
}

static bool assign_ends(Picture *picture)
{
    Ink *dot = &picture->inks['.'];

    assign(picture, start_letters, ROLE_START);
    if (!has_role(picture, ROLE_START) && (has(picture, 'E') || has(picture, 'e')))
        assign(picture, "Bb", ROLE_START); /* begin and end */
    assign(picture, goal_letters, ROLE_GOAL);
    assign_symbols(picture, goal_symbols, ROLE_GOAL);

    /* A 2 is the start beside a 3 or a 9, but alone it is used for either end. */
    assign_symbols(picture, has_role(picture, ROLE_GOAL) ? start_symbols : "@o", ROLE_START);
    if (picture->inks['P'].role == ROLE_START && dot->count == 1)
        assign_symbols(picture, ".", ROLE_GOAL); /* Pacman's food */
    return check_single(picture, ROLE_START) && check_single(picture, ROLE_GOAL);
}

/* 0 if the glyph is not commonly a wall. Bars make the difference between --+ and a dashed floor.
 */
static uint32_t wall_family(const Picture *picture, uint32_t code)
{
    bool ruled = has(picture, '|') || (has(picture, '+') && has(picture, '-') && has(picture, ' '));

    if (legend_is_box_drawing(code) || (ruled && glyph_in(code, strokes)))
        return FAMILY_LINES;
    if (is_block(code))
        return FAMILY_BLOCKS;
    return glyph_in(code, solid_walls) ? code : 0;
}

static bool fail_doubtful(const Picture *picture, const Ink *ink, const char *beside)
{
    char quoted[QUOTED_SIZE];

    return source_fail(picture->source, ink->seen[0],
                       "%s could be wall or floor beside %s; list all the walls with --wall",
                       source_quote(ink->seen[0], quoted), beside);
}

/* Lines that are only on the border are a frame, and say nothing about the walls inside. */
static bool is_frame(const Picture *picture, const Ink *ink)
{
    return wall_family(picture, ink->code) == FAMILY_LINES &&
           count_on_border(picture, ink) == ink->count;
}

/* Of two kinds of wall one may be floor, or a route drawn in. Only a lack of other floor tells. */
static bool settle_walls(Picture *picture)
{
    Ink *chief = NULL;
    char quoted[QUOTED_SIZE];

    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (ink->role == ROLE_WALL && !is_frame(picture, ink) &&
            (!chief || count_on_border(picture, ink) > count_on_border(picture, chief)))
            chief = ink;
    }
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (!chief || ink->role != ROLE_WALL || is_frame(picture, ink) ||
            wall_family(picture, ink->code) == wall_family(picture, chief->code))
            continue;
        if (has_role(picture, ROLE_FLOOR) || !encloses(picture, chief))
            return fail_doubtful(picture, ink, source_quote(chief->seen[0], quoted));
        ink->role = ROLE_FLOOR;
    }
    return true;
}

/* With no usual wall, one that encloses the picture will do: even dots, around spaces. */
static void assign_enclosure(Picture *picture)
{
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        bool eligible = !ink->role || (ink->role == ROLE_FLOOR && has(picture, ' '));

        if (eligible && ink->code != ' ' && encloses(picture, ink))
            ink->role = ROLE_WALL;
    }
}

static bool is_floor(const Picture *picture, char glyph)
{
    return picture->inks[(uint8_t)glyph].role == ROLE_FLOOR;
}

static bool guess_walls(Picture *picture)
{
    Ink *dash = &picture->inks['-'];
    bool dash_guessed = dash->count && !dash->role;

    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (!ink->role && wall_family(picture, ink->code))
            ink->role = ROLE_WALL;
    }
    assign(picture, floors, ROLE_FLOOR);
    if (!has_role(picture, ROLE_WALL))
        assign(picture, "░", has_role(picture, ROLE_FLOOR) ? ROLE_WALL : ROLE_FLOOR);
    if (!has_role(picture, ROLE_WALL))
        assign_enclosure(picture);
    if (dash_guessed && dash->role == ROLE_FLOOR &&
        (is_floor(picture, ' ') || is_floor(picture, '.') || is_floor(picture, '0')))
        return fail_doubtful(picture, dash, "the other floor");
    return settle_walls(picture);
}

/* The last glyph without a role takes the one that nothing else has. */
static void assign_last(Picture *picture, Role role, Role opposite)
{
    Ink *last;

    if (count_role(picture, ROLE_UNKNOWN, &last) == 1 && has_role(picture, opposite) &&
        !has_role(picture, role) && utf8_is_harmless(last->code) && !glyph_in(last->code, terrain))
        last->role = role;
}

/* Karst's own cells suggest a level with a mistake in it, rather than another way to draw. */
static bool is_native(const Picture *picture, const Ink *ink)
{
    return glyph_in(ink->code, terrain) || (has(picture, '.') && glyph_is_portal((int)ink->code));
}

/* A mouse and a cheese, say: if the glyphs left over are just the missing ends, they are those. */
static void assign_strangers(Picture *picture)
{
    int missing = !has_role(picture, ROLE_START) + !has_role(picture, ROLE_GOAL);
    Ink *first;

    if (count_role(picture, ROLE_UNKNOWN, NULL) != missing || !has_role(picture, ROLE_WALL) ||
        !has_role(picture, ROLE_FLOOR))
        return;
    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (!ink->role &&
            (ink->count > 1 || is_native(picture, ink) || !utf8_is_harmless(ink->code)))
            return;
    }
    while (count_role(picture, ROLE_UNKNOWN, &first))
        first->role = has_role(picture, ROLE_START) ? ROLE_GOAL : ROLE_START;
}

/* Karst's own terrain is blamed last. */
static bool check_all_known(Picture *picture)
{
    const char *at = NULL;
    bool at_terrain = false;
    char quoted[QUOTED_SIZE];

    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        bool is_terrain = is_native(picture, ink);

        if (!ink->role && (!at || (is_terrain == at_terrain ? ink->seen[0] < at : at_terrain))) {
            at = ink->seen[0];
            at_terrain = is_terrain;
        }
    }
    return !at || source_fail(picture->source, at,
                              "unknown glyph %s; if this is a maze, say what it is with --wall or "
                              "--floor",
                              source_quote(at, quoted));
}

static bool check_options(Picture *picture, const ReadOptions *options)
{
    char quoted[QUOTED_SIZE];

    for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
        if (glyph_in(ink->code, options->wall) && glyph_in(ink->code, options->floor))
            return source_fail(picture->source, ink->seen[0], "%s is in both --wall and --floor",
                               source_quote(ink->seen[0], quoted));
    }
    return !options->wall || has_role(picture, ROLE_WALL) ||
           source_fail(picture->source, NULL, "has none of the glyphs in --wall '%.80s'",
                       options->wall);
}

bool legend_decide(Picture *picture, const ReadOptions *options)
{
    assign(picture, options->wall, ROLE_WALL);
    assign(picture, options->floor, ROLE_FLOOR);

    bool floor_given = has_role(picture, ROLE_FLOOR);
    assign_pacman(picture);
    if (!check_options(picture, options) || !assign_ends(picture))
        return false;
    if (options->wall) {
        for (Ink *ink = NULL; (ink = next_ink(picture, ink));) {
            ink->role = ink->role ? ink->role : ROLE_FLOOR;
        }
        return true;
    }
    if (floor_given)
        assign_last(picture, ROLE_WALL, ROLE_FLOOR);
    if (!guess_walls(picture))
        return false;
    assign_last(picture, ROLE_FLOOR, ROLE_WALL);
    assign_strangers(picture);
    return check_all_known(picture);
}

static void describe_role(const Picture *picture, Role role, Text *out)
{
    int listed = 0;

    for (const Ink *ink = picture->inks; ink < picture->inks + INK_COUNT; ink++) {
        char bytes[UTF8_MAX];

        if (!ink->count || ink->role != role)
            continue;
        if (listed == 0)
            text_printf(out, "%s%s", out->count ? ", " : "", role_names[role]);
        if (listed++ == MAX_LISTED) {
            text_puts(out, " and more");
            return;
        }
        if (ink->code == ' ')
            text_puts(out, " space");
        else
            text_printf(out, " '%.*s'", (int)utf8_encode(ink->code, bytes), bytes);
    }
}

void legend_describe(const Picture *picture, Text *out)
{
    bool may_be_inverted = is_floor(picture, '0') && picture->inks['1'].role == ROLE_WALL &&
                           encloses(picture, &picture->inks['0']);

    for (Role role = ROLE_WALL; role < ROLE_COUNT; role++) {
        describe_role(picture, role, out);
        if (role == ROLE_FLOOR && may_be_inverted)
            text_puts(out, " (if that is the outer wall, give --wall 0)");
    }
}
