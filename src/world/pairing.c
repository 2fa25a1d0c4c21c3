#include "world/pairing.h"

bool pairing_is_corner(const World *world, Node from, Node corner, Node to)
{
    if (!world_has_cells(world))
        return false;

    const Grid *grid = &world->grid;
    Point start = grid_point(grid, from);
    Point end = grid_point(grid, to);
    bool beside_both =
        corner == grid_node(grid, start.x, end.y) || corner == grid_node(grid, end.x, start.y);
    int direction = grid_direction(grid, from, to);

    return beside_both && direction >= STRAIGHTS && world_can_step(world, start, direction);
}

bool pairing_step(Pairing *pairing, const World *world, Node from, Node to, Cost *added)
{
    Cost first;

    if (!world_move_cost(world, from, to, added))
        return false;
    if (pairing->waiting && pairing_is_corner(world, pairing->from, from, to) &&
        world_move_cost(world, pairing->from, from, &first)) {
        /* Not world_move_cost, which would give the cost of a portal between the two cells. */
        Cost diagonal = world_step_cost(world, grid_direction(&world->grid, pairing->from, to), to);

        if (diagonal < first + *added) {
            *added = diagonal - first;
            *pairing = (Pairing){0};
            return true;
        }
    }
    *pairing = (Pairing){true, from};
    return true;
}
