/* Plays a recording back: the level as it stood at any moment of being made. */
#ifndef KARST_GENERATE_REPLAY_H
#define KARST_GENERATE_REPLAY_H

#include "generate/recording.h"

/* Moments run from 0 to this, which is the finished level. */
enum { REPLAY_END = 10000 };

/* A zeroed GenerationReplay is empty. Its cells are those of the recording's miniature. */
typedef struct {
    const Recording *recording;
    int moment;
    Stage stage;
    int percent; /* how much of the stage has been played */
    int cut;     /* floor is open above this height; it falls through the threshold stage */

    Grid grid;            /* a marked cell is floor here */
    bool *marked;         /* for each cell, whether the generator is still working on it */
    uint16_t *changed_at; /* the moment of each cell's latest change; 0 if there was none */

    int ends[STAGE_COUNT]; /* the moment when each stage is over */
    size_t played[STAGE_COUNT];
} GenerationReplay;

/* Begins at moment 0. The recording must outlive the replay, which the caller frees either way. */
bool replay_init(GenerationReplay *replay, const Recording *recording, Error *error);
void replay_free(GenerationReplay *replay);

/* Going forward takes time only for the changes in between. */
void replay_seek(GenerationReplay *replay, int moment);

/*
 * Whether the stage is played at all: the style must have it, and it must have something to show.
 */
bool replay_has_stage(const GenerationReplay *replay, Stage stage);

const char *replay_stage_name(Stage stage); /* one word */
const char *replay_caption(const GenerationReplay *replay);

#endif
