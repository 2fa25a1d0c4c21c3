#include "game/task/task.h"

#include <stdlib.h>

#include "world/steer.h"

/* The settings that change only how a search is shown, and so cannot help with a task. */
static const unsigned harmless_settings =
    1U << SETTING_SPEED | 1U << SETTING_PAUSED | 1U << SETTING_ZOOM | 1U << SETTING_SHADE;

static Level *level_of(Session *session)
{
    return &session->document.loaded.level;
}

/* What a task's limit counts changes to: a cell's glyph, or a node's h. */
static Cost value_at(const World *world, Node node)
{
    return world_has_cells(world) ? world->grid.cells[node]
                                  : world->graph.nodes.items[node].estimate;
}

/* Only the lesson as it was bundled earns a tick, and not a drawing made from it. */
static void tick_off(Session *session)
{
    const Document *document = &session->document;
    const char *folder = session->launch->state_dir;
    int lesson = document->loaded.bundled;
    Error error;

    if (document->loaded.origin != ORIGIN_BUNDLED || document->has_saved ||
        ticks_has(session->ticks, lesson))
        return;
    session->ticks |= (Ticks)1 << lesson;
    if (folder && !ticks_add(folder, lesson, &error))
        notice_set(&session->notice, "Solved, but the tick was not kept: %s", error.message);
}

/* Shows the finished search on the level as it now is, and judges it. */
static bool search_again(Session *session)
{
    Attempt *attempt = task_state(session);
    const Level *level = session_level(session);
    Error *error = &session->notice.text;

    revision_note(&session->revision, attempt->journal.unreported.cells);
    attempt->journal.unreported = (ChangeSummary){0};
    playback_unload(&attempt->playback);
    attempt->judgement = (Judgement){0};
    attempt->changed.count = 0;
    for (Node node = 0; node < world_size(&level->world); node++) {
        if (value_at(&level->world, node) != attempt->original[node] &&
            !ARRAY_PUSH(&attempt->changed, node))
            return error_memory(error);
    }
    if (!judge_task(level, &attempt->settings, &attempt->judgement, error) ||
        !playback_load(&attempt->playback, level, &attempt->settings, error))
        return false;
    playback_finish(&attempt->playback);
    return true;
}

/* A task is set for the level as its author left it, so one that has been changed is reopened. */
static void select_task(Session *session)
{
    const Document *document = &session->document;
    LevelOrigin origin = document->loaded.origin;
    Request request = document->request;
    bool changed = document->journal.done || request.from || request.to ||
                   (request.settings.given & ~harmless_settings);

    request.from = request.to = NULL;
    request.settings.given &= harmless_settings;
    if (task_of(session)->tool == TOOL_NONE)
        notice_set(&session->notice,
                   "This level has no task. The list of lessons marks those that do.");
    else if (session_has_unsaved_work(session))
        notice_set(&session->notice, "Save your drawing in the editor before you try its task");
    else if (changed && !document->has_saved && (origin == ORIGIN_BUNDLED || origin == ORIGIN_FILE))
        session_ask_level(session, &request, MODE_TASK, &session->notice.text);
    else
        session_ask(session, NEXT_MODE, MODE_TASK);
}

static bool enter(Session *session)
{
    Attempt *attempt = task_state(session);
    const Level *level = session_level(session);
    TaskTool tool = level->task.tool;

    if (tool == TOOL_NONE)
        return error_set(&session->notice.text, "This level has no task");
    attempt->original = calloc(world_size(&level->world), sizeof *attempt->original);
    if (!attempt->original)
        return error_memory(&session->notice.text);
    for (Node node = 0; node < world_size(&level->world); node++)
        attempt->original[node] = value_at(&level->world, node);

    text_printf(&attempt->wording, "Task: %s", text_string(&level->task.words[WORDS_TASK]));
    attempt->settings = level->settings;
    if (!settings_has(&level->settings, SETTING_HEURISTIC))
        attempt->settings.method.heuristic =
            tool == TOOL_ESTIMATE ? HEURISTIC_GIVEN : level_default_heuristic(level);
    attempt->playback.speed = level->settings.speed;
    attempt->cursor = tool == TOOL_WEIGHT ? NO_NODE
                      : tool == TOOL_GOAL ? level->goal
                                          : level->start;
    attempt->committed = tool != TOOL_WEIGHT;
    return search_again(session);
}

/* Takes back the last change to the map, or else every change to a number. */
static bool undo(Attempt *attempt, Level *level)
{
    Graph *graph = &level->world.graph;

    attempt->settings.method.weight = level->settings.method.weight;
    for (Node node = 0; attempt->original && node < graph->nodes.count; node++)
        graph->nodes.items[node].estimate = attempt->original[node];

    bool undone = journal_undo(&attempt->journal);
    journal_work(&attempt->journal, level, SIZE_MAX);
    return undone;
}

static void leave(Session *session)
{
    Attempt *attempt = task_state(session);

    playback_unload(&attempt->playback);
    while (undo(attempt, level_of(session)))
        continue;
    revision_note(&session->revision, EVERYWHERE);
    journal_free(&attempt->journal);
    free(attempt->original);
    free(attempt->changed.items);
    text_free(&attempt->wording);
}

/* Whether the limit leaves room for a change at the cursor. If not, tells the player. */
static bool may_change(Session *session)
{
    const Attempt *attempt = task_state(session);
    int limit = task_of(session)->limit;

    if (attempt->changed.count < (size_t)limit ||
        value_at(session_world(session), attempt->cursor) != attempt->original[attempt->cursor])
        return true;
    notice_set(&session->notice, "You may change only %d, so take %s back first.", limit,
               limit == 1 ? "that one" : "one");
    return false;
}

