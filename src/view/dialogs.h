/* Lists to choose from, lines to type and questions to answer. */
#ifndef KARST_VIEW_DIALOGS_H
#define KARST_VIEW_DIALOGS_H

#include "view/frame.h"

void dialogs_draw(const Frame *frame);

/* The row of the open list dialog that is at this character, or -1. */
int dialogs_row_at(const Frame *frame, Point at);

#endif
