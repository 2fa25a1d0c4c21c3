/* What someone with a torch knows of a cave. Plans and pictures in the dark use only this. */
#ifndef KARST_GAME_WALK_FOG_H
#define KARST_GAME_WALK_FOG_H

#include "world/world.h"

enum { SIGHT_RADIUS = 9, SIGHT_SIDE = 2 * SIGHT_RADIUS + 1 };

/* The cells that are in view from one place. */
typedef struct {
    Point eye;
    bool lit[SIGHT_SIDE][SIGHT_SIDE]; /* centred on the eye */
} Sight;

/* Symmetric shadowcasting: one floor cell sees another exactly when the other sees it. */
void sight_cast(Sight *sight, const Grid *grid, Point eye);

/* Gives for each glyph one of the cells in view that have it, or NO_NODE. */
void sight_find_glyphs(const Sight *sight, const Grid *grid, Node found[GLYPH_COUNT]);

/* The square that holds all that could be in view. */
static inline Rect sight_bounds(const Sight *sight)
{
    return (Rect){sight->eye.x - SIGHT_RADIUS, sight->eye.y - SIGHT_RADIUS, SIGHT_SIDE, SIGHT_SIDE};
}

static inline bool sight_sees(const Sight *sight, int x, int y)
{
    int column = x - sight->eye.x + SIGHT_RADIUS;
    int row = y - sight->eye.y + SIGHT_RADIUS;

    return column >= 0 && row >= 0 && column < SIGHT_SIDE && row < SIGHT_SIDE &&
           sight->lit[row][column];
}

typedef struct {
    World known; /* with floor for all that is unseen: the hopeful map that routes are planned on */
    World certain; /* with rock for all that is unseen: where it is sure that one can walk */
    bool *seen;
    Sight sight;
    Point heading; /* the way that the torch last moved: -1, 0 or 1 along each axis */
    Node news[SIGHT_SIDE * SIGHT_SIDE]; /* cells that the last look saw for the first time */
    size_t news_count;
} Fog;

Fog *fog_new(const World *world); /* NULL without memory */
void fog_free(Fog *fog);

/* How many cells the light reaches along each axis, the way that the torch is heading. */
Point fog_reach_ahead(const Fog *fog);

/* Casts the light from a cell, and copies what it shows of `world` into the two maps. */
void fog_look(Fog *fog, const World *world, Node from);

#endif
