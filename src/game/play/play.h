/* The main mode: watch the search, inspect it, and walk the path. */
#ifndef KARST_GAME_PLAY_PLAY_H
#define KARST_GAME_PLAY_PLAY_H

#include "game/document/paint.h"
#include "game/play/dig.h"
#include "game/play/path_count.h"
#include "game/playback.h"
#include "game/session.h"
#include "game/walk/walk.h"
#include "search/heuristic/audit.h"

enum { ACT_DIG = ACT_OWN, ACT_EQUAL_PATHS };

typedef struct {
    Dig dig; /* the rest waits while this runs */
    Playback playback;
    PathQuery best; /* from start to goal, when the search on show may miss that */
    PathCount path_count;
    Audit audit; /* of the level's table of h, if `audited` */
    bool audited;
    Walk walk;
    Node cursor; /* NO_NODE unless inspecting */
    Grip grip;
} Play;

extern const ModeOps play_mode;

/* For a mode whose state begins with a Play, which can then call play_mode's functions. */
static inline Play *play_state(const Session *session)
{
    return session->state;
}

/* The cost of a shortest path from start to goal, if there is one and it is known yet. */
bool play_optimum(const Play *play, Cost *cost);

#endif
