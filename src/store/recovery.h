/* Unsaved drawings, put aside in the state folder when a game is cut off. */
#ifndef KARST_STORE_RECOVERY_H
#define KARST_STORE_RECOVERY_H

#include "store/held_file.h"
#include "world/level.h"

typedef struct {
    Level level;
    Text target;   /* the absolute path that it was to be saved to, or empty */
    HeldFile file; /* the recovery file itself */
} Recovery;

/*
 * Keeps a level in a new file in `folder`, even if it is unfinished, as with a portal that has no
 * twin. `target` is where it was to be saved, and may be empty.
 */
bool recovery_store(const char *folder, const Level *level, const char *target, Error *error);

/* Loads the newest recovery that can be read, or returns false. Unreadable files are left alone. */
bool recovery_find(const char *folder, Recovery *recovery);

void recovery_free(Recovery *recovery);

#endif
