/* A map of the Moving AI benchmarks, which knows only open ground and walls. */
#include "export/type.h"

static bool write_map(const ExportJob *job)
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

const ExportType export_type_map = {.ending = ".map", .write = write_map};
