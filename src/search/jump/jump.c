#include "search/jump/jump.h"

#include <stdlib.h>
#include <string.h>

enum { GROUP_CELLS = 8 };

/* These limits stop the jumps kept between queries from taking more than about ten megabytes. */
enum { MOST_LISTS = 1 << 17, MOST_KEPT = 1 << 19 };

Jumps *jumps_new(const Grid *grid)
{
    Jumps *jumps = malloc(sizeof *jumps);

    if (!jumps)
        return NULL;
    *jumps = (Jumps){.grid = grid,
                     .map = scan_new(grid),
                     .groups = calloc(grid_size(grid) / GROUP_CELLS + 1, sizeof *jumps->groups)};
    if (jumps->map && jumps->groups && ARRAY_PUSH(&jumps->points, (JumpPoint){0}) &&
        ARRAY_PUSH(&jumps->lists, (JumpList){0}) && ARRAY_RESERVE(&jumps->kept, 1))
        return jumps;
    jumps_free(jumps);
    return NULL;
}

void jumps_free(Jumps *jumps)
{
    if (!jumps)
        return;
    scan_free(jumps->map);
    free(jumps->points.items);
    free(jumps->groups);
    free(jumps->lists.items);
    free(jumps->kept.items);
    free(jumps);
}

bool jumps_aim(Jumps *jumps, Goals goals)
{
    jumps->queries++;
    jumps->failed = false;
    jumps->goals = CELL_BOX_EMPTY;
    for (size_t i = 0; i < goals_count(goals); i++)
        jumps->goals = cell_box_with(jumps->goals, grid_point(jumps->grid, goals_at(goals, i)));
    return scan_aim(jumps->map, goals);
}

static Node cell_of(const Jumps *jumps, uint32_t number)
{
    return grid_node(jumps->grid, jumps->points.items[number].x, jumps->points.items[number].y);
}

uint32_t jumps_number(const Jumps *jumps, Node cell)
{
    uint32_t number = jumps->groups[cell / GROUP_CELLS];

    while (number && cell_of(jumps, number) != cell)
        number = jumps->points.items[number].next;
    return number;
}

uint32_t jumps_add(Jumps *jumps, Node cell)
{
    uint32_t number = jumps_number(jumps, cell);
    uint32_t *group = &jumps->groups[cell / GROUP_CELLS];

    if (number)
        return number;

    Point at = grid_point(jumps->grid, cell);
    if (!ARRAY_PUSH(&jumps->points, (JumpPoint){(int16_t)at.x, (int16_t)at.y, *group, {0}})) {
        jumps->failed = true;
        return 0;
    }
    *group = (uint32_t)jumps->points.count - 1;
    return *group;
}

/* Returns the list's index, or 0 if there is no room for it. */
static uint32_t keep_list(Jumps *jumps, const Scan *scan)
{
    JumpList list = {(uint32_t)jumps->kept.count, (uint32_t)scan->count, scan->extent};
    size_t end = jumps->kept.count + scan->count;

    if (jumps->lists.count == MOST_LISTS || end > MOST_KEPT || !ARRAY_RESERVE(&jumps->kept, end) ||
        !ARRAY_PUSH(&jumps->lists, list))
        return 0;
    memcpy(&jumps->kept.items[list.first], scan->jumps, scan->count * sizeof(Jump));
    jumps->kept.count = end;
    return (uint32_t)jumps->lists.count - 1;
}

size_t jumps_scan(Jumps *jumps, uint32_t number, int heading, const Jump **found)
{
    Scan scan = scan_from(jumps->map, jumps_point(jumps, number), heading);

    *found = scan.jumps;
    for (Jump *jump = scan.jumps; jump < scan.jumps + scan.count; jump++)
        jump->number = jumps_add(jumps, grid_node(jumps->grid, jump->x, jump->y));
    if (jumps->failed)
        return 0;

    /* Most searches make only one query, which would gain nothing from the lists. */
    if (jumps->queries > 1 && heading != EVERY_WAY && !cell_boxes_meet(scan.extent, jumps->goals) &&
        !jumps->points.items[number].lists[heading])
        jumps->points.items[number].lists[heading] = keep_list(jumps, &scan);
    return scan.count;
}
