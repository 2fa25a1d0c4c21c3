/* Unsaved drawings, put aside in the state folder when a game is cut off. */
#ifndef KARST_STORE_RECOVERY_H
#define KARST_STORE_RECOVERY_H

#include "world/level.h"

typedef struct {
    Level level;
    Text target; /* the absolute path that it was to be saved to, or empty */
    Text file;   /* the recovery file itself */
} Recovery;

/* Never replaces another recovery, and keeps even a lone portal. `target` may be empty. */
bool recovery_store(const char *folder, const Level *level, const char *target, Error *error);

/* The newest that can be read; false if there is none. Files that cannot be read are left alone. */
bool recovery_find(const char *folder, Recovery *recovery);

void recovery_discard(const char *file);
void recovery_free(Recovery *recovery);

#endif
