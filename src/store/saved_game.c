#include "store/saved_game.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "base/parse.h"
#include "base/utf8.h"
#include "store/safe_write.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

#define DAMAGE_WARNING "A saved game was damaged, and could not be resumed"

enum { GAME_VERSION = 1, KEY_DIGITS = 16, HEADER_MAX = 512 };

/* The file. */

typedef enum { FILE_SOUND, FILE_DAMAGED, FILE_NEWER, FILE_UNREAD } FileHealth;

static void write_header(const GameOrigin *origin, Text *out)
{
    GameOrigin safe = *origin;

    utf8_defuse(safe.setup);
    utf8_defuse(safe.seed_text);
    text_printf(out, "karst game %d\nsetup: %s\n", GAME_VERSION, safe.setup);
    if (safe.has_seed)
        text_printf(out, "seed: %" PRIu64 "\nwords: %s\nsize: %dx%d\n", safe.seed, safe.seed_text,
                    safe.width, safe.height);
    text_puts(out, "moves: ");
}

/* If the next line begins with `label`, cuts it off `*text` and returns the rest of it. */
static const char *take_line(char **text, const char *label)
{
    char *end = strchr(*text, '\n');

    if (!end || strncmp(*text, label, strlen(label)) != 0)
        return NULL;

    const char *value = *text + strlen(label);
    *end = '\0';
    *text = end + 1;
    return value;
}

/* Moves `*text` on to the first move. */
static FileHealth read_header(char **text, GameOrigin *origin)
{
    const char *version_text = take_line(text, "karst game ");
    const char *setup = take_line(text, "setup: ");
    const char *seed = take_line(text, "seed: ");
    const char *words = take_line(text, "words: ");
    const char *size = take_line(text, "size: ");
    uint64_t version = 0;

    if (version_text && parse_unsigned(version_text, &version) && version > GAME_VERSION)
        return FILE_NEWER;
    if (version != GAME_VERSION || !setup || strncmp(*text, "moves: ", strlen("moves: ")) != 0)
        return FILE_DAMAGED;
    *text += strlen("moves: ");
    *origin = (GameOrigin){.has_seed = seed != NULL};
    snprintf(origin->setup, sizeof origin->setup, "%s", setup);
    snprintf(origin->seed_text, sizeof origin->seed_text, "%s", words ? words : "");
    return !seed || (parse_unsigned(seed, &origin->seed) && size &&
                     parse_pair(size, "x", &origin->width, &origin->height))
               ? FILE_SOUND
               : FILE_DAMAGED;
}

/*
 * Reads the locked file into `origin` and `moves`, as far as it is sound, and sets `size` to the
 * length of that part. An empty file is a game that is only now being made.
 */
static FileHealth read_game(SavedGame *game, GameOrigin *origin, off_t file_size)
{
    char block[4096];
    Text content = {0};
    FileHealth health = FILE_SOUND;
    ssize_t got = 0;

    while (content.count < HEADER_MAX + SAVED_MOVES_MAX && !content.failed &&
           (got = read(game->file.fd, block, sizeof block)) > 0)
        text_add(&content, block, (size_t)got);

    /* A failure to read is not damage, which would be cut off. */
    if (got < 0 || content.failed) {
        text_free(&content);
        return FILE_UNREAD;
    }

    char *moves = content.items;
    if (content.count && (health = read_header(&moves, origin)) == FILE_SOUND) {
        size_t count = 0;

        while (count < SAVED_MOVES_MAX && moves[count] > ' ' && moves[count] <= '~')
            count++;
        text_add(&game->moves, moves, count);
        game->size = (size_t)(moves - content.items) + count;
    }
    text_free(&content);
    return health == FILE_SOUND && (off_t)game->size != file_size ? FILE_DAMAGED : health;
}

/* The shelf. */

typedef struct {
    uint64_t key;
    struct timespec played;
} ShelfItem;

typedef ARRAY_OF(ShelfItem) ShelfItems;

/* Appends the folder's path, or nothing if there is no such shelf. */
static void find_folder(GameShelf shelf, Text *path)
{
    char *board = shelf.board ? realpath(shelf.board, NULL) : NULL;

    if (board)
        text_printf(path, "%s-games", board);
    else if (!shelf.board && shelf.state_dir)
        text_printf(path, "%s/games", shelf.state_dir);
    free(board);
}

static void find_file(GameShelf shelf, uint64_t key, Text *path)
{
    find_folder(shelf, path);
    if (path->count)
        text_printf(path, "/%s-%0*" PRIx64, shelf.kind, KEY_DIGITS, key);
    if (path->failed)
        text_free(path);
}

