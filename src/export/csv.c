/* The cost of a step into each cell, a row to a line. */
#include "export/table.h"
#include "export/type.h"

static bool write_csv(const ExportJob *job)
{
    const Grid *grid = &job->level->world.grid;
    NumberTable costs = table_of_costs(grid, "", "\n", "");

    table_write(&costs, grid, job->out);
    return true;
}

const ExportType export_type_csv = {.ending = ".csv", .holds = HOLDS_TERRAIN, .write = write_csv};
