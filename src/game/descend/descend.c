#include "game/descend/descend.h"

#include <stdio.h>
#include <stdlib.h>

#include "game/descend/turn.h"

enum { FRAME_MS = 60, BOARD_RETRY_MS = 500 };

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

static bool enter(Session *session)
{
    Descend *descend = descend_state(session);
    Error *error = &session->notice.text;

    return saved_descent_start(&descend->saved, session, &descend->descent) &&
           (turn_arrive(descend, session) || error_memory(error));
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

static bool is_move(Action action)
{
    return action.kind == ACT_MOVE || action.kind == ACT_RUN || action.kind == ACT_ADVANCE ||
           action.kind == ACT_PORTAL || action.kind == DESCEND_WAIT || action.kind == DESCEND_LURE;
}

/*
 * At the end the picture stays until a key. Since an arrow may still be held down, only Enter cuts
 * the last animation short, or leaves the story.
 */
static void go_on_from_end(Descend *descend, Session *session, Action action)
{
    if (descend->shows_story && action.kind == ACT_ADVANCE)
        ask_for_new_descent(session);
    else if (action.kind == ACT_ADVANCE || !descend->animation_ms)
        descend->shows_story = true;
}

/* Play goes on in a new cave, not in the one that stood in for the descent. */
static void leave_for_play(Session *session)
{
    Request request = session_cave_request(session, session_fresh_seed(session), MODE_PLAY);

    session_ask_level(session, &request, MODE_PLAY, &session->notice.text);
}

/* A descent that is saved can be left, and taken up later. */
static const char *warning(const Session *session, Action action)
{
    const Descend *descend = descend_state(session);

    if (!descend->descent.moves.count || descent_is_over(&descend->descent))
        return NULL;
    if (action.kind == ACT_NEXT_LEVEL)
        return "Give up this descent, and start a new one?";
    return action.kind == ACT_CANCEL && !saved_game_is_kept(&descend->saved.game)
               ? "Give up this descent?"
               : NULL;
}

static bool act(Session *session, Action action)
{
    Descend *descend = descend_state(session);

    if (is_move(action) && descent_is_over(&descend->descent))
        go_on_from_end(descend, session, action);
    else if (is_move(action))
        turn_take(descend, session, action);
    else if (action.kind == ACT_NEXT_LEVEL)
        ask_for_new_descent(session);
    else if (action.kind == ACT_REPLAY && descent_is_over(&descend->descent))
        ask_to_play_again(session);
    else if (action.kind == ACT_CANCEL)
        leave_for_play(session);
    else
        return false;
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
    .has_stand_in = true,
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
