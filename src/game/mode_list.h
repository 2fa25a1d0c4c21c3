/* The short list of things to do, which Esc opens in play. */
#ifndef KARST_GAME_MODE_LIST_H
#define KARST_GAME_MODE_LIST_H

#include "game/session.h"

extern const ListDialog mode_list;

#endif
