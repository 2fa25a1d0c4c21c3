/* The types of export that are meant for another program to read. */
#include "base/json_writer.h"
#include "export/number_table.h"
#include "export/writers.h"
#include "formats/exported/exported.h"
#include "formats/native/write.h"

static void write_portals(JsonWriter *json, const Grid *grid)
{
    json_open_array(json, "portals");
    for (int pair = 0; pair < PORTAL_COUNT; pair++) {
        const Node *ends = grid->portals[pair];

        if (ends[0] == NO_NODE || ends[1] == NO_NODE)
            continue;
        json_open_array(json, NULL);
        json_put_point(json, NULL, grid_point(grid, ends[0]));
        json_put_point(json, NULL, grid_point(grid, ends[1]));
        json_close_array(json);
    }
    json_close_array(json);
}

static void write_rules(JsonWriter *json, const Settings *settings)
{
    char value[SETTING_VALUE_SIZE];

    json_open_object(json, "rules");
    for (Setting rule = SETTING_MOVES; rule <= SETTING_LAST_RULE; rule++)
        json_put_string(json, setting_names[rule], settings_format(settings, rule, value));
    json_close_object(json);
}

/* One object, with the cost of a step into each cell and all else that decides a path. */
bool export_write_json(const ExportJob *job)
{
    const Grid *grid = &job->level->world.grid;
    Goals goals = level_goals(job->level);
    JsonWriter json = {.out = job->out};
    NumberTable costs;

    json_open_object(&json, NULL);
    json_put_integer(&json, "width", grid->width);
    json_put_integer(&json, "height", grid->height);
    json_put_point(&json, "start", grid_point(grid, job->level->start));
    json_put_point(&json, "goal", grid_point(grid, goals.first));
    if (goals.other_count) {
        json_open_array(&json, "goals");
        for (size_t i = 0; i < goals_count(goals); i++)
            json_put_point(&json, NULL, grid_point(grid, goals_at(goals, i)));
        json_close_array(&json);
    }

    number_table_set_costs(&costs, grid);
    json_open_array(&json, "costs");
    for (int y = 0; y < grid->height; y++) {
        json_open_array(&json, NULL);
        number_table_write_row(&costs, grid, y, json_begin_value(&json, NULL));
        json_close_array(&json);
    }
    json_close_array(&json);
    write_portals(&json, grid);
    write_rules(&json, &job->level->settings);
    if (job->command)
        json_put_string(&json, "command", job->command);
    json_put_integer(&json, "karst", EXPORTED_JSON_VERSION);
    json_close_object(&json);
    text_puts(job->out, "\n");
    return true;
}

/* The cost of a step into each cell, with one row of the grid on each line. */
bool export_write_csv(const ExportJob *job)
{
    const Grid *grid = &job->level->world.grid;
    NumberTable costs;

    number_table_set_costs(&costs, grid);
    for (int y = 0; y < grid->height; y++) {
        number_table_write_row(&costs, grid, y, job->out);
        text_puts(job->out, "\n");
    }
    return true;
}

/* A map in the format of the Moving AI benchmarks, which has only open ground and walls. */
bool export_write_movingai(const ExportJob *job)
{
    const Grid *grid = &job->level->world.grid;
    char row[GRID_MAX_SIDE + 1];

    text_printf(job->out, "type octile\nheight %d\nwidth %d\nmap\n", grid->height, grid->width);
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++)
            row[x] = grid_is_open(grid, x, y) ? '.' : '@';
        row[grid->width] = '\n';
        text_add(job->out, row, (size_t)grid->width + 1);
    }
    return true;
}

/* A level in karst's own format. */
bool export_write_native(const ExportJob *job)
{
    return write_level_text(job->level, job->out, job->error);
}
