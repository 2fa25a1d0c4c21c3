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
    MENU_SHADE,
    MENU_STYLE,
    MENU_BANDWIDTH,
    MENU_COUNT
} MenuItem;

/* Passes over values that make no sense here, and tells the player why. */
void settings_menu_change(Session *session, MenuItem item, int direction);

/* For the dialog that lists them all. */
void settings_menu_act(Session *session, Action action);

const char *settings_menu_name(MenuItem item);
const char *settings_menu_meaning(const Session *session, MenuItem item);
const char *settings_menu_value(const Session *session, MenuItem item,
                                char out[SETTING_VALUE_SIZE]);

#endif
