/*
 * A game under way, kept as where it began and the moves made since, one character each. A move is
 * appended to the file as it is made, so a killed game loses nothing. The disk is never waited for,
 * so a power cut may cost the last few moves. docs/storage.md describes the file.
 *
 * Any number of windows may open one game, since a dropped link leaves the old one running. The
 * first to make a move keeps it, and the others find that they have been overtaken.
 */
#ifndef KARST_STORE_SAVED_GAME_H
#define KARST_STORE_SAVED_GAME_H

#include "base/error.h"
#include "store/held_file.h"

/* How many games of one kind are kept. A new one pushes out the one that was played longest ago. */
enum { OWN_GAMES_KEPT = 20, BOARD_GAMES_KEPT = 2000 };

enum { SAVED_MOVES_MAX = 100000 };

/* Where the games of one kind are kept. With neither a board nor a state folder, none are. */
typedef struct {
    const char *kind;      /* the start of each file's name */
    const char *board;     /* keep them beside this file, for all who may use it */
    const char *state_dir; /* or else here, for their owner */
} GameShelf;

/* Where a game began. The seed and size are there to make its cave again. */
typedef struct {
    char setup[256]; /* all else that chose the level and its rules, as a line of text */
    bool has_seed;
    uint64_t seed;
    char seed_text[80]; /* the words that the seed was made from, if any */
    int width, height;
} GameOrigin;

/* A zeroed SavedGame saves nothing. */
typedef struct {
    GameShelf shelf;
    GameOrigin origin;
    Text moves;
    Text path;     /* empty if moves are not being saved */
    HeldFile file; /* not open until there is something to save */
    size_t size;   /* of the file, when this window last saw it */
} SavedGame;

typedef enum { SAVE_DONE, SAVE_FAILED, SAVE_OVERTAKEN } SaveResult;

/*
 * Takes up the game that is filed under `key`, with any moves that it has. It returns false to say
 * that something was wrong, but the game can be played, and must be closed, either way.
 */
bool saved_game_open(SavedGame *game, GameShelf shelf, uint64_t key, const GameOrigin *origin,
                     Error *error);
void saved_game_close(SavedGame *game);

/* Closes the game and removes its file, unless another window has gone on with it. */
void saved_game_discard(SavedGame *game);

/*
 * Appends moves, which are printable ASCII other than the space. With none, it only makes sure that
 * the file exists. Any result but SAVE_DONE sets the error, and nothing more is saved after it.
 */
SaveResult saved_game_add(SavedGame *game, const char *moves, Error *error);

/* Keeps only the first moves, when the one after them proves impossible. The error says so. */
void saved_game_cut(SavedGame *game, size_t count, Error *error);

/*
 * Finds the game played last among those that have a seed and the setup of `origin`, and its size
 * too unless that is zero. Damaged files are removed on the way, and `warning` then says so.
 */
bool saved_game_find_latest(GameShelf shelf, GameOrigin *origin, uint64_t *key, Error *warning);

/*
 * Removes a game whose origin proves not to lead to the key that it was found under. It would
 * otherwise be found at every start, and never be resumed.
 */
void saved_game_remove_damaged(GameShelf shelf, uint64_t key, Error *warning);

/* Whether all that has been added is in a file, where a later game will find it. */
static inline bool saved_game_is_kept(const SavedGame *game)
{
    return game->path.count && held_file_is_open(&game->file);
}

#endif