/* Opens a file or folder to whoever may use the board. */
static void share_like_board(GameShelf shelf, int fd, bool is_folder)
{
    struct stat board;

    if (shelf.board && stat(shelf.board, &board) == 0) {
        mode_t searchers = is_folder ? (board.st_mode & 0444) >> 2 : 0;

        store_set_access(fd, &board, (board.st_mode & 0666) | searchers);
    }
}

static bool make_folder(GameShelf shelf, Error *error)
{
    Text folder = {0};
    int fd = -1;

    find_folder(shelf, &folder);
    if (store_make_folder(text_string(&folder), error))
        fd = open(text_string(&folder),
                  O_RDONLY | O_DIRECTORY | O_CLOEXEC | (shelf.board ? O_NOFOLLOW : 0));
    if (fd >= 0) {
        share_like_board(shelf, fd, true);
        close(fd);
    }
    text_free(&folder);
    return fd >= 0;
}

static int compare_latest_first(const void *a, const void *b)
{
    const struct timespec *first = &((const ShelfItem *)a)->played;
    const struct timespec *second = &((const ShelfItem *)b)->played;

    if (first->tv_sec != second->tv_sec)
        return first->tv_sec < second->tv_sec ? 1 : -1;
    return (first->tv_nsec < second->tv_nsec) - (first->tv_nsec > second->tv_nsec);
}

static bool parse_file_name(const char *name, const char *kind, uint64_t *key)
{
    size_t length = strlen(kind);

    if (strncmp(name, kind, length) != 0 || name[length] != '-')
        return false;

    const char *digits = name + length + 1;
    *key = strtoull(digits, NULL, 16);
    return strspn(digits, "0123456789abcdef") == KEY_DIGITS && !digits[KEY_DIGITS];
}

/* The games on the shelf, from the one played last. The caller frees `items`. */
static ShelfItems list_games(GameShelf shelf)
{
    Text folder = {0};
    ShelfItems games = {0};

    find_folder(shelf, &folder);

    DIR *listing = opendir(text_string(&folder));
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        struct stat status;
        uint64_t key;

        if (parse_file_name(entry->d_name, shelf.kind, &key) &&
            fstatat(dirfd(listing), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
            !ARRAY_PUSH(&games, (ShelfItem){key, status.st_mtim}))
            break;
    }
    if (listing)
        closedir(listing);
    if (games.count)
        qsort(games.items, games.count, sizeof *games.items, compare_latest_first);
    text_free(&folder);
    return games;
}

/* Opens and reads a game that is on the shelf, and leaves it locked. False if it is not there. */
static bool load(SavedGame *game, GameOrigin *origin, FileHealth *health)
{
    struct stat status;

    if (!game->path.count || !held_file_open(&game->file, game->path.items, O_RDWR))
        return false;
    if (!held_file_lock(&game->file, &status)) {
        held_file_close(&game->file);
        errno = ENOENT;
        return false;
    }
    *health = read_game(game, origin, status.st_size);
    return true;
}

/* A game of a newer karst is not for this one to remove. */
static void remove_game(GameShelf shelf, uint64_t key)
{
    SavedGame game = {0};
    FileHealth health;

    find_file(shelf, key, &game.path);
    if (load(&game, &game.origin, &health) && health != FILE_NEWER)
        held_file_remove(&game.file);
    saved_game_close(&game);
}

/* Makes room for one more game. */
static void push_out_oldest(GameShelf shelf)
{
    ShelfItems games = list_games(shelf);

    for (size_t i = (shelf.board ? BOARD_GAMES_KEPT : OWN_GAMES_KEPT) - 1; i < games.count; i++)
        remove_game(shelf, games.items[i].key);
    free(games.items);
}

static bool is_like(const GameOrigin *found, const GameOrigin *wanted)
{
    return found->has_seed && strcmp(found->setup, wanted->setup) == 0 &&
           (!wanted->width || (found->width == wanted->width && found->height == wanted->height));
}

void saved_game_remove_damaged(GameShelf shelf, uint64_t key, Error *warning)
{
    error_set(warning, DAMAGE_WARNING);
    remove_game(shelf, key);
}

bool saved_game_find_latest(GameShelf shelf, GameOrigin *origin, uint64_t *key, Error *warning)
{
    ShelfItems games = list_games(shelf);
    bool found = false;

    for (size_t i = 0; i < games.count && !found; i++) {
        SavedGame game = {0};
        FileHealth health = FILE_SOUND;

        *key = games.items[i].key;
        find_file(shelf, *key, &game.path);
        if (load(&game, &game.origin, &health) && health == FILE_DAMAGED && !game.size) {
            error_set(warning, DAMAGE_WARNING);
            held_file_remove(&game.file);
        }
        found = game.size && is_like(&game.origin, origin);
        if (found)
            *origin = game.origin;
        saved_game_close(&game);
    }
    free(games.items);
    return found;
}

