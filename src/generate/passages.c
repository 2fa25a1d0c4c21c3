/*
 * Passages form as they do in limestone. Water seeps out of every chamber at once, fastest along
 * the veins where a field of noise is near zero, and where two seepages meet their trails are dug.
 *
 * A large cave is dug in overlapping plots, which keeps the work in the processor's cache.
 */
#include <stdlib.h>

#include "generate/drill.h"

enum {
    PLOT_STRIDE = 224,
    PLOT_OVERLAP = 24,
    PLOT_SIDE = 256, /* room for both, and a frame that is never entered */
    PLOT_CELLS = PLOT_SIDE * PLOT_SIDE,
    MAX_TOLL = 255,
    EDGE_ZONE = 4,        /* cells that passages and grottoes keep out of */
    LEAST_CHAMBER = 14,   /* cells; anything smaller is a speck */
    LOOP_PERCENT = 40,    /* of meetings between chambers that are joined already */
    CELLS_PER_TRY = 12,   /* for a grotto or a pillar */
    GROTTO_CLEARANCE = 5, /* cells */
    PILLAR_CLEARANCE = 4,
    LEAST_RADIUS = 76, /* of a pillar, in DRILL_UNITs; a grotto is half as large again */
    RADIUS_RANGE = 60,
};

/* A cell of the plot, or a chamber, which is named after its first cell. 0 is neither. */
typedef uint16_t Spot;
enum { FRAME = UINT16_MAX };

static const int sides[] = {1, PLOT_SIDE, -1, -PLOT_SIDE};

typedef struct {
    Spot owner;    /* the chamber whose water got here first; 0 if dry, or FRAME */
    Spot source;   /* the spot it came from; 0 in a chamber */
    Spot next;     /* in a queue */
    uint16_t toll; /* the time that water takes to soak through; 0 once it has, and for floor */
} Pore;

typedef struct {
    Draft *draft;
    Noise veins;
    Point origin; /* where spot 0 is on the grid */
    int width, height;
    Pore pores[PLOT_CELLS];
    Spot due[MAX_TOLL + 1];   /* a ring of queues, one for each time to come */
    Spot joined[PLOT_CELLS];  /* of chambers: a union-find forest */
    uint64_t met[PLOT_CELLS]; /* of chambers: a bit for each neighbour, by hash */
} Plot;

static Point point_of(const Plot *plot, Spot spot)
{
    return (Point){plot->origin.x + spot % PLOT_SIDE, plot->origin.y + spot / PLOT_SIDE};
}

/* Digs from where the drill is, back along the water's trail to its chamber. */
static void dig(Plot *plot, Drill drill, Spot spot)
{
    for (; plot->pores[spot].source; spot = plot->pores[spot].source)
        drill_pass(&drill, point_of(plot, spot));
    drill_end(&drill, point_of(plot, spot));
}

/* Rock is softest on a vein, and hardens towards the border. */
static int toll_of(int vein, int to_edge)
{
    int hardness = abs(vein) / 100 + 4 * MAX(0, EDGE_ZONE - to_edge);

    return MIN(1 + hardness * hardness / 4, MAX_TOLL);
}

static void lay_out(Plot *plot)
{
    const Grid *grid = plot->draft->grid;
    int samples[PLOT_SIDE];

    for (int spot = 0; spot < (plot->height + 2) * PLOT_SIDE; spot++)
        plot->pores[spot].owner = FRAME;
    for (int y = 1; y <= plot->height; y++) {
        const uint8_t *row = draft_row(plot->draft, plot->origin.y + y);

        noise_row(&plot->veins, plot->origin.x, plot->origin.y + y, plot->width + 1, samples);
        for (int x = 1; x <= plot->width; x++) {
            Point at = {plot->origin.x + x, plot->origin.y + y};
            int toll = toll_of(samples[x], edge_distance(grid, at)) * (row[at.x] == GLYPH_WALL);

            plot->pores[y * PLOT_SIDE + x] = (Pore){.toll = (uint16_t)toll};
        }
    }
}

static bool is_unclaimed(const Plot *plot, Spot spot)
{
    return !plot->pores[spot].owner && !plot->pores[spot].toll;
}

/* Claims the floor that is joined to `first`, listing it through `next`. Returns its size. */
static int claim(Plot *plot, Spot first, Spot *last)
{
    int size = 0;

    plot->pores[first].owner = *last = first;
    for (Spot spot = first; spot; spot = plot->pores[spot].next, size++) {
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            Spot beside = (Spot)(spot + sides[i]);

            if (is_unclaimed(plot, beside)) {
                plot->pores[beside].owner = first;
                plot->pores[*last].next = beside;
                *last = beside;
            }
        }
    }
    return size;
}

/* If so, it may be a corner of something larger. */
static bool leaves_plot(const Plot *plot, Spot first)
{
    for (Spot spot = first; spot; spot = plot->pores[spot].next) {
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            Spot beside = (Spot)(spot + sides[i]);

            if (plot->pores[beside].owner == FRAME &&
                edge_distance(plot->draft->grid, point_of(plot, beside)) > 0)
                return true;
        }
    }
    return false;
}

/* Queues the chamber that begins at `first`, or fills it in if it is a speck. */
static void add_chamber(Plot *plot, Spot first)
{
    Spot last;

    if (claim(plot, first, &last) < LEAST_CHAMBER && !leaves_plot(plot, first)) {
        for (Spot spot = first; spot; spot = plot->pores[spot].next) {
            Point at = point_of(plot, spot);

            draft_row(plot->draft, at.y)[at.x] = GLYPH_WALL;
            plot->pores[spot].toll = 1;
            plot->pores[spot].owner = 0;
        }
        return;
    }
    plot->joined[first] = first;
    plot->met[first] = 0;
    plot->pores[last].next = plot->due[0];
    plot->due[0] = first;
}

