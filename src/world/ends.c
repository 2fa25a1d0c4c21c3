#include "world/ends.h"

#include "world/flood.h"

/* A flood over a world, to find its regions and their far edges. */
typedef struct {
    const World *world;
    Flood flood;
    size_t region_size;  /* how many nodes farthest_from last went through */
    bool along, against; /* which way it may cross one-way edges */
    bool has_portals;
} Survey;

/* Walls count as reached, which keeps the flood out of them. */
static void restart(Survey *survey, bool along, bool against)
{
    survey->along = along;
    survey->against = against;
    for (size_t word = 0; word < world_words(survey->world); word++)
        survey->flood.reached[word] = ~world_open_bits(survey->world, word);
}

/* Diagonal steps join no more cells than straight ones do, unless they pass between two walls. */
static void spread_on_grid(Survey *survey, Node from)
{
    const Grid *grid = &survey->world->grid;
    Rules rules = survey->world->rules;
    bool squeezes = rules.moves == MOVES_8 && rules.corners == CORNERS_BOTH;
    Point at = grid_point(grid, from);

    for (int i = 0; i < (squeezes ? DIRECTION_COUNT : STRAIGHTS); i++) {
        Point to = {at.x + grid_directions[i].x, at.y + grid_directions[i].y};

        if (grid_contains(grid, to.x, to.y))
            flood_reach(&survey->flood, grid_node(grid, to.x, to.y));
    }

    Node twin = survey->has_portals ? grid_portal_exit(grid, from) : NO_NODE;
    if (twin != NO_NODE)
        flood_reach(&survey->flood, twin);
}

/* Floods all that can be reached from the origin, and returns the last node. */
static Node farthest_from(Survey *survey, Node origin)
{
    const World *world = survey->world;
    Node last = origin;

    survey->region_size = 0;
    flood_reach(&survey->flood, origin);
    for (Node node; (node = flood_next(&survey->flood)) != NO_NODE; last = node) {
        survey->region_size++;
        if (world->is_graph)
            flood_cross_edges(&survey->flood, &world->graph.nodes.items[node], survey->along,
                              survey->against);
        else
            spread_on_grid(survey, node);
    }
    return last;
}

/* A node at the far edge of the largest region not yet flooded, or NO_NODE. */
static Node edge_of_largest(Survey *survey)
{
    Node best = NO_NODE;
    size_t largest = 0;

    for (size_t node = 0, size = world_size(survey->world); node < size; node++) {
        if (flood_has_reached(&survey->flood, (Node)node))
            continue;

        Node edge = farthest_from(survey, (Node)node);
        if (survey->region_size > largest) {
            largest = survey->region_size;
            best = edge;
        }
    }
    return best;
}

/* The farthest node from an end or, if it has no move at all, a node in another region. */
static Node partner_of(Survey *survey, Node end)
{
    Node partner = farthest_from(survey, end);

    if (partner == end)
        partner = edge_of_largest(survey);
    return partner == NO_NODE ? end : partner;
}

static bool fill_ends(Survey *survey, Node *start, Node *goal, Error *error)
{
    restart(survey, *goal == NO_NODE, *start == NO_NODE);
    if (*start != NO_NODE) {
        *goal = partner_of(survey, *start);
        return true;
    }
    if (*goal != NO_NODE) {
        *start = partner_of(survey, *goal);
        return true;
    }

    Node one = edge_of_largest(survey);
    if (one == NO_NODE)
        return error_set(error, "the level has no floor to stand on");

    /* With one-way edges the far edge may be a dead end, so go back upstream from it to start. */
    if (survey->world->graph.has_one_way) {
        restart(survey, false, true);
        one = farthest_from(survey, one);
    }
    restart(survey, true, false);

    Node other = farthest_from(survey, one);
    bool swap = other < one && !survey->world->graph.has_one_way;

    *start = swap ? other : one;
    *goal = swap ? one : other;
    return true;
}

bool ends_choose(const World *world, Node *start, Node *goal, Error *error)
{
    if (*start != NO_NODE && *goal != NO_NODE)
        return true;

    Survey survey = {.world = world,
                     .has_portals = !world->is_graph && grid_has_portals(&world->grid)};
    bool has_memory = flood_init(&survey.flood, world_size(world));
    bool ok = has_memory && fill_ends(&survey, start, goal, error);

    if (!has_memory || survey.flood.failed)
        ok = error_memory(error);
    flood_free(&survey.flood);
    return ok;
}
