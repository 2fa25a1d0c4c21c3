#include "view/modes/modes.h"

#include "view/modes/edit.h"
#include "view/modes/explore.h"
#include "view/modes/play.h"
#include "view/modes/quiz.h"
#include "view/modes/race.h"
#include "view/modes/tune.h"
#include "view/modes/watch.h"

const ModeView *const mode_views[MODE_COUNT] = {
    [MODE_PLAY] = &play_view, [MODE_WATCH] = &watch_view, [MODE_EXPLORE] = &explore_view,
    [MODE_EDIT] = &edit_view, [MODE_TUNE] = &tune_view,   [MODE_QUIZ] = &quiz_view,
    [MODE_RACE] = &race_view,
};
