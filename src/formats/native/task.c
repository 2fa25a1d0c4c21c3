#include "formats/native/task.h"

#include <strings.h>

enum { MOST_CHANGES = 999, LARGEST_NUMBER = 1000000000, NUMBER_DECIMALS = 3 };

static const char *const word_keys[WORDS_COUNT] = {"task", "hint", "solved"};
static const char *const tool_names[TOOL_COUNT] = {
    [TOOL_START] = "start", [TOOL_GOAL] = "goal", [TOOL_WEIGHT] = "weight", [TOOL_ESTIMATE] = "h"};
static const char *const figure_names[MEASURE_COUNT + 1] = {
    "cost", "steps", "expanded", "shortest", "versus-cost", "versus-expanded", NULL};
static const char *const relation_names[RELATION_COUNT + 1] = {"<", "<=", "=", ">=", ">", NULL};
static const char *const phrases[] = {[UNTIL_EXPANDS_ALL] = "expands all",
                                      [UNTIL_LARGEST_WEIGHT] = "largest weight",
                                      [UNTIL_NO_PATH] = "no path"};

/* What follows `key` and its colon, or NULL if the line has another key. */
static char *value_of(char *line, const char *key)
{
    char *colon = source_after_word(line, key);

    return colon && *colon == ':' ? source_skip_blanks(colon + 1) : NULL;
}

bool native_is_task_line(char *line)
{
    for (TaskWords words = 0; words < WORDS_COUNT; words++) {
        if (value_of(line, word_keys[words]))
            return true;
    }
    return value_of(line, "change") || value_of(line, "until");
}

static bool find_ground(const Grid *grid, const char *name, size_t length, uint8_t *glyph)
{
    for (*glyph = 0; length > 0 && *glyph < GLYPH_COUNT; ++*glyph) {
        const char *own = grid->kinds[*glyph].name;

        if (!glyph_is_portal(*glyph) && strlen(own) == length &&
            strncasecmp(name, own, length) == 0)
            return true;
    }
    return false;
}

/* Reads the name of wall, floor or a terrain. Unless a terrain is so named, "walls" is wall. */
static bool read_ground(const Source *source, const char *name, const Level *level, uint8_t *glyph)
{
    const Grid *grid = &level->world.grid;

    if (!world_has_cells(&level->world))
        return source_fail(source, name, "a graph has no cells, and so no '%.80s'", name);
    return find_ground(grid, name, strlen(name), glyph) ||
           (strcasecmp(name, "walls") == 0 && find_ground(grid, name, strlen("wall"), glyph)) ||
           source_fail(source, name, "'%.80s' is not wall, floor or a terrain of this level", name);
}

static bool read_change(const Source *source, char *value, Level *level)
{
    Task *task = &level->task;
    const Settings *settings = &level->settings;

    if (task->tool != TOOL_NONE)
        return source_fail(source, value, "'change' is given twice");
    for (task->tool = TOOL_START; task->tool <= TOOL_WEIGHT; task->tool++) {
        if (strcasecmp(value, tool_names[task->tool]) == 0)
            return true;
    }

    const char *limit = source_take_last_word(value);
    if (!parse_whole(limit, 1, MOST_CHANGES, &task->limit, source->error))
        return source_fail(source, value,
                           "expected start, goal, weight, or what to change and how many (1 to "
                           "%d), as in 'walls 5', 'water 3' or 'h 1'",
                           MOST_CHANGES);
    task->tool = strcasecmp(value, tool_names[TOOL_ESTIMATE]) == 0 ? TOOL_ESTIMATE : TOOL_BRUSH;
    if (task->tool == TOOL_BRUSH)
        return read_ground(source, value, level, &task->brush);
    return (level->world.graph.has_estimates && (!settings_has(settings, SETTING_HEURISTIC) ||
                                                 settings->method.heuristic == HEURISTIC_GIVEN)) ||
           source_fail(source, value, "h can be changed only where it is given by 'h' lines");
}

static bool take_figure(const Source *source, char **rest, const Level *level, TaskMeasure *figure)
{
    const char *word = source_take_word(rest);
    int index;

    if (!parse_choice(word, figure_names, &index, source->error))
        return source_fail(source, word, "until: %s", source->error->message);
    *figure = (TaskMeasure)index;
    return *figure < MEASURE_VERSUS_COST || settings_has(&level->settings, SETTING_VERSUS) ||
           source_fail(source, word, "'%s' needs a 'versus:' line", figure_names[index]);
}

/* Reads `FIGURE RELATION` and then `NUMBER`, `FIGURE` or `NUMBER * FIGURE`. */
static bool read_comparison(const Source *source, char *rest, const Level *level,
                            TaskCondition *condition)
{
    int relation;

    *condition = (TaskCondition){.number = TASK_NUMBER_UNIT, .other = MEASURE_COUNT};
    if (!strpbrk(rest, "<=>") || !strpbrk(rest, BLANKS))
        return source_fail(source, rest,
                           "expected a comparison with spaces, as in 'cost >= 2 * shortest', or "
                           "'expands all TERRAIN', 'largest weight' or 'no path'");
    if (!take_figure(source, &rest, level, &condition->figure))
        return false;

    const char *word = source_take_word(&rest);
    if (!parse_choice(word, relation_names, &relation, source->error))
        return source_fail(source, word, "until: %s", source->error->message);
    condition->relation = (TaskRelation)relation;

    if (!*rest || strchr("0123456789.-", *rest)) {
        word = source_take_word(&rest);
        if (!parse_decimal(word, TASK_NUMBER_UNIT, &condition->number) || condition->number < 0 ||
            condition->number / TASK_NUMBER_UNIT > LARGEST_NUMBER)
            return source_fail(source, word, "expected a figure, or a number from 0 to %d",
                               LARGEST_NUMBER);
        if (!*rest)
            return true;
        word = source_take_word(&rest);
        if (strcmp(word, "*") != 0)
            return source_fail(source, word, "expected '*', as in '2 * shortest'");
    }
    return take_figure(source, &rest, level, &condition->other) &&
           (!*rest || source_fail(source, rest, "unexpected '%.80s'", rest));
}

