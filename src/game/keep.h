/* The former names, until their users have moved to game/game.h and game/saving.h. */
#ifndef KARST_GAME_KEEP_H
#define KARST_GAME_KEEP_H

#include "game/game.h"
#include "game/saving.h"

#define session_open game_open
#define session_free game_free
#define session_act game_act
#define session_tick game_tick
#define session_next_tick game_next_tick
#define session_work game_work
#define session_exit_message game_exit_message
#define session_rescue saving_rescue

#endif
