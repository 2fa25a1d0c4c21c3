/* What the modes with a walking player show alike. */
#ifndef KARST_VIEW_MODES_WALK_H
#define KARST_VIEW_MODES_WALK_H

#include "game/walk/walk.h"
#include "view/mode_view.h"

extern const Binding walk_heading[]; /* to go above move_keys */
extern const Binding run_keys[];     /* Shift with an arrow */
extern const Binding walk_keys[];    /* stepping back, and portals */

/* Adds the player, their trail, the way to the pointer, and an obstacle, an arrival or a jump. */
void walk_add_to_scene(const Walk *walk, PatchKind trail, Scene *scene);

/* Each appends a sentence and returns true, if the player is on a portal or pointing at a cell. */
bool walk_tell_of_portal(const Frame *frame, const Walk *walk, Text *message);
bool walk_tell_of_pointer(const Walk *walk, Text *message);

/*
 * In the dark, appends what a step costs into each kind of terrain in view, and returns whether
 * there is any. With `only_if_near` there must be some within a step of the player.
 */
bool walk_tell_of_terrain(const Walker *player, bool only_if_near, Text *message);

#endif
