#include "board/run.h"

#include <stdlib.h>
#include <string.h>

#include "world/pairing.h"

enum { STEP_BITS = 4, STEP_MASK = (1 << STEP_BITS) - 1 };

/* Not isalnum, which depends on the locale: everyone must be able to read every name. */
bool run_name_allows(int character)
{
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= '0' && character <= '9') || character == '-';
}

bool run_check_name(const char *name, Error *error)
{
    size_t length = 0;

    while (run_name_allows(name[length]))
        length++;
    return (length && length <= RUN_NAME_MAX && !name[length]) ||
           error_set(error, "a name is 1 to %d letters, digits or dashes", RUN_NAME_MAX);
}

/* Where in its byte a step is stored. */
static int shift_of(size_t step)
{
    return step % 2 ? 0 : STEP_BITS;
}

size_t run_pack(const Grid *grid, const Path *walk, uint8_t route[RUN_MAX_BYTES])
{
    size_t steps = walk->count ? MIN(walk->count - 1, RUN_MAX_STEPS) : 0;

    memset(route, 0, RUN_MAX_BYTES);
    for (size_t i = 0; i < steps; i++) {
        int step = grid_direction(grid, walk->items[i], walk->items[i + 1]) + 1;

        route[i / 2] |= (uint8_t)(step << shift_of(i));
    }
    return (steps + 1) / 2;
}

bool run_replay(const RaceRun *run, const Level *level, Path *walk, Cost *cost)
{
    const World *world = &level->world;
    size_t steps = 2 * run->route_size;
    Node at = level->start;
    Pairing pairing = {0};

    *cost = 0;
    walk->count = 0;
    if (!ARRAY_RESERVE(walk, steps + 1))
        return false;
    walk->items[walk->count++] = at;
    for (size_t i = 0; i < steps && at != level->goal; i++) {
        int direction = (run->route[i / 2] >> shift_of(i) & STEP_MASK) - 1;
        Point from = grid_point(&world->grid, at);
        Cost step_cost = 0;

        if (direction < 0 || direction >= DIRECTION_COUNT ||
            !world_can_step(world, from, direction))
            break;

        Point step = grid_directions[direction];
        Node to = grid_node(&world->grid, from.x + step.x, from.y + step.y);
        if (run->paired)
            pairing_step(&pairing, world, at, to, &step_cost);
        else
            world_move_cost(world, at, to, &step_cost);
        *cost += step_cost;
        walk->items[walk->count++] = at = to;
    }
    return true;
}

void runs_free(RaceRuns *runs)
{
    for (size_t i = 0; i < runs->count; i++)
        free(runs->items[i].route);
    free(runs->items);
    *runs = (RaceRuns){0};
}
