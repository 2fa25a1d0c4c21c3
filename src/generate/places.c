#include "generate/places.h"

#include <stdlib.h>
#include <string.h>

#include "world/flood.h"

enum {
    SAMPLES = 600,
    CLEAR_RADIUS = 2, /* of the plain floor that a place should have around it */
    REPORT_EVERY = 1 << 15,
};

int places_open_distance(const Grid *grid, Node from, Node to)
{
    Point a = grid_point(grid, from);
    Point b = grid_point(grid, to);
    int across = abs(a.x - b.x);
    int down = abs(a.y - b.y);

    return MAX(across, down) + MIN(across, down) * 2 / 5;
}

/* A random floor cell from first..end - 1, or NO_NODE if there is none. */
static Node sample(Draft *draft, Node first, Node end)
{
    const uint8_t *cells = draft->grid->cells;
    Node from = first + random_below(&draft->random, end - first);
    const uint8_t *found = memchr(cells + from, GLYPH_FLOOR, end - from);

    if (!found)
        found = memchr(cells + first, GLYPH_FLOOR, from - first);
    return found ? (Node)(found - cells) : NO_NODE;
}

Node places_choose(const Placement *placement, PlaceScore score_of)
{
    Draft *draft = placement->draft;
    const Grid *grid = draft->grid;
    Node size = (Node)grid_size(grid);
    Node stride = size / SAMPLES + 1;
    Node best = NO_NODE;
    int best_score = PLACE_UNFIT;

    for (Node first = 0; first < size; first += stride) {
        Node cell = sample(draft, first, MIN(first + stride, size));

        if (cell == NO_NODE || cell == draft->start || cell == draft->goal)
            continue;

        int score = score_of(placement, cell);
        if (score == PLACE_UNFIT || score + CLEAR_RADIUS * placement->space_bonus <= best_score)
            continue; /* no amount of space around it could make it the best */
        for (int radius = 1; radius <= CLEAR_RADIUS; radius++) {
            if (draft_disc_is(draft, grid_point(grid, cell), radius, GLYPH_FLOOR))
                score += placement->space_bonus;
        }
        if (score > best_score) {
            best_score = score;
            best = cell;
        }
    }
    return best;
}

/*
 * Counts the steps to the cells around `at` that are new, cutting no corner, and gives them to the
 * flood. The rim of the map is rock, so all of those cells exist.
 */
static void spread(Flood *flood, const Grid *grid, uint32_t *steps, Node at)
{
    const uint8_t *cells = grid->cells;
    Node width = (Node)grid->width;
    const Node sides[] = {at + 1, at + width, at - 1, at - width, at + 1};
    Node found[DIRECTION_COUNT];
    size_t count = 0;

    for (int i = 0; i < 4; i++) {
        Node side = sides[i];
        Node corner = side + sides[i + 1] - at;

        if (cells[side] == GLYPH_WALL)
            continue;
        if (!steps[side])
            found[count++] = side;
        if (!steps[corner] && cells[corner] != GLYPH_WALL && cells[sides[i + 1]] != GLYPH_WALL)
            found[count++] = corner;
    }
    for (size_t i = 0; i < count; i++) {
        steps[found[i]] = flood->rings + 1;
        flood_add(flood, found[i]);
    }
}

bool places_count_steps(Draft *draft, Node from, uint32_t **steps)
{
    size_t size = grid_size(draft->grid);
    size_t done = 0;
    bool going = true;
    Flood flood;

    *steps = calloc(size, sizeof **steps);
    if (!flood_init(&flood, size) || !*steps) {
        flood_free(&flood);
        error_memory(draft->error);
        return false;
    }
    (*steps)[from] = 1;
    flood_add(&flood, from);
    for (Node at; going && (at = flood_next(&flood)) != NO_NODE; done++) {
        spread(&flood, draft->grid, *steps, at);
        if (done % REPORT_EVERY == 0)
            going = draft_report(draft, done, size);
    }
    if (going && flood.failed)
        going = error_memory(draft->error);
    flood_free(&flood);
    return going;
}
