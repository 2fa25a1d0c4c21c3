/* The words under the map in play: whatever most needs saying just now. */
#ifndef KARST_VIEW_MODES_COMMENTARY_H
#define KARST_VIEW_MODES_COMMENTARY_H

#include "view/frame.h"

/* `roomy` is false when whatever is said will hide the level's note. */
ColourRole commentary_tell(const Frame *frame, bool roomy, Text *message);

#endif
