/* The screen and the keys of the race: a lobby, torchlight, then standings and ghosts. */
#ifndef KARST_VIEW_MODES_RACE_H
#define KARST_VIEW_MODES_RACE_H

#include "view/mode_view.h"

extern const ModeView race_view;

#endif
