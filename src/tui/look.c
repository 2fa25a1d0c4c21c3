#include "tui/look.h"

/* How strongly terrain shows through a look, in percent. */
enum { COVERED = 0, DIM = 40, LIT = 70 };

/* A look takes its colour from `ramp`, or from `role` if that is RAMP_COUNT. */
static const struct {
    Role role;
    Ramp ramp;
    uint32_t glyph;
    bool bold;
    int terrain;
} looks[LOOK_COUNT] = {
    [LOOK_NOTHING] = {ROLE_PAGE, RAMP_COUNT, ' ', false, COVERED},
    [LOOK_FLOOR] = {ROLE_FLOOR, RAMP_COUNT, ' ', false, DIM},
    [LOOK_RECALLED_FLOOR] = {ROLE_RECALLED_FLOOR, RAMP_COUNT, U'·', false, DIM},
    [LOOK_LIT_FLOOR] = {0, RAMP_TORCH_FLOOR, ':', true, LIT},
    [LOOK_JUMP] = {ROLE_JUMP, RAMP_COUNT, '-', false, COVERED},
    [LOOK_CLOSED] = {0, RAMP_WAVE, U'·', false, LIT},
    [LOOK_CLOSED_BACK] = {0, RAMP_BACK_WAVE, '\'', false, LIT},
    [LOOK_FRESH] = {ROLE_FRESH, RAMP_COUNT, U'·', false, LIT},
    [LOOK_RECALLED_ROCK] = {ROLE_RECALLED_ROCK, RAMP_COUNT, U'░', false, COVERED},
    [LOOK_LIT_ROCK] = {0, RAMP_TORCH_ROCK, FULL_BLOCK, false, COVERED},
    [LOOK_ROCK] = {ROLE_ROCK_LIT, RAMP_COUNT, FULL_BLOCK, false, COVERED},
    [LOOK_LEFT_OPEN] = {ROLE_LEFT_OPEN, RAMP_COUNT, 'o', false, COVERED},
    [LOOK_OPEN] = {ROLE_OPEN, RAMP_COUNT, 'o', true, COVERED},
    [LOOK_IMPROVED] = {ROLE_IMPROVED, RAMP_COUNT, '!', true, COVERED},
    [LOOK_CURRENT] = {ROLE_CURRENT, RAMP_COUNT, 'X', true, COVERED},
    [LOOK_TRAIL] = {ROLE_TRAIL, RAMP_COUNT, '+', false, COVERED},
    [LOOK_RIVAL] = {ROLE_RIVAL, RAMP_COUNT, 'o', false, COVERED},
    [LOOK_PATH] = {ROLE_PATH, RAMP_COUNT, '*', true, COVERED},
    [LOOK_POINTER] = {ROLE_POINTER, RAMP_COUNT, 'x', true, COVERED},
};

bool look_shows_terrain(Patch patch)
{
    return looks[patch.look].terrain != COVERED && look_has_terrain(patch);
}

Colour look_colour(const Theme *theme, const Terrain *kinds, Patch patch)
{
    if (look_shows_terrain(patch))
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
    if (look_shows_terrain(patch) && looks[patch.look].terrain == DIM && theme->depth >= DEPTH_256)
        ink.fg = theme_tint(theme, kinds[patch.glyph].rgb, 100);
    return ink;
}

Ink look_texture(const Theme *theme, const Terrain *kinds, Patch patch)
{
    Ink ink = look_ink(theme, kinds, patch);

    if (looks[patch.look].terrain == LIT && theme->depth >= DEPTH_256)
        ink.fg = theme_tint(theme, kinds[patch.glyph].rgb, DIM / 2);
    return ink;
}

uint32_t look_glyph(Patch patch)
{
    if (patch.look == LOOK_ROCK && patch.tone >= ROCK_INNER)
        return U'░';
    return looks[patch.look].glyph;
}
