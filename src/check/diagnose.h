/* Works out which mistake would make a program give a path that is legal but too long. */
#ifndef KARST_CHECK_DIAGNOSE_H
#define KARST_CHECK_DIAGNOSE_H

#include "check/mistake.h"
#include "world/level.h"

/*
 * Adds to `mistakes` those that explain the path, if any do. Sets `cut_short` if the level was too
 * large to try one of them in full. Fails only for want of memory.
 */
bool diagnose_long_path(const World *world, Goals goals, const Path *path, Mistakes *mistakes,
                        bool *cut_short);

#endif
