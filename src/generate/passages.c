/*
 * Passages form as they do in limestone. Water seeps out of every chamber at once, fastest along
 * the veins where a field of noise is near zero, and where two seepages meet their trails are dug.
 *
 * A large cave is dug in overlapping tiles, which keeps the work in the processor's cache.
 */
#include "generate/passages.h"

#include <stdlib.h>
#include <string.h>

#include "generate/drill.h"

enum {
    TILE_STRIDE = 224,
    TILE_OVERLAP = 24,
    TILE_SIDE = 256, /* room for the stride, the overlap and a frame that is never entered */
    TILE_CELLS = TILE_SIDE * TILE_SIDE,
    MAX_DELAY = 255,
    EDGE_ZONE = 4,        /* passages and grottoes avoid this many cells along the border */
    LEAST_CHAMBER = 14,   /* in cells; anything smaller is a speck, and is filled in */
    LOOP_PERCENT = 40,    /* the chance of a passage between chambers already joined */
    CELLS_PER_TRY = 12,   /* a random place is tried for a grotto or pillar per this many cells */
    GROTTO_CLEARANCE = 5, /* the cells of rock that a grotto needs all around it */
    PILLAR_CLEARANCE = 4, /* the cells of floor that a pillar needs all around it */
    LEAST_RADIUS = 76,    /* of a pillar, in DRILL_UNITs; a grotto is half as large again */
    RADIUS_RANGE = 60,
};

/* A cell's index in the tile, or 0 for none. A chamber is known by its first cell's index. */
typedef uint16_t TileIndex;

/* The owner of the cells around the tile, which saves checking for its edges. */
enum { FRAME = UINT16_MAX };

static const int sides[] = {1, TILE_SIDE, -1, -TILE_SIDE};

typedef struct {
    TileIndex owner;  /* the chamber whose water got here first; 0 if dry, or FRAME */
    TileIndex source; /* the cell that the water came from; 0 in a chamber */
    TileIndex next;   /* the next cell in its queue or chamber */
    uint16_t delay;   /* how long water takes to soak through; 0 once it has, or if floor */
} TileCell;

typedef struct {
    Draft *draft;
    Noise veins;
    Point origin;      /* where cell 0 is on the grid */
    int width, height; /* without the frame */
    TileCell cells[TILE_CELLS];
    TileIndex queues[MAX_DELAY + 1]; /* the cells that water will soak at each time to come */
    TileIndex joined[TILE_CELLS];    /* a union-find forest of the chambers that are joined */
    uint64_t met[TILE_CELLS];        /* for each chamber, the bit_of each one that it has met */
} SeepageTile;

static Point point_of(const SeepageTile *tile, TileIndex cell)
{
    return (Point){tile->origin.x + cell % TILE_SIDE, tile->origin.y + cell / TILE_SIDE};
}

/* Digs from where the drill is, back along the water's trail to its chamber. */
static void dig(SeepageTile *tile, Drill drill, TileIndex cell)
{
    for (; tile->cells[cell].source; cell = tile->cells[cell].source)
        drill_pass(&drill, point_of(tile, cell));
    drill_end(&drill, point_of(tile, cell));
}

/*
 * The time that water takes to soak through rock. It is least where the noise `vein` is near zero,
 * and grows towards the border.
 */
static int delay_of(int vein, int to_edge)
{
    int hardness = abs(vein) / 100 + 4 * MAX(0, EDGE_ZONE - to_edge);

    return MIN(1 + hardness * hardness / 4, MAX_DELAY);
}

static void load_tile(SeepageTile *tile)
{
    const Grid *grid = tile->draft->grid;
    const TileCell frame = {.owner = FRAME};
    int samples[TILE_SIDE];

    for (int x = 0; x <= tile->width + 1; x++)
        tile->cells[x] = tile->cells[(tile->height + 1) * TILE_SIDE + x] = frame;
    for (int y = 1; y <= tile->height; y++) {
        const uint8_t *row = draft_row(tile->draft, tile->origin.y + y);

        tile->cells[y * TILE_SIDE + tile->width + 1] = tile->cells[(size_t)y * TILE_SIDE] = frame;
        noise_row(&tile->veins, tile->origin.x, tile->origin.y + y, tile->width + 1, samples);
        for (int x = 1; x <= tile->width; x++) {
            Point at = {tile->origin.x + x, tile->origin.y + y};
            int delay = delay_of(samples[x], edge_distance(grid, at)) * (row[at.x] == GLYPH_WALL);

            tile->cells[y * TILE_SIDE + x] = (TileCell){.delay = (uint16_t)delay};
        }
    }
}

