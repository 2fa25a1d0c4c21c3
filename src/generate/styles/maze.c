/* The backtracker's maze with a few loops, so that there is more than one way through. */
#include "generate/styles/backtracker.h"

enum { LOOP_ODDS = 6 };

static bool dig(Draft *draft)
{
    return backtracker_walk(draft, LOOP_ODDS);
}

const StyleInfo style_maze = {
    .title = "Maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig, "One walk digs onward, and breaks through some dead ends"},
               FINISH_STAGES},
};
