#include "game/watch.h"

#include "game/game.h"
#include "game/stage.h"
#include "search/method.h"

enum { REST_MS = 2000 };

/* Repeats weight the draw towards what is best to look at. */
static const Style styles[] = {STYLE_CAVE, STYLE_CAVE,  STYLE_CAVE,  STYLE_WILD,
                               STYLE_WILD, STYLE_MAGIC, STYLE_MAGIC, STYLE_MAZE};
static const Algorithm algorithms[] = {
    ALGORITHM_ASTAR,    ALGORITHM_ASTAR,         ALGORITHM_ASTAR,
    ALGORITHM_DIJKSTRA, ALGORITHM_BIDIRECTIONAL, ALGORITHM_BIDIRECTIONAL,
    ALGORITHM_GREEDY,   ALGORITHM_BFS,           ALGORITHM_JPS};

void watch_vary(Game *game, Stage *stage)
{
    Method method = stage->settings.method;
    Error why;

    if (settings_has(&game->launch.request.settings, SETTING_ALGORITHM) ||
        settings_has(&stage->level.settings, SETTING_ALGORITHM))
        return;
    method.algorithm = algorithms[random_below(&game->random, COUNT_OF(algorithms))];
    if (method_check(&stage->level.world, method, &why))
        stage->settings.method = method;
}

void watch_next(Game *game)
{
    Request request = stage_cave_request(game, stage_fresh_seed(game), MODE_WATCH);
    Request varied = request;
    Error error;

    varied.settings = request.settings = game->launch.request.settings;
    request.recipe.style = game->launch.request.recipe.style;
    if (!game->launch.style_pinned)
        varied.recipe.style = styles[random_below(&game->random, COUNT_OF(styles))];

    /* The options may rule a style out, as JPS does terrain. */
    if (stage_open(game, &varied, MODE_WATCH, &error) ||
        stage_open(game, &request, MODE_WATCH, &game->notice))
        game->watch = (Watch){0};
}

static void move_on(Game *game)
{
    game->watch.rest_ms = 0;
    if (game->watch.own_level) {
        watch_vary(game, &game->stage);
        stage_restart(game, false);
    } else {
        watch_next(game);
    }
}

static bool is_resting(const Game *game)
{
    return playback_is_finished(&game->playback) && !playback_is_moving(&game->playback) &&
           !walker_is_planning(&game->player) && walker_next(&game->player) == NO_NODE;
}

void watch_tick(Game *game, int ms)
{
    Watch *watch = &game->watch;

    if (watch->age_ms < WATCH_APPEAR_MS) {
        watch->age_ms = MIN(watch->age_ms + ms, WATCH_APPEAR_MS);
    } else if (game->playback.paused) {
        return;
    } else if (is_resting(game)) {
        watch->rest_ms += ms;
        if (watch->rest_ms >= REST_MS)
            move_on(game);
    } else if (playback_is_moving(&game->playback)) {
        playback_tick(&game->playback, ms);
    } else if (playback_is_finished(&game->playback)) {
        game->stroll.gait = GAIT_FOLLOW;
        stroll_tick(game, ms);
    }
}

int watch_next_tick(const Game *game)
{
    if (game->watch.age_ms < WATCH_APPEAR_MS)
        return 0;
    if (game->playback.paused)
        return -1;
    return is_resting(game) ? REST_MS - game->watch.rest_ms : MAX(stroll_next_tick(game), 0);
}
