/* What a place can look like: a colour where there is colour, and a glyph where there is not. */
#ifndef KARST_TUI_LOOK_H
#define KARST_TUI_LOOK_H

#include "tui/theme.h"
#include "world/terrain.h"

/* Where two meet in one spot or one character, the later wins. */
typedef enum {
    LOOK_NOTHING,
    LOOK_FLOOR,
    LOOK_RECALLED_FLOOR,
    LOOK_LIT_FLOOR, /* tone: distance from the torch */
    LOOK_JUMP,
    LOOK_CLOSED, /* tone: g, h or f */
    LOOK_CLOSED_BACK,
    LOOK_FRESH,
    LOOK_RECALLED_ROCK,
    LOOK_LIT_ROCK,
    LOOK_ROCK,      /* tone: RockTone */
    LOOK_LEFT_OPEN, /* still open when the search ended */
    LOOK_OPEN,
    LOOK_IMPROVED,
    LOOK_CURRENT,
    LOOK_TRAIL,
    LOOK_RIVAL,
    LOOK_PATH,
    LOOK_POINTER,
    LOOK_COUNT
} Look;

typedef enum { ROCK_LIT, ROCK_RIM, ROCK_INNER, ROCK_DEEP } RockTone;

typedef struct {
    uint8_t look, tone;
    uint8_t glyph; /* the level's own, for the cell */
} Patch;

/* Whether the patch is terrain, and its look lets that through. */
bool look_shows_terrain(Patch patch);

/* `kinds` may be NULL if the patch is not terrain. */
Colour look_colour(const Theme *theme, const Terrain *kinds, Patch patch);

/* For a glyph on the patch: on its colour, or in it if the theme does not fill. */
Ink look_ink(const Theme *theme, const Terrain *kinds, Patch patch);

/* For a terrain's glyph repeated over an area: in its own hue, to stay quieter than the search. */
Ink look_texture(const Theme *theme, const Terrain *kinds, Patch patch);

/* What stands for the patch when colour does not. */
uint32_t look_glyph(Patch patch);

static inline bool look_is_rock(Patch patch)
{
    return patch.look >= LOOK_RECALLED_ROCK && patch.look <= LOOK_ROCK;
}

static inline bool look_has_terrain(Patch patch)
{
    return patch.look != LOOK_NOTHING && patch.glyph && glyph_is_terrain(patch.glyph);
}

#endif
