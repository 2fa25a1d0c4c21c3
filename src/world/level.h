/* All that a level file holds. Its text is as the file had it: defuse it before it is shown. */
#ifndef KARST_WORLD_LEVEL_H
#define KARST_WORLD_LEVEL_H

#include "base/text.h"
#include "world/world.h"

typedef struct {
    Text name;
    Text notes;        /* each line ends in a newline */
    Text comments;     /* likewise, without the semicolon */
    Settings settings; /* the header's own; world.rules are the ones in force */
    World world;
    Node start, goal; /* NO_NODE where the file names none */
} Level;

/* An empty level under the default rules, safe to free. */
void level_init(Level *level);
void level_free(Level *level);

#endif
