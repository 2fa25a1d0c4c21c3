#include "game/stage.h"

#include <stdlib.h>
#include <string.h>

#include "formats/bundled.h"
#include "game/session.h"
#include "search/method.h"

void stage_clear(Session *session)
{
    playback_unload(&session->playback);
    query_free(&session->best);
    walker_free(&session->player);
    stroll_free(&session->stroll);
    explore_free(&session->expedition);
}

/* An edit can leave a method with a world that it cannot search. */
static void drop_unfit_method(Session *session, Method *method, Method *requested)
{
    Error why;

    if (method_check(session_world(session), *method, &why))
        return;
    session_notify(session, "Back to A*: %s", why.message);
    method->algorithm = requested->algorithm = ALGORITHM_ASTAR;
}

static void start_search(Session *session)
{
    LoadedLevel *stage = &session->stage;

    drop_unfit_method(session, &stage->settings.method, &session->request.settings.method);
    if (settings_has(&stage->settings, SETTING_VERSUS))
        drop_unfit_method(session, &stage->settings.versus, &session->request.settings.versus);
    playback_load(&session->playback, &stage->level, &stage->settings, &session->notice);
}

void stage_restart(Session *session, bool keep_walk)
{
    Level *level = &session->stage.level;
    Path walk = session->player.trail;
    Node end = session->player.at;
    bool dark = session->player.fog || session->mode == MODE_EXPLORE;

    session->player.trail = (Path){0};
    stage_clear(session);
    world_set_rules(&level->world, session->stage.settings.rules);
    revision_note(&session->revision, dark ? EVERYWHERE : NOWHERE);
    session->expedition.helped = session->familiar;
    session->familiar = true;

    if (!walker_init(&session->player, &level->world, level->start, level->goal,
                     session->mode == MODE_EXPLORE)) {
        session_notify(session, "Not enough memory to explore this level in the dark");
        session->mode = MODE_PLAY;
    }
    if (session->mode == MODE_PLAY || session->mode == MODE_WATCH)
        start_search(session);
    if (session->mode == MODE_EDIT || session->playback.lanes[0].doubt)
        query_ask(&session->best, &level->world, level->start, level->goal);

    keep_walk = keep_walk && walk.count && walk.items[0] == level->start;
    for (size_t i = 1; keep_walk && i <= walk.count; i++)
        keep_walk = walker_step(&session->player, i < walk.count ? walk.items[i] : end);
    free(walk.items);
    if (session->mode == MODE_EXPLORE && session_has_arrived(session))
        explore_end(session);
}

/* Returns whether the level has been on stage before. */
static bool note_visit(Session *session)
{
    const Request *request = &session->request;
    const Recipe *recipe = &request->recipe;
    uint64_t facts[] = {recipe->seed, (uint64_t)recipe->width, (uint64_t)recipe->height};
    uint64_t hash = request->level ? random_hash(0, request->level, strlen(request->level))
                                   : random_hash(0, facts, sizeof facts);
    bool before = false;

    for (size_t i = 0; i < COUNT_OF(session->visited); i++)
        before |= session->visited[i] == hash;
    session->visited[session->opened++ % COUNT_OF(session->visited)] = hash;
    return before;
}

void stage_adopt(Session *session, const Request *request, const LoadedLevel *stage, Mode mode)
{
    stage_clear(session);
    level_free(&session->stage.level);
    session->request = *request;
    session->stage = *stage;
    session->mode = mode;
    session->familiar = note_visit(session);
    revision_note(&session->revision, EVERYWHERE);
    session->cursor = mode == MODE_EDIT ? stage->level.start : NO_NODE;
    session->playback.paused = stage->settings.paused && mode == MODE_PLAY;
    session->playback.speed =
        settings_has(&stage->settings, SETTING_SPEED) ? stage->settings.speed : 0;
    session_notify(session, "%s", stage->reading.remark);
    edit_reset(session);
    stage_restart(session, false);
}

bool stage_suits(const LoadedLevel *stage, Mode mode, Error *error)
{
    if (!stage->level.world.is_graph || mode == MODE_PLAY || mode == MODE_WATCH)
        return true;
    return error_set(error, "only a grid can be %s, and this level is a graph",
                     mode == MODE_EDIT ? "edited" : "explored in the dark");
}

bool stage_open(Session *session, const Request *request, Mode mode, Error *error)
{
    const Progress *progress = session->host.progress.report ? &session->host.progress : NULL;
    LoadedLevel stage;

    if (!request_open(request, progress, &stage, error))
        return false;
    if (!stage_suits(&stage, mode, error)) {
        level_free(&stage.level);
        return false;
    }
    if (mode == MODE_WATCH && session->opened)
        watch_vary(session, &stage);
    stage_adopt(session, request, &stage, mode);
    return true;
}

uint64_t stage_fresh_seed(Session *session)
{
    return random_below(&session->random, RECIPE_SHORT_SEEDS);
}

Request stage_cave_request(const Session *session, uint64_t seed, Mode mode)
{
    bool from_cave = session->opened && session->stage.origin == ORIGIN_GENERATED;
    Request request = from_cave ? session->request : session->launch.request;
    int largest = session->launch.kiosk ? KIOSK_MAX_SIDE : GRID_MAX_SIDE;

    request.level = request.from = request.to = NULL;
    request.read_options = (ReadOptions){0};
    request.recipe.seed = seed;
    if (session->launch.fit) {
        request.recipe.width = CLAMP(session->host.fit[mode].x, RECIPE_MIN_SIDE, largest);
        request.recipe.height = CLAMP(session->host.fit[mode].y, RECIPE_MIN_SIDE, largest);
    }
    return request;
}

void stage_open_cave(Session *session, uint64_t seed, Mode mode)
{
    Request request = stage_cave_request(session, seed, mode);

    stage_open(session, &request, mode, &session->notice);
}

void stage_open_bundled(Session *session, int index)
{
    /* A lesson opens as its header says, whatever was asked of the level before it. */
    Request request = {.level = bundled_levels[index].name,
                       .bundled_only = true,
                       .recipe = session->request.recipe,
                       .settings = SETTINGS_DEFAULT};

    if (session->mode != MODE_EXPLORE ||
        !stage_open(session, &request, MODE_EXPLORE, &session->notice))
        stage_open(session, &request, MODE_PLAY, &session->notice);
}

void stage_open_next(Session *session)
{
    if (session->stage.origin == ORIGIN_BUNDLED && session->stage.bundled + 1 < bundled_count)
        stage_open_bundled(session, session->stage.bundled + 1);
    else
        stage_open_cave(session, stage_fresh_seed(session),
                        session->mode == MODE_EXPLORE ? MODE_EXPLORE : MODE_PLAY);
}
