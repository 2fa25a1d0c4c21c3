/*
 * The player's turn: a level's task, with only the one tool that it allows. The search is run and
 * judged again after every change. On leaving, the level is put back as it was.
 */
#ifndef KARST_GAME_TASK_TASK_H
#define KARST_GAME_TASK_TASK_H

#include "game/document/paint.h"
#include "game/playback.h"
#include "game/session.h"
#include "game/task/judge.h"

enum {
    TASK_ADJUST = ACT_OWN, /* value: 1 or -1, for the weight or the h under the cursor */
    TASK_HINT,
};

typedef struct {
    Settings settings; /* the level's own, with the weight that the player has chosen */
    Text wording;      /* of the task, as it is shown */
    Playback playback;
    Node cursor;
    Journal journal; /* apart from the document's, since these changes are never saved */
    Cost *original;  /* for each node, its glyph or its h before any change */
    Path changed;    /* the nodes that differ from that */

    Judgement judgement;
    bool committed; /* a weight is only tried out until the player gives it as the answer */
    bool shows_hint;
} Attempt;

static inline Attempt *task_state(const Session *session)
{
    return session_state(session, MODE_TASK);
}

static inline const Task *task_of(const Session *session)
{
    return &session_level(session)->task;
}

static inline bool task_is_solved(const Attempt *attempt)
{
    return attempt->judgement.solved && attempt->committed;
}

#endif
