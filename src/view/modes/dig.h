/* What play and watch show while a level is being dug. */
#ifndef KARST_VIEW_MODES_DIG_H
#define KARST_VIEW_MODES_DIG_H

#include "view/mode_view.h"

/* Returns whether there was anything to draw. */
bool dig_draw_picture(const Frame *frame, Rect area);

void dig_draw_status(const Frame *frame, TextLine *line);
void dig_draw_panel(const Frame *frame, Rect area);

#endif
