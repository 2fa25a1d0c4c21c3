/* The player's configuration file: lines of `name: value`, about the screen and the keys. */
#ifndef KARST_TUI_CONFIG_H
#define KARST_TUI_CONFIG_H

#include "base/text.h"
#include "tui/options.h"
#include "world/settings.h"

typedef struct {
    /* Called for each `bind:` line. */
    bool (*bind)(void *context, const char *key, const char *action, Error *error);
    void *context;

    TuiOptions options;
    Settings settings;     /* those that a level's header can override */
    Text complaints;       /* a line for each line of the file that was left out */
    Error first_complaint; /* without the path, so that it fits on the screen */
} Config;

/* $XDG_CONFIG_HOME/karst/config, by default under ~/.config. Stays empty if there is no home. */
void config_find_path(Text *path);

/* Adds to `config` all that is valid in the file. It is no fault for the file to be missing. */
void config_read(Config *config, const char *path);

/* Fills in the choices that the command line left open. */
void config_apply(const Config *config, TuiOptions *options);

#endif
