/* Not built yet: this row of the table stands for play. */
#ifndef KARST_GAME_TUNE_TUNE_H
#define KARST_GAME_TUNE_TUNE_H

#include "game/play/play.h"

#define tune_mode play_mode

#endif
