#include "game/watch/watch.h"

#include "game/exit_message.h"
#include "game/level_picker.h"
#include "search/method.h"

enum { REST_MS = 2000, VARIED_PERCENT = 60 };

/* Picks at random, each algorithm in proportion to its `watch_share`. */
static Algorithm pick_algorithm(Random *random)
{
    Algorithm picked = METHOD_DEFAULT.algorithm;
    unsigned total = 0;

    for (Algorithm algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        unsigned share = algorithm_info(algorithm)->watch_share;

        total += share;
        if (share && random_below(random, total) < share)
            picked = algorithm;
    }
    return picked;
}

/* Picks an algorithm for the level at random, unless an option or its header names one. */
static void vary_algorithm(Session *session, LoadedLevel *loaded)
{
    Method method = loaded->settings.method;

    if (settings_has(&session->launch->request.settings, SETTING_ALGORITHM) ||
        settings_has(&loaded->level.settings, SETTING_ALGORITHM))
        return;
    method.algorithm = pick_algorithm(&session->random);
    if (method_check(&loaded->level.world, method, &(Error){0}))
        loaded->settings.method = method;
}

/* The show of a seed must never change, so only one without a seed has `varied` caves. */
static Style draw_style(Session *session)
{
    if (session->launch->any_seed && random_below(&session->random, 100) < VARIED_PERCENT)
        return STYLE_VARIED;
    return style_for_watching(random_next(&session->random));
}

/* Asks for a new cave, in a random style unless --style was given. */
static void next_cave(Session *session)
{
    const Launch *launch = session->launch;
    Request request = session_cave_request(session, session_fresh_seed(session), MODE_WATCH);

    request.record = true;
    request.settings = launch->request.settings;
    request.recipe.style = launch->request.recipe.style;

    Request varied = request;
    if (!launch->style_pinned)
        varied.recipe.style = draw_style(session);

    /* The options may rule a style out, as jump point search does terrain. */
    if (session_ask_level(session, &varied, MODE_WATCH, &(Error){0}) ||
        session_ask_level(session, &request, MODE_WATCH, &session->notice.text))
        vary_algorithm(session, &session->next.document.loaded);
}

/* All that follows comes from the first seed, so that --seed repeats the whole show. */
static bool first_level(Session *session, Error *error)
{
    const Launch *launch = session->launch;
    Request request = launch->request;

    request.record = true;
    session->random.state = request.recipe.seed;
    if (launch->any_seed && !launch->style_pinned && !request.level) {
        Request varied = request;

        varied.recipe = session_cave_request(session, request.recipe.seed, MODE_WATCH).recipe;
        varied.recipe.style = STYLE_VARIED;
        if (session_ask_level(session, &varied, MODE_WATCH, &(Error){0}))
            return true;
    }
    return level_picker_first_as(session, request, error);
}

static bool enter(Session *session)
{
    session->document.loaded.settings.paused = false;
    play_enter(&watch_state(session)->play, session);
    return true;
}

static void leave(Session *session)
{
    play_leave(&watch_state(session)->play);
}

/* The player takes the cave over as it stands. A move or a click is also their first step. */
static void take_over(Play *play, Session *session, Action action)
{
    dig_stop(&play->dig);
    walk_stop(&play->walk);
    if (action.kind == ACT_MOVE || action.kind == ACT_PRESS)
        play_act(play, session, action);
    play_hand_over(play, session);
}

static bool act(Session *session, Action action)
{
    Play *play = &watch_state(session)->play;

    if (action.kind == ACT_PAUSE || action.kind == ACT_STEP || action.kind == ACT_SPEED ||
        action.kind == ACT_KEEP_CAVE)
        return play_act(play, session, action);
    if (action.kind == ACT_NEXT_LEVEL)
        next_cave(session);
    else if (action.kind == ACT_MOVE || action.kind == ACT_PRESS || action.kind == ACT_CANCEL ||
             (action.kind == ACT_MODE && action.value == MODE_PLAY))
        take_over(play, session, action);
    else
        return false;
    return true;
}

/* Whether both the search and the walk are over. */
static bool is_resting(const Play *play)
{
    return playback_is_finished(&play->playback) && play_next_tick(play) < 0 &&
           !walker_is_planning(&play->walk.player) && walker_next(&play->walk.player) == NO_NODE;
}

/* A generated cave gives way to a new one. Any other level is shown again. */
static void move_on(Session *session)
{
    notice_clear(&session->notice);
    if (session_is_generated(session)) {
        next_cave(session);
    } else {
        vary_algorithm(session, &session->document.loaded);
        session_ask(session, NEXT_MODE, MODE_WATCH);
    }
}

static void tick(Session *session, int ms)
{
    Watch *watch = watch_state(session);
    Play *play = &watch->play;

    if (!is_resting(play)) {
        if (playback_is_finished(&play->playback) && !playback_is_moving(&play->playback))
            play->walk.kind = WALK_TO_GOAL;
        play_tick(play, ms);
    } else if ((watch->rest_ms += ms) >= REST_MS) {
        watch->rest_ms = 0;
        move_on(session);
    }
}

static int next_tick(const Session *session)
{
    const Watch *watch = watch_state(session);
    const Play *play = &watch->play;

    if (play_is_paused(play))
        return -1;
    return is_resting(play) ? REST_MS - watch->rest_ms : MAX(play_next_tick(play), 0);
}

static bool work(Session *session)
{
    return play_work(&watch_state(session)->play, session);
}

static void exit_message(const Session *session, Text *line)
{
    if (!session->launch->screensaver)
        exit_message_add(session, "", "", line);
}

const ModeOps watch_mode = {
    .state_size = sizeof(Watch),
    .shows_search = true,
    .unattended = true,
    .first_level = first_level,
    .select = next_cave,
    .enter = enter,
    .leave = leave,
    .act = act,
    .tick = tick,
    .next_tick = next_tick,
    .work = work,
    .exit_message = exit_message,
};
