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

enum { ACT_DIG = ACT_OWN, ACT_EQUAL_PATHS, ACT_KEEP_CAVE, ACT_PREVIOUS_CAVE };

typedef struct {
    bool started;
    Dig dig;
    Playback playback;
    PathQuery best; /* the shortest path, if the search on show may miss it */
    PathCount path_count;
    Audit audit; /* whether the level's table of h is sound, if `audited` */
    bool audited;
    Walk walk;
    Node cursor; /* NO_NODE unless inspecting */
    Grip grip;
} Play;

/* While a cave is shown being dug, its search and the walk wait. */
typedef enum { PLAY_DIGGING, PLAY_SEARCHING, PLAY_PHASE_COUNT } PlayPhase;

/* Whatever differs between the phases is looked up by this, in a table. */
static inline PlayPhase play_phase(const Play *play)
{
    return play->dig.running ? PLAY_DIGGING : PLAY_SEARCHING;
}

/* These do what the ModeOps functions of the same names do, for any mode that holds a Play. */
void play_enter(Play *play, Session *session);
void play_leave(Play *play);
bool play_act(Play *play, Session *session, Action action);
void play_tick(Play *play, int ms);
int play_next_tick(const Play *play);
bool play_work(Play *play, Session *session);

/* Asks for the play mode to carry on from here, and moves all that `play` holds to it. */
void play_hand_over(Play *play, Session *session);

static inline bool play_is_paused(const Play *play)
{
    return play->dig.paused || play->playback.paused;
}

static inline Play *play_state(const Session *session)
{
    return session_state(session, MODE_PLAY);
}

/* The cost of a shortest path from start to goal, if there is one and it is known yet. */
bool play_optimum(const Play *play, Cost *cost);

#endif
