#include "generate/growth.h"

#include <stdlib.h>

#include "generate/styles/cave.h"

enum {
    LEAST_SPAN = 6, /* in cells; nothing finer could be drawn */
    GREATEST_SPAN = 100,
    STRIDES_PER_SPAN = 20,
    LEAST_STRIDE = DRILL_UNIT / 2,
    HEIGHT_PER_PERCENT = 45, /* the noise that makes a passage 1% wider */
    LEAST_SWELL = 40,        /* percent */
    FEELER_ANGLE = 40,
    VEER_ANGLE = 9,
    REPORT_EVERY = 1 << 10,

    /* Only the newest buds are chosen from, which keeps the work in the processor's cache. */
    BUDS_IN_REACH = 1 << 12,
};

static Point cell_of(Point at)
{
    return (Point){divide_down(at.x + DRILL_UNIT / 2, DRILL_UNIT),
                   divide_down(at.y + DRILL_UNIT / 2, DRILL_UNIT)};
}

int growth_random(Growth *growth, int least, int most)
{
    return random_between(&growth->draft->random, least, most);
}

static int scale_by_noise(const Growth *growth, Point at, int length, int cut)
{
    Point cell = cell_of(at);
    int height = noise_sample(&growth->draft->field.noise, MAX(cell.x, 0), MAX(cell.y, 0));

    return length * MAX(100 + (height - cut) / HEIGHT_PER_PERCENT, LEAST_SWELL) / 100;
}

int growth_vary(const Growth *growth, Point at, int length)
{
    return scale_by_noise(growth, at, length, 0);
}

int growth_swell(const Growth *growth, Point at, int radius)
{
    int swollen = scale_by_noise(growth, at, radius, growth->cut);

    return MAX(swollen, LEAST_PASSAGE);
}

bool growth_is_floor(const Growth *growth, Point at)
{
    Point cell = cell_of(at);

    return grid_is_open(growth->draft->grid, cell.x, cell.y);
}

bool growth_is_solid(const Growth *growth, Point at, int radius)
{
    return !growth_is_floor(growth, at) && drill_finds_only_rock(growth->draft, at, radius);
}

int growth_depth(const Growth *growth, Point at)
{
    const Grid *grid = growth->draft->grid;
    int across = MIN(at.x, (grid->width - 1) * DRILL_UNIT - at.x);
    int down = MIN(at.y, (grid->height - 1) * DRILL_UNIT - at.y);
    int depth = MIN(across, down) - DRILL_UNIT / 2;

    if (depth < 0 || !growth->district.plan)
        return depth;
    return MIN(depth, district_depth(&growth->district, cell_of(at)) * DRILL_UNIT);
}

Point growth_edge(Growth *growth, int heading, int margin)
{
    Rect area = growth->district.area;
    Point middle = {area.x * DRILL_UNIT, area.y * DRILL_UNIT};
    int distance = 0;

    middle.x += (area.width - 1) * DRILL_UNIT * growth_random(growth, 35, 65) / 100;
    middle.y += (area.height - 1) * DRILL_UNIT * growth_random(growth, 35, 65) / 100;

    while (growth_depth(growth, angle_step(middle, heading, distance + growth->stride)) >= margin)
        distance += growth->stride;
    return angle_step(middle, heading, distance);
}

int growth_veer(const Growth *growth, Point at, int heading, int reach)
{
    if (growth_depth(growth, at) >= reach)
        return 0;

    int left = growth_depth(growth, angle_step(at, heading - FEELER_ANGLE, reach));
    int right = growth_depth(growth, angle_step(at, heading + FEELER_ANGLE, reach));

    if (MIN(left, right) >= 0)
        return 0;
    return left < right ? VEER_ANGLE : -VEER_ANGLE;
}

