#include "game/play/play.h"

#include <stdlib.h>

#include "game/level_picker.h"
#include "game/mode_list.h"
#include "game/seeds/caves.h"
#include "search/method.h"
#include "world/steer.h"

bool play_optimum(const Play *play, Cost *cost)
{
    const Playback *playback = &play->playback;

    if (playback->measured && !playback->lanes[0].caveat) {
        const Outcome *outcome = history_outcome(playback->lanes[0].history);

        *cost = outcome->cost;
        return outcome->status == SEARCH_FOUND;
    }
    *cost = play->best.cost;
    return play->best.state == QUERY_FOUND;
}

void play_leave(Play *play)
{
    dig_stop(&play->dig);
    playback_unload(&play->playback);
    path_query_free(&play->best);
    path_count_clear(&play->path_count);
    walk_free(&play->walk);
}

/* Falls back to A* if an edit has made a level that the method cannot search. */
static void drop_unfit_method(Session *session, Method *method, Method *requested)
{
    Error why;

    if (method_check(session_world(session), *method, &why))
        return;
    notice_set(&session->notice, "Back to A*: %s", why.message);
    method->algorithm = requested->algorithm = METHOD_DEFAULT.algorithm;
}

static void start_search(Play *play, Session *session)
{
    const Level *level = session_level(session);
    Settings *settings = &session->document.loaded.settings;
    Settings *requested = &session->document.request.settings;

    play_leave(play);
    revision_note(&session->revision, NOWHERE);
    walk_init(&play->walk, level, false, &session->revision, &session->notice);
    drop_unfit_method(session, &settings->method, &requested->method);
    if (settings_has(settings, SETTING_VERSUS))
        drop_unfit_method(session, &settings->versus, &requested->versus);
    playback_load(&play->playback, level, settings, &session->notice.text);
    if (play->playback.lanes[0].caveat)
        path_query_ask(&play->best, &level->world, level->start, level_goals(level));
    play->audited = level->world.graph.has_estimates &&
                    heuristic_info(settings->method.heuristic)->given &&
                    audit_estimates(&level->world, level_goals(level), &play->audit);
}

/* If the level was generated without a recording, it is generated again to get one. */
static void start_digging(Play *play, Session *session)
{
    Document *document = &session->document;
    Recording *recording = &document->loaded.recording;
    Error *error = &session->notice.text;
    Level again;

    if (!session_is_generated(session)) {
        notice_set(&session->notice, "Only a generated level can be shown being dug");
        return;
    }
    if (!recording->grid.cells) {
        if (!generate_recorded(&document->request.recipe, &session->host.progress, &again,
                               recording, error)) {
            recording_free(recording);
            return;
        }
        level_free(&again);
    }
    document->dug = true;
    dig_start(&play->dig, recording, error);
}

void play_enter(Play *play, Session *session)
{
    Settings *settings = &session->document.loaded.settings;

    caves_note_played(session);
    play->started = true;
    play->cursor = NO_NODE;
    play->playback.speed = settings_has(settings, SETTING_SPEED) ? settings->speed : 0;
    play->playback.paused = settings->paused;
    settings->paused = false; /* only a level's first search starts paused */
    start_search(play, session);
    if (session->document.loaded.recording.grid.cells && !session->document.dug)
        start_digging(play, session);
}

void play_hand_over(Play *play, Session *session)
{
    session_ask(session, NEXT_MODE, MODE_PLAY);

    Play *next = session_hand_over(session, MODE_PLAY);
    *next = *play;
    *play = (Play){0};
}

/* Shows the finished search on the changed level, with as much of the walk as is still legal. */
static void follow_edit(Play *play, Session *session)
{
    Walker *player = &play->walk.player;
    Path trail = player->trail;
    Node end = player->at;

    player->trail = (Path){0};
    start_search(play, session);
    playback_finish(&play->playback);

    bool legal = trail.count && trail.items[0] == player->at;
    for (size_t i = 1; legal && i <= trail.count; i++)
        legal = walker_step(player, i < trail.count ? trail.items[i] : end);
    free(trail.items);
}

static void cycle_terrain(const Play *play, Session *session, Node at)
{
    Document *document = &session->document;
    const World *world = session_world(session);

    if (!world_has_cells(world)) {
        notice_set(&session->notice, "A graph has no terrain");
    } else if (at != play->walk.player.at && !glyph_is_portal(world->grid.cells[at])) {
        paint_next_terrain(&document->journal, &document->loaded.level, at);
        if (document->journal.unreported.any && !document->was_in_editor && !session->launch->kiosk)
            notice_confirm(&session->notice,
                           "Changed for this game only. To keep it, save it in the editor (e).");
    }
}

