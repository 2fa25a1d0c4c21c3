#include "game/walk/sight.h"

/* Columns across for each row outwards. `rows` is positive. */
typedef struct {
    int columns, rows;
} Slope;

/* A wedge of light within one quadrant, as it reaches the row at `depth`. */
typedef struct {
    int depth;
    Slope left, right;
} Beam;

typedef struct {
    Sight *sight;
    const Grid *grid;
    Point forward;
    Beam beams[SIGHT_SIDE * SIGHT_RADIUS]; /* waiting; each ends at a different cell */
    int count;
} Quadrant;

static void light_row(Quadrant *quadrant, Beam beam)
{
    int depth = beam.depth;
    int first = divide_down(2 * depth * beam.left.columns + beam.left.rows, 2 * beam.left.rows);
    int last = -divide_down(beam.right.rows - 2 * depth * beam.right.columns, 2 * beam.right.rows);
    Point eye = quadrant->sight->eye;
    bool was_open = false;

    for (int column = first; column <= last; column++) {
        int dx = quadrant->forward.x * depth + quadrant->forward.y * column;
        int dy = quadrant->forward.y * depth + quadrant->forward.x * column;
        bool open = grid_is_open(quadrant->grid, eye.x + dx, eye.y + dy);
        Slope edge = {2 * column - 1, 2 * depth};

        /* Floor counts only if the beam holds its centre: that is what makes sight symmetric. */
        bool centred = column * beam.left.rows >= depth * beam.left.columns &&
                       column * beam.right.rows <= depth * beam.right.columns;
        if ((!open || centred) && dx * dx + dy * dy <= SIGHT_RADIUS * (SIGHT_RADIUS + 1))
            quadrant->sight->lit[SIGHT_RADIUS + dy][SIGHT_RADIUS + dx] = true;

        if (open && !was_open && column > first)
            beam.left = edge;
        if (!open && was_open && depth < SIGHT_RADIUS)
            quadrant->beams[quadrant->count++] = (Beam){depth + 1, beam.left, edge};
        was_open = open;
    }
    if (was_open && depth < SIGHT_RADIUS)
        quadrant->beams[quadrant->count++] = (Beam){depth + 1, beam.left, beam.right};
}

void sight_cast(Sight *sight, const Grid *grid, Point eye)
{
    *sight = (Sight){.eye = eye};
    sight->lit[SIGHT_RADIUS][SIGHT_RADIUS] = true;
    for (int direction = 0; direction <= NORTH; direction++) {
        Quadrant quadrant = {sight, grid, grid_directions[direction], {{1, {-1, 1}, {1, 1}}}, 1};

        while (quadrant.count > 0)
            light_row(&quadrant, quadrant.beams[--quadrant.count]);
    }
}
