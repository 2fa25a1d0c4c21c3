/*
 * Water widens the cracks in the rock, which run in two directions. From each fissure others open
 * in the second direction, and cross whatever they meet. They end at hard rock, or where they
 * would run alongside another.
 */
#include "generate/growth.h"

/* Lengths, as percentages of the span. */
enum {
    THIN_RADIUS = 8,
    WIDE_RADIUS = 13,
    SPACING = 49,
    SHORTEST_FISSURE = 60,
    LEAST_REACH = 10, /* of a fissure, to each side of where it began */
    GREATEST_REACH = 230,
    BARE_RADIUS = 90, /* of a mass of rock that draws a fissure on */
    BREAKTHROUGH = 40,
};

/* Where the noise would make a passage this much of its usual width, no fissure can open. */
enum { HARD_ROCK_PERCENT = 63 };

enum {
    WIDE_ODDS = 4, /* one fissure in this many is wide */
    TAPER = 6,     /* the length over which a tip gains 1 in radius */
};

/* The direction of the set that crosses the one with this heading. */
static int crossing(const Growth *growth, int heading)
{
    return heading == growth->grain ? growth->grain + growth->slant : growth->grain;
}

/* Whether there is floor at a place, or within `count` steps of `step` to either side of it. */
static bool is_crowded(const Growth *growth, Point at, Point step, int count)
{
    for (int i = -count; i <= count; i++) {
        if (growth_is_floor(growth, (Point){at.x + i * step.x, at.y + i * step.y}))
            return true;
    }
    return false;
}

/* Fissures are closer together where the noise is high, and a wide one needs more room. */
static int spacing_at(const Growth *growth, Bud bud)
{
    int usual = MAX(growth_length(growth, SPACING), 4 * DRILL_UNIT);
    int swollen = growth_swell(growth, bud.at, usual);

    return usual + MAX((usual - swollen) / 2, -usual / 4) + bud.radius - LEAST_PASSAGE;
}

/*
 * How far a fissure can run from a bud, forward (1) or backward (-1). Floor beside it for a short
 * way is a fissure that it crosses. For longer, it is one that it would run alongside.
 */
static int reach_from(Growth *growth, Bud bud, int way, int spacing)
{
    int wanted = growth_length(growth, growth_random(growth, LEAST_REACH, GREATEST_REACH));
    int widest_crossing = growth_length(growth, 3 * WIDE_RADIUS) + DRILL_UNIT;
    int step = 2 * growth->stride;
    Point sideways = angle_step((Point){0, 0}, crossing(growth, bud.heading), step);
    int reach = 0;

    for (int gone = step; gone <= wanted && gone - reach <= widest_crossing; gone += step) {
        Point at = angle_step(bud.at, bud.heading, way * gone);

        if (growth_depth(growth, at) < LEAST_PASSAGE)
            break;
        if (is_crowded(growth, at, sideways, spacing / step))
            continue;
        if (growth_vary(growth, at, 100) < HARD_ROCK_PERCENT)
            break;
        reach = gone;
    }

    /* A fissure that stops just short of another breaks through to it. */
    for (int gone = reach; reach && gone <= reach + growth_length(growth, BREAKTHROUGH);
         gone += growth->stride) {
        if (growth_is_floor(growth, angle_step(bud.at, bud.heading, way * gone)))
            return gone;
    }
    return reach;
}

/* A fissure whose tip points at a mass of bare rock may grow on later, so no corner stays empty. */
static void add_tip(Growth *growth, Bud bud, int along, int way)
{
    Point ahead = angle_step(bud.at, bud.heading, along + way * growth->span);

    if (growth_is_solid(growth, ahead, growth_length(growth, BARE_RADIUS)))
        growth_add_bud(growth, (Bud){angle_step(bud.at, bud.heading, along), bud.heading, 0});
}

/* Digs from `first` to `last` along the bud's heading, where 0 is the bud itself. */
static void dig_fissure(Growth *growth, Bud bud, int first, int last)
{
    for (int along = first; along <= last; along += growth->stride) {
        Point at = angle_step(bud.at, bud.heading, along);
        int taper = LEAST_PASSAGE + MIN(along - first, last - along) / TAPER;

        growth_dig(growth, at, MIN(bud.radius, taper));
        if (growth_random(growth, 0, 1))
            growth_add_bud(growth, (Bud){at, crossing(growth, bud.heading), 0});
    }
    add_tip(growth, bud, first, -1);
    add_tip(growth, bud, last, 1);
}

static void open_master_fissure(Growth *growth)
{
    static const int slants[] = {90, 90, 76, 104, 63, 117};
    int margin = 2 * LEAST_PASSAGE;
    int length = 0;

    /* Only axes and diagonals look straight in cells, so a diagonal grain is crossed squarely. */
    growth->slant = slants[growth_random(growth, 0, COUNT_OF(slants) - 1)];
    if (growth->grain % RIGHT_ANGLE)
        growth->slant = RIGHT_ANGLE;

    Bud bud = {growth_edge(growth, growth->grain + HALF_TURN, margin), growth->grain,
               MAX(growth_length(growth, WIDE_RADIUS), DRILL_UNIT)};
    while (growth_depth(growth, angle_step(bud.at, bud.heading, length + growth->stride)) >= margin)
        length += growth->stride;

    /* It stops short of both edges, or it would be a straight road from one end to the other. */
    int short_by = MIN(length / 6, shorter_side(growth->draft->grid) * DRILL_UNIT / 3);
    dig_fissure(growth, bud, short_by, length - short_by);
}

static void open_fissure(Growth *growth, Bud bud)
{
    int percent = growth_random(growth, 1, WIDE_ODDS) == 1 ? WIDE_RADIUS : THIN_RADIUS;

    bud.radius = growth_swell(growth, bud.at, growth_length(growth, percent));

    int spacing = spacing_at(growth, bud);
    int behind = reach_from(growth, bud, -1, spacing);
    int ahead = reach_from(growth, bud, 1, spacing);
    if (behind + ahead >= growth_length(growth, SHORTEST_FISSURE))
        dig_fissure(growth, bud, -behind, ahead);
}

const CavePattern network_pattern = {open_master_fissure, open_fissure};

static bool dig(Draft *draft)
{
    return growth_fill_map(draft, &network_pattern);
}

const StyleInfo style_network = {
    .title = "Network cave",
    .stages = {[STAGE_NOISE] = {growth_choose_noise,
                                "Perlin noise says where the rock is most cracked"},
               [STAGE_PASSAGES] = {dig, "Straight fissures open in two directions, and cross"},
               FINISH_STAGES_WITH(finish_choose_far_ends)},
    .accept = growth_accept,
};