/* Paints the cell at the cursor, or puts back what was there if it has been painted already. */
static void toggle_cell(Session *session)
{
    Attempt *attempt = task_state(session);
    Level *level = level_of(session);
    const Grid *grid = &level->world.grid;
    Node at = attempt->cursor;
    uint8_t brush = level->task.brush;
    uint8_t original = (uint8_t)attempt->original[at];

    if (at == level->start || goals_contain(level_goals(level), at) || glyph_is_portal(original))
        notice_set(&session->notice, "The start, the goal and portals cannot be painted over.");
    else if (original == brush || (original == GLYPH_WALL && brush != GLYPH_FLOOR))
        notice_set(&session->notice, "That is %s already. Choose another cell.",
                   grid->kinds[original].name);
    else if (may_change(session))
        paint_line(&attempt->journal, level, at, at, grid->cells[at] == brush ? original : brush);
}

static void adjust_number(Session *session, int direction)
{
    Attempt *attempt = task_state(session);
    World *world = &level_of(session)->world;
    int *weight = &attempt->settings.method.weight;

    if (task_of(session)->tool == TOOL_WEIGHT) {
        /* A weight that is between two steps goes to the next of them. */
        int steps = (*weight + (direction < 0 ? TASK_WEIGHT_STEP - 1 : 0)) / TASK_WEIGHT_STEP;

        *weight = CLAMP((steps + direction) * TASK_WEIGHT_STEP, 0, TASK_WEIGHT_MAX);
    } else if (may_change(session)) {
        Cost *estimate = &world->graph.nodes.items[attempt->cursor].estimate;

        *estimate = CLAMP(*estimate + direction * world->unit, 0, GRAPH_MAX_VALUE * world->unit);
    }
}

/* Each of these applies an action with one kind of tool, and says whether it is that tool's. */
static bool use_brush(Session *session, Action action)
{
    if (action.kind != ACT_ADVANCE && action.kind != ACT_PRESS)
        return false;
    toggle_cell(session);
    return true;
}

static bool move_end(Session *session, Action action)
{
    Attempt *attempt = task_state(session);
    Level *level = level_of(session);

    if (action.kind != ACT_ADVANCE && action.kind != ACT_PRESS && action.kind != ACT_DRAG)
        return false;
    if (world_can_hold_end(&level->world, attempt->cursor))
        paint_end(&attempt->journal, level,
                  level->task.tool == TOOL_GOAL ? CHANGE_GOAL : CHANGE_START, attempt->cursor);
    else if (action.kind != ACT_DRAG)
        notice_set(&session->notice, "It can stand only on bare floor.");
    return true;
}

static bool choose_weight(Session *session, Action action)
{
    if (action.kind == ACT_MOVE)
        adjust_number(session, action.value == EAST || action.value == NORTH ? 1 : -1);
    else if (action.kind == TASK_ADJUST)
        adjust_number(session, action.value);
    else if (action.kind != ACT_ADVANCE)
        return false;
    return true;
}

static bool change_estimate(Session *session, Action action)
{
    if (action.kind == TASK_ADJUST)
        adjust_number(session, action.value);
    return action.kind == TASK_ADJUST;
}

static bool (*const tools[TOOL_COUNT])(Session *, Action) = {
    [TOOL_BRUSH] = use_brush,      [TOOL_START] = move_end,           [TOOL_GOAL] = move_end,
    [TOOL_WEIGHT] = choose_weight, [TOOL_ESTIMATE] = change_estimate,
};

/* The actions that leave the level as it is. */
static bool look_around(Session *session, Action action)
{
    Attempt *attempt = task_state(session);

    if (action.kind == ACT_MOVE) {
        attempt->cursor = world_steer_cursor(session_world(session), attempt->cursor, action.value);
    } else if (action.kind == TASK_HINT) {
        attempt->shows_hint = !attempt->shows_hint;
    } else if (action.kind == ACT_REPLAY) {
        playback_seek(&attempt->playback, 0);
        attempt->playback.paused = false;
    } else {
        return playback_act(&attempt->playback, action);
    }
    return true;
}

static bool act(Session *session, Action action)
{
    Attempt *attempt = task_state(session);
    TaskTool tool = task_of(session)->tool;

    if (action.node != NO_NODE && attempt->cursor != NO_NODE)
        attempt->cursor = action.node;
    if (action.kind != ACT_DRAG)
        journal_end_stroke(&attempt->journal);
    if (action.kind == ACT_UNDO)
        undo(attempt, level_of(session));
    else if (!tools[tool](session, action))
        return look_around(session, action);

    attempt->shows_hint = false;
    attempt->committed = tool != TOOL_WEIGHT || action.kind == ACT_ADVANCE;
    if (search_again(session) && task_is_solved(attempt))
        tick_off(session);
    return true;
}

static void tick(Session *session, int ms)
{
    playback_tick(&task_state(session)->playback, ms);
}

static int next_tick(const Session *session)
{
    return playback_is_moving(&task_state(session)->playback) ? 0 : -1;
}

static bool work(Session *session)
{
    Playback *playback = &task_state(session)->playback;

    playback_work(playback, WORK_SLICE);
    return playback_is_busy(playback);
}

const ModeOps task_mode = {
    .state_size = sizeof(Attempt),
    .shows_search = true,
    .select = select_task,
    .enter = enter,
    .leave = leave,
    .act = act,
    .tick = tick,
    .next_tick = next_tick,
    .work = work,
};
