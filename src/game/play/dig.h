/* The animation of a generated level being made, which comes before its search. */
#ifndef KARST_GAME_PLAY_DIG_H
#define KARST_GAME_PLAY_DIG_H

#include "game/action.h"
#include "generate/generate.h"
#include "generate/replay.h"

enum { DIG_MS = 4000 };

/* A zeroed Dig is not running. It holds a pointer into itself, so it must not be moved. */
typedef struct {
    bool running, paused;
    int ms;
    Recording recording;
    Replay replay;
} Dig;

/* Makes the level again, to record it. `progress` may be NULL. */
bool dig_start(Dig *dig, const Recipe *recipe, const Progress *progress, Error *error);
void dig_stop(Dig *dig);
void dig_tick(Dig *dig, int ms);

/* Returns whether the action is used up. One that needs the finished level stops the animation. */
bool dig_act(Dig *dig, Action action);

#endif
