/* What play tells someone who has read nothing: who they are, what the water is, what to press. */
#ifndef KARST_VIEW_MODES_STORY_H
#define KARST_VIEW_MODES_STORY_H

#include "view/frame.h"

/* Whether each step of the search is to be explained instead, in the search's own terms. */
bool story_gives_way_to_steps(const Frame *frame);

/* Appends the sentence for this moment. It appends nothing when the legend would be of more use. */
void story_tell(const Frame *frame, Text *message);

/* The side panel of a plain screen: what the colours mean, and the keys that matter most. */
void story_draw_guide(const Frame *frame, Rect area);

#endif
