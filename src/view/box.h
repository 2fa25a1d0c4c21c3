/* The framed box that every dialog sits in. */
#ifndef KARST_VIEW_BOX_H
#define KARST_VIEW_BOX_H

#include "view/frame.h"

/* The inside of a centred box, which is smaller than asked for if the window is. */
Rect box_place(const Frame *frame, int width, int height);

/* Clears the inside and draws round it, with `title` in the top edge and `keys` in the bottom. */
void box_draw(const Frame *frame, Rect inside, const char *title, const char *keys);

#endif