static bool is_unclaimed(const SeepageTile *tile, TileIndex cell)
{
    return !tile->cells[cell].owner && !tile->cells[cell].delay;
}

/*
 * Makes one chamber of all the floor that is joined to `first`, as a list linked through `next`
 * that ends at `*last`. Returns the number of cells.
 */
static int claim(SeepageTile *tile, TileIndex first, TileIndex *last)
{
    int size = 0;

    tile->cells[first].owner = *last = first;
    for (TileIndex cell = first; cell; cell = tile->cells[cell].next, size++) {
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            TileIndex beside = (TileIndex)(cell + sides[i]);

            if (is_unclaimed(tile, beside)) {
                tile->cells[beside].owner = first;
                tile->cells[*last].next = beside;
                *last = beside;
            }
        }
    }
    return size;
}

/* Whether a chamber touches the tile's edge, and so may be a corner of something larger. */
static bool leaves_tile(const SeepageTile *tile, TileIndex first)
{
    for (TileIndex cell = first; cell; cell = tile->cells[cell].next) {
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            TileIndex beside = (TileIndex)(cell + sides[i]);

            if (tile->cells[beside].owner == FRAME &&
                edge_distance(tile->draft->grid, point_of(tile, beside)) > 0)
                return true;
        }
    }
    return false;
}

/* Queues the chamber that begins at `first`, or fills it in if it is a speck. */
static void add_chamber(SeepageTile *tile, TileIndex first)
{
    TileIndex last;

    if (claim(tile, first, &last) < LEAST_CHAMBER && !leaves_tile(tile, first)) {
        for (TileIndex cell = first; cell; cell = tile->cells[cell].next) {
            draft_set(tile->draft, point_of(tile, cell), GLYPH_WALL);
            tile->cells[cell].delay = 1;
            tile->cells[cell].owner = 0;
        }
        return;
    }
    tile->joined[first] = first;
    tile->met[first] = 0;
    tile->cells[last].next = tile->queues[0];
    tile->queues[0] = first;
}

static void find_chambers(SeepageTile *tile)
{
    for (int y = 1; y <= tile->height; y++) {
        for (int x = 1; x <= tile->width; x++) {
            TileIndex cell = (TileIndex)(y * TILE_SIDE + x);

            if (is_unclaimed(tile, cell))
                add_chamber(tile, cell);
        }
    }
}

static TileIndex root_of(SeepageTile *tile, TileIndex chamber)
{
    while (tile->joined[chamber] != chamber) {
        tile->joined[chamber] = tile->joined[tile->joined[chamber]];
        chamber = tile->joined[chamber];
    }
    return chamber;
}

/*
 * One of 64 bits, by a hash. When two chambers share a bit, all that is lost is a chance of a loop.
 */
static uint64_t bit_of(TileIndex chamber)
{
    return UINT64_C(1) << (chamber * UINT32_C(0x9e3779b1) >> 26 & 63);
}

/*
 * The water of two chambers has met at two neighbouring cells. Digs a passage between the chambers
 * if they are not yet joined. If they are, their first meeting has a chance of making a loop.
 */
static void meet(SeepageTile *tile, TileIndex here, TileIndex there)
{
    TileIndex a = MIN(tile->cells[here].owner, tile->cells[there].owner);
    TileIndex b = MAX(tile->cells[here].owner, tile->cells[there].owner);
    TileIndex root_a = root_of(tile, a);
    TileIndex root_b = root_of(tile, b);

    if (root_a != root_b ||
        (!(tile->met[a] & bit_of(b)) && random_below(&tile->draft->random, 100) < LOOP_PERCENT)) {
        Drill drill = drill_begin(tile->draft, point_of(tile, here));

        dig(tile, drill, here);
        dig(tile, drill, there);
    }
    tile->joined[root_b] = root_a;
    tile->met[a] |= bit_of(b);
}

