/* The screen and the keys of a task: what to do, with which keys, and how near the player is. */
#include "view/mode_view.h"

#include <math.h>
#include <stdio.h>

#include "game/task/task.h"
#include "search/algorithm.h"
#include "search/explain.h"
#include "view/modes/play.h"

/* clang-format off */
static const Binding cursor_heading[] = {{.help = "Task"}, {0}};

static const Binding tool_keys[] = {
    {"paint", {' ', INPUT_RETURN}, ACT_ADVANCE, 0, "change this cell; or answer", NULL},
    {"raise", {'+', '='}, TASK_ADJUST, 1, "raise, lower h or the weight", NULL},
    {"lower", {'-', '_'}, TASK_ADJUST, -1, NULL, NULL},
    {"undo", {INPUT_ERASE, 'U'}, ACT_UNDO, 0, "undo", NULL},
    {"hint", {'H'}, TASK_HINT, 0, "show a hint", NULL},
    {.label = "click", .help = "change that cell"},
    {.label = "Esc", .help = "back to the lesson"},
    {0}};

static const Binding replay_keys[] = {
    {"replay", {'r'}, ACT_REPLAY, 0, "watch it from the start", NULL},
    {0}};

static const KeyHint trying[] = {
    {TASK_HINT, 0, "hint", false},
    {ACT_UNDO, 0, "undo", false},
    {ACT_REPLAY, 0, "watch it", false},
    {ACT_CANCEL, 0, "lesson", false},
    {ACT_NEXT_LEVEL, 0, "skip", false},
    {ACT_STEP, 1, "step", true},
    {0}};
static const KeyHint solved[] = {
    {ACT_NEXT_LEVEL, 0, "next lesson", false},
    {ACT_REPLAY, 0, "watch it", false},
    {ACT_UNDO, 0, "undo", false},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", false},
    {0}};
/* clang-format on */

static const char *const relation_words[RELATION_COUNT] = {"under", "at most", "exactly",
                                                           "at least", "over"};

static const KeyHint *hints(const Session *session)
{
    bool has_hint = task_of(session)->words[WORDS_HINT].count > 0;

    return task_is_solved(task_state(session)) ? solved : has_hint ? trying : trying + 1;
}

static const char *note(const Session *session)
{
    return text_string(&task_state(session)->wording);
}

static const Playback *playback_of(const Session *session)
{
    return &task_state(session)->playback;
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    const Attempt *attempt = task_state(session);
    const World *world = session_world(session);
    const Outcome *result = playback_result(&attempt->playback, lane);

    scene->dotted = true;
    scene->cursor = attempt->cursor;
    scene->hides_way_to_cursor = true;
    for (size_t i = 0; i < attempt->changed.count; i++) {
        Node node = attempt->changed.items[i];
        uint32_t glyph = world_has_cells(world) ? world->grid.cells[node] : 'h';

        scene_add_marker(scene, (Marker){.at = node, .glyph = glyph, .role = ROLE_RIVAL});
    }
    if (result)
        scene_add_found_path(scene, scene->search, &result->path, 0, PATCH_PATH);
}

static void heading(const Session *session, HeaderText *out)
{
    const Attempt *attempt = task_state(session);

    if (attempt->playback.lane_count)
        phrase_method(&attempt->playback.lanes[0], false, out->what);
    out->warns = !task_is_solved(attempt);
    out->verdict = out->warns ? "your turn" : "✓ solved";
}

/* With at most two decimals, like every cost on the screen. */
static const char *number_text(double number, char out[DECIMAL_SIZE])
{
    return format_decimal(llround(fmin(number, 1e15) * 100), 100, 2, out);
}
#define NUMBER_TEXT(number) number_text(number, (char[DECIMAL_SIZE]){0})

/* Where two searches are on show, a figure says whose it is. */
static void phrase_figure(const Settings *settings, TaskMeasure figure, Text *text)
{
    static const char *const words[MEASURE_COUNT] = {"cost",     "steps", "expanded",
                                                     "shortest", "cost",  "expanded"};
    bool second = figure >= MEASURE_VERSUS_COST;

    if (settings_has(settings, SETTING_VERSUS) && figure != MEASURE_SHORTEST) {
        if (settings->versus.algorithm != settings->method.algorithm)
            text_printf(
                text, "%s ",
                algorithm_info(second ? settings->versus.algorithm : settings->method.algorithm)
                    ->title);
        else if (second)
            text_puts(text, "second ");
    }
    text_puts(text, words[figure]);
}

/* One of several conditions is put more briefly, so that they all fit on the line. */
static void phrase_comparison(const Settings *settings, const TaskCondition *condition,
                              ConditionState state, bool brief, Text *text)
{
    phrase_figure(settings, condition->figure, text);
    text_printf(text, " %s", NUMBER_TEXT(state.value));
    if (brief && state.holds)
        return;
    text_printf(text, ", needs %s %s", relation_words[condition->relation],
                NUMBER_TEXT(state.wanted));
    if (brief || condition->other == MEASURE_COUNT)
        return;
    text_puts(text, " (");
    if (condition->number != TASK_NUMBER_UNIT)
        text_printf(text, "%g × ", (double)condition->number / TASK_NUMBER_UNIT);
    phrase_figure(settings, condition->other, text);
    text_puts(text, ")");
}

