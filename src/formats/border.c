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

/* The open cell that --from or --to names, if it is given and does name one. */
static Node given_end(const Level *level, const char *place, Node otherwise)
{
    Error ignored;
    Node node;

    return place && world_parse_node(&level->world, place, &node, &ignored) ? node : otherwise;
}

static Point nearest_in_box(WallBox box, Point at)
{
    return (Point){CLAMP(at.x, box.left, box.right), CLAMP(at.y, box.top, box.bottom)};
}

/* Whether both cells are in one gap of the wall, or straight outside it. */
static bool share_gap(const Grid *grid, WallBox box, Node first, Node second)
{
    Point a = nearest_in_box(box, grid_point(grid, first));
    Point b = nearest_in_box(box, grid_point(grid, second));
    bool in_one_side = (a.y == b.y && (a.y == box.top || a.y == box.bottom)) ||
                       (a.x == b.x && (a.x == box.left || a.x == box.right));

    for (int y = MIN(a.y, b.y); in_one_side && y <= MAX(a.y, b.y); y++) {
        for (int x = MIN(a.x, b.x); x <= MAX(a.x, b.x); x++) {
            if (!grid_is_open(grid, x, y))
                return false;
        }
    }
    return in_one_side;
}

bool border_take_doors(Level *level, const ReadOptions *options)
{
    const Grid *grid = &level->world.grid;

    if (level->start != NO_NODE || level->other_goals.count != 1)
        return false;

    WallBox box = box_of_walls(grid);
    Node first = level->goal, second = level->other_goals.items[0];
    Node start = given_end(level, options->from, first);
    Gaps gaps;
    if (!find_gaps(level, box, &gaps) || !share_gap(grid, box, first, first) ||
        !share_gap(grid, box, second, second) || share_gap(grid, box, first, second) ||
        (start != first && start != second))
        return false;
    level->start = first;
    level_set_goal(level, second);
    return true;
}

void border_part_ends(Level *level, const ReadOptions *options)
{
    const Grid *grid = &level->world.grid;
    Node given = given_end(level, options->from ? options->from : options->to, NO_NODE);
    Node *replaced = options->from ? &level->start : &level->goal;
    Node *other = options->from ? &level->goal : &level->start;

    if (given == NO_NODE || (options->from && options->to) || *other == NO_NODE ||
        level->other_goals.count > 0 || !share_gap(grid, box_of_walls(grid), given, *other))
        return;
    *other = *replaced;
    *replaced = given;
}

static bool is_outside(WallBox box, Point at)
{
    return at.x < box.left || at.x > box.right || at.y < box.top || at.y > box.bottom;
}

/* Whether a cell is on the straight way from an end outside the box, or next to that way. */
static bool leads_in(const Grid *grid, WallBox box, Node end, int x, int y)
{
    Point mark = grid_point(grid, end);
    Point door = nearest_in_box(box, mark);

    return end != NO_NODE && is_outside(box, mark) && x >= MIN(mark.x, door.x) - 1 &&
           x <= MAX(mark.x, door.x) + 1 && y >= MIN(mark.y, door.y) - 1 &&
           y <= MAX(mark.y, door.y) + 1;
}

/* Whether an end is outside the box, with no open cell of the wall at the end of its way in. */
static bool faces_no_gap(const Grid *grid, WallBox box, Node end)
{
    Point mark = grid_point(grid, end);
    Point door = nearest_in_box(box, mark);
    Point along = {mark.x == door.x, mark.y == door.y}; /* the side faced; off a corner, none */

    if (end == NO_NODE || !is_outside(box, mark))
        return false;
    for (int i = -1; i <= 1; i++) {
        Point at = nearest_in_box(box, (Point){door.x + i * along.x, door.y + i * along.y});

        if (grid_is_open(grid, at.x, at.y))
            return false;
    }
    return true;
}

void border_fill_outside(Level *level, const ReadOptions *options)
{
    Grid *grid = &level->world.grid;
    WallBox box = box_of_walls(grid);
    Node start = given_end(level, options->from, level->start);
    Node goal = given_end(level, options->to, level->goal);
    Gaps gaps;

    if (!find_gaps(level, box, &gaps) || faces_no_gap(grid, box, start) ||
        faces_no_gap(grid, box, goal))
        return;
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            if (is_outside(box, (Point){x, y}) && !leads_in(grid, box, start, x, y) &&
                !leads_in(grid, box, goal, x, y))
                grid_set(grid, grid_node(grid, x, y), GLYPH_WALL);
        }
    }
}
