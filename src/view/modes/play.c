#include "view/modes/play.h"

#include <string.h>

#include "game/settings_menu.h"
#include "view/modes/commentary.h"
#include "view/modes/dig.h"
#include "view/modes/panel.h"
#include "view/modes/story.h"
#include "view/modes/timeline.h"
#include "view/modes/walk.h"

/* clang-format off */
static const Binding inspect_keys[] = {
    {.help = "Inspect"},
    {.label = "arrows", .help = "move the cursor; or the mouse"},
    {.label = "Enter", .help = "walk to it"},
    {"start", {'S'}, ACT_PLACE_START, 0, "put the start, goal here", NULL},
    {"goal", {'G'}, ACT_PLACE_GOAL, 0, NULL, NULL},
    {"terrain", {'#'}, ACT_CYCLE_TERRAIN, 0, "change the cell's terrain", NULL},
    {.label = "Esc", .help = "stop; other keys work as ever"},
    {0}};

static const Binding path_keys[] = {
    {"advance", {INPUT_RETURN}, ACT_ADVANCE, 0, "end search, then one step", NULL},
    {"follow", {'f'}, ACT_FOLLOW, 0, "follow the path to the goal", NULL},
    {0}};

const Binding step_keys[] = {
    {.help = "Search"},
    {"step", {'.'}, ACT_STEP, 1, "one expansion on, back", NULL},
    {"step-back", {','}, ACT_STEP, -1, NULL, NULL},
    {0}};

static const Binding search_keys[] = {
    {"scrub-back", {'<'}, ACT_SCRUB, -50, "scrub along the timeline", NULL},
    {"scrub", {'>'}, ACT_SCRUB, 50, NULL, NULL},
    {"first-step", {'g'}, ACT_SEEK, 0, "jump to its start, its end", NULL},
    {"last-step", {'G'}, ACT_SEEK, 1000, NULL, NULL},
    {"replay", {'r'}, ACT_REPLAY, 0, "replay, play backwards", NULL},
    {"reverse", {'R'}, ACT_REVERSE, 0, NULL, NULL},
    {"inspect", {'i'}, ACT_INSPECT, 0, "inspect cells with a cursor", NULL},
    {"equal-paths", {'E'}, ACT_EQUAL_PATHS, 0, "show all equally short paths", NULL},
    {.help = "Settings"},
    {"menu", {'m'}, ACT_DIALOG, DIALOG_SETTINGS, "menu of them all", NULL},
    {"algorithm", {'A'}, ACT_SETTING, MENU_ALGORITHM, "algorithm, heuristic", NULL},
    {"heuristic", {'H'}, ACT_SETTING, MENU_HEURISTIC, NULL, NULL},
    {"weight", {'W'}, ACT_SETTING, MENU_WEIGHT, "weight, tie-breaking", NULL},
    {"ties", {'T'}, ACT_SETTING, MENU_TIES, NULL, NULL},
    {"versus", {'V'}, ACT_SETTING, MENU_VERSUS, "second search, its heuristic", NULL},
    {"versus-heuristic", {'B'}, ACT_SETTING, MENU_VERSUS_HEURISTIC, NULL, NULL},
    {0}};

const Binding panel_keys[] = {
    {"panel", {INPUT_TAB}, ACT_PANEL, false, "panel: open list, pseudocode", NULL},
    {"pseudocode", {'K'}, ACT_PANEL, true, NULL, NULL},
    {0}};

const Binding overlay_keys[] = {
    {"arrows", {'p'}, ACT_ARROWS, 0, "parent arrows, shade g h f", NULL},
    {"shade", {'v'}, ACT_SETTING, MENU_SHADE, NULL, NULL},
    {0}};

static const Binding mode_keys[] = {
    {"previous", {'J'}, ACT_PREVIOUS_CAVE, 0, "previous cave, keep this one", NULL},
    {"keep", {'*'}, ACT_KEEP_CAVE, 0, NULL, NULL},
    {"style", {'Y'}, ACT_SETTING, MENU_STYLE, "cave style, see it dug", NULL},
    {"dig", {'X'}, ACT_DIG, 0, NULL, NULL},
    {.help = "Modes"},
    {"descend", {'F'}, ACT_MODE, MODE_DESCEND, "descend, and flee the flood", NULL},
    {"explore", {'x'}, ACT_MODE, MODE_EXPLORE, "explore a cave in the dark", NULL},
    {"edit", {'e'}, ACT_MODE, MODE_EDIT, "edit this level", NULL},
    {"caves", {'/'}, ACT_MODE, MODE_SEEDS, "find a cave, or a kept one", NULL},
    {"tune", {'N'}, ACT_MODE, MODE_TUNE, "tune the noise behind a cave", NULL},
    {"quiz", {'Q'}, ACT_MODE, MODE_QUIZ, "quiz; a lesson's task", NULL},
    {"task", {'U'}, ACT_MODE, MODE_TASK, NULL, NULL},
    {"race", {'!'}, ACT_MODE, MODE_RACE, "race others, on a board", NULL},
    {"watch", {'P'}, ACT_MODE, MODE_WATCH, "play by itself, for ever", NULL},
    {0}};

