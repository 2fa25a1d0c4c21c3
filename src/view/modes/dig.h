/* The screen of play while its level is being dug. */
#ifndef KARST_VIEW_MODES_DIG_H
#define KARST_VIEW_MODES_DIG_H

#include "view/mode_view.h"

extern const ModeView dig_view;

#endif
