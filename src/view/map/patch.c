#include "view/map/patch.h"

/* How strongly terrain shows through a look, in percent. */
enum { COVERED = 0, DIM = 40, LIT = 70 };

/* A look takes its colour from `ramp`, or from `role` if that is RAMP_COUNT. */
static const struct {
    Role role;
    Ramp ramp;
    uint32_t glyph;
    bool bold;
    int terrain;
} looks[PATCH_COUNT] = {
    [PATCH_NOTHING] = {ROLE_PAGE, RAMP_COUNT, ' ', false, COVERED},
    [PATCH_FLOOR] = {ROLE_FLOOR, RAMP_COUNT, ' ', false, DIM},
    [PATCH_RECALLED_FLOOR] = {ROLE_RECALLED_FLOOR, RAMP_COUNT, U'·', false, DIM},
    [PATCH_LIT_FLOOR] = {0, RAMP_TORCH_FLOOR, ':', true, LIT},
    [PATCH_JUMP] = {ROLE_JUMP, RAMP_COUNT, '-', false, COVERED},
    [PATCH_CLOSED] = {0, RAMP_WAVE, U'·', false, LIT},
    [PATCH_CLOSED_BACK] = {0, RAMP_BACK_WAVE, '\'', false, LIT},
    [PATCH_FRESH] = {ROLE_FRESH, RAMP_COUNT, U'·', false, LIT},
    [PATCH_RECALLED_ROCK] = {ROLE_RECALLED_ROCK, RAMP_COUNT, U'░', false, COVERED},
    [PATCH_LIT_ROCK] = {0, RAMP_TORCH_ROCK, FULL_BLOCK, false, COVERED},
    [PATCH_ROCK] = {ROLE_ROCK_LIT, RAMP_COUNT, FULL_BLOCK, false, COVERED},
    [PATCH_LEFT_OPEN] = {ROLE_LEFT_OPEN, RAMP_COUNT, 'o', false, COVERED},
    [PATCH_OPEN] = {ROLE_OPEN, RAMP_COUNT, 'o', true, COVERED},
    [PATCH_IMPROVED] = {ROLE_IMPROVED, RAMP_COUNT, '!', true, COVERED},
    [PATCH_CURRENT] = {ROLE_CURRENT, RAMP_COUNT, 'X', true, COVERED},
    [PATCH_TRAIL] = {ROLE_TRAIL, RAMP_COUNT, '+', false, COVERED},
    [PATCH_RIVAL] = {ROLE_RIVAL, RAMP_COUNT, 'o', false, COVERED},
    [PATCH_PATH] = {ROLE_PATH, RAMP_COUNT, '*', true, COVERED},
    [PATCH_POINTER] = {ROLE_POINTER, RAMP_COUNT, 'x', true, COVERED},
};

bool patch_shows_terrain(Patch patch)
{
    return looks[patch.kind].terrain != COVERED && patch_has_terrain(patch);
}

Colour patch_colour(const Theme *theme, const Terrain *kinds, Patch patch)
{
    if (patch_shows_terrain(patch))
        return theme_tint(theme, kinds[patch.glyph].rgb, looks[patch.kind].terrain);
    if (looks[patch.kind].ramp != RAMP_COUNT)
        return theme->ramps[looks[patch.kind].ramp][patch.tone];
    return theme->roles[looks[patch.kind].role + (patch.kind == PATCH_ROCK ? patch.tone : 0)];
}

Ink patch_ink(const Theme *theme, const Terrain *kinds, Patch patch)
{
    Colour colour = patch_colour(theme, kinds, patch);

    if (!theme->filled)
        return (Ink){colour, COLOUR_DEFAULT, looks[patch.kind].bold ? ATTR_BOLD : 0};

    Ink ink = theme_on(theme, colour);
    if (patch.kind == PATCH_LIT_FLOOR && !patch_has_terrain(patch))
        ink.fg = theme->ramps[RAMP_TORCH_ROCK][patch.tone];
    if (patch_shows_terrain(patch) && looks[patch.kind].terrain == DIM && theme->depth >= DEPTH_256)
        ink.fg = theme_tint(theme, kinds[patch.glyph].rgb, 100);
    return ink;
}

Ink patch_texture(const Theme *theme, const Terrain *kinds, Patch patch)
{
    Ink ink = patch_ink(theme, kinds, patch);

    if (looks[patch.kind].terrain == LIT && theme->depth >= DEPTH_256)
        ink.fg = theme_tint(theme, kinds[patch.glyph].rgb, DIM / 2);
    return ink;
}

uint32_t patch_glyph(Patch patch)
{
    if (patch.kind == PATCH_ROCK && patch.tone >= ROCK_INNER)
        return U'░';
    return looks[patch.kind].glyph;
}