/* Where the river would leave the district it runs straight on, and it ends when it cannot. */
void growth_trace_river(Growth *growth, int radius, int wavelength, int swing)
{
    enum { DRIFT = 2, GREATEST_TURN = 30 };
    Point at = growth_edge(growth, growth->grain + HALF_TURN, radius);
    int phase = growth_random(growth, 0, FULL_TURN);
    int turn = growth_random(growth, -GREATEST_TURN / 2, GREATEST_TURN / 2);

    do {
        int heading = growth->grain + turn + angle_sine(phase, swing);
        Point next = angle_step(at, heading, growth->stride);

        growth_extend_trail(growth, (Bud){at, growth->grain + turn, radius});
        if (growth_depth(growth, next) < LEAST_PASSAGE)
            next = angle_step(at, growth->grain, growth->stride);
        at = next;
        phase += FULL_TURN * growth->stride / growth_vary(growth, at, wavelength);
        turn += growth_random(growth, -DRIFT, DRIFT) + growth_veer(growth, at, heading, 3 * radius);
        turn = CLAMP(turn, -GREATEST_TURN, GREATEST_TURN);
    } while (growth_depth(growth, at) >= LEAST_PASSAGE);
}

void growth_dig(Growth *growth, Point at, int radius)
{
    int least = growth->stride + LEAST_PASSAGE - LEAST_STRIDE;

    growth->cells_dug += drill_fill(growth->draft, at, MAX(radius, least), GLYPH_FLOOR);
}

void growth_add_bud(Growth *growth, Bud bud)
{
    growth->failed |= !ARRAY_PUSH(&growth->buds, bud);
}

void growth_extend_trail(Growth *growth, Bud step)
{
    growth->failed |= !ARRAY_PUSH(&growth->trail, step);
}

static Bud take_bud(Growth *growth)
{
    int reach = (int)MIN(growth->buds.count, BUDS_IN_REACH);
    Bud *newest = &growth->buds.items[--growth->buds.count];
    Bud *chosen = newest - growth_random(growth, 0, reach - 1);
    Bud bud = *chosen;

    *chosen = *newest;
    return bud;
}

/* A small map limits the span, because a pattern shows only if a few of them fit across it. */
static int span_for(const Draft *draft)
{
    int wave = NOISE_SCALE_UNIT * DRILL_UNIT / MAX(draft->field.noise.scale, 1);
    int greatest = MIN(shorter_side(draft->grid) * 2 / 5, GREATEST_SPAN);

    return CLAMP(wave, LEAST_SPAN * DRILL_UNIT, greatest * DRILL_UNIT);
}

bool growth_run(Growth *growth, const CavePattern *pattern)
{
    Draft *draft = growth->draft;
    size_t expected = grid_size(draft->grid) / 2;
    bool going = true;

    growth->span = span_for(draft);
    growth->stride = MAX(growth->span / STRIDES_PER_SPAN, LEAST_STRIDE);
    pattern->begin(growth);
    for (size_t taken = 0; going && !growth->failed && growth->buds.count; taken++) {
        growth->trail.count = 0;
        pattern->sprout(growth, take_bud(growth));
        if (taken % REPORT_EVERY == 0)
            going = draft_report(draft, MIN(growth->cells_dug, expected), expected);
    }
    free(growth->buds.items);
    free(growth->trail.items);
    growth->buds = growth->trail = (BudList){0};
    return going && (!growth->failed || error_memory(draft->error));
}

bool growth_choose_noise(Draft *draft)
{
    draft->field = draft_field(draft);
    return true;
}

int growth_lengthwise(Draft *draft)
{
    int along = draft->grid->width >= draft->grid->height ? 0 : RIGHT_ANGLE;

    return along + HALF_TURN * (int)random_below(&draft->random, 2);
}

bool growth_fill_map(Draft *draft, const CavePattern *pattern)
{
    Growth growth = {.draft = draft,
                     .district.area = {0, 0, draft->grid->width, draft->grid->height},
                     .grain = growth_lengthwise(draft),
                     .cut = draft->field.cut};

    return growth_run(&growth, pattern);
}

bool growth_accept(const Draft *draft)
{
    return cave_passes(draft,
                       (CaveStandard){.least_floor = 33, .most_floor = 65, .finer_too = true});
}
