#include "game/descend/turn.h"

#include "world/steer.h"

/* A run stops at a side passage that is at least this long. */
enum { SHORTEST_TURNING = 3 };

/* Lets the water run on in a copy of the hunt, with the player standing still. */
static void look_ahead(Descend *descend)
{
    const Hunt *hunt = &descend->descent.here.hunt;
    Hunt *future = &descend->descent.here.bot.trials[0];

    descend->found_in = 0;
    descend->cut_off = hunt->state == HUNT_ON && hunt_is_cut_off(hunt);
    hunt_copy(future, hunt);
    hunt_copy(&descend->forecast, hunt);
    for (int turn = 1; turn <= NEAR_TURNS && future->state == HUNT_ON; turn++) {
        hunt_step(future, future->player);
        if (turn <= FORECAST_TURNS)
            hunt_copy(&descend->forecast, future);
        if (future->state == HUNT_FOUND)
            descend->found_in = turn;
    }
}

static void report(Descend *descend, DescentNews news, Node from)
{
    descend->news = news;
    descend->news_turn = descend->descent.turns;
    descend->news_at = descend->descent.here.hunt.player;
    descend->news_from = from;
    descend->animation_ms = DESCEND_ANIMATION_MS;
}

/* The parents of the search that found the player lead back to its spring. */
static void trace_finding(Descend *descend)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    descend->finder = hunt_spring_of(hunt, hunt->player);
    if (!search_path_to(hunt->springs[descend->finder].search, hunt->player,
                        &descend->finding_path))
        descend->finding_path.count = 0;
}

bool turn_arrive(Descend *descend, Session *session)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    revision_note(&session->revision, EVERYWHERE);
    descend->finding_path.count = 0;
    descend->came_from = NO_NODE;
    descend->last_arrow = -1;
    hunt_free(&descend->forecast);
    if (descend->descent.failed || !hunt_init(&descend->forecast, hunt->world, hunt->plan))
        return false;
    if (hunt->state == HUNT_FOUND)
        trace_finding(descend);
    look_ahead(descend);
    return true;
}

/* Makes a legal move. Returns whether it was uneventful, so that another may follow at once. */
static bool make_move(Descend *descend, Session *session, char move)
{
    Descent *descent = &descend->descent;
    const Hunt *hunt = &descent->here.hunt;
    Node from = hunt->player;
    Node to = descent_destination(descent, move);
    bool wades_in = to != NO_NODE && hunt_is_wet(hunt, to);
    bool had_lure = hunt->lure != NO_NODE;
    int depth = descent->depth, pearls = descent->pearls, lives = descent->lives;

    descent_move(descent, move);
    descend->came_from = descent->depth == depth ? from : NO_NODE;
    if (descent->failed || (descent->depth != depth && !turn_arrive(descend, session))) {
        error_memory(&session->notice.text);
        session_ask(session, NEXT_MODE, MODE_PLAY);
        return false;
    }

    DescentNews news = NEWS_NONE;
    if (descent->depth != depth || descent_is_won(descent))
        news = NEWS_WENT_DOWN;
    else if (hunt->state == HUNT_FOUND)
        news = wades_in ? NEWS_WADED_IN : NEWS_FOUND;
    else if (descent->pearls != pearls)
        news = descent->lives > lives ? NEWS_LIFE : NEWS_PEARL;
    else if (had_lure != (hunt->lure != NO_NODE))
        news = had_lure ? NEWS_LURE_REACHED : NEWS_LURE_DROPPED;
    else if (move == DESCENT_PORTAL)
        news = NEWS_PORTAL;

    if (hunt->state == HUNT_FOUND)
        trace_finding(descend);
    if (news != NEWS_NONE)
        report(descend, news, from);
    look_ahead(descend);
    return news == NEWS_NONE;
}

static bool is_dry_floor(const Hunt *hunt, Node cell)
{
    return cell != NO_NODE && cell != hunt->way_down && !hunt_is_wet(hunt, cell);
}

/* A diagonal key takes two straight steps, by the cheaper way round that is dry. */
static void step_diagonally(Descend *descend, Session *session, int direction)
{
    const Hunt *hunt = &descend->descent.here.hunt;
    int sides[] = {direction - STRAIGHTS, (direction + 1) % STRAIGHTS};
    int first = -1, least = INT32_MAX;

    for (int i = 0; i < 2; i++) {
        Node corner = world_steer_walker(hunt->world, hunt->player, sides[i]);

        if (is_dry_floor(hunt, corner) && world_terrain(hunt->world, corner)->cost < least &&
            world_steer_walker(hunt->world, corner, sides[!i]) != NO_NODE) {
            least = world_terrain(hunt->world, corner)->cost;
            first = i;
        }
    }
    if (first < 0) {
        notice_set(&session->notice, "There is no dry way round that corner.");
        return;
    }
    make_move(descend, session, DESCENT_STEPS[sides[first]]);
    if (hunt->state == HUNT_ON && session->next.kind == NEXT_NOTHING)
        make_move(descend, session, DESCENT_STEPS[sides[!first]]);
}

