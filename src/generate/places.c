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
        for (int radius = 1; score != PLACE_UNFIT && radius <= CLEAR_RADIUS; radius++) {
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

/* Reaches the cells around `at`, cutting no corner. The rim of the map is rock, so all exist. */
static void spread(Flood *flood, const Grid *grid, Node at)
{
    const uint8_t *cells = grid->cells;
    Node width = (Node)grid->width;
    const Node sides[] = {at + 1, at + width, at - 1, at - width, at + 1};

    for (int i = 0; i < 4; i++) {
        Node corner = sides[i] + sides[i + 1] - at;

        if (cells[sides[i]] == GLYPH_WALL)
            continue;
        flood_reach(flood, sides[i]);
        if (cells[corner] != GLYPH_WALL && cells[sides[i + 1]] != GLYPH_WALL)
            flood_reach(flood, corner);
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
    flood_reach(&flood, from);
    for (Node at; going && (at = flood_next(&flood)) != NO_NODE; done++) {
        (*steps)[at] = flood.rings;
        spread(&flood, draft->grid, at);
        if (done % REPORT_EVERY == 0)
            going = draft_report(draft, done, size);
    }
    if (going && flood.failed)
        going = error_memory(draft->error);
    flood_free(&flood);
    return going;
}
