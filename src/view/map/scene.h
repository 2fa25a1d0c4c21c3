/* What a lane has to show on the level: the state of its search, and the paths that lie over it. */
#ifndef KARST_VIEW_MAP_SCENE_H
#define KARST_VIEW_MAP_SCENE_H

#include "game/session.h"
#include "view/map/patch.h"

/* A path, or a stretch of one. */
typedef struct {
    const Node *nodes;
    size_t count;
    PatchKind kind;
} Strand;

enum { SCENE_STRANDS = 5 };

typedef struct {
    const Session *session;
    const History *history; /* these three are NULL when there is no search to show */
    const Search *search;
    const Step *step; /* and this one also when it goes by too fast to be seen */
    bool ended;
    bool jumps;   /* it is jump point search */
    size_t fresh; /* how many of the latest expansions still glow */
    Shade shade;
    Cost low, high; /* the range of what is shaded by */

    Strand strands[SCENE_STRANDS];
    int strand_count;
    Path inspected;
} Scene;

void scene_open(Scene *scene, const Session *session, int lane);
void scene_close(Scene *scene);

/* Unseen if there is no search to show, or no node. */
Visit scene_visit(const Scene *scene, Node node);

/* Of a node that the search has reached. */
Patch scene_patch(const Scene *scene, const Visit *visit);

/* Whether steps come slowly enough to be followed one by one. */
bool scene_is_legible(const Playback *playback);

#endif
