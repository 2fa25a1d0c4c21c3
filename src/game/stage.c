#include "game/stage.h"

#include <stdlib.h>
#include <string.h>

#include "formats/bundled.h"
#include "game/game.h"
#include "search/method.h"

void stage_clear(Game *game)
{
    playback_unload(&game->playback);
    query_free(&game->best);
    walker_free(&game->player);
    stroll_free(&game->stroll);
    explore_free(&game->expedition);
}

/* An edit can leave a method with a world that it cannot search. */
static void drop_unfit_method(Game *game, Method *method, Method *requested)
{
    Error why;

    if (method_check(game_world(game), *method, &why))
        return;
    game_notify(game, "Back to A*: %s", why.message);
    method->algorithm = requested->algorithm = ALGORITHM_ASTAR;
}

static void start_search(Game *game)
{
    Stage *stage = &game->stage;

    drop_unfit_method(game, &stage->settings.method, &game->request.settings.method);
    if (settings_has(&stage->settings, SETTING_VERSUS))
        drop_unfit_method(game, &stage->settings.versus, &game->request.settings.versus);
    playback_load(&game->playback, &stage->level, &stage->settings, &game->notice);
}

void stage_restart(Game *game, bool keep_walk)
{
    Level *level = &game->stage.level;
    Path walk = game->player.trail;
    Node end = game->player.at;
    bool dark = game->player.fog || game->mode == MODE_EXPLORE;

    game->player.trail = (Path){0};
    stage_clear(game);
    world_set_rules(&level->world, game->stage.settings.rules);
    revision_note(&game->revision, dark ? EVERYWHERE : NOWHERE);
    game->expedition.helped = game->familiar;
    game->familiar = true;

    if (!walker_init(&game->player, &level->world, level->start, level->goal,
                     game->mode == MODE_EXPLORE)) {
        game_notify(game, "Not enough memory to explore this level in the dark");
        game->mode = MODE_PLAY;
    }
    if (game->mode == MODE_PLAY || game->mode == MODE_WATCH)
        start_search(game);
    if (game->mode == MODE_EDIT || game->playback.lanes[0].doubt)
        query_ask(&game->best, &level->world, level->start, level->goal);

    keep_walk = keep_walk && walk.count && walk.items[0] == level->start;
    for (size_t i = 1; keep_walk && i <= walk.count; i++)
        keep_walk = walker_step(&game->player, i < walk.count ? walk.items[i] : end);
    free(walk.items);
    if (game->mode == MODE_EXPLORE && game_has_arrived(game))
        explore_end(game);
}

/* Returns whether the level has been on stage before. */
static bool note_visit(Game *game)
{
    const Request *request = &game->request;
    const Recipe *recipe = &request->recipe;
    uint64_t facts[] = {recipe->seed, (uint64_t)recipe->width, (uint64_t)recipe->height};
    uint64_t hash = request->level ? random_hash(0, request->level, strlen(request->level))
                                   : random_hash(0, facts, sizeof facts);
    bool before = false;

    for (size_t i = 0; i < COUNT_OF(game->visited); i++)
        before |= game->visited[i] == hash;
    game->visited[game->opened++ % COUNT_OF(game->visited)] = hash;
    return before;
}

void stage_adopt(Game *game, const Request *request, const Stage *stage, Mode mode)
{
    stage_clear(game);
    level_free(&game->stage.level);
    game->request = *request;
    game->stage = *stage;
    game->mode = mode;
    game->familiar = note_visit(game);
    revision_note(&game->revision, EVERYWHERE);
    game->cursor = mode == MODE_EDIT ? stage->level.start : NO_NODE;
    game->playback.paused = stage->settings.paused && mode == MODE_PLAY;
    game->playback.speed =
        settings_has(&stage->settings, SETTING_SPEED) ? stage->settings.speed : 0;
    game_notify(game, "%s", stage->reading.remark);
    edit_reset(game);
    stage_restart(game, false);
}

bool stage_suits(const Stage *stage, Mode mode, Error *error)
{
    if (!stage->level.world.is_graph || mode == MODE_PLAY || mode == MODE_WATCH)
        return true;
    return error_set(error, "only a grid can be %s, and this level is a graph",
                     mode == MODE_EDIT ? "edited" : "explored in the dark");
}

bool stage_open(Game *game, const Request *request, Mode mode, Error *error)
{
    const Progress *progress = game->host.progress.report ? &game->host.progress : NULL;
    Stage stage;

    if (!request_open(request, progress, &stage, error))
        return false;
    if (!stage_suits(&stage, mode, error)) {
        level_free(&stage.level);
        return false;
    }
    if (mode == MODE_WATCH && game->opened)
        watch_vary(game, &stage);
    stage_adopt(game, request, &stage, mode);
    return true;
}

uint64_t stage_fresh_seed(Game *game)
{
    return random_below(&game->random, RECIPE_SHORT_SEEDS);
}

Request stage_cave_request(const Game *game, uint64_t seed, Mode mode)
{
    bool from_cave = game->opened && game->stage.origin == ORIGIN_GENERATED;
    Request request = from_cave ? game->request : game->launch.request;
    int largest = game->launch.kiosk ? KIOSK_MAX_SIDE : GRID_MAX_SIDE;

    request.level = request.from = request.to = NULL;
    request.read_options = (ReadOptions){0};
    request.recipe.seed = seed;
    if (game->launch.fit) {
        request.recipe.width = CLAMP(game->host.fit[mode].x, RECIPE_MIN_SIDE, largest);
        request.recipe.height = CLAMP(game->host.fit[mode].y, RECIPE_MIN_SIDE, largest);
    }
    return request;
}

void stage_open_cave(Game *game, uint64_t seed, Mode mode)
{
    Request request = stage_cave_request(game, seed, mode);

    stage_open(game, &request, mode, &game->notice);
}

void stage_open_bundled(Game *game, int index)
{
    /* A lesson opens as its header says, whatever was asked of the level before it. */
    Request request = {.level = bundled_levels[index].name,
                       .bundled_only = true,
                       .recipe = game->request.recipe,
                       .settings = SETTINGS_DEFAULT};

    if (game->mode != MODE_EXPLORE || !stage_open(game, &request, MODE_EXPLORE, &game->notice))
        stage_open(game, &request, MODE_PLAY, &game->notice);
}

void stage_open_next(Game *game)
{
    if (game->stage.origin == ORIGIN_BUNDLED && game->stage.bundled + 1 < bundled_count)
        stage_open_bundled(game, game->stage.bundled + 1);
    else
        stage_open_cave(game, stage_fresh_seed(game),
                        game->mode == MODE_EXPLORE ? MODE_EXPLORE : MODE_PLAY);
}
