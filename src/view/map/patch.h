/*
 * A patch is the look of one spot of the map, such as rock, an open node or the path. It is drawn
 * as a colour where the theme has colours, and as a glyph where it has not.
 */
#ifndef KARST_VIEW_MAP_PATCH_H
#define KARST_VIEW_MAP_PATCH_H

#include "view/canvas/theme.h"
#include "world/terrain.h"

/*
 * Where two kinds meet in one spot or one character, the later in this list wins. A kind that ends
 * in _BACK belongs to a search from the goal. A note after "tone:" says what Patch.tone means.
 */
typedef enum {
    PATCH_NOTHING,
    PATCH_FLOOR,
    PATCH_WORN,           /* tone: how many have walked there */
    PATCH_RECALLED_FLOOR, /* seen by torchlight earlier, and dark now */
    PATCH_LIT_FLOOR,      /* tone: distance from the torch */
    PATCH_JUMP,           /* run over by jump point search */
    PATCH_EBB,            /* closed, in a search that has ended; tone: g, h or f */
    PATCH_EBB_BACK,
    PATCH_CLOSED, /* tone: g, h or f */
    PATCH_CLOSED_BACK,
    PATCH_SECOND_ONLY, /* these three say which of two searches on one map closed it */
    PATCH_BOTH,
    PATCH_FIRST_ONLY,
    PATCH_FRESH,        /* just closed, or a jump point */
    PATCH_SHORE,        /* the descent's open list, which is still dry */
    PATCH_FLOODS_NEXT,  /* what its water is about to take */
    PATCH_FLOOD,        /* its water; tone: g */
    PATCH_SECOND_FLOOD, /* the same, from a second spring */
    PATCH_RECALLED_ROCK,
    PATCH_LIT_ROCK,  /* tone: distance from the torch */
    PATCH_ROCK,      /* tone: RockTone */
    PATCH_LEFT_OPEN, /* still open when the search ended */
    PATCH_TIED,      /* on another path that is just as short */
    PATCH_SECOND_OPEN,
    PATCH_OPEN,
    PATCH_IMPROVED,
    PATCH_REOPENED,
    PATCH_CURRENT, /* being expanded */
    PATCH_TRAIL,   /* where the player has walked */
    PATCH_RIVAL,   /* a second search's path, or someone else's */
    PATCH_PATH,
    PATCH_POINTER, /* the way to the mouse or the cursor */
    PATCH_PORTAL_SPARK,
    PATCH_SPARK,
    PATCH_COUNT
} PatchKind;

typedef enum {
    ROCK_WALL, /* of a maze, which is not shaded */
    ROCK_LIT,  /* the rest go from the floor's edge inwards */
    ROCK_RIM,
    ROCK_INNER,
    ROCK_FADING,
    ROCK_DEEP,
    ROCK_STRATUM, /* a band in deep rock */
} RockTone;

enum { RECALLED_FACE, RECALLED_BACK }; /* the tones of PATCH_RECALLED_ROCK */

typedef struct {
    uint8_t kind, tone;
    uint8_t glyph; /* the level's own, for the cell */
} Patch;

/* Whether the cell has terrain, and the kind of patch does not cover it. */
bool patch_shows_terrain(Patch patch);

/* `kinds` may be NULL if the patch is not terrain. */
Colour patch_colour(const Theme *theme, const Terrain *kinds, Patch patch);

/* For text on the patch: on its colour, or in that colour if the theme does not fill. */
Ink patch_ink(const Theme *theme, const Terrain *kinds, Patch patch);

/* For a glyph repeated over an area, such as ripples on water. It is quieter than text. */
Ink patch_texture(const Theme *theme, const Terrain *kinds, Patch patch);

/* What stands for the patch when colour does not. */
uint32_t patch_glyph(Patch patch);

static inline Patch patch_of_kind(PatchKind kind)
{
    return (Patch){(uint8_t)kind, 0, 0};
}

static inline bool patch_is_closed(Patch patch)
{
    return patch.kind >= PATCH_EBB && patch.kind <= PATCH_FIRST_ONLY;
}

/* The descent's water, or its edge. These show their glyph even in colour. */
static inline bool patch_is_flooding(Patch patch)
{
    return patch.kind >= PATCH_SHORE && patch.kind <= PATCH_SECOND_FLOOD;
}

static inline bool patch_is_rock(Patch patch)
{
    return patch.kind >= PATCH_RECALLED_ROCK && patch.kind <= PATCH_ROCK;
}

/* Rock that touches no floor. */
static inline bool patch_is_buried(Patch patch)
{
    return patch.kind == PATCH_ROCK && patch.tone >= ROCK_INNER;
}

static inline bool patch_has_terrain(Patch patch)
{
    return patch.kind != PATCH_NOTHING && patch.glyph && glyph_is_terrain(patch.glyph);
}

#endif
