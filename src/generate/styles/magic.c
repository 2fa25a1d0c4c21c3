/* The wild cave of the same seed, with pairs of portals. */
#include <stdlib.h>

#include "generate/places.h"
#include "generate/styles/wild.h"

enum { SPACE_BONUS = 9 };

/*
 * Scores one portal of the short cut, which is `near` steps from one end of the journey and `far`
 * from the other. It is best a quarter of the journey from the first, and far from the second.
 */
static int score_short_cut(const Draft *draft, uint32_t near, uint32_t far)
{
    int off = abs((int)near - (int)draft->steps[draft->goal] / 4);

    return (int)far - 4 * off;
}

static int score_way_in(const Placement *placement, Node cell)
{
    return score_short_cut(placement->draft, placement->draft->steps[cell],
                           placement->from_goal[cell]);
}

static int score_way_out(const Placement *placement, Node cell)
{
    return score_short_cut(placement->draft, placement->from_goal[cell],
                           placement->draft->steps[cell]);
}

/* Prefers a place away from both ends and from every other portal, above all its twin. */
static int score_scattered(const Placement *placement, Node cell)
{
    const Grid *grid = placement->draft->grid;
    int gap = (int)MIN(placement->draft->steps[cell], placement->from_goal[cell]);

    for (int i = 0; i < 2 * PORTAL_COUNT; i++) {
        Node portal = grid->portals[i / 2][i % 2];

        if (portal != NO_NODE)
            gap = MIN(gap, places_open_distance(grid, cell, portal));
    }
    return placement->twin == NO_NODE ? gap
                                      : gap + places_open_distance(grid, cell, placement->twin) / 3;
}

/*
 * Portals come after the census, so grid_set is needed to keep that right, and draft_set to record.
 */
static void put_glyph(Draft *draft, Node cell, uint8_t glyph)
{
    grid_set(draft->grid, cell, glyph);
    draft_set(draft, grid_point(draft->grid, cell), glyph);
}

static void add_pair(Placement *placement, uint8_t glyph, PlaceScore first, PlaceScore second)
{
    placement->twin = NO_NODE; /* the first score must not see the previous pair's */
    placement->twin = places_choose(placement, first);
    if (placement->twin == NO_NODE)
        return;
    put_glyph(placement->draft, placement->twin, glyph);

    Node other = places_choose(placement, second);
    if (other == NO_NODE)
        put_glyph(placement->draft, placement->twin, GLYPH_FLOOR);
    else
        put_glyph(placement->draft, other, glyph);
}

/*
 * Places one pair as a short cut, and scatters the rest. Its digit is random, so that it cannot be
 * told from the others.
 */
static void add_pairs(Placement *placement)
{
    const Grid *grid = placement->draft->grid;
    uint32_t pairs = (uint32_t)CLAMP((grid->width + grid->height) / 40, 1, PORTAL_COUNT);
    uint32_t digit = random_below(&placement->draft->random, pairs);

    add_pair(placement, (uint8_t)('1' + digit), score_way_in, score_way_out);
    for (uint32_t i = 1; i < pairs; i++)
        add_pair(placement, (uint8_t)('1' + (digit + i) % pairs), score_scattered, score_scattered);
}

static bool add_portals(Draft *draft)
{
    uint32_t *from_goal;
    bool counted = places_count_steps(draft, draft->goal, &from_goal);

    if (counted)
        add_pairs(&(Placement){.draft = draft, .space_bonus = SPACE_BONUS, .from_goal = from_goal});
    free(from_goal);
    return counted;
}

const StyleInfo style_magic = {
    .title = "Magic cave",
    .watch_weight = 4,
    .stages = {WILD_STAGES, [STAGE_PORTALS] = {add_portals,
                                               "Portals open; one pair is a short cut"}},
    .accept = cave_accept,
};
