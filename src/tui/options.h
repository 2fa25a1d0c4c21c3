/* What the player may choose about the screen, by option or in the configuration file. */
#ifndef KARST_TUI_OPTIONS_H
#define KARST_TUI_OPTIONS_H

#include "view/canvas/theme.h"

typedef enum {
    COLOURS_AUTO,
    COLOURS_DIRECT,
    COLOURS_256,
    COLOURS_16,
    COLOURS_8,
    COLOURS_NONE,
} Colours;

extern const char *const colours_names[]; /* in the order of Colours; NULL-terminated */

enum { BANDWIDTH_LEAST = 300, BANDWIDTH_MOST = 1000000000 };

/* A zeroed TuiOptions leaves every choice to the configuration file and the terminal. */
typedef struct {
    ThemeId theme;
    Colours colours;
    int bandwidth; /* bytes a second; 0 finds out what the link can carry */
    bool theme_given, colours_given, bandwidth_given;
    bool ascii;
    bool no_mouse;
    int idle_seconds; /* end the game after this long without a key; 0 never does */
} TuiOptions;

#endif
