#include "game/walk/walk.h"

#include <math.h>

#include "game/walk/running.h"

static const double walk_seconds = 5; /* the longest that a walk takes at its first pace */

/* In steps a second. */
enum {
    FOLLOW_PACE = 6,  /* the least that a walk to the goal starts at */
    CLICK_PACE = 18,  /* and a walk to a click */
    SLOWEST_PACE = 1, /* the limits of the speed keys */
    FASTEST_PACE = 100000,
};

/* In steps. A run is made all at once, so one along an endless passage would hold up the keys. */
enum { LONGEST_RUN = 1000 };

bool walk_init(Walk *walk, const Level *level, bool dark, Revision *revision, Notice *notice)
{
    *walk = (Walk){.revision = revision, .notice = notice};
    return walker_init(&walk->player, level, dark);
}

void walk_free(Walk *walk)
{
    walker_free(&walk->player);
    path_query_free(&walk->pointer);
    *walk = (Walk){0};
}

void walk_stop(Walk *walk)
{
    walk->kind = WALK_BY_HAND;
    walk->steps_due = 0;
    walk->along = 0;
    walk->pace = walk->progress = 0;
    walk->obstacle = (Obstacle){0};
    path_query_cancel(&walk->pointer);
}

/* False if there is no such move. */
static bool step(Walk *walk, Node to)
{
    Walker *player = &walk->player;
    const Fog *fog = player->fog;
    Rect lit = fog ? sight_bounds(&fog->sight) : NOWHERE;
    Node from = player->at;

    if (to == NO_NODE || !walker_step(player, to))
        return false;
    walk->retraced = 0;
    if (walker_has_arrived(player))
        walk->event = (WalkEvent){WALK_EVENT_MS, to, NO_NODE};
    else if (world_portal_exit(player->world, from) == to)
        walk->event = (WalkEvent){WALK_EVENT_MS, to, from};
    if (!fog)
        return true;
    revision_note(walk->revision, rect_union(lit, sight_bounds(&fog->sight)));
    for (size_t i = 0; i < fog->news_count; i++)
        path_query_cell_changed(&walk->pointer, fog->news[i]);
    if (walker_has_arrived(player)) /* a walk in the dark ends at the first goal that it meets */
        walk_stop(walk);
    return true;
}

static void bump(Walk *walk, int direction)
{
    walk->obstacle = world_obstacle(walk->player.world, walk->player.at, direction);
    notice_set(walk->notice, "%s", walk->obstacle.why);
}

static void move(Walk *walk, int direction)
{
    Node to = world_steer_walker(walk->player.world, walk->player.at, direction);

    if (to == NO_NODE)
        bump(walk, direction);
    step(walk, to);
}

static void run(Walk *walk, int direction)
{
    Running running;
    Node to = running_first(&running, &walk->player, direction);

    if (to == NO_NODE)
        bump(walk, direction);
    for (int steps = 0; steps < LONGEST_RUN && step(walk, to); steps++)
        to = running_next(&running, &walk->player);
}

/*
 * What has been seen cannot be unseen, so in the dark a step back is walked and paid for. It thus
 * lengthens the trail, and the next place back is two entries further from the end each time.
 */
static void step_back(Walk *walk)
{
    const Path *trail = &walk->player.trail;
    size_t retraced = walk->retraced;

    if (!walk->player.fog) {
        walker_undo(&walk->player);
    } else if (2 * retraced < trail->count) {
        step(walk, trail->items[trail->count - 1 - 2 * retraced]);
        walk->retraced = retraced + 1;
    }
}

static void use_portal(Walk *walk)
{
    Node twin = world_portal_exit(walk->player.world, walk->player.at);

    if (twin == NO_NODE)
        notice_set(walk->notice, "There is no portal here");
    step(walk, twin);
}

/* Asks for the way to a node. In the dark it may cross only cells that have been seen. */
static void point_at(Walk *walk, Node node)
{
    const Walker *player = &walk->player;
    const World *map = player->fog ? &player->fog->certain : player->world;
    PathQuery *pointer = &walk->pointer;

    if (node == NO_NODE || !world_is_open(map, node))
        path_query_cancel(pointer);
    else if (pointer->state == QUERY_IDLE || pointer->to.first != node)
        path_query_ask(pointer, map, player->at, goals_one(node));
}

