/* The last screen of a descent: what happened at each depth, and a line to share. */
#ifndef KARST_VIEW_MODES_DESCEND_STORY_H
#define KARST_VIEW_MODES_DESCEND_STORY_H

#include "game/descend/descend.h"
#include "view/frame.h"
#include "view/phrases.h"

void story_draw(const Frame *frame, Rect area);

/* "Greedy", or "Greedy and Dijkstra". Returns `out`. */
const char *story_hunters(const DepthPlan *plan, char out[PHRASE_SIZE]);

#endif