static void find_chambers(Plot *plot)
{
    for (int y = 1; y <= plot->height; y++) {
        for (int x = 1; x <= plot->width; x++) {
            Spot spot = (Spot)(y * PLOT_SIDE + x);

            if (is_unclaimed(plot, spot))
                add_chamber(plot, spot);
        }
    }
}

static Spot root_of(Plot *plot, Spot chamber)
{
    while (plot->joined[chamber] != chamber) {
        plot->joined[chamber] = plot->joined[plot->joined[chamber]];
        chamber = plot->joined[chamber];
    }
    return chamber;
}

static uint64_t bit_of(Spot chamber)
{
    return UINT64_C(1) << (chamber * UINT32_C(0x9e3779b1) >> 26 & 63);
}

/* Joins two chambers that are not yet joined; if they are, their first meeting may add a loop. */
static void meet(Plot *plot, Spot here, Spot there)
{
    Spot a = MIN(plot->pores[here].owner, plot->pores[there].owner);
    Spot b = MAX(plot->pores[here].owner, plot->pores[there].owner);
    Spot root_a = root_of(plot, a);
    Spot root_b = root_of(plot, b);

    if (root_a != root_b ||
        (!(plot->met[a] & bit_of(b)) && random_below(&plot->draft->random, 100) < LOOP_PERCENT)) {
        Drill drill = drill_begin(plot->draft, point_of(plot, here));

        dig(plot, drill, here);
        dig(plot, drill, there);
    }
    plot->joined[root_b] = root_a;
    plot->met[a] |= bit_of(b);
}

static void soak(Plot *plot, Spot spot, unsigned now)
{
    plot->pores[spot].toll = 0;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        Spot beside = (Spot)(spot + sides[i]);
        Spot owner = plot->pores[beside].owner;

        if (!owner) {
            Spot *queue = &plot->due[(now + plot->pores[beside].toll) % COUNT_OF(plot->due)];

            plot->pores[beside].owner = plot->pores[spot].owner;
            plot->pores[beside].source = spot;
            plot->pores[beside].next = *queue;
            *queue = beside;
        } else if (owner != plot->pores[spot].owner && owner != FRAME &&
                   !plot->pores[beside].toll) {
            meet(plot, spot, beside);
        }
    }
}

/* Dijkstra's algorithm. A toll belongs to a cell, so the first way found to one is the best. */
static void seep(Plot *plot)
{
    for (unsigned now = 0, left = (unsigned)(plot->width * plot->height); left > 0; now++) {
        Spot *queue = &plot->due[now % COUNT_OF(plot->due)];

        for (; *queue; *queue = plot->pores[*queue].next, left--)
            soak(plot, *queue, now);
    }
}

/* A passage leads into any thick rock and ends in a grotto; any bare hall gets a pillar. */
static void furnish(Plot *plot)
{
    Draft *draft = plot->draft;
    int margin = MIN(EDGE_ZONE, shorter_side(draft->grid) / 2 - 1);

    for (int tries = plot->width * plot->height / CELLS_PER_TRY; tries > 0; tries--) {
        uint32_t x = 1 + random_below(&draft->random, (uint32_t)plot->width);
        uint32_t y = 1 + random_below(&draft->random, (uint32_t)plot->height);
        int radius = LEAST_RADIUS + (int)random_below(&draft->random, RADIUS_RANGE);
        Spot spot = (Spot)(y * PLOT_SIDE + x);
        Point at = point_of(plot, spot);

        if (draft_disc_is(draft, at, PILLAR_CLEARANCE, GLYPH_FLOOR)) {
            drill_disc(draft, at, radius, GLYPH_WALL);
        } else if (edge_distance(draft->grid, at) >= margin &&
                   draft_disc_is(draft, at, GROTTO_CLEARANCE, GLYPH_WALL)) {
            drill_disc(draft, at, radius * 3 / 2, GLYPH_FLOOR);
            dig(plot, drill_begin(draft, at), spot);
        }
    }
}

static void dig_plot(Plot *plot)
{
    lay_out(plot);
    find_chambers(plot);
    if (!plot->due[0]) {
        Spot middle = (Spot)((plot->height / 2 + 1) * PLOT_SIDE + plot->width / 2 + 1);

        drill_disc(plot->draft, point_of(plot, middle), 3 * DRILL_UNIT, GLYPH_FLOOR);
        lay_out(plot);
        find_chambers(plot);
    }
    seep(plot);
    furnish(plot);
}

static int plots_along(int side)
{
    return MAX(1, (side - 2 - PLOT_OVERLAP + PLOT_STRIDE - 1) / PLOT_STRIDE);
}

bool passages_dig(Draft *draft)
{
    const Grid *grid = draft->grid;
    int columns = plots_along(grid->width);
    int count = columns * plots_along(grid->height);
    Plot *plot = calloc(1, sizeof *plot);
    bool going = true;

    if (!plot)
        return error_memory(draft->error);
    plot->draft = draft;
    plot->veins = draft_noise(draft, 100, 1);
    for (int i = 0; going && i < count; i++) {
        plot->origin = (Point){i % columns * PLOT_STRIDE, i / columns * PLOT_STRIDE};
        plot->width = MIN(PLOT_STRIDE + PLOT_OVERLAP, grid->width - 2 - plot->origin.x);
        plot->height = MIN(PLOT_STRIDE + PLOT_OVERLAP, grid->height - 2 - plot->origin.y);
        dig_plot(plot);
        going = draft_report(draft, STAGE_PASSAGES, (size_t)i, (size_t)count);
    }
    free(plot);
    return going;
}
