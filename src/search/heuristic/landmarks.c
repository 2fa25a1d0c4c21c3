#include "search/heuristic/landmarks.h"

#include <stdlib.h>

#include "base/number.h"
#include "search/cost_flood.h"

enum {
    FEW_LANDMARKS = 4, /* in a huge world, where each one takes a noticeable time to flood */
    HUGE_WORLD = 1 << 20,
    HUGE_BYTES_A_NODE = 5, /* the table's share of the 24 bytes that a search may take */
};

/* WORD_BITS consecutive nodes. */
typedef struct {
    uint64_t open;    /* a bit for each that is not a wall */
    uint32_t earlier; /* open nodes before the first */
} FloorPage;

/* Numbers the nodes that are not walls from 0, so that the table needs no rows for walls. */
typedef struct {
    FloorPage *pages;
    size_t filled; /* how many pages are ready */
    size_t count;  /* open nodes in the pages filled */
} FloorIndex;

/* Fills one more page. False if there was none left to fill. */
static bool floor_index_extend(FloorIndex *index, const World *world)
{
    if (index->filled == world_words(world))
        return false;

    uint64_t open = world_open_bits(world, index->filled);

    index->pages[index->filled++] = (FloorPage){open, (uint32_t)index->count};
    index->count += bits_set(open);
    return true;
}

/* How many open nodes come before this one. */
static inline size_t floor_index_number(const FloorIndex *index, Node node)
{
    const FloorPage *page = &index->pages[node / WORD_BITS];

    return page->earlier + bits_set(page->open & ((UINT64_C(1) << node % WORD_BITS) - 1));
}

/*
 * The table is filled by a series of floods. The first few look for the largest region. Each later
 * one starts from a landmark and finds the next: the node furthest from all so far. Other regions
 * get no landmark, and learn nothing from the table.
 */
struct Landmarks {
    World world; /* a shallow copy of the caller's, whose steps may have been through `coarsen` */
    size_t count, done; /* landmarks wanted, and landmarks placed so far */
    Node places[MOST_LANDMARKS];
    FloorIndex index;

    /*
     * A row for each open node, with an entry for each landmark. An entry is the cost between the
     * two in multiples of `unit`, plus 1, or it is 0 if there is no way.
     */
    void *table;
    bool narrow;    /* entries have 16 bits rather than 32 */
    Cost unit;      /* divides the cost of every move */
    bool symmetric; /* a move costs the same both ways */

    CostFlood flood; /* freed once the table is complete */

    /* For finding the largest region. */
    Node cursor; /* every open node before this one has been flooded */
    size_t unflooded, region_size, largest_size; /* in nodes */

    Node next;       /* the best place yet for the next landmark */
    Cost remoteness; /* of that place from the nearest landmark */
};

/*
 * Whether a landmark's costs are to it, not from it. Along one-way edges the furthest node is often
 * a dead end, from which nothing can be reached, so there the two kinds alternate.
 */
static bool is_inward(const Landmarks *landmarks, size_t index)
{
    return landmarks->world.graph.has_one_way && index % 2;
}

static Cost common_unit(const World *world)
{
    Cost unit = world->straight;

    if (world->rules.moves == MOVES_8)
        unit = number_gcd(unit, world->diagonal);
    if (world->rules.terrain_cost == TERRAIN_COST_ADD)
        unit = number_gcd(unit, world->unit);
    for (size_t i = 0; i < world->graph.roads.count; i++)
        unit = number_gcd(unit, world->graph.roads.items[i].cost);
    return unit;
}

/*
 * Rounds the two step costs down to the ratio 5 to 7. Their common unit is then large enough for
 * long paths to fit in 16 bits, and no step costs more than it did, so the bounds stay true.
 */
static void coarsen(World *world)
{
    Cost fifth = world->straight / 5;

    world->straight = 5 * fifth;
    world->diagonal = 7 * fifth;
    world->unit = MIN(world->unit, world->straight); /* added terrain is charged in these */
}

Landmarks *landmarks_new(const World *world)
{
    Landmarks *landmarks = malloc(sizeof *landmarks);

    if (!landmarks)
        return NULL;
    *landmarks = (Landmarks){
        .world = *world,
        .narrow = world_size(world) > HUGE_WORLD,
        .index.pages = calloc(world_words(world), sizeof(FloorPage)),
        .symmetric = world_is_symmetric(world),
    };
    if (landmarks->narrow)
        coarsen(&landmarks->world);
    landmarks->unit = common_unit(&landmarks->world);
    if (cost_flood_init(&landmarks->flood, &landmarks->world) && landmarks->index.pages)
        return landmarks;
    landmarks_free(landmarks);
    return NULL;
}

void landmarks_free(Landmarks *landmarks)
{
    if (!landmarks)
        return;
    cost_flood_free(&landmarks->flood);
    free(landmarks->index.pages);
    free(landmarks->table);
    free(landmarks);
}

/* Call once the index is complete. A wall after the last open node reads one spare row. */
static bool allocate_table(Landmarks *landmarks)
{
    size_t rows = landmarks->index.count + 1;
    size_t width = landmarks->narrow ? sizeof(uint16_t) : sizeof(uint32_t);
    size_t affordable = HUGE_BYTES_A_NODE * world_size(&landmarks->world) / (rows * width);

    landmarks->count = landmarks->narrow ? MIN(affordable, FEW_LANDMARKS) : MOST_LANDMARKS;
    landmarks->unflooded = landmarks->index.count;
    landmarks->table = calloc(rows, landmarks->count * width);
    return landmarks->table;
}

