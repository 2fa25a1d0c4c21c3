/* session_act: sends each action to the part of the game that it is for. */
#include "game/session.h"

#include "game/keep.h"
#include "game/settings_menu.h"
#include "game/stage.h"
#include "game/steer.h"

enum { SMALL_WORLD = 200 * 200 };

static bool leaves_level(Action action)
{
    switch (action.kind) {
    case ACT_QUIT:
    case ACT_NEXT_LEVEL:
        return true;
    case ACT_DIALOG:
        return action.value == DIALOG_LEVELS || action.value == DIALOG_SEED;
    case ACT_MODE:
        return action.value == MODE_WATCH;
    case ACT_TURN:
        return action.value == KNOB_STYLE;
    default:
        return false;
    }
}

static void change_mode(Session *session, Mode mode)
{
    bool untouched_cave =
        session->stage.origin == ORIGIN_GENERATED && !session->editor.journal.changes.count;

    if (mode == MODE_WATCH) {
        watch_next(session);
    } else if (mode == MODE_EXPLORE && untouched_cave) {
        stage_open_cave(session, stage_fresh_seed(session), MODE_EXPLORE);
        if (session->mode == MODE_EXPLORE)
            session_notify(
                session, "A new cave, since you have seen that one. Find the goal by torchlight.");
    } else if (!stage_suits(&session->stage, mode, &session->notice)) {
        return;
    } else if (session->mode == MODE_WATCH) {
        session->mode = MODE_PLAY;
        stroll_free(&session->stroll);
    } else {
        session->cursor = mode != MODE_EDIT            ? NO_NODE
                          : session->cursor != NO_NODE ? session->cursor
                                                       : session->player.at;
        session->mode = mode;
        session->playback.paused = false;
        session->editor.in_earnest |= mode == MODE_EDIT;
        session->editor.pen_down = false;
        session->editor.anchor = NO_NODE;
        session->editor.grip = GRIP_NONE;
        stage_restart(session, false);
    }
}

static void act_on_search(Session *session, Action action)
{
    Playback *playback = &session->playback;
    int64_t share = (int64_t)playback->total * action.value / 1000;

    switch (action.kind) {
    case ACT_PAUSE:
        playback->paused = !playback->paused;
        break;
    case ACT_STEP:
        playback_nudge(playback, action.value);
        break;
    case ACT_SCRUB:
        playback_nudge(playback, share ? share : action.value > 0 ? 1 : -1);
        break;
    case ACT_SEEK:
        if (action.value >= 1000)
            playback_finish(playback);
        else
            playback_nudge(playback, share - (int64_t)playback->step);
        break;
    case ACT_REVERSE:
        playback->backwards = !playback->backwards;
        playback->paused = false;
        break;
    default:
        break;
    }
}

static void change_speed(Session *session, bool faster)
{
    if (session->stroll.pace > 0) {
        stroll_change_pace(&session->stroll, faster);
        session_mention(session, "Walking %.0f steps a second", session->stroll.pace);
        return;
    }
    if (!session->playback.measured) /* so there is no speed yet to double or halve */
        return;
    playback_change_speed(&session->playback, faster);
    session->request.settings.speed = session->playback.speed;
    session->request.settings.given |= 1U << SETTING_SPEED;

    char speed[SETTING_VALUE_SIZE];
    settings_format(&session->request.settings, SETTING_SPEED, speed);
    session_mention(session, "Speed: %s%s", speed,
                    session->playback.speed == SPEED_MAX ? "" : " expansions a second");
}

static void act_with_cursor(Session *session, Action action)
{
    if (action.kind == ACT_MOVE) {
        session->cursor = steer_cursor(session_world(session), session->cursor, action.value);
    } else if (action.kind == ACT_ADVANCE) {
        stroll_to(session, session->cursor);
        session->cursor = NO_NODE;
    } else if (action.node != NO_NODE) {
        session->cursor = action.node;
    }
}

/* The same key or button walks, moves a cursor or paints, depending on the mode. */
static void act_on_map(Session *session, Action action)
{
    bool steers = action.kind == ACT_MOVE || action.kind == ACT_ADVANCE || action.kind == ACT_HOVER;
    bool walks =
        steers || action.kind == ACT_BACK || action.kind == ACT_PORTAL || action.kind == ACT_FOLLOW;

    if (session->mode == MODE_WATCH && action.kind != ACT_HOVER &&
        (walks || action.kind == ACT_PRESS))
        change_mode(session, MODE_PLAY);

    if (session->mode == MODE_WATCH || (session->mode == MODE_EXPLORE && session->expedition.ended))
        return;
    if (session->mode == MODE_PLAY && session->cursor != NO_NODE && steers)
        act_with_cursor(session, action);
    else if (session->mode != MODE_EDIT && walks)
        stroll_act(session, action);
    else if (session->mode != MODE_EXPLORE)
        edit_act(session, action);
    else if (action.kind == ACT_PRESS)
        stroll_to(session, action.node);
}

static void cancel(Session *session)
{
    if (session->mode == MODE_EDIT) {
        session->editor.anchor = NO_NODE;
        session->editor.pen_down = false;
    } else if (session->mode != MODE_WATCH) {
        session->cursor = NO_NODE;
        stroll_free(&session->stroll);
    }
}

static void dispatch(Session *session, Action action)
{
    switch (action.kind) {
    case ACT_QUIT:
        session->over = true;
        break;
    case ACT_CANCEL:
        cancel(session);
        break;
    case ACT_DIALOG:
        dialog_open(session, (DialogKind)action.value);
        break;
    case ACT_SAVE:
        keep_save(session, NO_ACTION);
        break;
    case ACT_MODE:
        change_mode(session, (Mode)action.value);
        break;
    case ACT_NEXT_LEVEL:
        if (session->mode == MODE_WATCH)
            change_mode(session, MODE_WATCH);
        else
            stage_open_next(session);
        break;
    case ACT_TURN:
        knob_turn(session, (Knob)action.value, 1);
        break;
    case ACT_HINT:
        if (session_is_dark(session))
            explore_take_help(session);
        break;
    case ACT_GIVE_UP:
        if (session_is_dark(session))
            explore_end(session);
        break;
    case ACT_SPEED:
        change_speed(session, action.value > 0);
        break;
    case ACT_REPLAY:
        session->playback.paused = false;
        stage_restart(session, false);
        break;
    case ACT_INSPECT:
        session->cursor = session->cursor == NO_NODE ? session->player.at : NO_NODE;
        break;
    case ACT_PAUSE:
    case ACT_STEP:
    case ACT_SCRUB:
    case ACT_SEEK:
    case ACT_REVERSE:
        act_on_search(session, action);
        break;
    default:
        act_on_map(session, action);
    }
}

static bool needs_files(Action action)
{
    return action.kind == ACT_SAVE || (action.kind == ACT_DIALOG && action.value == DIALOG_SAVE_AS);
}

void session_act(Session *session, Action action)
{
    if (action.kind != ACT_HOVER && action.kind != ACT_RELEASE)
        session_clear_notice(session);
    if (action.kind == ACT_QUIT)
        dialog_close(&session->dialog);

    if (session->dialog.kind != DIALOG_NONE)
        dialog_act(session, action);
    else if (session->launch.kiosk && needs_files(action))
        session_notify(session, "Guests cannot save here");
    else if (leaves_level(action) && keep_is_needed(session))
        dialog_ask(session, DIALOG_UNSAVED, "", action);
    else
        dispatch(session, action);

    /* On a small map, the next key then finds the answer ready. On a large one it must not wait. */
    if (world_size(session_world(session)) <= SMALL_WORLD)
        session_work(session);
}
