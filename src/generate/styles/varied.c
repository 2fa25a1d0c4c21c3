/*
 * The seed picks a pattern and a character. A large map has districts, each with its own pattern
 * and grain. All of that comes from the seed alone, so it stays the same in every attempt and under
 * any noise settings.
 */
#include "generate/growth.h"
#include "generate/styles/wild.h"

/* NULL stands for `cave`, which is cut from the noise instead of being grown. */
static const CavePattern *const patterns[] = {&branchwork_pattern, &network_pattern,
                                              &braided_pattern, &spongework_pattern, NULL};

/* Tight is finer noise and a higher threshold than the recipe's, and roomy is the reverse. */
static const struct {
    int scale_percent, cut;
} sizes[] = {{115, 300}, {78, -750}};

enum { SHORE = 150, LAKE = 350, LAVA = 600 }; /* levels of the noise */

static uint8_t lakes_for(int wet, int heat, int channel)
{
    int level = (wet + heat) / 2;

    if (level > LAKE)
        return GLYPH_WATER;
    return level > SHORE && channel > 0 ? GLYPH_SWAMP : GLYPH_FLOOR;
}

static uint8_t lava_for(int wet, int heat, int channel)
{
    int level = (wet + heat) / 2;

    (void)channel;
    if (level > LAVA)
        return GLYPH_LAVA;
    return level > SHORE ? GLYPH_RUBBLE : GLYPH_FLOOR;
}

static const Climate climates[] = {{NULL, false}, {lakes_for, false}, {lava_for, false}};

/*
 * Seeds take the 5 patterns, 2 sizes and 3 climates in turn. Those numbers have no common factor,
 * so no two of any 30 seeds in a row are alike in all three.
 */
#define SEEDS_TURN(draft, table) ((table)[(draft)->recipe->seed % COUNT_OF(table)])

typedef enum { TRAIT_BORDERS, TRAIT_COLUMN, TRAIT_ROW, TRAIT_HALL, TRAIT_GRAIN } Trait;

/* A random number for one trait of the district, column or row with this number. */
static uint64_t luck(const Draft *draft, Trait trait, int number)
{
    uint64_t key = random_next(&(Random){~draft->recipe->seed});

    return random_next(&(Random){key ^ (uint64_t)trait << 32 ^ (uint64_t)number});
}

typedef struct {
    Draft *draft;
    DistrictPlan plan;
    int count;
} Districts;

static void districts_init(Districts *districts, Draft *draft)
{
    districts->draft = draft;
    district_plan(&districts->plan, (Point){draft->grid->width, draft->grid->height},
                  &(Random){luck(draft, TRAIT_BORDERS, 0)});
    districts->count = districts->plan.columns * districts->plan.rows;
}

/* Each column and each row is 1 to 3 patterns on from the last, so neighbours always differ. */
static const CavePattern *pattern_of(const Districts *districts, int number)
{
    const Draft *draft = districts->draft;
    int column = number % districts->plan.columns;
    int row = number / districts->plan.columns;
    uint64_t index = draft->recipe->seed % COUNT_OF(patterns) + 2 * (uint64_t)(column + row);

    index += column ? luck(draft, TRAIT_COLUMN, column) % 2 : 0;
    index += row ? luck(draft, TRAIT_ROW, row) % 2 : 0;
    return patterns[index % COUNT_OF(patterns)];
}

static bool is_in_cave(const void *context, Point cell)
{
    const Districts *districts = context;

    return !pattern_of(districts, district_number_at(&districts->plan, cell));
}

static bool is_one_grown_pattern(const Districts *districts)
{
    return districts->count == 1 && pattern_of(districts, 0);
}

/* In a long, narrow map only a lengthwise grain has room to show. */
static int grain_of(Draft *draft, int number)
{
    static const int turns[] = {0, 0, 45, 135};
    int turn = turns[luck(draft, TRAIT_GRAIN, number) % COUNT_OF(turns)];

    return growth_lengthwise(draft) + (cave_is_ample(draft->grid) ? turn : 0);
}

static bool choose_noise(Draft *draft)
{
    Districts districts;

    districts_init(&districts, draft);
    (is_one_grown_pattern(&districts) ? growth_choose_noise : chambers_choose_noise)(draft);
    draft->field.noise.scale = draft->recipe->scale * SEEDS_TURN(draft, sizes).scale_percent / 100;
    draft->field.cut += SEEDS_TURN(draft, sizes).cut;
    return true;
}

