/* Finding room for text among a graph's lines and its other labels. */
#ifndef KARST_VIEW_MAP_LABEL_H
#define KARST_VIEW_MAP_LABEL_H

#include "view/map/stroke.h"

/* Marks each node while labels are placed, so that the names of others keep away from it. */
enum { LABEL_ANCHOR = U'○' };

/*
 * These return the best place for `width` columns of text, or a Rect with no width if every place
 * would cover something drawn above PRIORITY_SCENERY. Lines are covered as little as possible.
 */
Rect label_near(const Pane *pane, Rect anchor, int width);

/* On the segment and as near to `step` as there is room, or failing that beside the segment. */
Rect label_along(const Pane *pane, Segment segment, int step, int width);

#endif
