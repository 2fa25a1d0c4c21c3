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

/*
 * Calls `paint` for every step of every path, the trail first. At a zoom with room for straight
 * lines, an any-angle path is left to paths_paint_lines.
 */
void paths_paint(const Pane *pane, const Scene *scene, PathPainter *paint, void *context);

/* A straight line of an any-angle path. Positions are in cells, and whole at their centres. */
typedef struct {
    Position from, to;
    PatchKind kind;
} PathLine;

typedef void LinePainter(void *context, PathLine line);

/* Calls `paint` for every line of the scene's any-angle paths, from the far end backwards. */
void paths_paint_lines(const Scene *scene, LinePainter *paint, void *context);

#endif
