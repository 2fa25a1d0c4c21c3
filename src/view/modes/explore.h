/* The screen and the keys of explore: torchlight and a compass, then three routes. */
#ifndef KARST_VIEW_MODES_EXPLORE_H
#define KARST_VIEW_MODES_EXPLORE_H

#include "view/mode_view.h"

extern const ModeView explore_view;

#endif
