/* The settings that can be changed during a game, each by turning it to its next value. */
#ifndef KARST_GAME_SETTINGS_MENU_H
#define KARST_GAME_SETTINGS_MENU_H

#include "game/action.h"
#include "world/settings.h"

typedef enum {
    KNOB_ALGORITHM,
    KNOB_HEURISTIC,
    KNOB_WEIGHT,
    KNOB_TIES,
    KNOB_VERSUS,
    KNOB_VERSUS_HEURISTIC,
    KNOB_MOVES,
    KNOB_CORNERS,
    KNOB_COSTS,
    KNOB_SHADE,
    KNOB_STYLE,
    KNOB_COUNT
} Knob;

/* Passes over values that make no sense here, and tells the player why. */
void knob_turn(Session *session, Knob knob, int direction);

const char *knob_name(Knob knob);
const char *knob_meaning(const Session *session, Knob knob);
const char *knob_value(const Session *session, Knob knob, char buffer[SETTING_VALUE_SIZE]);

#endif
