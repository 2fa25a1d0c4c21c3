/* The table of modes. */
#ifndef KARST_GAME_MODES_H
#define KARST_GAME_MODES_H

#include "game/mode.h"

extern const ModeOps *const mode_table[MODE_COUNT];

#endif
