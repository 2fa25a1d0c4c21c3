#include "game/document/paint.h"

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

typedef struct {
    Journal *journal;
    Level *level;
    uint8_t old, brush;
    Node ends[2]; /* reached but not painted, so they are not in the journal */
    size_t end_count;
} Flood;

static bool flood_cell(Flood *flood, Node cell)
{
    if (flood->level->world.grid.cells[cell] != flood->old)
        return true;
    if (is_end(flood->level, cell) && flood->end_count < 2 &&
        (!flood->end_count || flood->ends[0] != cell))
        flood->ends[flood->end_count++] = cell;
    return paint_cell(flood->journal, flood->level, cell, flood->brush);
}

bool paint_fill(Journal *journal, Level *level, Node from, uint8_t brush)
{
    const Grid *grid = &level->world.grid;
    Flood flood = {journal, level, grid->cells[from], brush, {0}, 0};
    size_t next = journal->done; /* the changes made from here on are the flood's queue */
    size_t next_end = 0;

    if (brush == BRUSH_PORTAL)
        return paint_line(journal, level, from, from, brush);

    bool ok = flood_cell(&flood, from);
    while (ok && (next < journal->done || next_end < flood.end_count)) {
        Point at = grid_point(grid, next < journal->done ? journal->changes.items[next++].node
                                                         : flood.ends[next_end++]);

        for (int direction = 0; ok && direction <= NORTH; direction++) {
            int x = at.x + grid_directions[direction].x;
            int y = at.y + grid_directions[direction].y;

            ok = !grid_contains(grid, x, y) || flood_cell(&flood, grid_node(grid, x, y));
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
