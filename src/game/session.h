/*
 * The whole state of a game. Play happens only through session_act (what the player does),
 * session_tick (time passing) and session_work (searching, a slice at a time), so a test can play
 * it blind.
 */
#ifndef KARST_GAME_SESSION_H
#define KARST_GAME_SESSION_H

#include "game/action.h"
#include "game/dialog.h"
#include "game/document/revision.h"
#include "game/edit.h"
#include "game/explore.h"
#include "game/launch.h"
#include "game/playback.h"
#include "game/stroll.h"
#include "game/watch.h"
#include "generate/random.h"

/* What a game needs from whoever shows it. */
typedef struct {
    Point fit[MODE_COUNT]; /* the size of cave that fills the window */
    Progress progress;     /* may be left zero */
} Host;

/* It holds pointers into itself, so it must not be moved. */
struct Session {
    Launch launch;
    Host host;
    Random random; /* the seeds of later caves */
    Mode mode;
    bool over;
    Error notice;          /* shown until the next key */
    bool notice_is_slight; /* so it also gives way when the search or the walk ends */

    Request request; /* what gave `stage`, with the settings changed since */
    LoadedLevel stage;
    unsigned opened;      /* counts levels */
    uint64_t visited[32]; /* the latest of them, by a hash of what was asked for */
    bool familiar;        /* the player has seen this one before, so exploring it is no fair test */
    Revision revision;

    Playback playback;
    Query best; /* from start to goal, when the playback cannot vouch for that */
    Walker player;
    Stroll stroll;
    Node cursor; /* NO_NODE unless inspecting or editing */

    Dialog dialog;
    Editor editor;
    Expedition expedition;
    Watch watch;
};

/* Free the game whether or not this succeeds. */
bool session_open(Session *session, const Launch *launch, Host host, Error *error);
void session_free(Session *session);

void session_act(Session *session, Action action);
void session_tick(Session *session, int ms);

/* Searches for a millisecond or so. Returns whether there is more to do. */
bool session_work(Session *session);

/* Milliseconds until session_tick would change anything, or -1 if only the player can. */
int session_next_tick(const Session *session);

/* The cost of a shortest path from start to goal, if there is one and it is known yet. */
bool session_optimum(const Session *session, Cost *cost);

/* Appends the line to print on leaving, which has the command that brings this level back. */
void session_exit_message(const Session *session, Text *line);

/* Tell the player something that they need to read, or something that only confirms a key. */
void session_notify(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);
void session_mention(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);

static inline void session_clear_notice(Session *session)
{
    session->notice.message[0] = '\0';
    session->notice_is_slight = false;
}

static inline const World *session_world(const Session *session)
{
    return &session->stage.level.world;
}

static inline bool session_has_arrived(const Session *session)
{
    return session->mode != MODE_EDIT && session->player.at == session->player.goal;
}

static inline bool session_is_dark(const Session *session)
{
    return session->mode == MODE_EXPLORE && !session->expedition.ended;
}

#endif
