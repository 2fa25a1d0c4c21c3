/* The status line and the panel that name the stages while a level is being dug. */
#ifndef KARST_VIEW_MODES_DIG_H
#define KARST_VIEW_MODES_DIG_H

#include "game/play/dig.h"
#include "view/mode_view.h"

void dig_draw_status(const Frame *frame, const Dig *dig, TextLine *line);
void dig_draw_panel(const Frame *frame, const Dig *dig, Rect area);

#endif
