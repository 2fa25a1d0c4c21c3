/* A scene's effect, as rings of sparks that spread from a node or close in on one. */
#ifndef KARST_VIEW_MAP_SPARKS_H
#define KARST_VIEW_MAP_SPARKS_H

#include "view/map/scene.h"

enum { SPARKS_MOST = 128 };

typedef struct {
    Node centre;
    Point offset; /* in half characters, which are square */
    PatchKind kind;
    uint32_t glyph; /* smaller as the spark dies */
} Spark;

/* `whole` asks for unbroken rings, and not eight sparks to each. Returns how many there are. */
int sparks_of(const Effect *effect, bool whole, Spark sparks[SPARKS_MOST]);

#endif