static bool cut_caves(Draft *draft)
{
    Districts districts;

    districts_init(&districts, draft);
    return is_one_grown_pattern(&districts) ||
           chambers_cut_where(draft, (CellFilter){is_in_cave, &districts});
}

/* Grows each district's pattern. Then seepage joins the districts, and the chambers of a `cave`. */
static bool dig_passages(Draft *draft)
{
    Districts districts;
    Growth growth = {.draft = draft,
                     .cut = draft->recipe->threshold - NOISE_PEAK + SEEDS_TURN(draft, sizes).cut};

    districts_init(&districts, draft);
    for (int number = 0; number < districts.count; number++) {
        const CavePattern *pattern = pattern_of(&districts, number);

        growth.district = district_numbered(&districts.plan, number);
        growth.grain = grain_of(draft, number);
        if (pattern && !growth_run(&growth, pattern))
            return false;
    }
    return is_one_grown_pattern(&districts) || passages_dig(draft);
}

/* A great hall is a ring of wide discs, so that its wall is scalloped, and a ring of pillars. */
static void add_hall(Draft *draft, Rect area)
{
    enum { BAYS = 9, PILLARS = 5, PILLAR_SHARE = 9 };
    int radius = MIN(MIN(area.width, area.height), DISTRICT_HEIGHT) * DRILL_UNIT * 3 / 10;
    int first = random_between(&draft->random, 0, FULL_TURN);
    Point centre;

    centre.x = area.x * DRILL_UNIT +
               area.width * DRILL_UNIT * random_between(&draft->random, 30, 70) / 100;
    centre.y = area.y * DRILL_UNIT +
               area.height * DRILL_UNIT * random_between(&draft->random, 40, 60) / 100;
    drill_fill(draft, centre, radius * 3 / 4, GLYPH_FLOOR);
    for (int i = 0; i < BAYS; i++) {
        int bay = radius * random_between(&draft->random, 38, 58) / 100;

        drill_fill(draft, angle_step(centre, first + i * FULL_TURN / BAYS, radius * 3 / 5), bay,
                   GLYPH_FLOOR);
    }
    for (int i = 0; i < PILLARS; i++) {
        int distance = radius * random_between(&draft->random, 35, 60) / 100;

        drill_fill(draft, angle_step(centre, first + i * FULL_TURN / PILLARS, distance),
                   radius / PILLAR_SHARE, GLYPH_WALL);
    }
}

static bool add_detail(Draft *draft)
{
    enum { HALL_ODDS = 4, LEAST_SIDE_FOR_HALL = 20 };
    Districts districts;

    districts_init(&districts, draft);
    for (int number = 0; number < districts.count; number++) {
        if (luck(draft, TRAIT_HALL, number) % HALL_ODDS == 0 &&
            shorter_side(draft->grid) >= LEAST_SIDE_FOR_HALL)
            add_hall(draft, district_numbered(&districts.plan, number).area);
    }
    return chambers_smooth_where(draft, (CellFilter){is_in_cave, &districts});
}

static bool add_terrain(Draft *draft)
{
    Climate climate = SEEDS_TURN(draft, climates);

    return !climate.terrain_for || wild_pour(draft, climate);
}

/* The character is the same in every attempt, and might never pass, so the standard is lenient. */
static bool accept_level(const Draft *draft)
{
    return cave_passes(draft,
                       (CaveStandard){.least_floor = 25, .most_floor = 100, .lenient = true});
}

const StyleInfo style_varied = {
    .title = "Varied cave",
    .stages = {[STAGE_NOISE] = {choose_noise, "Perlin noise gives every cell a height"},
               [STAGE_THRESHOLD] = {cut_caves, "Whatever stands above the threshold becomes floor"},
               [STAGE_CHAMBERS] = {chambers_add_domes, "A round chamber opens on each summit"},
               [STAGE_PASSAGES] = {dig_passages, "Passages grow in a pattern that the seed picks"},
               [STAGE_DETAIL] = {add_detail, "A great hall may open, and spikes are worn away"},
               [STAGE_TERRAIN] = {add_terrain, "More noise pours in lakes or lava"},
               FINISH_STAGES_WITH(finish_choose_far_ends)},
    .accept = accept_level,
};
