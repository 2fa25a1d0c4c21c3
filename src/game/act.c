/* game_act: sends each action to the part of the game that it is for. */
#include "game/game.h"

#include "game/keep.h"
#include "game/knob.h"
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

static void change_mode(Game *game, Mode mode)
{
    bool untouched_cave =
        game->stage.origin == ORIGIN_GENERATED && !game->editor.journal.changes.count;

    if (mode == MODE_WATCH) {
        watch_next(game);
    } else if (mode == MODE_EXPLORE && untouched_cave) {
        stage_open_cave(game, stage_fresh_seed(game), MODE_EXPLORE);
        if (game->mode == MODE_EXPLORE)
            game_notify(game,
                        "A new cave, since you have seen that one. Find the goal by torchlight.");
    } else if (!stage_suits(&game->stage, mode, &game->notice)) {
        return;
    } else if (game->mode == MODE_WATCH) {
        game->mode = MODE_PLAY;
        stroll_free(&game->stroll);
    } else {
        game->cursor = mode != MODE_EDIT         ? NO_NODE
                       : game->cursor != NO_NODE ? game->cursor
                                                 : game->player.at;
        game->mode = mode;
        game->playback.paused = false;
        game->editor.in_earnest |= mode == MODE_EDIT;
        game->editor.pen_down = false;
        game->editor.anchor = NO_NODE;
        game->editor.grip = GRIP_NONE;
        stage_restart(game, false);
    }
}

static void act_on_search(Game *game, Action action)
{
    Playback *playback = &game->playback;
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

static void change_speed(Game *game, bool faster)
{
    if (game->stroll.pace > 0) {
        stroll_change_pace(&game->stroll, faster);
        game_mention(game, "Walking %.0f steps a second", game->stroll.pace);
        return;
    }
    if (!game->playback.measured) /* so there is no speed yet to double or halve */
        return;
    playback_change_speed(&game->playback, faster);
    game->request.settings.speed = game->playback.speed;
    game->request.settings.given |= 1U << SETTING_SPEED;

    char speed[SETTING_VALUE_SIZE];
    settings_format(&game->request.settings, SETTING_SPEED, speed);
    game_mention(game, "Speed: %s%s", speed,
                 game->playback.speed == SPEED_MAX ? "" : " expansions a second");
}

static void act_with_cursor(Game *game, Action action)
{
    if (action.kind == ACT_MOVE) {
        game->cursor = steer_cursor(game_world(game), game->cursor, action.value);
    } else if (action.kind == ACT_ADVANCE) {
        stroll_to(game, game->cursor);
        game->cursor = NO_NODE;
    } else if (action.node != NO_NODE) {
        game->cursor = action.node;
    }
}

/* The same key or button walks, moves a cursor or paints, depending on the mode. */
static void act_on_map(Game *game, Action action)
{
    bool steers = action.kind == ACT_MOVE || action.kind == ACT_ADVANCE || action.kind == ACT_HOVER;
    bool walks =
        steers || action.kind == ACT_BACK || action.kind == ACT_PORTAL || action.kind == ACT_FOLLOW;

    if (game->mode == MODE_WATCH && action.kind != ACT_HOVER && (walks || action.kind == ACT_PRESS))
        change_mode(game, MODE_PLAY);

    if (game->mode == MODE_WATCH || (game->mode == MODE_EXPLORE && game->expedition.ended))
        return;
    if (game->mode == MODE_PLAY && game->cursor != NO_NODE && steers)
        act_with_cursor(game, action);
    else if (game->mode != MODE_EDIT && walks)
        stroll_act(game, action);
    else if (game->mode != MODE_EXPLORE)
        edit_act(game, action);
    else if (action.kind == ACT_PRESS)
        stroll_to(game, action.node);
}

static void cancel(Game *game)
{
    if (game->mode == MODE_EDIT) {
        game->editor.anchor = NO_NODE;
        game->editor.pen_down = false;
    } else if (game->mode != MODE_WATCH) {
        game->cursor = NO_NODE;
        stroll_free(&game->stroll);
    }
}

static void dispatch(Game *game, Action action)
{
    switch (action.kind) {
    case ACT_QUIT:
        game->over = true;
        break;
    case ACT_CANCEL:
        cancel(game);
        break;
    case ACT_DIALOG:
        dialog_open(game, (DialogKind)action.value);
        break;
    case ACT_SAVE:
        keep_save(game, NO_ACTION);
        break;
    case ACT_MODE:
        change_mode(game, (Mode)action.value);
        break;
    case ACT_NEXT_LEVEL:
        if (game->mode == MODE_WATCH)
            change_mode(game, MODE_WATCH);
        else
            stage_open_next(game);
        break;
    case ACT_TURN:
        knob_turn(game, (Knob)action.value, 1);
        break;
    case ACT_HINT:
        if (game_is_dark(game))
            explore_take_help(game);
        break;
    case ACT_GIVE_UP:
        if (game_is_dark(game))
            explore_end(game);
        break;
    case ACT_SPEED:
        change_speed(game, action.value > 0);
        break;
    case ACT_REPLAY:
        game->playback.paused = false;
        stage_restart(game, false);
        break;
    case ACT_INSPECT:
        game->cursor = game->cursor == NO_NODE ? game->player.at : NO_NODE;
        break;
    case ACT_PAUSE:
    case ACT_STEP:
    case ACT_SCRUB:
    case ACT_SEEK:
    case ACT_REVERSE:
        act_on_search(game, action);
        break;
    default:
        act_on_map(game, action);
    }
}

static bool needs_files(Action action)
{
    return action.kind == ACT_SAVE || (action.kind == ACT_DIALOG && action.value == DIALOG_SAVE_AS);
}

void game_act(Game *game, Action action)
{
    if (action.kind != ACT_HOVER && action.kind != ACT_RELEASE)
        game_clear_notice(game);
    if (action.kind == ACT_QUIT)
        dialog_close(&game->dialog);

    if (game->dialog.kind != DIALOG_NONE)
        dialog_act(game, action);
    else if (game->launch.kiosk && needs_files(action))
        game_notify(game, "Guests cannot save here");
    else if (leaves_level(action) && keep_is_needed(game))
        dialog_ask(game, DIALOG_UNSAVED, "", action);
    else
        dispatch(game, action);

    /* On a small map, the next key then finds the answer ready. On a large one it must not wait. */
    if (world_size(game_world(game)) <= SMALL_WORLD)
        game_work(game);
}
