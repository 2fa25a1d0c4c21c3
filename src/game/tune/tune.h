/*
 * The mode in which a recipe is changed while its noise and its cave are redrawn. The open level
 * stays as it is until the player presses Enter.
 */
#ifndef KARST_GAME_TUNE_TUNE_H
#define KARST_GAME_TUNE_TUNE_H

#include "game/session.h"
#include "game/tune/slider.h"
#include "game/walk/path_query.h"

/* What the picture shows. Layer LAYER_FIRST_OCTAVE + n is octave n + 1 of the noise alone. */
enum { LAYER_BOTH, LAYER_NOISE, LAYER_CAVE, LAYER_FIRST_OCTAVE };

enum {
    ACT_TUNE_CHOOSE = ACT_OWN, /* value: a slider */
    ACT_TUNE_RAISE,            /* value: a slider, which is chosen and stepped up */
    ACT_TUNE_LOWER,
    ACT_TUNE_SLIDE, /* value: a slider times SLIDER_POSITIONS, plus a position */
    ACT_TUNE_LAYER, /* value: 1 or -1 */
    ACT_TUNE_RESET,
};

enum { SLIDER_POSITIONS = SLIDER_END + 1 };

typedef struct {
    Request request;
    int slider, layer;
    bool stale; /* the request has changed since the rest was made */

    Recording recording;
    bool made;
    Level level; /* if `made`; otherwise `failure` says why not */
    Error failure;
    PathQuery shortest;
} Tune;

static inline Tune *tune_state(const Session *session)
{
    return session_state(session, MODE_TUNE);
}

/* The octave that is on show, counting from 1, or 0. */
static inline int tune_octave(const Tune *tune)
{
    return MAX(tune->layer - LAYER_FIRST_OCTAVE + 1, 0);
}

#endif
