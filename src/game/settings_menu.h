/* The settings that can be changed during a game, each by going through its values in turn. */
#ifndef KARST_GAME_SETTINGS_MENU_H
#define KARST_GAME_SETTINGS_MENU_H

#include "game/session.h"

typedef enum {
    MENU_ALGORITHM,
    MENU_HEURISTIC,
    MENU_WEIGHT,
    MENU_TIES,
    MENU_REOPEN,
    MENU_VERSUS,
    MENU_VERSUS_HEURISTIC,
    MENU_MOVES,
    MENU_CORNERS,
    MENU_COSTS,
    MENU_TERRAIN_COST,
    MENU_SHADE,
    MENU_STYLE,
    MENU_BANDWIDTH,
    MENU_COUNT
} MenuItem;

/*
 * Moves the MenuItem `row` to its next value, or its previous one if `direction` is -1. It passes
 * over values that make no sense for this level, and tells the player why.
 */
void settings_menu_change(Session *session, int row, int direction);

/* The dialog that lists them all. */
extern const ListDialog settings_menu_list;

#endif
