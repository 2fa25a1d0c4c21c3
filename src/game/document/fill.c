#include "game/document/fill.h"

#include <stdlib.h>

/* Paints every run of the old glyph in row y that has a cell from `left` up to `right`. */
static void paint_runs(const Fill *fill, Journal *journal, Level *level, int y, int left, int right)
{
    const Grid *grid = &level->world.grid;

    if (!grid_contains(grid, 0, y))
        return;

    const uint8_t *row = &grid->cells[grid_node(grid, 0, y)];
    for (int x = left; x < right; x++) {
        int first = x;

        if (row[x] != fill->old)
            continue;
        while (first > 0 && row[first - 1] == fill->old)
            first--;
        while (x < grid->width && row[x] == fill->old)
            x++;
        journal_set_cells(journal, level, grid_node(grid, first, y), x - first, fill->brush);
    }
}

void fill_start(Fill *fill, Journal *journal, Level *level, Node from, uint8_t brush)
{
    const Grid *grid = &level->world.grid;
    Goals goals = level_goals(level);
    Point seed = grid_point(grid, from);

    if (grid->cells[from] == brush)
        return;
    *fill =
        (Fill){.running = true, .old = grid->cells[from], .brush = brush, .next = journal->done};
    for (size_t i = 0; i <= goals_count(goals); i++) {
        Node end = i ? goals_at(goals, i - 1) : level->start;

        if (grid->cells[end] == fill->old && !ARRAY_PUSH(&fill->ends, end))
            journal->recent.failed = true;
    }
    if (!journal->recent.failed)
        paint_runs(fill, journal, level, seed.y, seed.x, seed.x + 1);
}

void fill_work(Fill *fill, Journal *journal, Level *level, size_t budget)
{
    const Grid *grid = &level->world.grid;

    if (!fill->running)
        return;
    for (; budget > 0 && fill->next < journal->done; budget--) {
        Change run = journal->changes.items[fill->next++];
        Point at = grid_point(grid, run.node);

        paint_runs(fill, journal, level, at.y - 1, at.x, at.x + run.length);
        paint_runs(fill, journal, level, at.y + 1, at.x, at.x + run.length);
    }
    if (fill->next < journal->done)
        return;
    for (size_t i = 0; i < fill->ends.count; i++) {
        if (grid->cells[fill->ends.items[i]] != fill->old)
            journal_set_cells(journal, level, fill->ends.items[i], 1, fill->old);
    }
    free(fill->ends.items);
    *fill = (Fill){0};
}
