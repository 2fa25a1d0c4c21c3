/*
 * The daily race: explore with no help, in the cave that a board gives. It begins in a lobby, where
 * the open level is only a stand-in, and ends with the standings and a replay.
 */
#ifndef KARST_GAME_RACE_RACE_H
#define KARST_GAME_RACE_RACE_H

#include "game/board_entry.h"
#include "game/explore/explore.h"
#include "game/race/ranking.h"
#include "game/race/rerun.h"

/* The order of the replay's tracks. The best of the other runs follow. */
enum { TRACK_OWN, TRACK_RIVAL, TRACK_FIRST_GHOST };

/* A shorter lock than this is just other racers saving their runs, so the player is not told. */
enum { RACE_QUIET_LOCK_MS = 2000 };

typedef struct {
    BoardEntry entry; /* which the lobby hands over to the cave */
    Explore explore;  /* zeroed in the lobby */
    bool started;
    bool finished;
    bool has_quit; /* so the last try at the board has been made */

    bool board_is_due; /* there is something to send or to read */
    int locked_ms;     /* how long a locked board has held that up */
    int retry_ms;      /* until the next try */
    Error unread;      /* why the standings lack the board's runs, or empty */

    Standings standings;
    Rerun rerun;
    const Entrant *ghosts[RERUN_TRACKS]; /* who walked each track, from TRACK_RIVAL on */
} Race;

static inline Race *race_state(const Session *session)
{
    return session_state(session, MODE_RACE);
}

/* The player's row of the standings, or NULL if they have none. */
const Entrant *race_own_entrant(const Session *session);

/* Appends "2nd of 5". */
void race_describe_place(const Standings *standings, const Entrant *entrant, Text *text);

#endif
