/*
 * Floodwater overflows a channel, curves round an island of rock, and finds the cave again. Each
 * new channel can overflow in its turn. One that would end in the rock is not dug, unless it runs
 * to the edge of the map.
 */
#include "generate/growth.h"

/* Lengths, as percentages of the span. */
enum {
    MAIN_RADIUS = 16,
    THIN_RADIUS = 8,
    WIDE_RADIUS = 12,
    MAIN_WAVELENGTH = 450,
    SHORTEST_ARC = 130,
    LONGEST_ARC = 400,
    ISLAND_WIDTH = 20,
};

/* Angles. The edge of the map can turn an arc from its course by GREATEST_TURN. */
enum { MAIN_SWING = 42, LEAST_FORK = 30, GREATEST_FORK = 60, GREATEST_TURN = 30 };

static void dig_channel(Growth *growth, int radius)
{
    for (size_t i = 0; i < growth->trail.count; i++) {
        Bud bud = growth->trail.items[i];

        bud.radius = growth_swell(growth, bud.at, radius);
        growth_dig(growth, bud.at, bud.radius);
        if (i % 2)
            growth_add_bud(growth, bud);
    }
}

static void dig_main_channel(Growth *growth)
{
    int radius = MAX(growth_length(growth, MAIN_RADIUS), DRILL_UNIT);

    growth_trace_river(growth, radius, growth_length(growth, MAIN_WAVELENGTH), MAIN_SWING);
    dig_channel(growth, radius);
}

/*
 * Fills the trail with an arc that leaves the bud at the angle `fork` to the course, and bends
 * back. Returns whether it is worth digging: it must pass enough rock to leave an island, and then
 * meet the cave or the edge.
 */
static bool trace_arc(Growth *growth, Bud bud, int course, int fork, int radius)
{
    int length = growth_length(growth, growth_random(growth, SHORTEST_ARC, LONGEST_ARC));
    int clearance = radius + MAX(growth_length(growth, ISLAND_WIDTH), 7 * DRILL_UNIT / 4);
    int longest_merge = 4 * clearance;
    int in_the_clear = 0;      /* how far it has gone with `clearance` of rock all around */
    int merging = -bud.radius; /* how far it has just gone without */
    int turn = 0;
    Point at = bud.at;

    for (int gone = 0; gone < 2 * length && merging < longest_merge; gone += growth->stride) {
        /* The heading swings smoothly from `fork` on one side of the course to the other. */
        int bend = RIGHT_ANGLE + HALF_TURN * MIN(gone, length) / length;
        int heading = course + turn + angle_sine(bend, fork);

        if (growth_depth(growth, at) < LEAST_PASSAGE)
            return !merging && in_the_clear >= growth->span;
        growth_extend_trail(growth, (Bud){at, heading, 0});
        if (growth_is_solid(growth, at, clearance)) {
            in_the_clear += growth->stride;
            merging = 0;
        } else if (in_the_clear && growth_is_floor(growth, at)) {
            return in_the_clear >= growth->span * 2 / 3;
        } else if (gone > 3 * bud.radius && growth_is_floor(growth, at)) {
            return false; /* it has found no rock to go round */
        } else {
            merging += growth->stride;
        }
        at = angle_step(at, heading, growth->stride);
        turn += growth_veer(growth, at, heading, clearance);
        turn = CLAMP(turn, -GREATEST_TURN, GREATEST_TURN);
    }
    return false;
}

static void overflow(Growth *growth, Bud bud)
{
    int course = growth->grain + HALF_TURN * growth_random(growth, 0, 1);
    int side = growth_random(growth, 0, 1) ? 1 : -1;
    int fork = side * growth_random(growth, LEAST_FORK, GREATEST_FORK);
    int radius = growth_length(growth, growth_random(growth, THIN_RADIUS, WIDE_RADIUS));

    if (trace_arc(growth, bud, course, fork, radius))
        dig_channel(growth, radius);
}

const CavePattern braided_pattern = {dig_main_channel, overflow};

static bool dig(Draft *draft)
{
    return growth_fill_map(draft, &braided_pattern);
}

const StyleInfo style_braided = {
    .title = "Braided cave",
    .stages = {[STAGE_NOISE] = {growth_choose_noise, "Perlin noise says where channels run wide"},
               [STAGE_PASSAGES] = {dig, "Floods leave the channel, and curve back to meet it"},
               FINISH_STAGES_WITH(finish_choose_far_ends)},
    .accept = growth_accept,
};
