#include "game/watch.h"

#include "game/session.h"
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

void watch_vary(Session *session, LoadedLevel *stage)
{
    Method method = stage->settings.method;
    Error why;

    if (settings_has(&session->launch.request.settings, SETTING_ALGORITHM) ||
        settings_has(&stage->level.settings, SETTING_ALGORITHM))
        return;
    method.algorithm = algorithms[random_below(&session->random, COUNT_OF(algorithms))];
    if (method_check(&stage->level.world, method, &why))
        stage->settings.method = method;
}

void watch_next(Session *session)
{
    Request request = stage_cave_request(session, stage_fresh_seed(session), MODE_WATCH);
    Request varied = request;
    Error error;

    varied.settings = request.settings = session->launch.request.settings;
    request.recipe.style = session->launch.request.recipe.style;
    if (!session->launch.style_pinned)
        varied.recipe.style = styles[random_below(&session->random, COUNT_OF(styles))];

    /* The options may rule a style out, as JPS does terrain. */
    if (stage_open(session, &varied, MODE_WATCH, &error) ||
        stage_open(session, &request, MODE_WATCH, &session->notice))
        session->watch = (Watch){0};
}

static void move_on(Session *session)
{
    session->watch.rest_ms = 0;
    if (session->watch.own_level) {
        watch_vary(session, &session->stage);
        stage_restart(session, false);
    } else {
        watch_next(session);
    }
}

static bool is_resting(const Session *session)
{
    return playback_is_finished(&session->playback) && !playback_is_moving(&session->playback) &&
           !walker_is_planning(&session->player) && walker_next(&session->player) == NO_NODE;
}

void watch_tick(Session *session, int ms)
{
    Watch *watch = &session->watch;

    if (watch->age_ms < WATCH_APPEAR_MS) {
        watch->age_ms = MIN(watch->age_ms + ms, WATCH_APPEAR_MS);
    } else if (session->playback.paused) {
        return;
    } else if (is_resting(session)) {
        watch->rest_ms += ms;
        if (watch->rest_ms >= REST_MS)
            move_on(session);
    } else if (playback_is_moving(&session->playback)) {
        playback_tick(&session->playback, ms);
    } else if (playback_is_finished(&session->playback)) {
        session->stroll.gait = GAIT_FOLLOW;
        stroll_tick(session, ms);
    }
}

int watch_next_tick(const Session *session)
{
    if (session->watch.age_ms < WATCH_APPEAR_MS)
        return 0;
    if (session->playback.paused)
        return -1;
    return is_resting(session) ? REST_MS - session->watch.rest_ms
                               : MAX(stroll_next_tick(session), 0);
}