/* Handles the actions that change the level: moving the start or the goal, and changing terrain. */
static void edit(Play *play, Session *session, Action action)
{
    Journal *journal = &session->document.journal;
    Level *level = &session->document.loaded.level;
    Node at = action.node != NO_NODE ? action.node : play->cursor;

    if (at == NO_NODE)
        return;
    if (action.kind != ACT_DRAG)
        journal_end_stroke(journal);

    if (action.kind == ACT_DRAG)
        paint_drag(journal, level, &play->grip, at);
    else if (action.kind == ACT_CYCLE_TERRAIN)
        cycle_terrain(play, session, at);
    else if (!world_is_open(&level->world, at))
        notice_set(&session->notice, "That is inside a wall");
    else
        paint_end(journal, level, action.kind == ACT_PLACE_START ? CHANGE_START : CHANGE_GOAL, at);
    if (session_note_edits(session))
        follow_edit(play, session);
}

static void walk_to(Play *play, Node node)
{
    walk_act(&play->walk, (Action){ACT_PRESS, 0, node});
}

/* A click on the start or the goal walks there, unless it turns into a drag. */
static void use_button(Play *play, Session *session, Action action)
{
    const Level *level = session_level(session);
    Grip was = play->grip;

    journal_end_stroke(&session->document.journal);
    play->grip = action.kind == ACT_PRESS ? paint_grip(level, action.node) : (Grip){0};
    if (action.kind == ACT_PRESS && !play->grip.holding)
        walk_to(play, action.node);
    else if (action.kind == ACT_RELEASE && was.holding && !was.dragged)
        walk_to(play, was.which == CHANGE_GOAL ? level->goal : level->start);
}

static bool steer_cursor(Play *play, const World *world, Action action)
{
    if (action.kind == ACT_MOVE || action.kind == ACT_RUN) {
        play->cursor = world_steer_cursor(world, play->cursor, action.value);
    } else if (action.kind == ACT_ADVANCE) {
        walk_to(play, play->cursor);
        play->cursor = NO_NODE;
    } else if (action.kind == ACT_HOVER) {
        play->cursor = action.node != NO_NODE ? action.node : play->cursor;
    } else {
        return false;
    }
    return true;
}

/* The speed is kept as a setting, so that the next level and the exit message have it too. */
static void change_speed(Play *play, Session *session, bool faster)
{
    Playback *playback = &play->playback;
    Settings change = {.given = 1U << SETTING_SPEED};
    char speed[SETTING_VALUE_SIZE];

    if (!playback->measured) /* there is no speed to double or halve yet */
        return;
    playback_change_speed(playback, faster);
    change.speed = playback->speed;
    settings_overlay(&session->document.request.settings, &change);
    settings_overlay(&session->document.loaded.settings, &change);
    notice_confirm(&session->notice, "Speed: %s%s", settings_format(&change, SETTING_SPEED, speed),
                   playback->speed == SPEED_MAX ? "" : " expansions a second");
}

/* Whatever uses the path finishes the search. Enter takes a step only if it had ended already. */
static void take_path(Play *play, Action action)
{
    bool was_finished = playback_is_finished(&play->playback);

    playback_finish(&play->playback);
    if (was_finished || action.kind != ACT_ADVANCE)
        walk_act(&play->walk, action);
    else
        walk_stop(&play->walk);
}

