/*
 * The whole state of a game. Play happens only through game_act (what the player does), game_tick
 * (time passing) and game_work (searching, a slice at a time), so a test can play it blind.
 */
#ifndef KARST_GAME_GAME_H
#define KARST_GAME_GAME_H

#include "game/action.h"
#include "game/dialog.h"
#include "game/edit.h"
#include "game/explore.h"
#include "game/launch.h"
#include "game/playback.h"
#include "game/revision.h"
#include "game/stroll.h"
#include "game/watch.h"
#include "generate/random.h"

/* What a game needs from whoever shows it. */
typedef struct {
    Point fit[MODE_COUNT]; /* the size of cave that fills the window */
    Progress progress;     /* may be left zero */
} Host;

/* It holds pointers into itself, so it must not be moved. */
struct Game {
    Launch launch;
    Host host;
    Random random; /* the seeds of later caves */
    Mode mode;
    bool over;
    Error notice;          /* shown until the next key */
    bool notice_is_slight; /* so it also gives way when the search or the walk ends */

    Request request; /* what gave `stage`, with the settings changed since */
    Stage stage;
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
bool game_open(Game *game, const Launch *launch, Host host, Error *error);
void game_free(Game *game);

void game_act(Game *game, Action action);
void game_tick(Game *game, int ms);

/* Searches for a millisecond or so. Returns whether there is more to do. */
bool game_work(Game *game);

/* Milliseconds until game_tick would change anything, or -1 if only the player can. */
int game_next_tick(const Game *game);

/* The cost of a shortest path from start to goal, if there is one and it is known yet. */
bool game_optimum(const Game *game, Cost *cost);

/* Appends the line to print on leaving, which has the command that brings this level back. */
void game_farewell(const Game *game, Text *line);

/* Tell the player something that they need to read, or something that only confirms a key. */
void game_notify(Game *game, const char *format, ...) PRINTF_LIKE(2, 3);
void game_mention(Game *game, const char *format, ...) PRINTF_LIKE(2, 3);

static inline void game_clear_notice(Game *game)
{
    game->notice.message[0] = '\0';
    game->notice_is_slight = false;
}

static inline const World *game_world(const Game *game)
{
    return &game->stage.level.world;
}

static inline bool game_has_arrived(const Game *game)
{
    return game->mode != MODE_EDIT && game->player.at == game->player.goal;
}

static inline bool game_is_dark(const Game *game)
{
    return game->mode == MODE_EXPLORE && !game->expedition.ended;
}

#endif
