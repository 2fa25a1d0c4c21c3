#include "game/descend/descend.h"

#include <stdio.h>
#include <stdlib.h>

#include "game/mode_list.h"
#include "game/walk/running.h"
#include "world/steer.h"

enum { FRAME_MS = 60, BOARD_RETRY_MS = 500 };

/* No passage is longer, but one that goes round in a ring would never end. */
enum { LONGEST_RUN = 2 * CAVE_WIDTH };

/*
 * The session's own level is never shown. It gives the descent its seed, unless a board does, and
 * tells the view how large a cave is.
 */
static Request stand_in_for(Request request)
{
    uint64_t seed = request.recipe.seed;

    request.level = request.from = request.to = NULL;
    request.recipe = recipe_default();
    request.recipe.seed = seed;
    request.recipe.width = CAVE_WIDTH;
    request.recipe.height = CAVE_HEIGHT;
    request.settings = SETTINGS_DEFAULT;
    return request;
}

static Request random_stand_in(Session *session)
{
    return stand_in_for((Request){.recipe.seed = session_fresh_seed(session)});
}

static void hand_over(Session *session, const BoardEntry *entry)
{
    Descend *next = session_hand_over(session, MODE_DESCEND);

    next->saved.entry = *entry;
}

static bool ask_for_descent(Session *session, Request request, const BoardEntry *entry,
                            Error *error)
{
    if (!session_ask_level(session, &request, MODE_DESCEND, error))
        return false;
    hand_over(session, entry);
    return true;
}

static void take_name(Session *session, const char *name, int letter);

static const Prompt name_prompt = {.title = "Your name, for today's descent",
                                   .keys = "Enter start  Esc play with no name",
                                   .answer = take_name};

/* Without a name, this asks for one over a descent that can be played without. */
static bool ask_for_any_descent(Session *session, const char *name, Error *error)
{
    BoardEntry entry = {.board = session->launch->board, .game = BOARD_DESCENT};
    Request request = random_stand_in(session);

    if (entry.board && name)
        snprintf(entry.name, sizeof entry.name, "%s", name);
    else if (entry.board)
        dialog_ask(&session->dialog, &name_prompt, "");
    saved_descent_choose(session, &entry, &request);
    return ask_for_descent(session, request, &entry, error);
}

static void take_name(Session *session, const char *name, int letter)
{
    (void)letter;
    if (entry_accepts_name(name, &session->notice.text))
        ask_for_any_descent(session, name, &session->notice.text);
    else
        dialog_ask(&session->dialog, &name_prompt, name);
}

/* A board has a daily descent of its own. */
static bool first_level(Session *session, Error *error)
{
    const Launch *launch = session->launch;

    if (launch->any_seed || (launch->board && launch->daily))
        return ask_for_any_descent(session, launch->name, error);
    return ask_for_descent(session, stand_in_for(launch->request), &(BoardEntry){0}, error);
}

static void select_mode(Session *session)
{
    ask_for_any_descent(session, session->launch->name, &session->notice.text);
}

/* Gives up the descent under way, if there is one. The player keeps their name. */
static void ask_for_new_descent(Session *session)
{
    Descend *descend = descend_state(session);
    BoardEntry entry = descend->saved.entry;

    saved_descent_give_up(&descend->saved, session, &descend->descent);
    entry.state = ENTRY_PRACTICE;
    entry.date = (Date){""};
    ask_for_descent(session, random_stand_in(session), &entry, &session->notice.text);
}

static void ask_to_play_again(Session *session)
{
    BoardEntry entry = descend_state(session)->saved.entry;

    entry.state = ENTRY_PRACTICE;
    session_ask(session, NEXT_MODE, MODE_DESCEND);
    hand_over(session, &entry);
}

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

/* Makes ready to show a cave that the descent has just reached. False for want of memory. */
static bool arrive(Descend *descend, Session *session)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    revision_note(&session->revision, EVERYWHERE);
    descend->finding_path.count = 0;
    hunt_free(&descend->forecast);
    if (descend->descent.failed || !hunt_init(&descend->forecast, hunt->world, hunt->plan))
        return false;
    if (hunt->state == HUNT_FOUND)
        trace_finding(descend);
    look_ahead(descend);
    return true;
}

static bool enter(Session *session)
{
    Descend *descend = descend_state(session);
    Error *error = &session->notice.text;

    return saved_descent_start(&descend->saved, session, &descend->descent) &&
           (arrive(descend, session) || error_memory(error));
}

