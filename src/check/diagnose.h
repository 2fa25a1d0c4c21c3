/* Works out which mistake would make a program give a path that is legal but too long. */
#ifndef KARST_CHECK_DIAGNOSE_H
#define KARST_CHECK_DIAGNOSE_H

#include "check/mistake.h"
#include "world/level.h"

/* Adds to `mistakes` those that explain the path, if any do. Fails only for want of memory. */
bool diagnose_long_path(const World *world, Goals goals, const Path *path, Mistakes *mistakes);

#endif