static bool step(Descend *descend, Session *session, int direction)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    if (world_steer_walker(hunt->world, hunt->player, direction) != NO_NODE)
        return make_move(descend, session, DESCENT_STEPS[direction]);
    notice_set(&session->notice, "%s", world_obstacle(hunt->world, hunt->player, direction).why);
    return false;
}

/* Whether there is something to turn for on one side: a pearl, the way down, or a new passage. */
static bool is_worth_turning(const Hunt *hunt, Node came_from, int side)
{
    Node cell = hunt->player;
    int length = 0;

    for (; (cell = world_steer_walker(hunt->world, cell, side)) != NO_NODE; length++) {
        if (cell == hunt->way_down || hunt_has_pearl_at(hunt, cell))
            return true;
    }
    return length >= SHORTEST_TURNING &&
           world_steer_walker(hunt->world, came_from, side) == NO_NODE;
}

/* A run goes straight on over dry, bare floor, until the water is near or there is a turning. */
static void run(Descend *descend, Session *session, int direction)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    while (step(descend, session, direction) && !descend->found_in) {
        Node next = world_steer_walker(hunt->world, hunt->player, direction);

        if (!is_dry_floor(hunt, next) || hunt_state_at(hunt, next) == VISIT_OPEN ||
            hunt->world->grid.cells[next] != GLYPH_FLOOR ||
            is_worth_turning(hunt, descend->came_from, (direction + 1) % STRAIGHTS) ||
            is_worth_turning(hunt, descend->came_from, (direction + 3) % STRAIGHTS))
            return;
    }
}

static void drop_lure(Descend *descend, Session *session)
{
    if (!descend->descent.lures)
        notice_set(&session->notice, "You have no lure left. Every third depth brings another.");
    else if (descend->descent.here.hunt.lure != NO_NODE)
        notice_set(&session->notice, "The water has not reached your last lure yet.");
    else
        make_move(descend, session, DESCENT_LURE);
}

/* Enter takes a portal. For a player who is cut off, it waits until the water has come. */
static void advance(Descend *descend, Session *session, bool may_wait)
{
    const Descent *descent = &descend->descent;

    if (descent_destination(descent, DESCENT_PORTAL) != NO_NODE) {
        make_move(descend, session, DESCENT_PORTAL);
    } else if (may_wait && descend->cut_off) {
        while (descent->here.hunt.state == HUNT_ON && !descent->failed)
            make_move(descend, session, DESCENT_WAIT);
    } else {
        notice_set(&session->notice, "Move with the arrows. There is no portal here to take.");
    }
}

/* A player who waded in for a pearl or the way down is standing on it, and now gets it. */
static void drain(Descend *descend, Session *session)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    descent_drain(&descend->descent);
    report(descend, NEWS_DRAINED, NO_NODE);
    look_ahead(descend);
    if (hunt->player == hunt->way_down || hunt_has_pearl_at(hunt, hunt->player))
        make_move(descend, session, DESCENT_WAIT);
}

void turn_take(Descend *descend, Session *session, Action action)
{
    int arrow = action.kind == ACT_MOVE || action.kind == ACT_RUN ? action.value : -1;
    bool found = descend->descent.here.hunt.state == HUNT_FOUND;

    /* The arrow that was being held down when the water came must not wipe the picture away. */
    if (found && arrow >= 0 && arrow == descend->last_arrow)
        return;
    if (found)
        drain(descend, session);
    else if (action.kind == ACT_MOVE && arrow >= STRAIGHTS)
        step_diagonally(descend, session, arrow);
    else if (action.kind == ACT_MOVE)
        step(descend, session, arrow);
    else if (action.kind == ACT_RUN)
        run(descend, session, arrow);
    else if (action.kind == DESCEND_WAIT)
        make_move(descend, session, DESCENT_WAIT);
    else if (action.kind == DESCEND_LURE)
        drop_lure(descend, session);
    else
        advance(descend, session, action.kind == ACT_ADVANCE);
    descend->last_arrow = arrow;
}