static void leave(Session *session)
{
    Descend *descend = descend_state(session);

    saved_descent_close(&descend->saved, &descend->descent);
    hunt_free(&descend->forecast);
    descent_free(&descend->descent);
    free(descend->finding_path.items);
    revision_note(&session->revision, EVERYWHERE);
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
    if (descent->failed || (descent->depth != depth && !arrive(descend, session))) {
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

/* A run stops short of the way down and of the water's edge, and whenever the water is near. */
static void run(Descend *descend, Session *session, int direction)
{
    const Hunt *hunt = &descend->descent.here.hunt;

    for (int steps = 0; steps < LONGEST_RUN; steps++) {
        Node from = hunt->player;

        if (!step(descend, session, direction) || descend->found_in)
            return;

        Node next = passage_next(hunt->world, from, hunt->player);
        if (!is_dry_floor(hunt, next) || hunt_state_at(hunt, next) == VISIT_OPEN)
            return;
        for (direction = 0; world_steer_walker(hunt->world, hunt->player, direction) != next;)
            direction++;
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

static void take_portal(Descend *descend, Session *session)
{
    if (descent_destination(&descend->descent, DESCENT_PORTAL) != NO_NODE)
        make_move(descend, session, DESCENT_PORTAL);
    else
        notice_set(&session->notice, "Move with the arrows. There is no portal here to take.");
}

static bool is_move(Action action)
{
    return action.kind == ACT_MOVE || action.kind == ACT_RUN || action.kind == ACT_ADVANCE ||
           action.kind == ACT_PORTAL || action.kind == DESCEND_WAIT || action.kind == DESCEND_LURE;
}

/*
 * After the player is found, and at the end, the picture stays until a key. That key makes no move,
 * and only Enter leaves the story, since an arrow may still be held down.
 */
static void go_on(Descend *descend, Session *session, Action action)
{
    if (descend->shows_story && action.kind == ACT_ADVANCE) {
        ask_for_new_descent(session);
    } else if (descent_is_over(&descend->descent)) {
        descend->shows_story |= action.kind == ACT_ADVANCE || !descend->animation_ms;
    } else {
        descent_drain(&descend->descent);
        report(descend, NEWS_DRAINED, NO_NODE);
        look_ahead(descend);
    }
}

static void play(Descend *descend, Session *session, Action action)
{
    if (descend->descent.here.hunt.state != HUNT_ON)
        go_on(descend, session, action);
    else if (action.kind == ACT_MOVE && action.value >= STRAIGHTS)
        step_diagonally(descend, session, action.value);
    else if (action.kind == ACT_MOVE)
        step(descend, session, action.value);
    else if (action.kind == ACT_RUN)
        run(descend, session, action.value);
    else if (action.kind == DESCEND_WAIT)
        make_move(descend, session, DESCENT_WAIT);
    else if (action.kind == DESCEND_LURE)
        drop_lure(descend, session);
    else
        take_portal(descend, session);
}

/* Play goes on in a cave of the usual size, not in the one that stood in for the descent. */
static void leave_for_play(Session *session)
{
    Request request = session_cave_request(session, session_fresh_seed(session), MODE_PLAY);

    if (!session->launch->fit) {
        request.recipe.width = session->launch->request.recipe.width;
        request.recipe.height = session->launch->request.recipe.height;
    }
    session_ask_level(session, &request, MODE_PLAY, &session->notice.text);
}

/* A descent that is saved can be left for another mode, and taken up later. */
static const char *warning(const Session *session, Action action)
{
    const Descend *descend = descend_state(session);
    bool leaves = (action.kind == ACT_MODE && action.value != MODE_DESCEND) ||
                  (action.kind == ACT_DIALOG && action.value == DIALOG_LEVELS);

    if (!descend->descent.moves.count || descent_is_over(&descend->descent))
        return NULL;
    if (action.kind == ACT_NEXT_LEVEL)
        return "Give up this descent, and start a new one?";
    return leaves && !saved_game_is_kept(&descend->saved.game) ? "Give up this descent?" : NULL;
}

static bool act(Session *session, Action action)
{
    Descend *descend = descend_state(session);

    if (is_move(action))
        play(descend, session, action);
    else if (action.kind == ACT_NEXT_LEVEL)
        ask_for_new_descent(session);
    else if (action.kind == ACT_REPLAY && descent_is_over(&descend->descent))
        ask_to_play_again(session);
    else if (action.kind == ACT_CANCEL)
        dialog_open(&session->dialog, DIALOG_MODES, &mode_list, session, &session->notice.text);
    else if (action.kind == ACT_MODE && action.value == MODE_PLAY)
        leave_for_play(session);
    else
        return action.kind == ACT_MODE && action.value == MODE_DESCEND;
    saved_descent_update(&descend->saved, session, &descend->descent);
    return true;
}

static void tick(Session *session, int ms)
{
    Descend *descend = descend_state(session);

    descend->animation_ms = MAX(descend->animation_ms - ms, 0);
    saved_descent_update(&descend->saved, session, &descend->descent);
}

static int next_tick(const Session *session)
{
    int left = descend_state(session)->animation_ms;

    if (left)
        return MIN(left, FRAME_MS);
    return descend_state(session)->saved.board_is_due ? BOARD_RETRY_MS : -1;
}

void descend_share(const Session *session, Text *line)
{
    const Descent *descent = &descend_state(session)->descent;

    if (descent_is_won(descent))
        text_puts(line, "I reached the bottom");
    else
        text_printf(line, "I %s depth %d", descent->lives ? "am at" : "drowned at", descent->depth);
    text_printf(line, " with %d pearl%s", descent->pearls, descent->pearls == 1 ? "" : "s");
    saved_descent_invite(&descend_state(session)->saved, session, line);
}

static void exit_message(const Session *session, Text *line)
{
    descend_share(session, line);
    text_puts(line, "\n");
    saved_descent_say_what_is_kept(&descend_state(session)->saved, session, line);
}

const ModeOps descend_mode = {
    .state_size = sizeof(Descend),
    .first_level = first_level,
    .select = select_mode,
    .enter = enter,
    .leave = leave,
    .warning = warning,
    .act = act,
    .tick = tick,
    .next_tick = next_tick,
    .exit_message = exit_message,
};
