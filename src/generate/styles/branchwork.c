/*
 * Streams that join like the branches of a tree. Each is traced upstream from its mouth, winding
 * from side to side, until it comes too near another. Then it is dug from its head, ever wider.
 */
#include "generate/growth.h"

/* Lengths, as percentages of the span. */
enum {
    HEAD_RADIUS = 9,
    SINKHOLE_RADIUS = 17,
    RIVER_RADIUS = 30,
    RIVER_WAVELENGTH = 320,
    LEAST_WAVELENGTH = 80, /* a wider stream has longer bends */
    ROCK_BETWEEN = 28,
    SHORTEST_STREAM = 70,
    LONG_STREAM = 200,     /* one of this length is always dug, and a shorter one only by chance */
    WIDENING_LENGTH = 220, /* a stream is half as wide as it can be this far from its head */
};

/* Angles. A stream forks from another, swings about its course, and slowly turns that course. */
enum { LEAST_FORK = 45, GREATEST_FORK = 90, SWING = 55, DRIFT = 2, GREATEST_TURN = 45 };

enum { WAVELENGTH_PER_RADIUS = 11 };

static int rock_between(const Growth *growth)
{
    return MAX(growth_length(growth, ROCK_BETWEEN), 2 * DRILL_UNIT);
}

/* Turns a stream away from other floor that lies ahead on one side. */
static int shy_away(const Growth *growth, Point at, int heading, int reach)
{
    enum { FEELER = 45, TURN = 8 };

    return TURN * (growth_is_floor(growth, angle_step(at, heading - FEELER, reach)) -
                   growth_is_floor(growth, angle_step(at, heading + FEELER, reach)));
}

/* Fills the trail with a stream that goes up from `mouth`. Returns its length through rock. */
static int trace(Growth *growth, Bud mouth)
{
    int clearance = mouth.radius + rock_between(growth);
    int wavelength = growth_length(growth, LEAST_WAVELENGTH) + WAVELENGTH_PER_RADIUS * mouth.radius;
    int phase = HALF_TURN * growth_random(growth, 0, 1);
    int turn = 0;
    int length = 0;

    for (Point at = mouth.at; growth_depth(growth, at) >= LEAST_PASSAGE;) {
        int course = mouth.heading + turn;
        int heading = course + angle_sine(phase, SWING);

        /* It begins inside the stream that it joins, so the room that it needs starts at 0. */
        if (growth_is_solid(growth, at, MIN(clearance, length * 3 / 5)))
            length += growth->stride;
        else if (length || (int)growth->trail.count * growth->stride > 2 * clearance)
            break;
        growth_extend_trail(growth, (Bud){at, course, 0});
        at = angle_step(at, heading, growth->stride);
        if (length > clearance) {
            phase += FULL_TURN * growth->stride / growth_vary(growth, at, wavelength);
            turn += shy_away(growth, at, heading, 3 * clearance / 2);
        }
        turn += growth_random(growth, -DRIFT, DRIFT) + growth_veer(growth, at, heading, clearance);
        turn = CLAMP(turn, -GREATEST_TURN, GREATEST_TURN);
    }
    return length;
}

/* Digs the trail downstream from a sinkhole. It widens from a trickle towards `widest`. */
static void dig_stream(Growth *growth, int widest)
{
    int64_t head = growth_length(growth, HEAD_RADIUS);
    int sinkhole = MAX(growth_length(growth, SINKHOLE_RADIUS), 9 * DRILL_UNIT / 8);
    int64_t flowed = 0;

    for (size_t i = growth->trail.count; i-- > 0; flowed += growth->stride) {
        Bud bud = growth->trail.items[i];
        int64_t gain = (widest - head) * flowed / (flowed + growth_length(growth, WIDENING_LENGTH));

        bud.radius = (int)(head + gain);
        growth_dig(growth, bud.at, growth_swell(growth, bud.at, flowed ? bud.radius : sinkhole));
        if (i % 2)
            growth_add_bud(growth, bud);
    }
}

static void dig_river(Growth *growth)
{
    int radius = growth_length(growth, RIVER_RADIUS);

    growth_trace_river(growth, radius, growth_length(growth, RIVER_WAVELENGTH), SWING);
    dig_stream(growth, radius);
}

static void add_tributary(Growth *growth, Bud bud)
{
    int side = growth_random(growth, 0, 1) ? 1 : -1;
    int fork = side * growth_random(growth, LEAST_FORK, GREATEST_FORK);
    int radius = MAX(bud.radius / 2, LEAST_PASSAGE);
    int needed = growth_length(growth, growth_random(growth, SHORTEST_STREAM, LONG_STREAM));

    if (trace(growth, (Bud){bud.at, bud.heading + fork, radius}) >= needed)
        dig_stream(growth, MAX(bud.radius, growth_length(growth, 2 * HEAD_RADIUS)));
}

const CavePattern branchwork_pattern = {dig_river, add_tributary};

static bool dig(Draft *draft)
{
    return growth_fill_map(draft, &branchwork_pattern);
}

const StyleInfo style_branchwork = {
    .title = "Branchwork cave",
    .stages = {[STAGE_NOISE] = {growth_choose_noise, "Perlin noise says where streams run wide"},
               [STAGE_PASSAGES] = {dig, "A river winds through, and tributaries run down to it"},
               FINISH_STAGES_WITH(finish_choose_far_ends)},
    .accept = growth_accept,
};
