/* Whether a level's own table of h is admissible and consistent, and if not, where it is worst. */
#ifndef KARST_SEARCH_AUDIT_H
#define KARST_SEARCH_AUDIT_H

#include "base/text.h"
#include "world/goals.h"
#include "world/world.h"

typedef struct {
    bool admissible; /* no node's h is above its true cost to a goal */
    Node node;       /* if not, the node whose h is furthest above it */
    Cost node_excess;

    bool consistent; /* no move lowers h by more than it costs */
    Road move;       /* if not, the move from a to b that does so by most */
    Cost move_excess;
} Audit;

/* For a world whose graph has_estimates. False for want of memory. */
bool audit_estimates(const World *world, Goals goals, Audit *audit);

/* Each appends one sentence, with no full stop. Names are as the file had them. */
void audit_say_admissible(const World *world, const Audit *audit, Text *sentence);
void audit_say_consistent(const World *world, const Audit *audit, Text *sentence);

#endif
