#include "tui/look.h"

/* A look takes its colour from `ramp`, or from `role` if that is RAMP_COUNT. */
static const struct {
    Role role;
    Ramp ramp;
    uint32_t glyph;
    bool bold;
    int terrain; /* how strongly terrain shows through, in percent; 0 if it is covered */
} looks[LOOK_COUNT] = {
    [LOOK_NOTHING] = {ROLE_PAGE, RAMP_COUNT, ' ', false, 0},
    [LOOK_FLOOR] = {ROLE_FLOOR, RAMP_COUNT, ' ', false, 40},
    [LOOK_RECALLED_FLOOR] = {ROLE_RECALLED_FLOOR, RAMP_COUNT, U'·', false, 40},
    [LOOK_LIT_FLOOR] = {0, RAMP_TORCH_FLOOR, ':', true, 70},
    [LOOK_JUMP] = {ROLE_JUMP, RAMP_COUNT, '-', false, 0},
    [LOOK_CLOSED] = {0, RAMP_WAVE, U'·', false, 70},
    [LOOK_CLOSED_BACK] = {0, RAMP_BACK_WAVE, '\'', false, 70},
    [LOOK_FRESH] = {ROLE_FRESH, RAMP_COUNT, U'·', false, 70},
    [LOOK_RECALLED_ROCK] = {ROLE_RECALLED_ROCK, RAMP_COUNT, U'░', false, 0},
    [LOOK_LIT_ROCK] = {0, RAMP_TORCH_ROCK, FULL_BLOCK, false, 0},
    [LOOK_ROCK] = {ROLE_ROCK_LIT, RAMP_COUNT, FULL_BLOCK, false, 0},
    [LOOK_LEFT_OPEN] = {ROLE_LEFT_OPEN, RAMP_COUNT, 'o', false, 0},
    [LOOK_OPEN] = {ROLE_OPEN, RAMP_COUNT, 'o', true, 0},
    [LOOK_IMPROVED] = {ROLE_IMPROVED, RAMP_COUNT, '!', true, 0},
    [LOOK_CURRENT] = {ROLE_CURRENT, RAMP_COUNT, 'X', true, 0},
    [LOOK_TRAIL] = {ROLE_TRAIL, RAMP_COUNT, '+', false, 0},
    [LOOK_RIVAL] = {ROLE_RIVAL, RAMP_COUNT, 'o', false, 0},
    [LOOK_PATH] = {ROLE_PATH, RAMP_COUNT, '*', true, 0},
    [LOOK_POINTER] = {ROLE_POINTER, RAMP_COUNT, 'x', true, 0},
};

Colour look_colour(const Theme *theme, const Terrain *kinds, Patch patch)
{
    if (looks[patch.look].terrain && look_has_terrain(patch))
        return theme_tint(theme, kinds[patch.glyph].rgb, looks[patch.look].terrain);
    if (looks[patch.look].ramp != RAMP_COUNT)
        return theme->ramps[looks[patch.look].ramp][patch.tone];
    return theme->roles[looks[patch.look].role + (patch.look == LOOK_ROCK ? patch.tone : 0)];
}

Ink look_ink(const Theme *theme, const Terrain *kinds, Patch patch)
{
    Colour colour = look_colour(theme, kinds, patch);

    if (!theme->filled)
        return (Ink){colour, COLOUR_DEFAULT, looks[patch.look].bold ? ATTR_BOLD : 0};

    Ink ink = theme_on(theme, colour);
    if (patch.look == LOOK_LIT_FLOOR && !look_has_terrain(patch))
        ink.fg = theme->ramps[RAMP_TORCH_ROCK][patch.tone];
    if (look_has_terrain(patch) && looks[patch.look].terrain < 50 && looks[patch.look].terrain &&
        theme->depth >= DEPTH_256)
        ink.fg = theme_tint(theme, kinds[patch.glyph].rgb, 100);
    return ink;
}

uint32_t look_glyph(Patch patch)
{
    if (patch.look == LOOK_ROCK && patch.tone >= ROCK_INNER)
        return U'░';
    return looks[patch.look].glyph;
}
