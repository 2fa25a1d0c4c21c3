#include "game/game.h"

#include "game/stage.h"

/* Expansions in a slice of work: enough for any cave that fits a window. */
enum { SLICE = 8192 };

static bool open_first_level(Game *game, Error *error)
{
    const Launch *launch = &game->launch;
    Request request = launch->request;

    if (launch->blank) {
        Stage stage;

        if (!edit_blank_stage(&request, &stage, error))
            return false;
        stage_adopt(game, &request, &stage, MODE_EDIT);
        return true;
    }
    game->watch.own_level = request.level != NULL;
    if (!request.level)
        request.recipe = stage_cave_request(game, request.recipe.seed, launch->mode).recipe;
    return stage_open(game, &request, launch->mode, error);
}

bool game_open(Game *game, const Launch *launch, Host host, Error *error)
{
    *game = (Game){.launch = *launch, .host = host};

    /* What `watch` shows follows from its first seed, so that --seed repeats it. */
    game->random.state = launch->mode == MODE_WATCH ? launch->request.recipe.seed : launch->entropy;
    if (!open_first_level(game, error))
        return false;
    if (launch->new_file)
        text_puts(&game->editor.target, launch->new_file);
    if (launch->mode != MODE_WATCH)
        dialog_offer_recovery(game);
    game_work(game);
    return true;
}

void game_free(Game *game)
{
    stage_clear(game);
    dialog_close(&game->dialog);
    edit_free(&game->editor);
    level_free(&game->stage.level);
}

void game_tick(Game *game, int ms)
{
    bool was_moving = game_next_tick(game) >= 0;
    unsigned opened = game->opened;

    if (game->dialog.kind != DIALOG_NONE)
        return;
    if (game->mode == MODE_WATCH) {
        watch_tick(game, ms);
    } else {
        playback_tick(&game->playback, ms);
        stroll_tick(game, ms);
    }

    bool ended = was_moving && (game_next_tick(game) < 0 || game_has_arrived(game));
    if (game->notice_is_slight && (ended || game->opened != opened))
        game_clear_notice(game);
}

int game_next_tick(const Game *game)
{
    if (game->dialog.kind != DIALOG_NONE)
        return -1;
    if (game->mode == MODE_WATCH)
        return watch_next_tick(game);
    return playback_is_moving(&game->playback) ? 0 : stroll_next_tick(game);
}

bool game_work(Game *game)
{
    const Query *const queries[] = {&game->best, &game->player.plan, &game->stroll.pointer};

    playback_work(&game->playback, SLICE);
    query_work(&game->best, SLICE);
    stroll_work(game, SLICE);

    bool busy = explore_work(&game->expedition, SLICE) || playback_is_busy(&game->playback);
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        busy |= queries[i]->state == QUERY_WAITING;
        if (queries[i]->state == QUERY_NO_MEMORY)
            error_memory(&game->notice);
    }
    return busy;
}

bool game_optimum(const Game *game, Cost *cost)
{
    const Playback *playback = &game->playback;

    if (playback->measured && !playback->lanes[0].doubt) {
        const Outcome *outcome = history_outcome(playback->lanes[0].history);

        *cost = outcome->cost;
        return outcome->status == SEARCH_FOUND;
    }
    *cost = game->best.cost;
    return game->best.state == QUERY_FOUND;
}
