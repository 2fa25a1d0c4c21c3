/* The screen and the keys of watch: the cave, and one line under it. */
#ifndef KARST_VIEW_MODES_WATCH_H
#define KARST_VIEW_MODES_WATCH_H

#include "view/mode_view.h"

extern const ModeView watch_view;

#endif
