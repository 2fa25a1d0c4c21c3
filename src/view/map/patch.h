/* What a place can look like: a colour where there is colour, and a glyph where there is not. */
#ifndef KARST_VIEW_MAP_PATCH_H
#define KARST_VIEW_MAP_PATCH_H

#include "view/canvas/theme.h"
#include "world/terrain.h"

/* Where two meet in one spot or one character, the later wins. */
typedef enum {
    PATCH_NOTHING,
    PATCH_FLOOR,
    PATCH_RECALLED_FLOOR,
    PATCH_LIT_FLOOR, /* tone: distance from the torch */
    PATCH_JUMP,
    PATCH_CLOSED, /* tone: g, h or f */
    PATCH_CLOSED_BACK,
    PATCH_FRESH,
    PATCH_RECALLED_ROCK,
    PATCH_LIT_ROCK,
    PATCH_ROCK,      /* tone: RockTone */
    PATCH_LEFT_OPEN, /* still open when the search ended */
    PATCH_OPEN,
    PATCH_IMPROVED,
    PATCH_CURRENT,
    PATCH_TRAIL,
    PATCH_RIVAL,
    PATCH_PATH,
    PATCH_POINTER,
    PATCH_COUNT
} PatchKind;

typedef enum { ROCK_LIT, ROCK_RIM, ROCK_INNER, ROCK_DEEP } RockTone;

typedef struct {
    uint8_t kind, tone;
    uint8_t glyph; /* the level's own, for the cell */
} Patch;

/* Whether the patch is terrain, and its look lets that through. */
bool patch_shows_terrain(Patch patch);

/* `kinds` may be NULL if the patch is not terrain. */
Colour patch_colour(const Theme *theme, const Terrain *kinds, Patch patch);

/* For a glyph on the patch: on its colour, or in it if the theme does not fill. */
Ink patch_ink(const Theme *theme, const Terrain *kinds, Patch patch);

/* For a terrain's glyph repeated over an area: in its own hue, to stay quieter than the search. */
Ink patch_texture(const Theme *theme, const Terrain *kinds, Patch patch);

/* What stands for the patch when colour does not. */
uint32_t patch_glyph(Patch patch);

static inline bool patch_is_rock(Patch patch)
{
    return patch.kind >= PATCH_RECALLED_ROCK && patch.kind <= PATCH_ROCK;
}

static inline bool patch_has_terrain(Patch patch)
{
    return patch.kind != PATCH_NOTHING && patch.glyph && glyph_is_terrain(patch.glyph);
}

#endif
