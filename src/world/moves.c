#include "world/moves.h"

static unsigned open_neighbours(const Grid *grid, Point cell)
{
    bool interior = cell.x && cell.y && grid_contains(grid, cell.x + 1, cell.y + 1);
    unsigned open = 0;

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        int x = cell.x + grid_directions[i].x;
        int y = cell.y + grid_directions[i].y;

        if (interior || grid_contains(grid, x, y))
            open |= (unsigned)(grid->cells[grid_node(grid, x, y)] != GLYPH_WALL) << i;
    }
    return open;
}

uint8_t moves_allowed(const Grid *grid, Rules rules, Point from)
{
    unsigned open = open_neighbours(grid, from);

    /* Bit i of these says whether the cell on that side of diagonal i is open. */
    unsigned left = open & ALL_STRAIGHTS;
    unsigned right = moves_anticlockwise(left);
    const unsigned passable[] = {
        [CORNERS_NONE] = left & right,
        [CORNERS_ONE] = left | right,
        [CORNERS_BOTH] = ALL_STRAIGHTS,
    };
    unsigned diagonals = rules.moves == MOVES_8 ? passable[rules.corners] : 0;

    return (uint8_t)(open & (diagonals << STRAIGHTS | ALL_STRAIGHTS));
}
