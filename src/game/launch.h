/* All that an interactive game is told about the outside world. The game never changes it. */
#ifndef KARST_GAME_LAUNCH_H
#define KARST_GAME_LAUNCH_H

#include "game/mode.h"
#include "game/request.h"
#include "game/seeds/figures.h"

/* The player's tastes, which outlast every level and mode, and never change a cave or a search. */
typedef struct {
    Settings settings; /* for whatever neither an option nor the level's header sets */
    int bandwidth;     /* the most bytes to send in a second; 0 leaves it to the link */
} Preferences;

typedef struct {
    Mode mode;
    Request request;         /* its recipe already has a seed */
    bool any_seed;           /* no seed was asked for, so an unfinished game may go on */
    bool fit;                /* size generated levels to the window */
    bool style_pinned;       /* --style was given, so `watch` does not vary it */
    bool dig;                /* show each cave being made */
    bool screensaver;        /* `watch` shows no text, and any key ends it */
    int seed_count;          /* how many seeds the browser looks through; 0 if not given */
    Figure seed_sort;        /* and in what order at first */
    const char *new_file;    /* `edit` of a file that does not exist yet; request.level is NULL */
    bool blank;              /* `edit` starts from an empty room of the recipe's size */
    const char *daily;       /* the date of a daily cave, or NULL */
    const char *state_dir;   /* for scores, recovery and saved games; NULL stores nothing */
    const char *board;       /* the race's file, or NULL */
    const char *name;        /* to race under, or NULL to ask */
    bool kiosk;              /* no files, and no generated side above KIOSK_MAX_SIDE */
    uint64_t entropy;        /* where later caves' seeds come from */
    Preferences preferences; /* to begin with; the session has a copy that can change */
    int64_t (*clock)(void);  /* seconds since 1970, for the race */

    /* How the player starts karst and names a level. NULL means "karst" and request_describe. */
    const char *command;
    void (*describe)(const Request *, Text *);
} Launch;

enum { KIOSK_MAX_SIDE = 200 };

#endif
