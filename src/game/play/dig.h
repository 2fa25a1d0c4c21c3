/* The animation of a generated level being made, which comes before its search. */
#ifndef KARST_GAME_PLAY_DIG_H
#define KARST_GAME_PLAY_DIG_H

#include "game/action.h"
#include "generate/replay.h"

enum { DIG_MS = 4000 };
enum { DIG_FRAME_MS = 80 }; /* longer than usual, as each frame repaints much of the map */

/* A zeroed Dig is not running. */
typedef struct {
    bool running, paused;
    int ms;
    GenerationReplay replay;
} Dig;

/* The recording must outlive the animation. */
void dig_start(Dig *dig, const Recording *recording, Error *error);
void dig_stop(Dig *dig);
void dig_tick(Dig *dig, int ms);

/*
 * Returns whether the animation has handled the action. An action that needs the finished level
 * ends the animation, and is left to the caller.
 */
bool dig_act(Dig *dig, Action action);

#endif
