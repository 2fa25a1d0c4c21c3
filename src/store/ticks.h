/* The lessons whose tasks the player has solved, kept in a text file in the state folder. */
#ifndef KARST_STORE_TICKS_H
#define KARST_STORE_TICKS_H

#include "base/error.h"

/* A bit for each index of bundled_levels. */
typedef uint64_t Ticks;
enum { TICKS_MOST = 64 };

/* A file that is missing, unreadable or from a newer karst gives none. */
Ticks ticks_read(const char *folder);

/* Safe when several games do it at once. Whatever the file holds already is left as it is. */
bool ticks_add(const char *folder, int lesson, Error *error);

static inline bool ticks_has(Ticks ticks, int lesson)
{
    return ticks >> lesson & 1;
}

#endif
