/* The lines under the map that every mode has: its message, and the keys that matter just now. */
#ifndef KARST_VIEW_FOOTER_H
#define KARST_VIEW_FOOTER_H

#include "view/mode_view.h"

/* A notice takes the place of the mode's own message. */
void footer_draw_message(const Frame *frame, const ModeView *mode);
void footer_draw_keys(const Frame *frame, const Hint *hints);

#endif
