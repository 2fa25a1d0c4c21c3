/* What a session remembers about caves from one level or mode to the next. */
#ifndef KARST_GAME_SEEDS_MEMORY_H
#define KARST_GAME_SEEDS_MEMORY_H

#include "game/seeds/figures.h"
#include "store/kept.h"

/* What the browser is looking through, and where it is in that. */
typedef struct {
    NamedCave first; /* the seeds count up from this one's; its width is 0 before the first visit */
    Figure sort;
    bool shows_kept; /* it is the kept caves instead */
    bool shows_paths;
    int columns;            /* of pictures, as the player wants; 0 to suit the window */
    size_t chosen;          /* a place in the order on show */
    size_t chosen_in_other; /* the same for the seeds or the kept caves, whichever is not on show */
} Browsing;

enum { RECENT_CAVES = 100 };

typedef struct {
    Browsing browsing;
    NamedCave recent[RECENT_CAVES]; /* those that have been played, the latest last */
    size_t recent_count;
} CaveMemory;

#endif
