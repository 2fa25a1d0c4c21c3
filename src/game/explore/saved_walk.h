/*
 * A walk in the dark as the moves of a saved game. Walking them again gives its cost and its fog.
 */
#ifndef KARST_GAME_EXPLORE_SAVED_WALK_H
#define KARST_GAME_EXPLORE_SAVED_WALK_H

#include "game/notice.h"
#include "game/walk/walker.h"
#include "store/saved_game.h"

/* What can happen besides a step. Each is saved once, as this character. */
typedef enum { MARK_HINTED = 'H', MARK_SEEN = 'S', MARK_GAVE_UP = 'G' } WalkMark;

/* A zeroed SavedWalk saves nothing. */
typedef struct {
    SavedGame game;
    size_t steps; /* how many of the walker's have been saved */
} SavedWalk;

/*
 * Takes a walker who is at the start along the game that has just been opened. It tells the player
 * so, unless the game was not `sound`, in which case the notice has said why.
 */
void saved_walk_resume(SavedWalk *saved, bool sound, Walker *walker, Notice *notice);

/* These save the walker's new steps, or a mark. Any result but SAVE_DONE sets the error. */
SaveResult saved_walk_add_steps(SavedWalk *saved, const Walker *walker, Error *error);
SaveResult saved_walk_add_mark(SavedWalk *saved, WalkMark mark, Error *error);

bool saved_walk_has_mark(const SavedWalk *saved, WalkMark mark);

#endif
