/* All that an interactive game is told about the outside world when it starts. */
#ifndef KARST_GAME_LAUNCH_H
#define KARST_GAME_LAUNCH_H

#include "game/request.h"

typedef enum { MODE_PLAY, MODE_WATCH, MODE_EXPLORE, MODE_EDIT, MODE_COUNT } Mode;

typedef struct {
    Mode mode;
    Request request;       /* its recipe already has a seed */
    bool fit;              /* size generated levels to the window */
    bool style_pinned;     /* --style was given, so `watch` does not vary it */
    const char *new_file;  /* `edit` of a file that does not exist yet; request.level is NULL */
    bool blank;            /* `edit` starts from an empty room of the recipe's size */
    const char *daily;     /* the date of a daily cave, or NULL */
    const char *state_dir; /* for scores and recovery; NULL stores nothing */
    bool kiosk;            /* no files, and no generated side above KIOSK_MAX_SIDE */
    uint64_t entropy;      /* where later caves' seeds come from */
} Launch;

enum { KIOSK_MAX_SIDE = 200 };

#endif
