/* Not built yet: this row of the table stands for play. */
#ifndef KARST_GAME_QUIZ_QUIZ_H
#define KARST_GAME_QUIZ_QUIZ_H

#include "game/play/play.h"

#define quiz_mode play_mode

#endif
