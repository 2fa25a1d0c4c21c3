/* Takes each input as a saved walk, in the working directory. */
#include "fuzz.h"

#include <stdio.h>
#include <string.h>

#include "formats/read.h"
#include "game/explore/saved_walk.h"
#include "store/safe_write.h"

static const GameShelf shelf = {.kind = "explore", .state_dir = "."};

static void put_game(const uint8_t *data, size_t size)
{
    bool made = store_make_folder("games", &(Error){0});
    FILE *file = fopen("games/explore-0000000000000001", "w");
    bool ok = made && file && fwrite(data, 1, size, file) == size && fclose(file) == 0;

    assert(ok);
}

/* Returns the cost walked, and says whether there was anything wrong. */
static Cost resume(const Level *level, bool *damaged)
{
    SavedWalk saved;
    Walker walker;
    Notice notice = {0};
    bool made = walker_init(&walker, level, true);
    bool sound = saved_game_open(&saved.game, shelf, 1, &(GameOrigin){0}, &notice.text);

    assert(made);
    saved_walk_resume(&saved, sound, &walker, &notice);
    assert_harmless(notice.text.message);
    *damaged = strstr(notice.text.message, "damaged");

    Cost cost = walker.cost;
    saved_game_close(&saved.game);
    walker_free(&walker);
    return cost;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char map[] = "S..1#..\n.~..#1.\n....#.G\n";
    GameOrigin origin = {.setup = "--style wild --costs 10-14"};
    Level level;
    Error error = {""};
    bool damaged;
    bool read =
        read_level_bytes("map", map, strlen(map), &(ReadOptions){0}, &level, &(Reading){0}, &error);

    assert(read);
    put_game(data, size);

    /* Whatever the file was, one opening leaves it sound, and the next walks as far. */
    Cost first = resume(&level, &damaged);
    Cost second = resume(&level, &damaged);
    assert(first == second && !damaged);

    put_game(data, size);
    saved_game_find_latest(shelf, &origin, &(uint64_t){0}, &error);
    assert_harmless(error.message);
    level_free(&level);
    return 0;
}