static const Binding mouse_notes[] = {
    {.help = "Mouse"},
    {.label = "click", .help = "walk there; hover to preview"},
    {.label = "drag", .help = "move S or G, or the timeline"},
    {.label = "right", .help = "change the cell's terrain"},
    {0}};

static const KeyHint essentials[] = {
    {ACT_MOVE, EAST, "walk", true},
    {ACT_RUN, EAST, "with an arrow, run", false},
    {ACT_ADVANCE, 0, "skip ahead, then take a step", false},
    {ACT_FOLLOW, 0, "follow the path to the goal", false},
    {ACT_BACK, 0, "take a step back", false},
    {ACT_PAUSE, 0, "pause, go on", false},
    {ACT_SPEED, 1, "faster, slower", true},
    {ACT_ZOOM, 1, "zoom in, out", true},
    {ACT_PANEL, false, "see how the search decides", false},
    {ACT_NEXT_LEVEL, 0, "next cave or lesson", false},
    {ACT_CANCEL, 0, "other things to do", false},
    {ACT_QUIT, 0, "quit", false},
    {0}};

static const KeyHint searching[] = {
    {ACT_CANCEL, 0, "modes", true},
    {ACT_PAUSE, 0, "pause", true},
    {ACT_ADVANCE, 0, "skip", true},
    {ACT_PANEL, false, "how it works", false},
    {ACT_SPEED, 1, "speed", true},
    {ACT_ZOOM, 1, "zoom", false},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_DIALOG, DIALOG_SETTINGS, "settings", true},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_STEP, 1, "step", true},
    {ACT_MODE, MODE_EXPLORE, "explore", true},
    {ACT_MODE, MODE_TUNE, "tune", true},
    {0}};
static const KeyHint paused[] = {
    {ACT_CANCEL, 0, "modes", true},
    {ACT_PAUSE, 0, "go on", true},
    {ACT_STEP, 1, "step", true},
    {ACT_PANEL, false, "details", false},
    {ACT_INSPECT, 0, "inspect", true},
    {ACT_ZOOM, 1, "zoom", false},
    {ACT_DIALOG, DIALOG_SETTINGS, "settings", true},
    {ACT_MODE, MODE_QUIZ, "quiz", false},
    {ACT_SCRUB, -50, "scrub", true},
    {ACT_ADVANCE, 0, "skip", true},
    {0}};
static const KeyHint walking[] = {
    {ACT_MODE, MODE_TASK, "your turn", false},
    {ACT_CANCEL, 0, "modes", true},
    {ACT_MOVE, EAST, "move", true},
    {ACT_RUN, EAST, "run", false},
    {ACT_FOLLOW, 0, "follow", true},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_ADVANCE, 0, "step", true},
    {ACT_REPLAY, 0, "replay", false},
    {ACT_DIALOG, DIALOG_SETTINGS, "settings", true},
    {ACT_EQUAL_PATHS, 0, "equal paths", true},
    {ACT_BACK, 0, "back", true},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_MODE, MODE_EDIT, "edit", true},
    {0}};
static const KeyHint following[] = {
    {ACT_CANCEL, 0, "stop", true},
    {ACT_MOVE, EAST, "move", true},
    {ACT_SPEED, 1, "speed", true},
    {ACT_PAUSE, 0, "pause", true},
    {0}};
static const KeyHint ended[] = {
    {ACT_MODE, MODE_TASK, "your turn", false},
    {ACT_CANCEL, 0, "modes", true},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_REPLAY, 0, "replay", false},
    {ACT_KEEP_CAVE, 0, "keep", false},
    {ACT_PREVIOUS_CAVE, 0, "previous", false},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_MODE, MODE_EXPLORE, "explore", true},
    {ACT_MODE, MODE_EDIT, "edit", true},
    {ACT_MODE, MODE_TUNE, "tune", true},
    {ACT_MODE, MODE_QUIZ, "quiz", false},
    {ACT_ASK_SEED, 0, "seed", true},
    {ACT_DIALOG, DIALOG_SETTINGS, "settings", true},
    {0}};
static const KeyHint inspecting[] = {
    {ACT_CANCEL, 0, "done", true},
    {ACT_ADVANCE, 0, "walk here", true},
    {ACT_PLACE_START, 0, "start, goal", true},
    {ACT_CYCLE_TERRAIN, 0, "terrain", true},
    {ACT_MOVE, EAST, "move", true},
    {ACT_STEP, 1, "step", true},
    {0}};
