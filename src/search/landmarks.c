#include "search/landmarks.h"

#include <stdlib.h>

#include "base/number.h"
#include "search/machine.h"
#include "search/roster.h"

enum {
    MOST_LANDMARKS = 8,
    FEW_LANDMARKS = 4, /* in a huge world, where each one's flood is a wait */
    HUGE_WORLD = 1 << 20,
    HUGE_BYTES_A_NODE = 5, /* for the table, which keeps a whole search within 24 */
};

/*
 * The survey is a series of floods by Dijkstra's algorithm. The first few scout for the largest
 * region. Each later one starts from a landmark and finds the next: the node furthest from all
 * so far. Other regions get no landmark, and learn nothing from the table.
 */
struct Landmarks {
    World world; /* borrows all that the caller's holds, but may have coarser steps */
    size_t count, done;
    Node places[MOST_LANDMARKS];
    Roster roster;
    void *table;    /* for each open node, `count` costs in grains, plus 1; 0 if never reached */
    bool narrow;    /* those are of 16 bits, not 32 */
    Cost grain;     /* divides the cost of every move */
    bool symmetric; /* a move costs the same both ways */

    Search *flood; /* NULL once the survey is complete */
    bool scouting;
    Node cursor;      /* every open node before it has been scouted */
    size_t unscouted; /* open nodes */
    size_t largest;   /* the size of the largest region yet */
    Node next;        /* the best place yet for the next landmark */
    Cost remoteness;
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

/* Steps of 5 and 7 grains go far in 16 bits. Neither is dearer than it was, so bounds stay true. */
static void coarsen(World *world)
{
    Cost fifth = world->straight / 5;

    world->straight = 5 * fifth;
    world->diagonal = 7 * fifth;
}

Landmarks *landmarks_new(const World *world)
{
    Landmarks *landmarks = malloc(sizeof *landmarks);
    Error ignored;

    if (!landmarks)
        return NULL;
    *landmarks = (Landmarks){
        .world = *world,
        .narrow = !world->is_graph && world_size(world) > HUGE_WORLD,
        .symmetric = world->is_graph || !grid_has_terrain(&world->grid),
    };
    if (landmarks->narrow)
        coarsen(&landmarks->world);
    landmarks->grain = find_grain(&landmarks->world);
    landmarks->flood =
        search_new(&landmarks->world, (Method){.algorithm = ALGORITHM_DIJKSTRA}, &ignored);
    if (landmarks->flood && roster_init(&landmarks->roster, world))
        return landmarks;
    landmarks_free(landmarks);
    return NULL;
}

void landmarks_free(Landmarks *landmarks)
{
    if (!landmarks)
        return;
    search_free(landmarks->flood);
    roster_free(&landmarks->roster);
    free(landmarks->table);
    free(landmarks);
}

/* Once the roster is full. There is a row to spare, for walls after the last open node. */
static bool allocate_table(Landmarks *landmarks)
{
    size_t rows = landmarks->roster.count + 1;
    size_t width = landmarks->narrow ? sizeof(uint16_t) : sizeof(uint32_t);
    size_t affordable = HUGE_BYTES_A_NODE * world_size(&landmarks->world) / (rows * width);

    landmarks->count = landmarks->narrow ? MIN(affordable, FEW_LANDMARKS) : MOST_LANDMARKS;
    landmarks->unscouted = landmarks->roster.count;
    landmarks->table = calloc(rows, landmarks->count * width);
    return landmarks->table;
}

/* The index in the table of the node's first entry. */
static size_t row_of(const Landmarks *landmarks, Node node)
{
    return roster_number(&landmarks->roster, node) * landmarks->count;
}

static Cost read_entry(const Landmarks *landmarks, size_t index)
{
    if (landmarks->narrow)
        return ((const uint16_t *)landmarks->table)[index];
    return ((const uint32_t *)landmarks->table)[index];
}

/* Capping a cost only brings nodes closer together, so the bound stays true. */
static void write_entry(Landmarks *landmarks, size_t index, Cost grains)
{
    if (landmarks->narrow)
        ((uint16_t *)landmarks->table)[index] = (uint16_t)MIN(grains, UINT16_MAX);
    else
        ((uint32_t *)landmarks->table)[index] = (uint32_t)MIN(grains, UINT32_MAX);
}

/* Scouting marks nodes in the first landmark's column, which that landmark then overwrites. */
static void note_expansion(Landmarks *landmarks, Node node)
{
    size_t row = row_of(landmarks, node);
    Cost nearest = NO_COST;

    if (landmarks->scouting) {
        write_entry(landmarks, row, 1);
        landmarks->unscouted--;
        if (search_expanded(landmarks->flood) > landmarks->largest) {
            landmarks->largest++;
            landmarks->next = node;
        }
        return;
    }

    Cost grains = landmarks->flood->sides[FORWARD].labels[node].g / landmarks->grain + 1;
    write_entry(landmarks, row + landmarks->done - 1, grains);
    for (size_t i = 0; i < landmarks->done; i++)
        nearest = MIN(nearest, read_entry(landmarks, row + i));
    if (nearest >= landmarks->remoteness) {
        landmarks->remoteness = nearest;
        landmarks->next = node;
    }
}

/* Starts the next flood, or takes one step towards finding where, or ends the survey. */
static void move_on(Landmarks *landmarks)
{
    landmarks->scouting = landmarks->unscouted > landmarks->largest;
    if (landmarks->scouting) {
        Node node = landmarks->cursor++;

        if (roster_has(&landmarks->roster, node) && !read_entry(landmarks, row_of(landmarks, node)))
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

/* False for want of memory. */
static bool survey_one_step(Landmarks *landmarks)
{
    Search *flood = landmarks->flood;

    if (!landmarks->table)
        return roster_extend(&landmarks->roster, &landmarks->world) || allocate_table(landmarks);
    if (search_status(flood) == SEARCH_NO_PATH)
        move_on(landmarks);
    else if (search_run(flood, 1) == SEARCH_NO_MEMORY)
        return false;
    else
        note_expansion(landmarks, flood->last);
    return true;
}

SearchStatus landmarks_prepare(Landmarks *landmarks, uint64_t budget)
{
    for (; landmarks->flood && budget; budget--) {
        if (!survey_one_step(landmarks))
            return SEARCH_NO_MEMORY;
    }
    return landmarks->flood ? SEARCH_RUNNING : SEARCH_FOUND;
}

Node landmarks_place(const Landmarks *landmarks, size_t index)
{
    return index < landmarks->done ? landmarks->places[index] : NO_NODE;
}

Cost landmarks_bound(const Landmarks *landmarks, Node from, Node to)
{
    size_t from_row = row_of(landmarks, from);
    size_t to_row = row_of(landmarks, to);
    Cost further = 0;
    Cost nearer = 0;

    for (size_t i = 0; i < landmarks->count; i++) {
        Cost difference = read_entry(landmarks, to_row + i) - read_entry(landmarks, from_row + i);

        further = MAX(further, difference);
        nearer = MAX(nearer, -difference);
    }
    return (landmarks->symmetric ? MAX(further, nearer) : further) * landmarks->grain;
}
