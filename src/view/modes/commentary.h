/* What play says in words: about the search in the top line, and about the moment under the map. */
#ifndef KARST_VIEW_MODES_COMMENTARY_H
#define KARST_VIEW_MODES_COMMENTARY_H

#include "view/mode_view.h"

/* Appends whatever most needs saying just now. `roomy` is as for ModeView's `message`. */
ColourRole commentary_tell(const Frame *frame, bool roomy, Text *message);

/* Names the search, and says whether it promises the shortest path. */
void commentary_heading(const Session *session, HeaderText *out);

#endif
