#include "generate/chambers.h"

#include "generate/drill.h"

/* Domes and passages add floor, so a cave is cut CAVE_BIAS higher up the noise than `raw` is. */
enum { CAVE_BIAS = 1450, SWELL_SCALE_PERCENT = 45 };

/* A dome's radius, in DRILL_UNITs, grows with the height of its summit above the cut. */
enum { LEAST_DOME = 150, GREATEST_DOME = 450, HEIGHT_PER_UNIT = 6 };

bool chambers_choose_noise(Draft *draft)
{
    draft->field = draft_field(draft);
    draft->field.swell = draft_noise(draft, SWELL_SCALE_PERCENT, 1);
    draft->field.rim = true;
    draft->field.cut += CAVE_BIAS;
    return true;
}

static bool is_picked(CellFilter filter, Point cell)
{
    return !filter.picks || filter.picks(filter.context, cell);
}

/* Whether none of the eight cells around column x of the row `level` is higher than it. */
static bool is_summit(const int *above, const int *level, const int *below, int x)
{
    for (int i = x - 1; i <= x + 1; i++) {
        if (above[i] > level[x] || level[i] > level[x] || below[i] > level[x])
            return false;
    }
    return true;
}

/* Makes floor of a row's cells that reach the cut, and notes the summits. False without memory. */
static bool cut_row(Draft *draft, CellFilter filter, int y, const int *above, const int *level,
                    const int *below)
{
    int cut = draft->field.cut;

    for (int x = 1; x < draft->grid->width - 1; x++) {
        if (level[x] < cut || !is_picked(filter, (Point){x, y}))
            continue;
        draft_set(draft, (Point){x, y}, GLYPH_FLOOR);
        if (is_summit(above, level, below, x) &&
            !ARRAY_PUSH(&draft->summits, (Summit){grid_node(draft->grid, x, y), level[x] - cut}))
            return error_memory(draft->error);
    }
    return true;
}

bool chambers_cut_where(Draft *draft, CellFilter filter)
{
    int height = draft->grid->height;
    int rows[3][GRID_MAX_SIDE]; /* a ring of the last three rows' heights */

    draft->summits.count = 0;
    for (int y = 0; y < height; y++) {
        field_row(&draft->field, y, rows[y % 3]);
        if (y >= 2 &&
            !cut_row(draft, filter, y - 1, rows[(y - 2) % 3], rows[(y - 1) % 3], rows[y % 3]))
            return false;
        if (!draft_report(draft, (size_t)y, (size_t)height))
            return false;
    }
    return true;
}

bool chambers_cut(Draft *draft)
{
    return chambers_cut_where(draft, (CellFilter){0});
}

bool chambers_add_domes(Draft *draft)
{
    enum { REPORT_EVERY = 1 << 12 };

    for (size_t i = 0; i < draft->summits.count; i++) {
        Summit summit = draft->summits.items[i];
        Point at = grid_point(draft->grid, summit.cell);
        int radius = MIN(LEAST_DOME + summit.height / HEIGHT_PER_UNIT, GREATEST_DOME);
        int room = edge_distance(draft->grid, at) * DRILL_UNIT - DRILL_UNIT / 2;

        drill_disc(draft, at, MIN(radius, room), GLYPH_FLOOR);
        if (i % REPORT_EVERY == 0 && !draft_report(draft, i, draft->summits.count))
            return false;
    }
    return true;
}

/* A spike is a cell of rock or floor that has at most one of its own kind on its four sides. */
static bool is_spike(const uint8_t *cell, int width)
{
    int alike =
        (cell[-1] == *cell) + (cell[1] == *cell) + (cell[-width] == *cell) + (cell[width] == *cell);

    return alike <= 1;
}

/* Removes a spike. If that leaves the cell it grew from as a spike, removes that too, and so on. */
static void wear_away(Draft *draft, Point at)
{
    const Grid *grid = draft->grid;
    const uint8_t *cell = &grid->cells[grid_node(grid, at.x, at.y)];
    uint8_t glyph = *cell;

    while (edge_distance(grid, at) > 0 && is_spike(cell, grid->width)) {
        int side = 0;

        draft_set(draft, at, glyph == GLYPH_WALL ? GLYPH_FLOOR : GLYPH_WALL);
        while (cell[grid_directions[side].y * grid->width + grid_directions[side].x] != glyph) {
            if (++side == 4)
                return;
        }
        at = (Point){at.x + grid_directions[side].x, at.y + grid_directions[side].y};
        cell = &grid->cells[grid_node(grid, at.x, at.y)];
    }
}

bool chambers_smooth_where(Draft *draft, CellFilter filter)
{
    int width = draft->grid->width;
    int height = draft->grid->height;

    for (int y = 1; y < height - 1; y++) {
        const uint8_t *row = draft_row(draft, y);

        for (int x = 1; x < width - 1; x++) {
            if (is_spike(row + x, width) && is_picked(filter, (Point){x, y}))
                wear_away(draft, (Point){x, y});
        }
        if (!draft_report(draft, (size_t)y, (size_t)height))
            return false;
    }
    return true;
}

bool chambers_smooth(Draft *draft)
{
    return chambers_smooth_where(draft, (CellFilter){0});
}
