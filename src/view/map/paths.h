/* The paths on a map, step by step. Where several run together they take turns, like a braid. */
#ifndef KARST_VIEW_MAP_PATHS_H
#define KARST_VIEW_MAP_PATHS_H

#include "view/map/pane.h"
#include "view/map/scene.h"

/* A node of a path, and the move on from it. `to` is the same node where the path ends. */
typedef struct {
    Node from, to;
    PatchKind kind;      /* of the node */
    PatchKind move_kind; /* of the move, which other paths may not share */
} PathStep;

typedef void PathPainter(void *context, PathStep step);

/* Calls `paint` for every step of every path, the trail first. */
void paths_paint(const Pane *pane, const Scene *scene, PathPainter *paint, void *context);

#endif
