/* The screen and the keys of play. */
#ifndef KARST_VIEW_MODES_PLAY_H
#define KARST_VIEW_MODES_PLAY_H

#include "view/mode_view.h"

extern const ModeView play_view;

/* Tables that the other modes with a search have too. */
extern const Binding step_keys[];
extern const Binding overlay_keys[];
extern const Binding panel_keys[];

#endif
