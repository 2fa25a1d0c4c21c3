/* The size, the ends and the cost of a step into each cell, as one JSON object. */
#include "export/table.h"
#include "export/type.h"

static void write_point(const Grid *grid, const char *before, Node cell, Text *out)
{
    text_printf(out, "%s[%d,%d]", before, grid_point(grid, cell).x, grid_point(grid, cell).y);
}

static bool write_json(const ExportJob *job)
{
    const Grid *grid = &job->level->world.grid;
    Goals goals = level_goals(job->level);
    NumberTable costs = table_of_costs(grid, "[", "]", ",");

    text_printf(job->out, "{\"width\":%d,\"height\":%d", grid->width, grid->height);
    write_point(grid, ",\"start\":", job->level->start, job->out);
    write_point(grid, ",\"goal\":", goals.first, job->out);
    if (goals.other_count) {
        for (size_t i = 0; i < goals_count(goals); i++)
            write_point(grid, i ? "," : ",\"goals\":[", goals_at(goals, i), job->out);
        text_puts(job->out, "]");
    }
    text_puts(job->out, ",\"costs\":[");
    table_write(&costs, grid, job->out);
    text_puts(job->out, "]}\n");
    return true;
}

const ExportType export_type_json = {
    .ending = ".json", .holds = HOLDS_TERRAIN | HOLDS_MORE_GOALS, .write = write_json};
