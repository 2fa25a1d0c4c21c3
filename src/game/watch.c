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

static void vary_algorithm(Game *game)
{
    Settings *settings = &game->stage.settings;
    Method method = settings->method;
    Error why;

    if (settings_has(&game->launch.request.settings, SETTING_ALGORITHM) ||
        settings_has(&game->stage.level.settings, SETTING_ALGORITHM))
        return;
    method.algorithm = algorithms[random_below(&game->random, COUNT_OF(algorithms))];
    if (method_check(game_world(game), method, &why)) {
        settings->method = method;
        game->request.settings.method.algorithm = method.algorithm;
        game->request.settings.given |= 1U << SETTING_ALGORITHM;
    }
}

bool watch_open(Game *game, uint64_t seed, Error *error)
{
    Request request = stage_cave_request(game, seed, MODE_WATCH);

    request.settings = game->launch.request.settings;
    game->watch = (Watch){0};
    if (!game->launch.style_pinned)
        request.recipe.style = styles[random_below(&game->random, COUNT_OF(styles))];
    if (!stage_open(game, &request, MODE_WATCH, error)) {
        /* The options may rule this style out, as JPS does terrain. */
        request.recipe.style = game->launch.request.recipe.style;
        if (!stage_open(game, &request, MODE_WATCH, error))
            return false;
    }
    vary_algorithm(game);
    stage_restart(game, false);
    return true;
}

static void move_on(Game *game)
{
    Error error;

    if (game->watch.own_level) {
        game->watch.rest_ms = 0;
        vary_algorithm(game);
        stage_restart(game, false);
    } else {
        watch_open(game, stage_fresh_seed(game), &error); /* failing that, another after a rest */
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