/* One game. */

/* The reason is in errno. The path is left out, since it is no business of a guest's. */
static SaveResult stop_saving(SavedGame *game, Error *error)
{
    error_set(error, "This game is not being saved: %s", strerror(errno));
    text_free(&game->path);
    return SAVE_FAILED;
}

/* Whether the file is as this window left it. It is locked either way. */
static bool lock_unchanged(const SavedGame *game)
{
    struct stat status;

    return held_file_lock(&game->file, &status) && status.st_size == (off_t)game->size;
}

/* Cuts the locked file down to `size`. */
static void drop_damage(SavedGame *game, Error *error)
{
    error_set(error, "The saved game was damaged, so it %s",
              game->moves.count ? "goes on from its last sound move" : "starts again");
    if (ftruncate(game->file.fd, (off_t)game->size) != 0)
        stop_saving(game, error);
}

bool saved_game_open(SavedGame *game, GameShelf shelf, uint64_t key, const GameOrigin *origin,
                     Error *error)
{
    FileHealth health = FILE_SOUND;

    *game = (SavedGame){.shelf = shelf, .origin = *origin};
    find_file(shelf, key, &game->path);
    if (!load(game, &(GameOrigin){0}, &health)) {
        if (!game->path.count || errno == ENOENT || errno == ENOTDIR)
            return true;
        stop_saving(game, error);
        return false;
    }
    if (health == FILE_NEWER || health == FILE_UNREAD) {
        saved_game_close(game);
        return error_set(error, "%s, so this one will not be saved",
                         health == FILE_NEWER ? "A newer karst has saved this game"
                                              : "The saved game could not be read");
    }
    if (health == FILE_DAMAGED)
        drop_damage(game, error);
    held_file_unlock(&game->file);
    return health == FILE_SOUND;
}

void saved_game_close(SavedGame *game)
{
    held_file_close(&game->file);
    text_free(&game->moves);
    text_free(&game->path);
    *game = (SavedGame){0};
}

void saved_game_discard(SavedGame *game)
{
    if (held_file_is_open(&game->file) && lock_unchanged(game))
        held_file_remove(&game->file);
    saved_game_close(game);
}

static bool create_file(SavedGame *game, Error *error)
{
    if (!make_folder(game->shelf, error))
        return false;
    push_out_oldest(game->shelf);
    if (!held_file_open(&game->file, game->path.items, O_RDWR | O_CREAT))
        return false;
    share_like_board(game->shelf, game->file.fd, false);
    return true;
}

/* Appends to the locked file, which gets its header with its first moves. */
static bool append(SavedGame *game, const char *moves)
{
    Text bytes = {0};
    size_t done = 0;

    if (!game->size)
        write_header(&game->origin, &bytes);
    text_puts(&bytes, moves);
    errno = ENOMEM;
    for (ssize_t wrote = 1; !bytes.failed && done < bytes.count && wrote > 0;) {
        wrote = pwrite(game->file.fd, bytes.items + done, bytes.count - done,
                       (off_t)(game->size + done));
        done += (size_t)MAX(wrote, 0);
    }
    game->size += done;

    bool whole = !bytes.failed && done == bytes.count;
    text_free(&bytes);
    return whole;
}

SaveResult saved_game_add(SavedGame *game, const char *moves, Error *error)
{
    if (!game->path.count)
        return SAVE_DONE;
    if (game->moves.count + strlen(moves) > SAVED_MOVES_MAX) {
        errno = EFBIG;
        return stop_saving(game, error);
    }
    if (!held_file_is_open(&game->file) && !create_file(game, error))
        return stop_saving(game, error);
    if (!lock_unchanged(game)) {
        saved_game_close(game);
        error_set(error, "This game has gone on in another window, so this one is not saved");
        return SAVE_OVERTAKEN;
    }

    SaveResult result = append(game, moves) ? SAVE_DONE : stop_saving(game, error);
    held_file_unlock(&game->file);
    text_puts(&game->moves, moves);
    return result;
}

void saved_game_cut(SavedGame *game, size_t count, Error *error)
{
    bool unchanged = lock_unchanged(game);

    game->size -= game->moves.count - count;
    game->moves.count = count;
    game->moves.items[count] = '\0';
    if (unchanged)
        drop_damage(game, error);
    held_file_unlock(&game->file);
}
