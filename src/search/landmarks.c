#include "search/landmarks.h"

#include <stdlib.h>

#include "base/number.h"
#include "search/machine.h"

/* Each takes four bytes a node, so a huge world gets fewer. */
enum { MANY_LANDMARKS = 8, FEW_LANDMARKS = 4, HUGE_WORLD = 1 << 20 };

/*
 * The survey is a series of floods by Dijkstra's algorithm. The first few scout for the largest
 * region. Each later one starts from a landmark and finds the next: the node furthest from all
 * so far. Other regions get no landmark, and learn nothing from the table.
 */
struct Landmarks {
    const World *world;
    size_t count, done;
    Node places[MANY_LANDMARKS];
    uint32_t *table; /* for each node, `count` costs in grains, plus 1; 0 if never reached */
    Cost grain;      /* divides the cost of every move */
    bool symmetric;  /* a move costs the same both ways */

    Search *flood; /* NULL once the survey is complete */
    bool scouting;
    Node cursor;      /* every open node before it has been scouted */
    size_t unscouted; /* open nodes */
    size_t largest;   /* the size of the largest region yet */
    Node next;        /* the best place yet for the next landmark */
    uint32_t remoteness;
};

static Cost find_grain(const World *world)
{
    Cost grain = world->straight;

    if (world->rules.moves == MOVES_8)
        grain = number_gcd(grain, world->diagonal);
    for (size_t i = 0; i < world->graph.roads.count; i++)
        grain = number_gcd(grain, world->graph.roads.items[i].cost);
    return grain;
}

Landmarks *landmarks_new(const World *world)
{
    Landmarks *landmarks = malloc(sizeof *landmarks);
    size_t size = world_size(world);
    size_t count = size > HUGE_WORLD ? FEW_LANDMARKS : MANY_LANDMARKS;
    Error ignored;

    if (!landmarks)
        return NULL;
    *landmarks = (Landmarks){
        .world = world,
        .count = count,
        .table = calloc(size, count * sizeof(uint32_t)),
        .grain = find_grain(world),
        .symmetric = world->is_graph || !grid_has_terrain(&world->grid),
        .flood = search_new(world, (Method){.algorithm = ALGORITHM_DIJKSTRA}, &ignored),
        .scouting = true,
        .unscouted = world->is_graph ? size : size - world->grid.census[GLYPH_WALL],
    };
    if (landmarks->table && landmarks->flood)
        return landmarks;
    landmarks_free(landmarks);
    return NULL;
}

void landmarks_free(Landmarks *landmarks)
{
    if (!landmarks)
        return;
    search_free(landmarks->flood);
    free(landmarks->table);
    free(landmarks);
}

static uint32_t *costs_of(const Landmarks *landmarks, Node node)
{
    return &landmarks->table[node * landmarks->count];
}

/* Scouting marks nodes in the first landmark's column, which that landmark then overwrites. */
static void note_expansion(Landmarks *landmarks, Node node)
{
    uint32_t *costs = costs_of(landmarks, node);
    uint32_t nearest = UINT32_MAX;

    if (landmarks->scouting) {
        costs[0] = 1;
        landmarks->unscouted--;
        if (search_expanded(landmarks->flood) > landmarks->largest) {
            landmarks->largest++;
            landmarks->next = node;
        }
        return;
    }

    /* Capping a cost only brings nodes closer together, so the bound stays true. */
    Cost grains = landmarks->flood->sides[FORWARD].labels[node].g / landmarks->grain + 1;
    costs[landmarks->done - 1] = (uint32_t)MIN(grains, UINT32_MAX);
    for (size_t i = 0; i < landmarks->done; i++)
        nearest = MIN(nearest, costs[i]);
    if (nearest >= landmarks->remoteness) {
        landmarks->remoteness = nearest;
        landmarks->next = node;
    }
}

/* Starts the next flood, or takes one step towards finding where, or ends the survey. */
static void move_on(Landmarks *landmarks)
{
    const World *world = landmarks->world;

    landmarks->scouting = landmarks->unscouted > landmarks->largest;
    if (landmarks->scouting) {
        Node node = landmarks->cursor++;

        if ((world->is_graph || world->grid.cells[node] != GLYPH_WALL) &&
            !costs_of(landmarks, node)[0])
            search_start(landmarks->flood, node, NO_NODE);
    } else if (landmarks->largest && landmarks->done < landmarks->count) {
        landmarks->places[landmarks->done++] = landmarks->next;
        landmarks->remoteness = 0;
        search_start(landmarks->flood, landmarks->next, NO_NODE);
    } else {
        search_free(landmarks->flood);
        landmarks->flood = NULL;
    }
}

SearchStatus landmarks_prepare(Landmarks *landmarks, uint64_t budget)
{
    for (; landmarks->flood && budget; budget--) {
        Search *flood = landmarks->flood;

        if (search_status(flood) == SEARCH_NO_PATH)
            move_on(landmarks);
        else if (search_run(flood, 1) == SEARCH_NO_MEMORY)
            return SEARCH_NO_MEMORY;
        else
            note_expansion(landmarks, flood->last);
    }
    return landmarks->flood ? SEARCH_RUNNING : SEARCH_FOUND;
}

Node landmarks_place(const Landmarks *landmarks, size_t index)
{
    return index < landmarks->done ? landmarks->places[index] : NO_NODE;
}

Cost landmarks_bound(const Landmarks *landmarks, Node from, Node to)
{
    const uint32_t *from_costs = costs_of(landmarks, from);
    const uint32_t *to_costs = costs_of(landmarks, to);
    Cost further = 0;
    Cost nearer = 0;

    for (size_t i = 0; i < landmarks->count; i++) {
        Cost difference = (Cost)to_costs[i] - from_costs[i];

        further = MAX(further, difference);
        nearer = MAX(nearer, -difference);
    }
    return (landmarks->symmetric ? MAX(further, nearer) : further) * landmarks->grain;
}
