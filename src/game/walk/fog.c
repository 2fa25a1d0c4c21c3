#include "game/walk/fog.h"

#include <stdlib.h>
#include <string.h>

/*
 * Shadowcasting takes the four quadrants round the eye in turn, and goes outwards through each a
 * row at a time. A beam of light that meets rock is narrowed, or split in two.
 */

/* The direction of a beam's edge, as an exact fraction. `rows` is positive. */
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
    Beam beams[SIGHT_SIDE * SIGHT_RADIUS]; /* a stack; no two end at the same cell */
    int count;
} Quadrant;

/* Lights the cells of one row that the beam falls on, and passes on a beam for each open gap. */
static void light_row(Quadrant *quadrant, Beam beam)
{
    int depth = beam.depth;

    /* The columns at the beam's two edges. Halves are rounded inwards. */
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
    for (int direction = EAST; direction <= NORTH; direction++) {
        /* It starts with one beam, on the first row, from one diagonal to the other. */
        Quadrant quadrant = {sight, grid, grid_directions[direction], {{1, {-1, 1}, {1, 1}}}, 1};

        while (quadrant.count > 0)
            light_row(&quadrant, quadrant.beams[--quadrant.count]);
    }
}

void sight_find_glyphs(const Sight *sight, const Grid *grid, Node found[GLYPH_COUNT])
{
    Rect bounds = sight_bounds(sight);

    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++)
        found[glyph] = NO_NODE;
    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
        for (int x = bounds.x; x < bounds.x + bounds.width; x++) {
            if (grid_contains(grid, x, y) && sight_sees(sight, x, y))
                found[grid->cells[grid_node(grid, x, y)]] = grid_node(grid, x, y);
        }
    }
}

/* A world of the same size and rules, with `glyph` in every cell. */
static bool make_blank_copy(const World *world, uint8_t glyph, World *copy)
{
    Error error;

    if (!grid_init(&copy->grid, world->grid.width, world->grid.height, &error))
        return false;
    memcpy(copy->grid.kinds, world->grid.kinds, sizeof copy->grid.kinds);
    grid_fill(&copy->grid, glyph);
    world_set_rules(copy, world->rules);
    return true;
}

Fog *fog_new(const World *world)
{
    Fog *fog = calloc(1, sizeof *fog);

    if (!fog)
        return NULL;
    fog->seen = calloc(world_size(world), sizeof *fog->seen);
    if (fog->seen && make_blank_copy(world, GLYPH_FLOOR, &fog->known) &&
        make_blank_copy(world, GLYPH_WALL, &fog->certain))
        return fog;
    fog_free(fog);
    return NULL;
}

void fog_free(Fog *fog)
{
    if (!fog)
        return;
    world_free(&fog->known);
    world_free(&fog->certain);
    free(fog->seen);
    free(fog);
}

Point fog_reach_ahead(const Fog *fog)
{
    Point eye = fog->sight.eye;
    Point reach = {0, 0};

    for (int dy = -SIGHT_RADIUS; dy <= SIGHT_RADIUS; dy++) {
        for (int dx = -SIGHT_RADIUS; dx <= SIGHT_RADIUS; dx++) {
            if (sight_sees(&fog->sight, eye.x + dx, eye.y + dy) &&
                grid_contains(&fog->known.grid, eye.x + dx, eye.y + dy))
                reach =
                    (Point){MAX(reach.x, dx * fog->heading.x), MAX(reach.y, dy * fog->heading.y)};
        }
    }
    return reach;
}

void fog_look(Fog *fog, const World *world, Node from)
{
    const Grid *grid = &world->grid;
    Point eye = grid_point(grid, from);

    if (sight_sees(&fog->sight, fog->sight.eye.x, fog->sight.eye.y)) /* not the first look */
        fog->heading =
            (Point){CLAMP(eye.x - fog->sight.eye.x, -1, 1), CLAMP(eye.y - fog->sight.eye.y, -1, 1)};
    sight_cast(&fog->sight, grid, eye);
    fog->news_count = 0;
    for (int y = eye.y - SIGHT_RADIUS; y <= eye.y + SIGHT_RADIUS; y++) {
        for (int x = eye.x - SIGHT_RADIUS; x <= eye.x + SIGHT_RADIUS; x++) {
            if (!grid_contains(grid, x, y) || !sight_sees(&fog->sight, x, y))
                continue;

            Node cell = grid_node(grid, x, y);
            if (fog->seen[cell])
                continue;
            fog->seen[cell] = true;
            grid_set(&fog->known.grid, cell, grid->cells[cell]);
            grid_set(&fog->certain.grid, cell, grid->cells[cell]);
            fog->news[fog->news_count++] = cell;
        }
    }
}