static const KeyHint trying_a_drawing[] = {
    {ACT_CANCEL, 0, "modes", true},
    {ACT_MODE, MODE_EDIT, "edit", true},
    {ACT_PAUSE, 0, "pause", true},
    {ACT_ADVANCE, 0, "step", true},
    {ACT_FOLLOW, 0, "follow", true},
    {ACT_REPLAY, 0, "replay", false},
    {ACT_DIALOG, DIALOG_SETTINGS, "settings", true},
    {0}};
/* clang-format on */

static const Binding *first_keys(const Session *session)
{
    return play_state(session)->cursor != NO_NODE ? inspect_keys : NULL;
}

static const KeyHint *hints(const Session *session)
{
    const Play *play = play_state(session);
    const Walker *player = &play->walk.player;
    bool finished = playback_is_finished(&play->playback);
    int first = session_level(session)->task.tool == TOOL_NONE; /* two lists begin with the task */

    if (play->cursor != NO_NODE)
        return inspecting;
    if (play->walk.kind != WALK_BY_HAND && !play->playback.paused)
        return following;
    if (walker_has_arrived(player) ||
        (finished && !player->route.path.count && !play->playback.paused))
        return ended + first;
    if (play->playback.paused)
        return paused;
    return session->document.was_in_editor ? trying_a_drawing
           : finished                      ? walking + first
                                           : searching;
}

static bool is_same_path(const Path *a, const Path *b)
{
    return a->count == b->count && a->count &&
           memcmp(a->items, b->items, a->count * sizeof *a->items) == 0;
}

/* The path appears from the goal backwards, as the parents are followed. */
static void add_found_path(const Play *play, int lane, Scene *scene)
{
    const Playback *playback = &play->playback;
    const Outcome *outcome = playback_result(playback, lane);
    const Route *route = &play->walk.player.route;

    if (!outcome)
        return;

    const Path *path = lane == 0 ? &route->path : &outcome->path;
    size_t first = lane == 0 ? route->along : 0;
    if (outcome->steps == playback->total && !playback->backwards &&
        playback->trace_ms < TRACE_MS && path->count) {
        first += (path->count - first) * (size_t)(TRACE_MS - playback->trace_ms) / TRACE_MS;
        scene->effect = (Effect){EFFECT_FOUND, path->items[path->count - 1], NO_NODE,
                                 100 * playback->trace_ms / TRACE_MS};
    }

    /* Once the player strays, the route is planned afresh, from cell to cell. */
    scene_add_found_path(scene, is_same_path(path, &outcome->path) ? scene->search : NULL, path,
                         first, PATCH_PATH);
}

void play_add_to_scene(const Play *play, int lane, Scene *scene)
{
    scene->cursor = play->cursor;
    if (playback_is_finished(&play->playback))
        scene->highlight = path_count_result(&play->path_count);
    add_found_path(play, lane, scene);
    walk_add_to_scene(&play->walk, PATCH_TRAIL, scene);
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    play_add_to_scene(play_state(session), lane, scene);
}

static const char *note(const Session *session)
{
    return text_string(&session_level(session)->notes);
}

/* A lesson ends by offering its task, unless that would hide the note. */
static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Play *play = play_state(frame->session);
    ColourRole role = commentary_tell(frame, roomy, message);
    bool alone = !message->count;

    if (session_level(frame->session)->task.tool == TOOL_NONE || play->cursor != NO_NODE ||
        !playback_is_finished(&play->playback) || (alone && !roomy))
        return role;
    if (!alone)
        text_puts(message, message->items[message->count - 1] == '.' ? " " : ". ");
    text_printf(message, "Your turn: press %s for a task.", KEY_TEXT(frame, ACT_MODE, MODE_TASK));
    return alone ? ROLE_ACCENT : role;
}

static const Playback *playback_of(const Session *session)
{
    return &play_state(session)->playback;
}

static void draw_panel(const Frame *frame, Rect area)
{
    (frame->plain ? story_draw_guide : panel_draw)(frame, area);
}

static const ModeView *screen(const Session *session)
{
    static const ModeView *const screens[PLAY_PHASE_COUNT] = {
        [PLAY_DIGGING] = &dig_view, [PLAY_SEARCHING] = &play_view};

    return screens[play_phase(play_state(session))];
}

const ModeView play_view = {
    .keys = (const Binding *const[]){walk_heading, move_keys, run_keys, path_keys, walk_keys,
                                     step_keys, speed_keys, search_keys, rule_keys, view_keys,
                                     panel_keys, overlay_keys, level_keys, mode_keys, basic_keys,
                                     mouse_notes, NULL},
    .first_keys = first_keys,
    .hints = hints,
    .essentials = essentials,
    .can_be_plain = true,
    .note = note,
    .scene = fill_scene,
    .playback = playback_of,
    .screen = screen,
    .heading = commentary_heading,
    .status = timeline_draw,
    .panel = draw_panel,
    .panel_width = panel_width,
    .message = tell,
    .mouse = timeline_mouse,
};
