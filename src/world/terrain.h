/* What a grid's glyphs mean. A cell is stored as the ASCII glyph that a level file gives it. */
#ifndef KARST_WORLD_TERRAIN_H
#define KARST_WORLD_TERRAIN_H

#include "base/error.h"

enum {
    GLYPH_WALL = '#',
    GLYPH_FLOOR = '.',
    GLYPH_RUBBLE = ',',
    GLYPH_WATER = '~',
    GLYPH_SWAMP = '&',
    GLYPH_LAVA = '^',
    GLYPH_COUNT = 128,
    PORTAL_COUNT = 9, /* the glyphs 1 to 9 */
};

typedef struct {
    char name[48];   /* empty for a glyph with no meaning */
    char colour[16]; /* as written: a name or #rrggbb */
    uint32_t rgb;
    uint8_t cost; /* see world_step_cost; floor is 1, and 0 cannot be entered */
    bool custom;  /* from a `terrain:` line, so it must be written back */
} Terrain;

void terrain_defaults(Terrain kinds[GLYPH_COUNT]);

/* Adds or redefines a kind. Refuses reserved glyphs, costs outside 1..255 and unknown colours. */
bool terrain_define(Terrain kinds[GLYPH_COUNT], uint32_t glyph, const char *name, int64_t cost,
                    const char *colour, Error *error);

static inline bool glyph_is_portal(int glyph)
{
    return glyph >= '1' && glyph <= '9';
}

/* Rubble, water and the like: anything but wall, floor and portals. */
static inline bool glyph_is_terrain(int glyph)
{
    return glyph != GLYPH_WALL && glyph != GLYPH_FLOOR && !glyph_is_portal(glyph);
}

#endif
