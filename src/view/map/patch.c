#include "view/map/patch.h"

/* How much of a terrain shows: one of its two fills and its glyph, only the glyph, or nothing. */
typedef enum { DIM, BRIGHT, GLYPH_ONLY, HIDDEN } TerrainPart;

enum { EASY_COST = 2 }; /* the most that ground can cost without being an obstacle */

/* The colour comes from `ramp`, or from `role` if that is NO_RAMP. */
#define NO_RAMP RAMP_COUNT
static const struct {
    ColourRole role;
    ColourRamp ramp;
    uint32_t glyph;
    bool bold;
    TerrainPart terrain;
} looks[PATCH_COUNT] = {
    [PATCH_NOTHING] = {ROLE_PAGE, NO_RAMP, ' ', false, HIDDEN},
    [PATCH_FLOOR] = {ROLE_FLOOR, NO_RAMP, ' ', false, DIM},
    [PATCH_WORN] = {0, RAMP_WEAR, '.', false, DIM},
    [PATCH_RECALLED_FLOOR] = {ROLE_RECALLED_FLOOR, NO_RAMP, U'·', false, GLYPH_ONLY},
    [PATCH_LIT_FLOOR] = {0, RAMP_TORCH_FLOOR, ':', true, DIM},
    [PATCH_JUMP] = {ROLE_JUMP, NO_RAMP, '-', false, HIDDEN},
    [PATCH_EBB] = {0, RAMP_EBB, U'·', false, BRIGHT},
    [PATCH_EBB_BACK] = {0, RAMP_BACK_EBB, '\'', false, BRIGHT},
    [PATCH_CLOSED] = {0, RAMP_WAVE, U'·', false, BRIGHT},
    [PATCH_CLOSED_BACK] = {0, RAMP_BACK_WAVE, '\'', false, BRIGHT},
    [PATCH_SECOND_ONLY] = {ROLE_SECOND_ONLY, NO_RAMP, U'·', false, GLYPH_ONLY},
    [PATCH_BOTH] = {ROLE_BOTH, NO_RAMP, ':', false, GLYPH_ONLY},
    [PATCH_FIRST_ONLY] = {ROLE_FIRST_ONLY, NO_RAMP, '\'', false, GLYPH_ONLY},
    [PATCH_FRESH] = {ROLE_FRESH, NO_RAMP, U'·', false, BRIGHT},
    [PATCH_SHORE] = {ROLE_FLOOR, NO_RAMP, U'·', false, DIM},
    [PATCH_FLOODS_NEXT] = {ROLE_FRESH, NO_RAMP, 'x', true, HIDDEN},
    [PATCH_FLOOD] = {0, RAMP_WAVE, '~', false, HIDDEN},
    [PATCH_SECOND_FLOOD] = {0, RAMP_BACK_WAVE, '~', false, HIDDEN},
    [PATCH_RECALLED_ROCK] = {ROLE_RECALLED_ROCK, NO_RAMP, U'░', false, HIDDEN},
    [PATCH_LIT_ROCK] = {0, RAMP_TORCH_ROCK, FULL_BLOCK, false, HIDDEN},
    [PATCH_ROCK] = {ROLE_ROCK_WALL, NO_RAMP, FULL_BLOCK, false, HIDDEN},
    [PATCH_LEFT_OPEN] = {ROLE_LEFT_OPEN, NO_RAMP, 'o', false, GLYPH_ONLY},
    [PATCH_TIED] = {ROLE_TIED, NO_RAMP, '=', false, GLYPH_ONLY},
    [PATCH_SECOND_OPEN] = {ROLE_SECOND_OPEN, NO_RAMP, 'O', true, HIDDEN},
    [PATCH_OPEN] = {ROLE_OPEN, NO_RAMP, 'o', true, HIDDEN},
    [PATCH_IMPROVED] = {ROLE_IMPROVED, NO_RAMP, '!', true, HIDDEN},
    [PATCH_REOPENED] = {ROLE_WARNING, NO_RAMP, 'R', true, HIDDEN},
    [PATCH_CURRENT] = {ROLE_CURRENT, NO_RAMP, 'X', true, HIDDEN},
    [PATCH_TRAIL] = {ROLE_TRAIL, NO_RAMP, '+', false, HIDDEN},
    [PATCH_RIVAL] = {ROLE_RIVAL, NO_RAMP, '%', false, HIDDEN},
    [PATCH_PATH] = {ROLE_PATH, NO_RAMP, U'●', true, HIDDEN},
    [PATCH_POINTER] = {ROLE_POINTER, NO_RAMP, 'x', true, HIDDEN},
    [PATCH_PORTAL_SPARK] = {ROLE_PORTAL, NO_RAMP, U'○', true, HIDDEN},
    [PATCH_SPARK] = {ROLE_SPARK, NO_RAMP, U'•', true, HIDDEN},
};