static bool act_searching(Play *play, Session *session, Action action)
{
    if (play->cursor != NO_NODE && steer_cursor(play, session_world(session), action))
        return true;

    switch (action.kind) {
    case ACT_ADVANCE:
    case ACT_FOLLOW:
    case ACT_RUN:
        take_path(play, action);
        return true;
    case ACT_SPEED:
        if (!walk_act(&play->walk, action))
            change_speed(play, session, action.value > 0);
        return true;
    case ACT_REPLAY:
        play->playback.paused = false;
        start_search(play, session);
        return true;
    case ACT_DIG:
        start_digging(play, session);
        return true;
    case ACT_EQUAL_PATHS:
        play->path_count.shown = !play->path_count.shown;
        if (play->path_count.shown)
            playback_finish(&play->playback);
        return true;
    case ACT_KEEP_CAVE:
        caves_keep_open_one(session);
        return true;
    case ACT_PREVIOUS_CAVE:
        caves_go_back(session);
        return true;
    case ACT_INSPECT:
        play->cursor = play->cursor == NO_NODE ? play->walk.player.at : NO_NODE;
        return true;
    case ACT_CANCEL:
        if (play->cursor == NO_NODE && play->walk.kind == WALK_BY_HAND)
            dialog_open(&session->dialog, DIALOG_MODES, &mode_list, session, &session->notice.text);
        play->cursor = NO_NODE;
        walk_stop(&play->walk);
        return true;
    case ACT_PRESS:
    case ACT_RELEASE:
        use_button(play, session, action);
        return true;
    case ACT_DRAG:
    case ACT_PLACE_START:
    case ACT_PLACE_GOAL:
    case ACT_CYCLE_TERRAIN:
        edit(play, session, action);
        return true;
    case ACT_MODE:
        /* Choosing play goes on with a cave that is under way, and otherwise opens a new one. */
        if (action.value == MODE_PLAY &&
            (!session_is_generated(session) || walker_has_arrived(&play->walk.player)))
            level_picker_new_cave(session);
        session->document.cursor = play->cursor != NO_NODE ? play->cursor : play->walk.player.at;
        return action.value == MODE_PLAY;
    default:
        return playback_act(&play->playback, action) || walk_act(&play->walk, action);
    }
}

static void tick_searching(Play *play, int ms)
{
    playback_tick(&play->playback, ms);
    walk_tick(&play->walk, ms, play->playback.paused);
}

static int next_tick_searching(const Play *play)
{
    return playback_is_moving(&play->playback) ? 0
                                               : walk_next_tick(&play->walk, play->playback.paused);
}

static bool act_digging(Play *play, Session *session, Action action)
{
    return dig_act(&play->dig, action) || act_searching(play, session, action);
}

static void tick_digging(Play *play, int ms)
{
    dig_tick(&play->dig, ms);
}

static int next_tick_digging(const Play *play)
{
    return play->dig.paused ? -1 : DIG_FRAME_MS;
}

static const struct {
    bool (*act)(Play *, Session *, Action);
    void (*tick)(Play *, int ms);
    int (*next_tick)(const Play *);
} phases[PLAY_PHASE_COUNT] = {
    [PLAY_DIGGING] = {act_digging, tick_digging, next_tick_digging},
    [PLAY_SEARCHING] = {act_searching, tick_searching, next_tick_searching},
};

bool play_act(Play *play, Session *session, Action action)
{
    return phases[play_phase(play)].act(play, session, action);
}

void play_tick(Play *play, int ms)
{
    phases[play_phase(play)].tick(play, ms);
}

int play_next_tick(const Play *play)
{
    return phases[play_phase(play)].next_tick(play);
}

/* The player starts on the path that the search on show found, shortest or not. */
static void offer_route(Play *play)
{
    const Outcome *outcome = history_outcome(play->playback.lanes[0].history);
    bool usable = outcome->status == SEARCH_FOUND || outcome->status == SEARCH_NO_PATH;

    walker_guide(&play->walk.player,
                 usable && !play->walk.player.trail.count ? &outcome->path : NULL,
                 outcome->walk_cost);
}

bool play_work(Play *play, Session *session)
{
    playback_work(&play->playback, WORK_SLICE);
    path_query_work(&play->best, WORK_SLICE);
    if (play->best.state == QUERY_NO_MEMORY)
        error_memory(&session->notice.text);
    if (!play->walk.player.guided && play->playback.measured)
        offer_route(play);

    bool counting = playback_is_finished(&play->playback) && !play->grip.dragged &&
                    path_count_work(&play->path_count, session_level(session), WORK_SLICE);
    return walk_work(&play->walk, WORK_SLICE) || counting || playback_is_busy(&play->playback) ||
           play->best.state == QUERY_WAITING;
}

static bool enter(Session *session)
{
    Play *play = play_state(session);

    if (!play->started) /* one that has been handed over is already under way */
        play_enter(play, session);
    return true;
}

static void leave(Session *session)
{
    play_leave(play_state(session));
}

static void restart(Session *session)
{
    start_search(play_state(session), session);
}

static bool act(Session *session, Action action)
{
    return play_act(play_state(session), session, action);
}

static void tick(Session *session, int ms)
{
    play_tick(play_state(session), ms);
}

static int next_tick(const Session *session)
{
    return play_next_tick(play_state(session));
}

static bool work(Session *session)
{
    return play_work(play_state(session), session);
}

const ModeOps play_mode = {
    .state_size = sizeof(Play),
    .shows_search = true,
    .enter = enter,
    .leave = leave,
    .restart = restart,
    .act = act,
    .tick = tick,
    .next_tick = next_tick,
    .work = work,
};
