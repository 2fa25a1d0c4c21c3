/* Lays a scene over the backdrop of a grid, which gives the final look of every spot in view. */
#ifndef KARST_TUI_OVERLAY_H
#define KARST_TUI_OVERLAY_H

#include "tui/frame.h"
#include "tui/scene.h"

/* Returns the backdrop's `overlay`, filled in. */
const Patch *overlay_scene(const Frame *frame, const Scene *scene);

#endif
