/* The paths on a map, step by step. Where several run together they take turns, like a braid. */
#ifndef KARST_VIEW_MAP_STRANDS_H
#define KARST_VIEW_MAP_STRANDS_H

#include "view/map/pane.h"
#include "view/map/scene.h"

/* A node of a strand, and the move on from it. `to` is the same node where the strand ends. */
typedef struct {
    Node from, to;
    PatchKind kind;      /* of the node */
    PatchKind move_kind; /* of the move, which other strands may not share */
} StrandStep;

typedef void StrandPainter(void *context, StrandStep step);

/* Calls `paint` for every step of every strand, the trail first. */
void strands_paint(const Pane *pane, const Scene *scene, StrandPainter *paint, void *context);

#endif
