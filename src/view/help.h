/* The help screen: a page of the keys that matter most, and then all of them. */
#ifndef KARST_VIEW_HELP_H
#define KARST_VIEW_HELP_H

#include "view/frame.h"

void help_draw(const Frame *frame);

/* The lines of its first page, as many as fit. */
void help_draw_essentials(const Frame *frame, Rect area);

#endif
