#include "game/document/paint.h"

#include <stdlib.h>

#include "world/line.h"

int paint_brushes(const Grid *grid, uint8_t brushes[GLYPH_COUNT])
{
    int count = 0;

    brushes[count++] = GLYPH_WALL;
    brushes[count++] = GLYPH_FLOOR;

    int first_terrain = count;
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        if (!glyph_is_terrain(glyph) || !grid->kinds[glyph].cost)
            continue;

        int place = count++; /* an insertion sort, cheapest first */
        for (; place > first_terrain &&
               grid->kinds[brushes[place - 1]].cost > grid->kinds[glyph].cost;
             place--)
            brushes[place] = brushes[place - 1];
        brushes[place] = (uint8_t)glyph;
    }
    brushes[count++] = BRUSH_PORTAL;
    return count;
}

uint8_t paint_next_brush(const Grid *grid, uint8_t brush, int direction)
{
    uint8_t brushes[GLYPH_COUNT];
    int count = paint_brushes(grid, brushes);
    int index = 0;

    while (index < count - 1 && brushes[index] != brush)
        index++;
    return brushes[(index + direction + count) % count];
}

/* A digit that lacks its twin, or else an unused one; 0 when all nine pairs are placed. */
static uint8_t wanted_portal(const Grid *grid)
{
    for (int placed = 1; placed >= 0; placed--) {
        for (int digit = '1'; digit <= '9'; digit++) {
            if (grid->census[digit] == (uint32_t)placed)
                return (uint8_t)digit;
        }
    }
    return 0;
}

static bool is_end(const Level *level, Node cell)
{
    return cell == level->start || goals_contain(level_goals(level), cell);
}

static void paint_cell(Journal *journal, Level *level, Node cell, uint8_t glyph)
{
    if (!is_end(level, cell) && level->world.grid.cells[cell] != glyph)
        journal_set_cells(journal, level, cell, 1, glyph);
}

void paint_line(Journal *journal, Level *level, Node from, Node to, uint8_t brush)
{
    const Grid *grid = &level->world.grid;

    if (brush == BRUSH_PORTAL) {
        if (wanted_portal(grid) && !glyph_is_portal(grid->cells[to]))
            paint_cell(journal, level, to, wanted_portal(grid));
        return;
    }

    Point a = grid_point(grid, from);
    Point b = grid_point(grid, to);
    for (int step = 0; step <= line_steps(a, b); step++) {
        Point at = line_point(a, b, step);

        paint_cell(journal, level, grid_node(grid, at.x, at.y), brush);
    }
}

void paint_next_terrain(Journal *journal, Level *level, Node cell)
{
    const Grid *grid = &level->world.grid;
    uint8_t next = paint_next_brush(grid, grid->cells[cell], 1);

    paint_cell(journal, level, cell, next == BRUSH_PORTAL ? GLYPH_WALL : next);
}

void paint_end(Journal *journal, Level *level, ChangeKind which, Node to)
{
    if (is_end(level, to))
        return;
    if (world_has_cells(&level->world))
        paint_cell(journal, level, to, GLYPH_FLOOR);
    if (!journal->unreported.failed)
        journal_move_end(journal, level, which, to);
}

Grip paint_grip(const Level *level, Node at)
{
    return (Grip){.holding = at == level->start || at == level->goal,
                  .which = at == level->goal ? CHANGE_GOAL : CHANGE_START};
}

void paint_drag(Journal *journal, Level *level, Grip *grip, Node to)
{
    if (!grip->holding)
        return;
    grip->dragged |= to != (grip->which == CHANGE_GOAL ? level->goal : level->start);
    if (world_can_hold_end(&level->world, to)) /* so as not to erase rock on the way */
        paint_end(journal, level, grip->which, to);
}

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
            journal->unreported.failed = true;
    }
    if (!journal->unreported.failed)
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
