/* Counts changes to what can be seen of a level, and remembers where the last few were. */
#ifndef KARST_GAME_DOCUMENT_REVISION_H
#define KARST_GAME_DOCUMENT_REVISION_H

#include "world/grid.h"

enum { REVISION_MEMORY = 64 };

#define EVERYWHERE ((Rect){0, 0, GRID_MAX_SIDE, GRID_MAX_SIDE})
#define NOWHERE ((Rect){0})

typedef struct {
    unsigned number;             /* of changes so far */
    Rect areas[REVISION_MEMORY]; /* a ring of the latest */
} Revision;

static inline void revision_note(Revision *revision, Rect cells)
{
    revision->areas[revision->number++ % REVISION_MEMORY] = cells;
}

/* A rectangle that holds every cell changed since the revision had that number. */
static inline Rect revision_since(const Revision *revision, unsigned number)
{
    Rect cells = revision->number - number > REVISION_MEMORY ? EVERYWHERE : NOWHERE;

    for (unsigned age = MIN(revision->number - number, REVISION_MEMORY); age > 0; age--)
        cells = rect_union(cells, revision->areas[(revision->number - age) % REVISION_MEMORY]);
    return cells;
}

#endif
