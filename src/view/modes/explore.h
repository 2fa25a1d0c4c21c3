/* The screen and the keys of explore: torchlight and a compass, then three routes. */
#ifndef KARST_VIEW_MODES_EXPLORE_H
#define KARST_VIEW_MODES_EXPLORE_H

#include "game/explore/explore.h"
#include "view/mode_view.h"

enum { RIVAL_GLYPH = '*' };

/* Adds all but A*, which a race does not show. */
void explore_add_to_scene(const Explore *explore, Scene *scene);

/* The status line of a walk in the dark: which way the goal lies, how far, and the cost so far. */
void explore_draw_compass(const Frame *frame, const Explore *explore, TextLine *line);

#endif
