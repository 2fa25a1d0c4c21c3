/* Races on the file "board" in the fixture's folder, by a clock that the test sets. */
#ifndef KARST_TESTS_GAME_RACER_H
#define KARST_TESTS_GAME_RACER_H

#include <glob.h>
#include <stdio.h>

#include "check.h"
#include "game/fixture.h"
#include "game/race/race.h"

static int64_t racer_now;

static inline int64_t racer_clock(void)
{
    return racer_now;
}

/* A test's set-up: no board yet, and a second before midnight on 2030-01-31. */
static inline int racer_reset(void **state)
{
    glob_t games = {0};

    (void)state;
    racer_now = 1896134399;
    remove("board");
    glob("board-games/*", 0, NULL, &games);
    for (size_t i = 0; i < games.gl_pathc; i++)
        remove(games.gl_pathv[i]);
    globfree(&games);
    return 0;
}

#define RACE_TEST(test) cmocka_unit_test_setup(test, racer_reset)

static inline Launch racer_launch(const char *name)
{
    Launch launch = fixture_launch(MODE_RACE, NULL, 0);

    launch.board = "board";
    launch.name = name;
    launch.clock = racer_clock;
    return launch;
}

/* Walks the shortest path, taking its first step `dithers` times more, there and back. */
static inline Session *racer_walk(Session *session, int dithers)
{
    const Level *level = session_level(session);
    PathQuery best = {0};

    path_query_ask(&best, &level->world, level->start, level_goals(level));
    path_query_work(&best, UINT64_MAX);
    for (size_t i = 1; i < best.path.count; i++) {
        uint8_t step[RUN_MAX_BYTES];

        run_pack(&level->world.grid, &(Path){best.path.items + i - 1, 2, 2}, step);
        for (; dithers > 0; dithers--) {
            fixture_act(session, ACT_MOVE, (step[0] >> 4) - 1);
            fixture_act(session, ACT_BACK, 0);
        }
        fixture_act(session, ACT_MOVE, (step[0] >> 4) - 1);
    }
    path_query_free(&best);
    return session;
}

static inline Session *racer_finish(const char *name, int dithers)
{
    return racer_walk(fixture_open(racer_launch(name)), dithers);
}

#endif
