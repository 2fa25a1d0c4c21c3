/* What someone with a torch knows of a cave. Plans and pictures in the dark use only this. */
#ifndef KARST_GAME_WALK_FOG_H
#define KARST_GAME_WALK_FOG_H

#include "game/walk/sight.h"
#include "world/world.h"

typedef struct {
    World known;   /* all that has not been seen is floor */
    World certain; /* all that has not been seen is rock */
    bool *seen;
    Sight sight;
    Node news[SIGHT_SIDE * SIGHT_SIDE]; /* cells that the last look saw for the first time */
    size_t news_count;
} Fog;

Fog *fog_new(const World *world); /* NULL without memory */
void fog_free(Fog *fog);
void fog_look(Fog *fog, const World *world, Node from);

#endif
