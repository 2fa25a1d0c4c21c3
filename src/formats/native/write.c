#include "formats/native/write.h"

#include <string.h>

#include "formats/native/task.h"

enum { GRAPH_DECIMALS = 6 };

/* Puts the prefix before every line of `text`, so that none is read back as a key or a row. */
static void write_lines(Text *out, const char *prefix, const char *gap, const char *text)
{
    while (*text) {
        size_t length = strcspn(text, "\r\n");

        text_printf(out, "%s%s%.*s\n", prefix, length ? gap : "", (int)length, text);
        text += length + (text[length] != '\0');
    }
}

static void write_name(Text *out, const char *name)
{
    if (!*name)
        return;
    text_puts(out, "name: ");
    for (; *name; name++)
        text_add(out, *name == '\r' || *name == '\n' ? " " : name, 1);
    text_puts(out, "\n");
}

static void write_header(const Level *level, Text *out)
{
    char value[SETTING_VALUE_SIZE];

    text_printf(out, "karst %d\n", native_version_needed(level).number);
    write_name(out, text_string(&level->name));
    write_lines(out, ";", "", text_string(&level->comments));
    for (Setting which = 0; which < SETTING_COUNT; which++) {
        if (settings_has(&level->settings, which))
            text_printf(out, "%s: %s\n", setting_names[which],
                        settings_format(&level->settings, which, value));
    }
    write_lines(out, "note:", " ", text_string(&level->notes));
    write_lines(out, "task:", " ", text_string(&level->task.words[WORDS_TASK]));
    native_write_task_rules(level, out);
    write_lines(out, "hint:", " ", text_string(&level->task.words[WORDS_HINT]));
    write_lines(out, "solved:", " ", text_string(&level->task.words[WORDS_SOLVED]));
}

/* S and G stand for floor, so an end on anything else needs a header line. */
static bool is_floor(const Grid *grid, Node cell)
{
    return cell != NO_NODE && grid->cells[cell] == GLYPH_FLOOR;
}

/* A reader meets the letters G in order from the top left, so the first goal must lead them. */
static bool goals_can_be_letters(const Level *level)
{
    Goals goals = level_goals(level);

    for (size_t i = 0; i < goals_count(goals); i++) {
        Node goal = goals_at(goals, i);

        if (!is_floor(&level->world.grid, goal) || goal == level->start || goal < goals.first)
            return false;
    }
    return true;
}

static void write_end_line(const World *world, const char *key, Node end, Text *out)
{
    char name[NODE_NAME_SIZE];

    if (end != NO_NODE && world_is_open(world, end))
        text_printf(out, "%s: %s\n", key, world_node_name(world, end, name));
}

/* Writes the cells, with S and G over the ends that are passed in. */
static void write_rows(const Grid *grid, Node start, Goals goals, Text *out)
{
    size_t width = (size_t)grid->width;

    text_puts(out, "map\n");

    size_t origin = out->count;
    for (size_t first = 0; first < grid_size(grid); first += width) {
        text_add(out, (const char *)grid->cells + first, width);
        text_puts(out, "\n");
    }
    if (out->failed)
        return;

    /* A cell is as far into the text as into the grid, plus a newline for each row above it. */
    if (start != NO_NODE)
        out->items[origin + start + start / width] = GLYPH_START;
    for (size_t i = 0; i < goals_count(goals); i++)
        out->items[origin + goals_at(goals, i) + goals_at(goals, i) / width] = GLYPH_GOAL;
}

static void write_grid(const Level *level, Text *out)
{
    const Grid *grid = &level->world.grid;

    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        const Terrain *kind = &grid->kinds[glyph];

        if (kind->custom)
            text_printf(out, "terrain: %c %s %d %s\n", glyph, kind->name, kind->cost, kind->colour);
    }

    Goals goals = level_goals(level);
    bool start_is_letter = is_floor(grid, level->start);
    bool goals_are_letters = goals_can_be_letters(level);

    if (!start_is_letter)
        write_end_line(&level->world, "start", level->start, out);
    for (size_t i = 0; !goals_are_letters && i < goals_count(goals); i++)
        write_end_line(&level->world, "goal", goals_at(goals, i), out);
    write_rows(grid, start_is_letter ? level->start : NO_NODE,
               goals_are_letters ? goals : goals_one(NO_NODE), out);
}

