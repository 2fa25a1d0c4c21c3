/* The screen and the keys of play. */
#ifndef KARST_VIEW_MODES_PLAY_H
#define KARST_VIEW_MODES_PLAY_H

#include "game/play/play.h"
#include "view/mode_view.h"

/* Adds the path that the lane has found, the cursor and the walk. */
void play_add_to_scene(const Play *play, int lane, Scene *scene);

/* Tables that the other modes with a search have too. */
extern const Binding step_keys[];
extern const Binding overlay_keys[];
extern const Binding panel_keys[];

#endif
