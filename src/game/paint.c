#include "game/paint.h"

#include "world/line.h"

int paint_brushes(const Grid *grid, uint8_t brushes[GLYPH_COUNT])
{
    int count = 0;

    brushes[count++] = GLYPH_WALL;
    brushes[count++] = GLYPH_FLOOR;
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        if (!glyph_is_terrain(glyph) || !grid->kinds[glyph].cost)
            continue;

        int place = count++; /* cheapest first */
        for (; place > 2 && grid->kinds[brushes[place - 1]].cost > grid->kinds[glyph].cost; place--)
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
    return cell == level->start || cell == level->goal;
}

static bool paint_cell(Journal *journal, Level *level, Node cell, uint8_t glyph)
{
    return is_end(level, cell) || level->world.grid.cells[cell] == glyph ||
           journal_apply(journal, level, CHANGE_CELL, cell, glyph);
}

bool paint_line(Journal *journal, Level *level, Node from, Node to, uint8_t brush)
{
    const Grid *grid = &level->world.grid;

    if (brush == BRUSH_PORTAL) {
        uint8_t digit = wanted_portal(grid);

        return !digit || glyph_is_portal(grid->cells[to]) || paint_cell(journal, level, to, digit);
    }

    Point a = grid_point(grid, from);
    Point b = grid_point(grid, to);
    for (int step = 0; step <= line_steps(a, b); step++) {
        Point at = line_point(a, b, step);

        if (!paint_cell(journal, level, grid_node(grid, at.x, at.y), brush))
            return false;
    }
    return true;
}

bool paint_fill(Journal *journal, Level *level, Node from, uint8_t brush)
{
    const Grid *grid = &level->world.grid;
    uint8_t old = grid->cells[from];
    size_t next = journal->done;

    if (brush == BRUSH_PORTAL)
        return paint_line(journal, level, from, from, brush);

    /* The changes made so far are the flood's queue. */
    bool ok = paint_cell(journal, level, from, brush);
    for (; ok && next < journal->done; next++) {
        Point at = grid_point(grid, journal->changes.items[next].node);

        for (int direction = 0; ok && direction < 4; direction++) {
            int x = at.x + grid_directions[direction].x;
            int y = at.y + grid_directions[direction].y;

            if (grid_contains(grid, x, y) && grid->cells[grid_node(grid, x, y)] == old)
                ok = paint_cell(journal, level, grid_node(grid, x, y), brush);
        }
    }
    return ok;
}

bool paint_end(Journal *journal, Level *level, ChangeKind which, Node to)
{
    if (is_end(level, to))
        return true;
    return (level->world.is_graph || paint_cell(journal, level, to, GLYPH_FLOOR)) &&
           journal_apply(journal, level, which, to, 0);
}