/* The index in the table of the node's first entry. */
static size_t row_of(const Landmarks *landmarks, Node node)
{
    return floor_index_number(&landmarks->index, node) * landmarks->count;
}

static Cost read_entry(const Landmarks *landmarks, size_t index)
{
    if (landmarks->narrow)
        return ((const uint16_t *)landmarks->table)[index];
    return ((const uint32_t *)landmarks->table)[index];
}

/* Capping a cost only brings nodes closer together, so the bound stays true. */
static void write_entry(Landmarks *landmarks, size_t index, Cost units)
{
    if (landmarks->narrow)
        ((uint16_t *)landmarks->table)[index] = (uint16_t)MIN(units, UINT16_MAX);
    else
        ((uint32_t *)landmarks->table)[index] = (uint32_t)MIN(units, UINT32_MAX);
}

/*
 * Counts a node of the region being flooded. The first landmark goes on the last node reached in
 * the largest region. With one-way edges that may be a dead end, so it goes where the flood began.
 */
static void measure_region(Landmarks *landmarks, Node node)
{
    landmarks->unflooded--;
    if (++landmarks->region_size > landmarks->largest_size) {
        landmarks->largest_size++;
        landmarks->next = landmarks->world.graph.has_one_way ? landmarks->cursor - 1 : node;
    }
}

/* Enters the cost from the latest landmark, and notes the node furthest from all landmarks. */
static void record_cost(Landmarks *landmarks, Node node)
{
    size_t row = row_of(landmarks, node);
    Cost nearest = NO_COST;

    write_entry(landmarks, row + landmarks->done - 1,
                cost_flood_at(&landmarks->flood, node) / landmarks->unit + 1);
    for (size_t i = 0; i < landmarks->done; i++) {
        Cost entry = read_entry(landmarks, row + i);

        nearest = entry ? MIN(nearest, entry) : nearest;
    }
    if (nearest >= landmarks->remoteness) {
        landmarks->remoteness = nearest;
        landmarks->next = node;
    }
}

/* Starts the next flood, or takes one step towards finding where, or ends the preparation. */
static void start_next_flood(Landmarks *landmarks)
{
    CostFlood *flood = &landmarks->flood;

    if (!landmarks->done && landmarks->unflooded > landmarks->largest_size) {
        Node node = landmarks->cursor++;

        landmarks->region_size = 0;
        if (world_is_open(&landmarks->world, node) && cost_flood_at(flood, node) == NO_COST)
            cost_flood_add_source(flood, node);
    } else if (landmarks->largest_size && landmarks->done < landmarks->count) {
        cost_flood_restart(flood, is_inward(landmarks, landmarks->done));
        cost_flood_add_source(flood, landmarks->next);
        landmarks->places[landmarks->done++] = landmarks->next;
        landmarks->remoteness = 0;
    } else {
        cost_flood_free(flood);
    }
}

/* False for want of memory. */
static bool prepare_one_step(Landmarks *landmarks)
{
    if (!landmarks->table)
        return floor_index_extend(&landmarks->index, &landmarks->world) ||
               allocate_table(landmarks);

    Node node = cost_flood_next(&landmarks->flood);
    if (landmarks->flood.failed)
        return false;
    if (node == NO_NODE)
        start_next_flood(landmarks);
    else if (landmarks->done)
        record_cost(landmarks, node);
    else
        measure_region(landmarks, node);
    return true;
}

SearchStatus landmarks_prepare(Landmarks *landmarks, uint64_t budget)
{
    for (; landmarks->flood.labels && budget; budget--) {
        if (!prepare_one_step(landmarks))
            return SEARCH_NO_MEMORY;
    }
    return landmarks->flood.labels ? SEARCH_RUNNING : SEARCH_FOUND;
}

Node landmarks_place(const Landmarks *landmarks, size_t index)
{
    return index < landmarks->done ? landmarks->places[index] : NO_NODE;
}

LandmarkTargets landmarks_aim(const Landmarks *landmarks, Goals targets, bool backward)
{
    LandmarkTargets ranges = {0};

    for (size_t i = 0; i < landmarks->count; i++) {
        /* Whether a move towards the targets can raise an entry by no more than its cost. */
        bool limits_rise = is_inward(landmarks, i) == backward;
        Cost low = NO_COST;
        Cost high = 0;

        for (size_t j = 0; j < goals_count(targets); j++) {
            Cost entry = read_entry(landmarks, row_of(landmarks, goals_at(targets, j)) + i);

            low = MIN(low, entry ? entry : NO_COST);
            high = MAX(high, entry ? entry : NO_COST);
        }
        ranges.low[i] = (landmarks->symmetric || limits_rise) && low != NO_COST ? low : 0;
        ranges.high[i] = landmarks->symmetric || !limits_rise ? high : NO_COST;
    }
    return ranges;
}

Cost landmarks_bound(const Landmarks *landmarks, const LandmarkTargets *targets, Node node)
{
    size_t row = row_of(landmarks, node);
    Cost most = 0;

    for (size_t i = 0; i < landmarks->count; i++) {
        Cost entry = read_entry(landmarks, row + i);
        Cost gap = MAX(targets->low[i] - entry, entry - targets->high[i]);

        most = MAX(most, entry ? gap : 0);
    }
    return most * landmarks->unit;
}