static bool read_condition(const Source *source, char *value, Level *level)
{
    Task *task = &level->task;

    if (task->condition_count == TASK_MOST_CONDITIONS)
        return source_fail(source, value, "a task has at most %d 'until:' lines",
                           TASK_MOST_CONDITIONS);

    TaskCondition *condition = &task->conditions[task->condition_count++];
    for (TaskConditionKind kind = UNTIL_EXPANDS_ALL; kind <= UNTIL_NO_PATH; kind++) {
        const char *rest = source_after_word(value, phrases[kind]);

        if (!rest)
            continue;
        condition->kind = kind;
        if (kind != UNTIL_EXPANDS_ALL)
            return !*rest || source_fail(source, rest, "unexpected '%.80s'", rest);
        return read_ground(source, rest, level, &condition->glyph) &&
               (condition->glyph != GLYPH_WALL ||
                source_fail(source, rest, "a search never expands a wall"));
    }
    return read_comparison(source, value, level, condition);
}

static bool read_line(const Source *source, char *line, Level *level)
{
    for (TaskWords words = 0; words < WORDS_COUNT; words++) {
        const char *value = value_of(line, word_keys[words]);

        if (value && *value)
            text_printf(&level->task.words[words], "%s\n", value);
        if (value)
            return !level->task.words[words].failed || error_memory(source->error);
    }
    return value_of(line, "change") ? read_change(source, value_of(line, "change"), level)
                                    : read_condition(source, value_of(line, "until"), level);
}

/* Why the lines do not add up to a task that could be played, or NULL. */
static const char *fault_of(const Level *level)
{
    const Task *task = &level->task;

    if (!task->words[WORDS_TASK].count)
        return "a task needs a 'task:' line, to tell the player what to do";
    if (task->tool == TOOL_NONE)
        return "a task needs a 'change:' line, as in 'change: walls 5'";
    if (!task->condition_count)
        return "a task needs an 'until:' line, as in 'until: cost > shortest'";
    for (int i = 0; i < task->condition_count; i++) {
        if (task->conditions[i].kind == UNTIL_LARGEST_WEIGHT && task->tool != TOOL_WEIGHT)
            return "'until: largest weight' needs 'change: weight'";
        if (task->conditions[i].kind == UNTIL_NO_PATH && task->condition_count > 1)
            return "every other 'until:' line needs a path, so 'no path' must stand alone";
    }
    return NULL;
}

bool native_read_task(const Source *source, LineRange header, Level *level)
{
    const char *first = NULL;

    for (size_t i = header.first; i < header.end; i++) {
        char *line = source_skip_blanks(source->lines.items[i]);

        if (!native_is_task_line(line))
            continue;
        first = first ? first : line;
        if (!read_line(source, line, level))
            return false;
    }
    if (first && world_size(&level->world) > TASK_MOST_NODES)
        return source_fail(source, first, "a level with a task has at most %d cells or nodes",
                           TASK_MOST_NODES);
    return !first || !fault_of(level) || source_fail(source, first, "%s", fault_of(level));
}

static void write_comparison(const TaskCondition *condition, Text *out)
{
    char number[DECIMAL_SIZE];

    format_decimal(condition->number, TASK_NUMBER_UNIT, NUMBER_DECIMALS, number);
    text_printf(out, "%s %s ", figure_names[condition->figure],
                relation_names[condition->relation]);
    if (condition->other == MEASURE_COUNT)
        text_puts(out, number);
    else if (condition->number == TASK_NUMBER_UNIT)
        text_puts(out, figure_names[condition->other]);
    else
        text_printf(out, "%s * %s", number, figure_names[condition->other]);
}

void native_write_task_rules(const Level *level, Text *out)
{
    const Task *task = &level->task;
    const Terrain *kinds = level->world.grid.kinds;

    if (task->tool == TOOL_NONE)
        return;
    text_printf(out, "change: %s",
                task->tool == TOOL_BRUSH ? kinds[task->brush].name : tool_names[task->tool]);
    if (task->limit)
        text_printf(out, " %d", task->limit);
    for (int i = 0; i < task->condition_count; i++) {
        const TaskCondition *condition = &task->conditions[i];

        text_puts(out, "\nuntil: ");
        if (condition->kind == UNTIL_COMPARISON)
            write_comparison(condition, out);
        else
            text_puts(out, phrases[condition->kind]);
        if (condition->kind == UNTIL_EXPANDS_ALL)
            text_printf(out, " %s", kinds[condition->glyph].name);
    }
    text_puts(out, "\n");
}
