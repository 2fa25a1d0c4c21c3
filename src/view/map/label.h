/* Finding room for text among a graph's lines and its other labels. */
#ifndef KARST_VIEW_MAP_LABEL_H
#define KARST_VIEW_MAP_LABEL_H

#include "view/map/stroke.h"

/* Stands for a node while labels are placed, so that another's name keeps away from it. */
enum { LABEL_ANCHOR = U'○' };

/*
 * These return the best place for `width` columns of text, or a Rect with no width if every place
 * would cover something drawn above PRIORITY_SCENERY. Lines are covered as little as possible.
 */
Rect label_near(const Pane *pane, Rect anchor, int width);

/* On the segment, as near as it can be to the step given, or failing that beside it. */
Rect label_along(const Pane *pane, Segment segment, int step, int width);

#endif
