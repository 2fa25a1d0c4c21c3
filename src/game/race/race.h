/* Not built yet: this row of the table stands for play. */
#ifndef KARST_GAME_RACE_RACE_H
#define KARST_GAME_RACE_RACE_H

#include "game/play/play.h"

#define race_mode play_mode

#endif
