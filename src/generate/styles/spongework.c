/*
 * Still water dissolves the rock into pockets. Each new pocket opens off an older one through a
 * narrow neck, and is as large as the noise and the room there allow.
 */
#include "generate/growth.h"

/* Lengths, as percentages of the span. */
enum { LEAST_POCKET = 18, GREATEST_POCKET = 70, NECK_RADIUS = 6, WALL = 18 };

enum {
    BUDS_PER_POCKET = 11,
    LOBES = 6,
    LOBE_SPREAD = 80,         /* degrees to either side of the grain */
    BREAKTHROUGH_PERCENT = 7, /* the chance that a bud with no room is joined to what is there */
};

static int least_pocket(const Growth *growth)
{
    return MAX(growth_length(growth, LEAST_POCKET), 3 * DRILL_UNIT / 2);
}

static int wall(const Growth *growth)
{
    return MAX(growth_length(growth, WALL), 7 * DRILL_UNIT / 4);
}

static void dig_neck(Growth *growth, Bud bud, int length)
{
    int radius = growth_swell(growth, bud.at, growth_length(growth, NECK_RADIUS));

    for (int along = 0; along <= length; along += growth->stride)
        growth_dig(growth, angle_step(bud.at, bud.heading, along), radius);
}

/* A pocket is a core with lobes around it, all within its radius. */
static void dig_pocket(Growth *growth, Point centre, int radius)
{
    int first_bud = growth_random(growth, 0, FULL_TURN);

    growth_dig(growth, centre, MAX(radius * 4 / 5, least_pocket(growth)));
    for (int i = 0; i < LOBES; i++) {
        int heading =
            growth->grain + i * HALF_TURN + growth_random(growth, -LOBE_SPREAD, LOBE_SPREAD);
        int lobe = radius * growth_random(growth, 40, 60) / 100;

        growth_dig(growth, angle_step(centre, heading, radius - lobe), lobe);
    }
    for (int i = 0; i < BUDS_PER_POCKET; i++)
        growth_add_bud(growth, (Bud){centre, first_bud + i * FULL_TURN / BUDS_PER_POCKET, radius});
}

static void dig_first_pocket(Growth *growth)
{
    int radius = growth_length(growth, GREATEST_POCKET / 2);

    dig_pocket(growth, growth_edge(growth, growth_random(growth, 0, FULL_TURN), 3 * radius),
               radius);
}

/* Digs through the wall of the bud's pocket, if there is floor just beyond it. */
static void break_through(Growth *growth, Bud bud)
{
    for (int length = bud.radius + wall(growth); length <= bud.radius + 3 * wall(growth);
         length += growth->stride) {
        if (growth_is_floor(growth, angle_step(bud.at, bud.heading, length))) {
            dig_neck(growth, bud, length);
            return;
        }
    }
}

/* Tries for a pocket of a random size, and then for smaller ones until one fits. */
static void add_pocket(Growth *growth, Bud bud)
{
    int luck = growth_random(growth, 0, 100);
    int extra = (GREATEST_POCKET - LEAST_POCKET) * luck * (luck + 50) / 15000; /* mostly small */
    int wanted = growth_swell(growth, bud.at, least_pocket(growth) + growth_length(growth, extra));

    for (int radius = wanted;; radius = radius * 4 / 5) {
        radius = MAX(radius, least_pocket(growth));

        int distance = bud.radius + wall(growth) + radius + DRILL_UNIT / 8;
        Point centre = angle_step(bud.at, bud.heading, distance);

        if (growth_depth(growth, centre) >= radius * 3 / 4 &&
            growth_is_solid(growth, centre, radius + wall(growth))) {
            dig_neck(growth, bud, distance);
            dig_pocket(growth, centre, radius);
            return;
        }
        if (radius == least_pocket(growth))
            break;
    }
    if (growth_random(growth, 1, 100) <= BREAKTHROUGH_PERCENT)
        break_through(growth, bud);
}

const CavePattern spongework_pattern = {dig_first_pocket, add_pocket};

static bool dig(Draft *draft)
{
    return growth_fill_map(draft, &spongework_pattern);
}

const StyleInfo style_spongework = {
    .title = "Spongework cave",
    .stages = {[STAGE_NOISE] = {growth_choose_noise, "Perlin noise says where pockets grow large"},
               [STAGE_PASSAGES] = {dig, "Pockets open off one another, and some walls give way"},
               FINISH_STAGES_WITH(finish_choose_far_ends)},
    .accept = growth_accept,
};