static bool needs_quotes(const char *name)
{
    for (; *name; name++) {
        if ((uint8_t)*name <= ' ' || *name == '"')
            return true;
    }
    return false;
}

static void write_node_name(const Graph *graph, const char *before, Node node, Text *out)
{
    const char *name = graph->nodes.items[node].name;

    text_puts(out, before);
    if (!needs_quotes(name)) {
        text_puts(out, name);
        return;
    }
    text_puts(out, "\"");
    for (; *name; name++)
        text_printf(out, "%s%c", *name == '"' || *name == '\\' ? "\\" : "", *name);
    text_puts(out, "\"");
}

static void write_number(int64_t value, Text *out)
{
    char number[DECIMAL_SIZE];

    text_printf(out, " %s", format_decimal(value, GRAPH_UNIT, GRAPH_DECIMALS, number));
}

static void write_graph(const Level *level, Text *out)
{
    const Graph *graph = &level->world.graph;
    Goals goals = level_goals(level);

    text_puts(out, "graph");
    for (Node node = 0; node < graph->nodes.count; node++) {
        write_node_name(graph, "\nnode ", node, out);
        if (graph->laid_out)
            continue;
        write_number(graph->nodes.items[node].x, out);
        write_number(graph->nodes.items[node].y, out);
    }
    for (size_t i = 0; i < graph->roads.count; i++) {
        const Road *road = &graph->roads.items[i];

        write_node_name(graph, road->one_way ? "\narc " : "\nedge ", road->a, out);
        write_node_name(graph, " ", road->b, out);
        write_number(road->cost, out);
    }
    for (Node node = 0; node < graph->nodes.count; node++) {
        if (!graph->nodes.items[node].has_estimate)
            continue;
        write_node_name(graph, "\nh ", node, out);
        write_number(graph->nodes.items[node].estimate, out);
    }
    if (level->start != NO_NODE)
        write_node_name(graph, "\nstart ", level->start, out);
    for (size_t i = 0; i < goals_count(goals); i++)
        write_node_name(graph, "\ngoal ", goals_at(goals, i), out);
    text_puts(out, "\n");
}

void write_level_draft(const Level *level, Text *out)
{
    write_header(level, out);
    if (level->world.is_graph)
        write_graph(level, out);
    else
        write_grid(level, out);
}

static bool check_end(const Grid *grid, const char *what, Node end, Error *error)
{
    return end == NO_NODE || grid->cells[end] != GLYPH_WALL ||
           error_set(error, "the %s is inside a wall", what);
}

static bool check_grid(const Level *level, Error *error)
{
    const Grid *grid = &level->world.grid;
    char name[NODE_NAME_SIZE];

    for (int i = 0; i < PORTAL_COUNT; i++) {
        Node end = MIN(grid->portals[i][0], grid->portals[i][1]);

        if (grid->census['1' + i] == 1)
            return error_set(error, "a lone portal '%d' at %s; add its twin or remove it", i + 1,
                             world_node_name(&level->world, end, name));
    }
    if (!check_end(grid, "start", level->start, error))
        return false;
    for (size_t i = 0; i < goals_count(level_goals(level)); i++) {
        if (!check_end(grid, "goal", goals_at(level_goals(level), i), error))
            return false;
    }
    return true;
}

bool write_level_text(const Level *level, Text *out, Error *error)
{
    if (!level->world.is_graph && !check_grid(level, error))
        return false;
    write_level_draft(level, out);
    return !out->failed || error_memory(error);
}