static void start_moving(Walk *walk, Action action)
{
    int steps_due = walk->steps_due;

    walk_stop(walk);
    walk->event.ms_left = 0;
    if (action.kind == ACT_MOVE) {
        move(walk, action.value);
    } else if (action.kind == ACT_RUN) {
        run(walk, action.value);
    } else if (action.kind == ACT_PORTAL) {
        use_portal(walk);
    } else if (action.kind == ACT_BACK) {
        step_back(walk);
    } else if (action.kind == ACT_ADVANCE) {
        walk->steps_due = steps_due + 1;
    } else if (action.kind == ACT_FOLLOW) {
        walk->kind = WALK_TO_GOAL;
    } else if (action.kind == ACT_PRESS) {
        point_at(walk, action.node);
        walk->kind = walk->pointer.state == QUERY_IDLE ? WALK_BY_HAND : WALK_TO_POINTER;
    }
}

bool walk_act(Walk *walk, Action action)
{
    switch (action.kind) {
    case ACT_HOVER:
        if (walk->kind == WALK_BY_HAND)
            point_at(walk, action.node);
        return true;
    case ACT_SPEED:
        if (walk->pace == 0)
            return false;
        walk->pace = CLAMP(walk->pace * (action.value > 0 ? 2 : 0.5), SLOWEST_PACE, FASTEST_PACE);
        notice_confirm(walk->notice, "Walking %.0f steps a second", walk->pace);
        return true;
    case ACT_MOVE:
    case ACT_RUN:
    case ACT_PORTAL:
    case ACT_BACK:
    case ACT_ADVANCE:
    case ACT_FOLLOW:
    case ACT_PRESS:
    case ACT_CANCEL:
        start_moving(walk, action);
        return true;
    default:
        return false;
    }
}

/* Whether the way ahead has yet to be worked out. */
static bool is_waiting(const Walk *walk)
{
    if (walk->kind == WALK_TO_POINTER)
        return walk->pointer.state == QUERY_WAITING;
    return !walk->player.guided || walker_is_planning(&walk->player);
}

/* NO_NODE at the end of the way. */
static Node next_node(const Walk *walk)
{
    const Path *path = &walk->pointer.path;

    if (walk->kind != WALK_TO_POINTER)
        return walker_next(&walk->player);
    return walk->along + 1 < path->count ? path->items[walk->along + 1] : NO_NODE;
}

/* Once the way is known, sets the pace, or stops at its end. */
static void set_pace(Walk *walk)
{
    bool clicked = walk->kind == WALK_TO_POINTER;
    const Path *path = clicked ? &walk->pointer.path : &walk->player.route.path;

    if (next_node(walk) == NO_NODE) {
        notice_expire(walk->notice);
        if (clicked && walk->pointer.state == QUERY_NO_PATH)
            notice_set(walk->notice, "You know of no way there");
        walk_stop(walk);
    } else if (walk->pace == 0) {
        walk->pace = fmax((double)path->count / walk_seconds, clicked ? CLICK_PACE : FOLLOW_PACE);
    }
}

bool walk_work(Walk *walk, uint64_t budget)
{
    path_query_work(&walk->pointer, budget);
    walker_work(&walk->player, budget);
    while (walk->steps_due > 0 && !is_waiting(walk)) {
        walk->steps_due--;
        step(walk, next_node(walk));
    }
    if (walk->kind != WALK_BY_HAND && !is_waiting(walk))
        set_pace(walk);
    if (walk->pointer.state == QUERY_NO_MEMORY || walk->player.plan.state == QUERY_NO_MEMORY)
        error_memory(&walk->notice->text);
    return walk->pointer.state == QUERY_WAITING || walker_is_planning(&walk->player);
}

static bool is_under_way(const Walk *walk, bool paused)
{
    return walk->pace > 0 && !(paused && walk->kind == WALK_TO_GOAL);
}

int walk_next_tick(const Walk *walk, bool paused)
{
    if (walk->event.ms_left > 0)
        return 0;
    return is_under_way(walk, paused) ? (int)ceil((1 - walk->progress) * 1000 / walk->pace) : -1;
}

void walk_tick(Walk *walk, int ms, bool paused)
{
    walk->event.ms_left = MAX(walk->event.ms_left - ms, 0);
    if (!is_under_way(walk, paused))
        return;
    walk->progress += walk->pace * ms / 1000;
    while (walk->progress >= 1 && !is_waiting(walk) && next_node(walk) != NO_NODE) {
        walk->progress--;
        step(walk, next_node(walk));
        walk->along += walk->kind == WALK_TO_POINTER;
    }
    walk->progress = fmin(walk->progress, 1);
}