static void draw_condition(const Frame *frame, TextLine *line, int index)
{
    const Attempt *attempt = task_state(frame->session);
    const Task *task = task_of(frame->session);
    const TaskCondition *condition = &task->conditions[index];
    ConditionState state = attempt->judgement.conditions[index];
    bool holds = state.holds && attempt->committed;
    Text text = {0};

    if (condition->kind == UNTIL_COMPARISON)
        phrase_comparison(&attempt->settings, condition, state, task->condition_count > 1, &text);
    else if (condition->kind == UNTIL_EXPANDS_ALL)
        text_printf(&text, "%s expanded: %.0f of %.0f cells",
                    session_world(frame->session)->grid.kinds[condition->glyph].name, state.value,
                    state.wanted);
    else if (condition->kind == UNTIL_LARGEST_WEIGHT)
        text_printf(&text, "cost %s, shortest %s", NUMBER_TEXT(state.value),
                    NUMBER_TEXT(state.wanted));
    else
        text_printf(&text, "cost %s, needs no path", NUMBER_TEXT(state.value));
    draw_textf(line, ink_bold(frame_ink(frame, holds ? ROLE_GOOD : ROLE_TEXT)), "%s%s  ",
               holds ? "✓ " : "", text_string(&text));
    text_free(&text);
}

/* What has been spent of what the task allows, and how each of its conditions stands. */
static void status(const Frame *frame, TextLine *line)
{
    const Attempt *attempt = task_state(frame->session);
    const Task *task = task_of(frame->session);
    Ink ink = ink_bold(frame_ink(frame, ROLE_ACCENT));

    if (task_is_solved(attempt))
        draw_text(line, ink_bold(frame_ink(frame, ROLE_GOOD)), "solved   ");
    if (task->tool == TOOL_WEIGHT)
        draw_textf(line, ink, "weight %-5g", (double)attempt->settings.method.weight / WEIGHT_UNIT);
    else if (task->limit && !task_is_solved(attempt))
        draw_textf(line, ink, "used %zu of %d   ", attempt->changed.count, task->limit);

    if (!attempt->judgement.found)
        draw_text(line, frame_ink(frame, ROLE_TEXT),
                  task_is_solved(attempt) ? "no path" : "no path, and the task needs one");
    for (int i = 0; attempt->judgement.found && i < task->condition_count; i++)
        draw_condition(frame, line, i);
}

static void tell_of_keys(const Frame *frame, Text *message)
{
    const Attempt *attempt = task_state(frame->session);
    const Task *task = task_of(frame->session);
    const World *world = session_world(frame->session);
    const char *press = KEY_TEXT(frame, ACT_ADVANCE, 0);

    if (task->tool == TOOL_WEIGHT)
        text_printf(message, "Left and Right change the weight. %s gives it as your answer.",
                    press);
    else if (task->tool == TOOL_ESTIMATE)
        text_printf(message, "Arrows choose a node. %s and %s change its h: %s has %s.",
                    KEY_TEXT(frame, TASK_ADJUST, 1), KEY_TEXT(frame, TASK_ADJUST, -1),
                    NODE_TEXT(world, attempt->cursor),
                    COST_TEXT(world, world->graph.nodes.items[attempt->cursor].estimate));
    else if (task->tool == TOOL_BRUSH && task->brush == GLYPH_FLOOR)
        text_printf(message, "Arrows move the cursor. %s digs there, or fills it in again.", press);
    else if (task->tool == TOOL_BRUSH)
        text_printf(message, "Arrows move the cursor. %s puts %s there, or takes it back.", press,
                    world->grid.kinds[task->brush].name);
    else
        text_printf(message, "Arrows move the cursor. %s puts the %s there.", press,
                    task->tool == TOOL_GOAL ? "goal" : "start");
}

static const char *why_weight_is_wrong(const Task *task, const Judgement *judgement)
{
    for (int i = 0; i < task->condition_count; i++) {
        ConditionState state = judgement->conditions[i];

        if (task->conditions[i].kind == UNTIL_LARGEST_WEIGHT && !state.holds)
            return state.value > state.wanted
                       ? "Not that one: its path is longer than the shortest."
                       : "That path is the shortest, but a larger weight finds it too.";
    }
    return "Not that one. Try another weight.";
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Attempt *attempt = task_state(frame->session);
    const Playback *playback = &attempt->playback;
    const Task *task = task_of(frame->session);

    (void)roomy;
    if (playback->settled && playback->paused) {
        const History *history = playback->lanes[playback_lead(playback)].history;

        explain_step(history_search(history), history_last_step(history), message);
        return ROLE_OPEN;
    }
    if (task_is_solved(attempt)) {
        text_printf(message, "Solved. %s", text_string(&task->words[WORDS_SOLVED]));
        return ROLE_GOOD;
    }
    if (task->tool == TOOL_WEIGHT && attempt->committed) {
        text_puts(message, why_weight_is_wrong(task, &attempt->judgement));
        return ROLE_WARNING;
    }
    if (attempt->shows_hint && task->words[WORDS_HINT].count)
        text_printf(message, "Hint: %s", task->words[WORDS_HINT].items);
    else
        tell_of_keys(frame, message);
    return ROLE_OPEN;
}

const ModeView task_view = {
    .keys = (const Binding *const[]){cursor_heading, move_keys, tool_keys, step_keys, replay_keys,
                                     view_keys, level_keys, basic_keys, NULL},
    .hints = hints,
    .note = note,
    .scene = fill_scene,
    .playback = playback_of,
    .heading = heading,
    .status = status,
    .message = tell,
};
