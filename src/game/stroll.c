#include "game/stroll.h"

#include <math.h>

#include "game/game.h"
#include "game/steer.h"

static const double walk_seconds = 5;
static const double slowest_pace = 6; /* steps a second, unless the player slows it */

void stroll_free(Stroll *stroll)
{
    query_free(&stroll->pointer);
    *stroll = (Stroll){0};
}

static void stop(Stroll *stroll)
{
    stroll->gait = GAIT_MANUAL;
    stroll->steps_due = 0;
    stroll->along = 0;
    stroll->pace = stroll->progress = 0;
    query_cancel(&stroll->pointer);
}

static void step(Game *game, Node to)
{
    const Fog *fog = game->player.fog;
    Rect lit = fog ? sight_bounds(&fog->sight) : NOWHERE;

    if (to == NO_NODE || !walker_step(&game->player, to))
        return;
    game->stroll.retraced = 0;
    if (!fog)
        return;
    revision_note(&game->revision, rect_union(lit, sight_bounds(&fog->sight)));
    for (size_t i = 0; i < fog->news_count; i++)
        query_cell_changed(&game->stroll.pointer, fog->news[i]);
    if (game_has_arrived(game))
        explore_end(game);
}

/* What has been seen cannot be unseen, so in the dark a step back is walked and paid for. */
static void step_back(Game *game)
{
    const Path *trail = &game->player.trail;
    size_t retraced = game->stroll.retraced;

    if (!game_is_dark(game)) {
        walker_undo(&game->player);
    } else if (2 * retraced < trail->count) {
        step(game, trail->items[trail->count - 1 - 2 * retraced]);
        game->stroll.retraced = retraced + 1;
    }
}

static void use_portal(Game *game)
{
    const World *world = game_world(game);
    Node twin = world->is_graph ? NO_NODE : grid_portal_exit(&world->grid, game->player.at);

    if (twin == NO_NODE)
        game_notify(game, "There is no portal here");
    step(game, twin);
}

/* Makes sure that there will be a route to walk. Returns whether the search was already over. */
static bool call_for_route(Game *game)
{
    bool ready = game->mode == MODE_EXPLORE || playback_is_finished(&game->playback);

    game->playback.paused = false;
    if (game->mode == MODE_EXPLORE)
        explore_take_help(game);
    else
        playback_finish(&game->playback);
    return ready;
}

static void point_at(Game *game, Node node)
{
    const World *map = game->player.fog ? &game->player.fog->certain : game_world(game);
    bool reachable = node != NO_NODE && world_is_open(map, node);
    Query *pointer = &game->stroll.pointer;

    if (!reachable)
        query_cancel(pointer);
    else if (pointer->state == QUERY_IDLE || pointer->to != node)
        query_ask(pointer, map, game->player.at, node);
}

void stroll_to(Game *game, Node node)
{
    stop(&game->stroll);
    point_at(game, node);
    if (game->stroll.pointer.state != QUERY_IDLE)
        game->stroll.gait = GAIT_ERRAND;
}

void stroll_act(Game *game, Action action)
{
    Stroll *stroll = &game->stroll;
    int steps_due = stroll->steps_due;

    if (action.kind == ACT_HOVER) {
        if (stroll->gait == GAIT_MANUAL)
            point_at(game, action.node);
        return;
    }
    stop(stroll);
    switch (action.kind) {
    case ACT_MOVE:
        step(game, steer_walker(game_world(game), game->player.at, action.value));
        break;
    case ACT_PORTAL:
        use_portal(game);
        break;
    case ACT_BACK:
        step_back(game);
        break;
    case ACT_ADVANCE:
        if (game_is_dark(game) &&
            !game->player.guided) /* too easily pressed to end an unaided run */
            game_notify(game, "Enter walks along the hint. H shows one, which counts as help.");
        else
            stroll->steps_due = call_for_route(game) ? steps_due + 1 : 0;
        break;
    case ACT_FOLLOW:
        call_for_route(game);
        stroll->gait = GAIT_FOLLOW;
        break;
    default:
        break;
    }
}

static bool is_waiting(const Game *game)
{
    if (game->stroll.gait == GAIT_ERRAND)
        return game->stroll.pointer.state == QUERY_WAITING;
    return !game->player.guided || walker_is_planning(&game->player);
}

/* Where the follow or the errand goes next, or NO_NODE at its end. */
static Node next_node(const Game *game)
{
    const Stroll *stroll = &game->stroll;

    if (stroll->gait != GAIT_ERRAND)
        return walker_next(&game->player);
    return stroll->along + 1 < stroll->pointer.path.count
               ? stroll->pointer.path.items[stroll->along + 1]
               : NO_NODE;
}

/* The player starts on the path that the search on show found, shortest or not. */
static void take_up_route(Game *game)
{
    const Outcome *outcome = history_outcome(game->playback.lanes[0].history);
    bool usable = outcome->status != SEARCH_NO_MEMORY && !game->player.trail.count;

    walker_guide(&game->player, usable ? &outcome->path : NULL, outcome->cost);
}

void stroll_work(Game *game, uint64_t budget)
{
    Stroll *stroll = &game->stroll;

    if (!game->player.guided && game->playback.measured)
        take_up_route(game);
    query_work(&stroll->pointer, budget);
    walker_work(&game->player, budget);
    for (; stroll->steps_due > 0 && !is_waiting(game); stroll->steps_due--)
        step(game, next_node(game));

    if (stroll->gait == GAIT_MANUAL || is_waiting(game))
        return;
    if (stroll->gait == GAIT_ERRAND && stroll->pointer.state == QUERY_NO_PATH) {
        game_notify(game, "You know of no way there");
        stop(stroll);
    } else if (next_node(game) == NO_NODE) {
        if (game->notice_is_slight)
            game_clear_notice(game);
        stop(stroll);
    } else if (stroll->pace == 0) {
        const Path *path =
            stroll->gait == GAIT_ERRAND ? &stroll->pointer.path : &game->player.route.path;

        stroll->pace = fmax((double)path->count / walk_seconds,
                            slowest_pace * (stroll->gait == GAIT_ERRAND ? 3 : 1));
    }
}

void stroll_change_pace(Stroll *stroll, bool faster)
{
    stroll->pace = CLAMP(stroll->pace * (faster ? 2 : 0.5), 1, 100000);
}

int stroll_next_tick(const Game *game)
{
    const Stroll *stroll = &game->stroll;
    bool held = stroll->gait == GAIT_FOLLOW && game->playback.paused;

    if (stroll->gait == GAIT_MANUAL || stroll->pace == 0 || held)
        return -1;
    return (int)ceil((1 - stroll->progress) * 1000 / stroll->pace);
}

void stroll_tick(Game *game, int ms)
{
    Stroll *stroll = &game->stroll;

    if (stroll_next_tick(game) < 0)
        return;
    stroll->progress += stroll->pace * ms / 1000;
    while (stroll->progress >= 1 && !is_waiting(game) && next_node(game) != NO_NODE) {
        stroll->progress--;
        step(game, next_node(game));
        stroll->along += stroll->gait == GAIT_ERRAND;
    }
    stroll->progress = fmin(stroll->progress, 1);
}
