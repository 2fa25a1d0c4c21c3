#include "formats/border.h"

#include <stdlib.h>

/* The smallest rectangle that holds every wall. Its edge is taken for the outer wall. */
typedef struct {
    int left, top, right, bottom; /* inclusive */
} WallBox;

enum { FEWEST_CELLS_PER_OPENING = 4 }; /* an edge that is more open than this is no wall */

typedef struct {
    const Level *level;
    int cells, open; /* along the wall, without its corners: all cells, and the open ones */
    int count;       /* of gaps with no end marked at or beside them */
    Node middles[2]; /* of the first two such gaps */
} Gaps;

static WallBox box_of_walls(const Grid *grid)
{
    WallBox box = {grid->width, grid->height, -1, -1};

    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            if (!grid_is_open(grid, x, y))
                box = (WallBox){MIN(box.left, x), MIN(box.top, y), MAX(box.right, x), y};
        }
    }
    return box;
}

static bool is_beside(const Grid *grid, Node end, Point at)
{
    Point mark = grid_point(grid, end);

    return end != NO_NODE && abs(mark.x - at.x) + abs(mark.y - at.y) <= 1;
}

/* Counts the gaps in the `length` cells that follow a corner. The next corner ends any last gap. */
static void scan_side(Gaps *gaps, Point corner, Point step, int length)
{
    const Level *level = gaps->level;
    const Grid *grid = &level->world.grid;
    int run = 0; /* open cells in a row, so far */
    bool marked = false;

    gaps->cells += length;
    for (int i = 1; i <= length + 1; i++) {
        Point at = {corner.x + i * step.x, corner.y + i * step.y};

        if (i <= length && grid_is_open(grid, at.x, at.y)) {
            run++;
            marked =
                marked || is_beside(grid, level->start, at) || is_beside(grid, level->goal, at);
            continue;
        }
        if (run > 0 && !marked && gaps->count++ < 2) {
            int back = run / 2 + 1;

            gaps->middles[gaps->count - 1] =
                grid_node(grid, at.x - back * step.x, at.y - back * step.y);
        }
        gaps->open += run;
        run = 0;
        marked = false;
    }
}

/* False if the box's edge is not mostly wall, as around obstacles scattered on open ground. */
static bool find_gaps(const Level *level, WallBox box, Gaps *gaps)
{
    int across = box.right - box.left - 1;
    int down = box.bottom - box.top - 1;

    *gaps = (Gaps){.level = level};
    if (across < 1 || down < 1)
        return false;
    scan_side(gaps, (Point){box.left, box.top}, (Point){1, 0}, across);
    scan_side(gaps, (Point){box.left, box.top}, (Point){0, 1}, down);
    scan_side(gaps, (Point){box.right, box.top}, (Point){0, 1}, down);
    scan_side(gaps, (Point){box.left, box.bottom}, (Point){1, 0}, across);
    return FEWEST_CELLS_PER_OPENING * gaps->open <= gaps->cells;
}

bool border_find_ends(Level *level)
{
    int missing = (level->start == NO_NODE) + (level->goal == NO_NODE);
    Gaps gaps;

    if (missing == 0 || !find_gaps(level, box_of_walls(&level->world.grid), &gaps) ||
        gaps.count != missing)
        return false;
    if (level->start == NO_NODE)
        level->start = gaps.middles[0];
    if (level->goal == NO_NODE)
        level->goal = gaps.middles[missing - 1];
    return true;
}

/* Whether a cell is on the straight way from an end outside the box, or next to that way. */
static bool leads_in(const Grid *grid, WallBox box, Node end, int x, int y)
{
    Point mark = grid_point(grid, end);
    Point door = {CLAMP(mark.x, box.left, box.right), CLAMP(mark.y, box.top, box.bottom)};

    return end != NO_NODE && (mark.x != door.x || mark.y != door.y) &&
           x >= MIN(mark.x, door.x) - 1 && x <= MAX(mark.x, door.x) + 1 &&
           y >= MIN(mark.y, door.y) - 1 && y <= MAX(mark.y, door.y) + 1;
}

void border_fill_outside(Level *level)
{
    Grid *grid = &level->world.grid;
    WallBox box = box_of_walls(grid);
    Gaps gaps;

    if (!find_gaps(level, box, &gaps))
        return;
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            bool outside = x < box.left || x > box.right || y < box.top || y > box.bottom;

            if (outside && !leads_in(grid, box, level->start, x, y) &&
                !leads_in(grid, box, level->goal, x, y))
                grid_set(grid, grid_node(grid, x, y), GLYPH_WALL);
        }
    }
}
