/* The player's configuration file: lines of `name: value`, about the screen and the keys. */
#ifndef KARST_TUI_CONFIG_H
#define KARST_TUI_CONFIG_H

#include "base/text.h"
#include "view/canvas/theme.h"
#include "world/settings.h"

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
    int bandwidth; /* in bytes a second; 0 finds out what the link can carry */
    bool theme_given, colours_given, bandwidth_given;
    bool ascii;
    bool no_mouse;
    int idle_seconds; /* end the game after this long without a key; 0 never does */
} TuiOptions;

/* What was read from the configuration file. */
typedef struct {
    /* Called for each `bind:` line, with `context`. The caller sets both before config_read. */
    bool (*bind)(void *context, const char *key, const char *action, Error *error);
    void *context;

    TuiOptions options;
    Settings settings; /* defaults, which a level's header can override */
    Text complaints;   /* a message for each line of the file that was not understood */
    /* The first of those messages, without the path, so that it fits on the screen. */
    Error first_complaint;
} Config;

/*
 * Appends the file's path: $XDG_CONFIG_HOME/karst/config, by default under ~/.config. Appends
 * nothing if there is no home folder.
 */
void config_find_path(Text *path);

/* Adds to `config` every valid line of the file. A missing file is not an error. */
void config_read(Config *config, const char *path);

/* Fills in the choices that the command line left open. */
void config_apply(const Config *config, TuiOptions *options);

#endif
