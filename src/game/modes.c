#include "game/modes.h"

#include "game/edit/edit.h"
#include "game/explore/explore.h"
#include "game/play/play.h"
#include "game/quiz/quiz.h"
#include "game/race/race.h"
#include "game/tune/tune.h"
#include "game/watch/watch.h"

const ModeOps *const mode_table[MODE_COUNT] = {
    [MODE_PLAY] = &play_mode, [MODE_WATCH] = &watch_mode, [MODE_EXPLORE] = &explore_mode,
    [MODE_EDIT] = &edit_mode, [MODE_TUNE] = &tune_mode,   [MODE_QUIZ] = &quiz_mode,
    [MODE_RACE] = &race_mode,
};
