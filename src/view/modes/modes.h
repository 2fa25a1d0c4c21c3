/* The table of how each mode is shown. */
#ifndef KARST_VIEW_MODES_MODES_H
#define KARST_VIEW_MODES_MODES_H

#include "view/mode_view.h"

extern const ModeView *const mode_views[MODE_COUNT];

#endif