/*
 * Each built-in terrain has three roles in a row, in the order of TerrainPart. This is the first.
 */
static const ColourRole terrain_roles[GLYPH_COUNT] = {
    [GLYPH_RUBBLE] = ROLE_RUBBLE,
    [GLYPH_WATER] = ROLE_WATER,
    [GLYPH_SWAMP] = ROLE_SWAMP,
    [GLYPH_LAVA] = ROLE_LAVA,
};

/* Terrain that a level defines keeps the level's colour, toned down to sit with the rest. */
static Colour terrain_colour(const Theme *theme, const Terrain *kinds, uint8_t glyph,
                             TerrainPart part)
{
    enum { FLOOD_PERCENT = 60, TEXT_PERCENT = 35 }; /* of those colours, mixed into the level's */
    static const int percents[] = {[DIM] = 35, [BRIGHT] = 60, [GLYPH_ONLY] = 90};
    uint32_t rgb = kinds[glyph].rgb;

    if (!kinds[glyph].custom && terrain_roles[glyph])
        return theme->roles[terrain_roles[glyph] + (unsigned)part];
    if (part == BRIGHT) /* so that the flood shows on a level that is all terrain */
        rgb = colour_mix(rgb, colour_to_rgb(theme->roles[ROLE_TREE], 0), FLOOD_PERCENT);
    if (part == GLYPH_ONLY && theme->depth >= DEPTH_256) /* so that a dull one is legible */
        rgb = colour_mix(rgb, colour_to_rgb(theme->roles[ROLE_TEXT], 0), TEXT_PERCENT);
    return theme_tint(theme, rgb, percents[part]);
}

static TerrainPart part_shown(const Theme *theme, const Terrain *kinds, Patch patch)
{
    TerrainPart part = patch_has_terrain(patch) ? looks[patch.kind].terrain : HIDDEN;

    if (part == HIDDEN)
        return HIDDEN;
    if (theme->depth < DEPTH_256) /* the 16 basic colours are too loud to fill an area with */
        return GLYPH_ONLY;
    if (patch.kind != PATCH_LIT_FLOOR)
        return part;

    /* By torchlight, easy ground would look like a shadow, so only an obstacle is filled. */
    if (kinds[patch.glyph].cost <= EASY_COST)
        return GLYPH_ONLY;

    bool near_torch = patch.tone < 2 * RAMP_LAST / 3;
    return near_torch ? BRIGHT : DIM;
}

bool patch_shows_terrain(Patch patch)
{
    return looks[patch.kind].terrain != HIDDEN && patch_has_terrain(patch);
}

Colour patch_colour(const Theme *theme, const Terrain *kinds, Patch patch)
{
    TerrainPart part = part_shown(theme, kinds, patch);

    if (part <= BRIGHT)
        return terrain_colour(theme, kinds, patch.glyph, part);
    if (looks[patch.kind].ramp != NO_RAMP)
        return theme->ramps[looks[patch.kind].ramp][patch.tone];
    return theme->roles[looks[patch.kind].role + (patch_is_rock(patch) ? patch.tone : 0)];
}

Ink patch_ink(const Theme *theme, const Terrain *kinds, Patch patch)
{
    Colour colour = patch_colour(theme, kinds, patch);
    Colour page = theme->roles[ROLE_PAGE];

    if (theme->filled)
        return theme_on(theme, colour);
    return (Ink){colour == page ? theme->roles[ROLE_TEXT] : colour, page,
                 looks[patch.kind].bold ? ATTR_BOLD : 0};
}

Ink patch_texture(const Theme *theme, const Terrain *kinds, Patch patch)
{
    Ink ink = patch_ink(theme, kinds, patch);
    Colour quiet = ink.fg;

    if (patch.kind == PATCH_RECALLED_FLOOR)
        quiet = theme->roles[ROLE_RECALLED_ROCK];
    else if (patch.kind == PATCH_LIT_FLOOR && ink.bg == theme->ramps[RAMP_TORCH_FLOOR][patch.tone])
        quiet = theme->ramps[RAMP_TORCH_ROCK][patch.tone];
    else if (patch_shows_terrain(patch) && (theme->filled || patch.kind <= PATCH_LIT_FLOOR))
        quiet = terrain_colour(theme, kinds, patch.glyph, GLYPH_ONLY);
    else if (patch_is_flooding(patch))
        quiet = theme->roles[patch.kind == PATCH_FLOODS_NEXT ? ROLE_LEFT_OPEN : ROLE_FRESH];
    else if (patch.kind == PATCH_FLOOR)
        quiet = theme->roles[ROLE_FAINT];
    if (quiet != ink.bg)
        ink.fg = quiet;
    return ink;
}

uint32_t patch_glyph(Patch patch)
{
    return patch_is_buried(patch) ? U'░' : looks[patch.kind].glyph;
}
