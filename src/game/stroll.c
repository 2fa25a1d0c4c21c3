#include "game/stroll.h"

#include <math.h>

#include "game/session.h"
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

static void step(Session *session, Node to)
{
    const Fog *fog = session->player.fog;
    Rect lit = fog ? sight_bounds(&fog->sight) : NOWHERE;

    if (to == NO_NODE || !walker_step(&session->player, to))
        return;
    session->stroll.retraced = 0;
    if (!fog)
        return;
    revision_note(&session->revision, rect_union(lit, sight_bounds(&fog->sight)));
    for (size_t i = 0; i < fog->news_count; i++)
        query_cell_changed(&session->stroll.pointer, fog->news[i]);
    if (session_has_arrived(session))
        explore_end(session);
}

/* What has been seen cannot be unseen, so in the dark a step back is walked and paid for. */
static void step_back(Session *session)
{
    const Path *trail = &session->player.trail;
    size_t retraced = session->stroll.retraced;

    if (!session_is_dark(session)) {
        walker_undo(&session->player);
    } else if (2 * retraced < trail->count) {
        step(session, trail->items[trail->count - 1 - 2 * retraced]);
        session->stroll.retraced = retraced + 1;
    }
}

static void use_portal(Session *session)
{
    const World *world = session_world(session);
    Node twin = world->is_graph ? NO_NODE : grid_portal_exit(&world->grid, session->player.at);

    if (twin == NO_NODE)
        session_notify(session, "There is no portal here");
    step(session, twin);
}

/* Makes sure that there will be a route to walk. Returns whether the search was already over. */
static bool call_for_route(Session *session)
{
    bool ready = session->mode == MODE_EXPLORE || playback_is_finished(&session->playback);

    session->playback.paused = false;
    if (session->mode == MODE_EXPLORE)
        explore_take_help(session);
    else
        playback_finish(&session->playback);
    return ready;
}

static void point_at(Session *session, Node node)
{
    const World *map = session->player.fog ? &session->player.fog->certain : session_world(session);
    bool reachable = node != NO_NODE && world_is_open(map, node);
    Query *pointer = &session->stroll.pointer;

    if (!reachable)
        query_cancel(pointer);
    else if (pointer->state == QUERY_IDLE || pointer->to != node)
        query_ask(pointer, map, session->player.at, node);
}

void stroll_to(Session *session, Node node)
{
    stop(&session->stroll);
    point_at(session, node);
    if (session->stroll.pointer.state != QUERY_IDLE)
        session->stroll.gait = GAIT_ERRAND;
}

void stroll_act(Session *session, Action action)
{
    Stroll *stroll = &session->stroll;
    int steps_due = stroll->steps_due;

    if (action.kind == ACT_HOVER) {
        if (stroll->gait == GAIT_MANUAL)
            point_at(session, action.node);
        return;
    }
    stop(stroll);
    switch (action.kind) {
    case ACT_MOVE:
        step(session, steer_walker(session_world(session), session->player.at, action.value));
        break;
    case ACT_PORTAL:
        use_portal(session);
        break;
    case ACT_BACK:
        step_back(session);
        break;
    case ACT_ADVANCE:
        if (session_is_dark(session) &&
            !session->player.guided) /* too easily pressed to end an unaided run */
            session_notify(session,
                           "Enter walks along the hint. H shows one, which counts as help.");
        else
            stroll->steps_due = call_for_route(session) ? steps_due + 1 : 0;
        break;
    case ACT_FOLLOW:
        call_for_route(session);
        stroll->gait = GAIT_FOLLOW;
        break;
    default:
        break;
    }
}

static bool is_waiting(const Session *session)
{
    if (session->stroll.gait == GAIT_ERRAND)
        return session->stroll.pointer.state == QUERY_WAITING;
    return !session->player.guided || walker_is_planning(&session->player);
}

/* Where the follow or the errand goes next, or NO_NODE at its end. */
static Node next_node(const Session *session)
{
    const Stroll *stroll = &session->stroll;

    if (stroll->gait != GAIT_ERRAND)
        return walker_next(&session->player);
    return stroll->along + 1 < stroll->pointer.path.count
               ? stroll->pointer.path.items[stroll->along + 1]
               : NO_NODE;
}

/* The player starts on the path that the search on show found, shortest or not. */
static void take_up_route(Session *session)
{
    const Outcome *outcome = history_outcome(session->playback.lanes[0].history);
    bool usable = outcome->status != SEARCH_NO_MEMORY && !session->player.trail.count;

    walker_guide(&session->player, usable ? &outcome->path : NULL, outcome->cost);
}

void stroll_work(Session *session, uint64_t budget)
{
    Stroll *stroll = &session->stroll;

    if (!session->player.guided && session->playback.measured)
        take_up_route(session);
    query_work(&stroll->pointer, budget);
    walker_work(&session->player, budget);
    for (; stroll->steps_due > 0 && !is_waiting(session); stroll->steps_due--)
        step(session, next_node(session));

    if (stroll->gait == GAIT_MANUAL || is_waiting(session))
        return;
    if (stroll->gait == GAIT_ERRAND && stroll->pointer.state == QUERY_NO_PATH) {
        session_notify(session, "You know of no way there");
        stop(stroll);
    } else if (next_node(session) == NO_NODE) {
        if (session->notice_is_slight)
            session_clear_notice(session);
        stop(stroll);
    } else if (stroll->pace == 0) {
        const Path *path =
            stroll->gait == GAIT_ERRAND ? &stroll->pointer.path : &session->player.route.path;

        stroll->pace = fmax((double)path->count / walk_seconds,
                            slowest_pace * (stroll->gait == GAIT_ERRAND ? 3 : 1));
    }
}

void stroll_change_pace(Stroll *stroll, bool faster)
{
    stroll->pace = CLAMP(stroll->pace * (faster ? 2 : 0.5), 1, 100000);
}

int stroll_next_tick(const Session *session)
{
    const Stroll *stroll = &session->stroll;
    bool held = stroll->gait == GAIT_FOLLOW && session->playback.paused;

    if (stroll->gait == GAIT_MANUAL || stroll->pace == 0 || held)
        return -1;
    return (int)ceil((1 - stroll->progress) * 1000 / stroll->pace);
}

void stroll_tick(Session *session, int ms)
{
    Stroll *stroll = &session->stroll;

    if (stroll_next_tick(session) < 0)
        return;
    stroll->progress += stroll->pace * ms / 1000;
    while (stroll->progress >= 1 && !is_waiting(session) && next_node(session) != NO_NODE) {
        stroll->progress--;
        step(session, next_node(session));
        stroll->along += stroll->gait == GAIT_ERRAND;
    }
    stroll->progress = fmin(stroll->progress, 1);
}