/* Water has soaked through a cell. It goes on into dry neighbours, and meets any other water. */
static void soak(SeepageTile *tile, TileIndex cell, unsigned now)
{
    tile->cells[cell].delay = 0;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        TileIndex beside = (TileIndex)(cell + sides[i]);
        TileIndex owner = tile->cells[beside].owner;

        if (!owner) {
            TileIndex *queue =
                &tile->queues[(now + tile->cells[beside].delay) % COUNT_OF(tile->queues)];

            tile->cells[beside].owner = tile->cells[cell].owner;
            tile->cells[beside].source = cell;
            tile->cells[beside].next = *queue;
            *queue = beside;
        } else if (owner != tile->cells[cell].owner && owner != FRAME &&
                   !tile->cells[beside].delay) {
            meet(tile, cell, beside);
        }
    }
}

/*
 * Spreads the water over the whole tile. This is Dijkstra's algorithm with a bucket for each time.
 * A delay belongs to a cell and not to an edge, so the first way found to a cell is the best.
 */
static void seep(SeepageTile *tile)
{
    for (unsigned now = 0, left = (unsigned)(tile->width * tile->height); left > 0; now++) {
        TileIndex *queue = &tile->queues[now % COUNT_OF(tile->queues)];

        for (; *queue; *queue = tile->cells[*queue].next, left--)
            soak(tile, *queue, now);
    }
}

/*
 * At random places, hollows a grotto in thick rock and digs to it, or puts a pillar in a bare hall.
 */
static void add_grottoes_and_pillars(SeepageTile *tile)
{
    Draft *draft = tile->draft;
    int margin = MIN(EDGE_ZONE, shorter_side(draft->grid) / 2 - 1);

    for (int tries = tile->width * tile->height / CELLS_PER_TRY; tries > 0; tries--) {
        uint32_t x = 1 + random_below(&draft->random, (uint32_t)tile->width);
        uint32_t y = 1 + random_below(&draft->random, (uint32_t)tile->height);
        int radius = LEAST_RADIUS + (int)random_below(&draft->random, RADIUS_RANGE);
        TileIndex cell = (TileIndex)(y * TILE_SIDE + x);
        Point at = point_of(tile, cell);

        if (draft_disc_is(draft, at, PILLAR_CLEARANCE, GLYPH_FLOOR)) {
            drill_disc(draft, at, radius, GLYPH_WALL);
        } else if (edge_distance(draft->grid, at) >= margin &&
                   draft_disc_is(draft, at, GROTTO_CLEARANCE, GLYPH_WALL)) {
            drill_disc(draft, at, radius * 3 / 2, GLYPH_FLOOR);
            dig(tile, drill_begin(draft, at), cell);
        }
    }
}

/* Passages and detail are made together, tile by tile, but each is recorded as its own stage. */
static void dig_tile(SeepageTile *tile)
{
    load_tile(tile);
    find_chambers(tile);
    /* Water needs somewhere to start from, so a tile with no chamber is given one. */
    if (!tile->queues[0]) {
        TileIndex middle = (TileIndex)((tile->height / 2 + 1) * TILE_SIDE + tile->width / 2 + 1);

        drill_disc(tile->draft, point_of(tile, middle), 3 * DRILL_UNIT, GLYPH_FLOOR);
        load_tile(tile);
        find_chambers(tile);
    }
    seep(tile);
    tile->draft->stage = STAGE_DETAIL;
    add_grottoes_and_pillars(tile);
    tile->draft->stage = STAGE_PASSAGES;
}

static int tiles_along(int side)
{
    return MAX(1, (side - 2 - TILE_OVERLAP + TILE_STRIDE - 1) / TILE_STRIDE);
}

bool passages_dig(Draft *draft)
{
    const Grid *grid = draft->grid;
    int columns = tiles_along(grid->width);
    int count = columns * tiles_along(grid->height);
    SeepageTile *tile = malloc(sizeof *tile);
    bool going = true;

    if (!tile)
        return error_memory(draft->error);

    /* The rest is set as it is needed: clearing a megabyte would slow a small cave. */
    memset(tile->queues, 0, sizeof tile->queues);
    tile->draft = draft;
    tile->veins = draft_noise(draft, 100, 1);
    for (int i = 0; going && i < count; i++) {
        tile->origin = (Point){i % columns * TILE_STRIDE, i / columns * TILE_STRIDE};
        tile->width = MIN(TILE_STRIDE + TILE_OVERLAP, grid->width - 2 - tile->origin.x);
        tile->height = MIN(TILE_STRIDE + TILE_OVERLAP, grid->height - 2 - tile->origin.y);
        dig_tile(tile);
        going = draft_report(draft, (size_t)i, (size_t)count);
    }
    free(tile);
    return going;
}
