#include "game/descend/depth.h"

#include <stdlib.h>

#include "generate/generate.h"
#include "generate/noise.h"

/* Each cave is tried with this many placings of its pearls and springs. */
enum { PLACINGS_IN_A_CAVE = 24 };

/*
 * The time that a depth takes is bounded by making a concession whenever it has taken too long.
 * These are in the units of Bot.work, so that every machine makes the same concessions.
 */
enum { WORK_BEFORE_CONCEDING = 9000, WORK_PER_CONCESSION = 2500, WORK_OF_A_CAVE = 700 };

/* In steps across open floor. */
enum {
    LEAST_WALK = 36, /* from the start to the way down */
    LEAST_SPRING_TO_PLAYER = 14,
    LEAST_SPRING_TO_OTHERS = 6, /* the way down, a portal or the other spring */
    LEAST_PEARL_DETOUR = 4,
    MOST_PEARL_DETOUR = 30,
    MOST_GUARD_DETOUR = 16, /* a spring further from the direct route seldom blocks it */
    CLEARING = 3,           /* round the start and the way down, where there is no terrain */
};

/* A place is the best of this many cells picked at random. */
enum { CANDIDATES = 24 };

/* Heights of the noise above which there is rubble, and then swamp or lava. */
enum { RUBBLE_LEVEL = 900, SWAMP_LEVEL = 1600 };

/* The frequencies of the noise, in RECIPE_UNITs. */
enum { CAVE_SCALE = 1200, GROUND_SCALE = 1700 };

/* What is known of a cave while things are placed in it. */
typedef struct {
    DescentDepth *depth;
    Node start, way_down;
    RouteMap to_start, to_way_down;
    Node placed[MOST_PEARLS + 2]; /* what a pearl should keep away from */
    int placed_count;
} CaveSurvey;

static int distance(const Grid *grid, Node a, Node b)
{
    Point from = grid_point(grid, a);
    Point to = grid_point(grid, b);

    return abs(from.x - to.x) + abs(from.y - to.y);
}

static Node random_floor(DescentDepth *depth)
{
    for (;;) {
        Node cell = random_below(&depth->random, CAVE_CELLS);

        if (depth->level.world.grid.cells[cell] == GLYPH_FLOOR)
            return cell;
    }
}

/* Where a cell of a generated cave falls. One of twice the size is halved, inside a border. */
static Node cell_for(const Grid *generated, Node cell)
{
    Point at = grid_point(generated, cell);

    return generated->width == CAVE_WIDTH ? cell
                                          : (Node)((at.y / 2 + 1) * CAVE_WIDTH + at.x / 2 + 1);
}

/*
 * At this size the style `cave` would be one or two bare halls. So it is generated at twice the
 * size and halved, with floor wherever there was any, which keeps all of the floor joined.
 */
static bool dig(CaveSurvey *survey, const DepthPlan *plan, Error *error)
{
    Grid *grid = &survey->depth->level.world.grid;
    bool doubled = plan->style == STYLE_CAVE;
    Recipe recipe = {.seed = random_next(&survey->depth->random),
                     .width = doubled ? 2 * (CAVE_WIDTH - 2) : CAVE_WIDTH,
                     .height = doubled ? 2 * (CAVE_HEIGHT - 2) : CAVE_HEIGHT,
                     .style = plan->style,
                     .scale = CAVE_SCALE,
                     .threshold = RECIPE_UNIT / 2,
                     .octaves = 2};
    Level generated;

    if (!generate_level(&recipe, NULL, &generated, error))
        return false;
    grid_fill(grid, GLYPH_WALL);
    for (Node cell = 0; cell < world_size(&generated.world); cell++) {
        if (world_is_open(&generated.world, cell))
            grid_set(grid, cell_for(&generated.world.grid, cell), GLYPH_FLOOR);
    }
    survey->start = cell_for(&generated.world.grid, generated.start);
    survey->way_down = cell_for(&generated.world.grid, generated.goal);
    level_free(&generated);
    return true;
}

/* There are no pools of water, which would look like the flood. */
static void add_terrain(const CaveSurvey *survey, uint8_t worst)
{
    Grid *grid = &survey->depth->level.world.grid;
    Noise noise = {.key = random_next(&survey->depth->random), .scale = GROUND_SCALE, .octaves = 1};

    for (Node cell = 0; cell < CAVE_CELLS; cell++) {
        Point at = grid_point(grid, cell);
        int height = noise_sample(&noise, at.x, at.y);
        int to_an_end =
            MIN(distance(grid, cell, survey->start), distance(grid, cell, survey->way_down));

        if (grid->cells[cell] == GLYPH_FLOOR && height > RUBBLE_LEVEL && to_an_end > CLEARING)
            grid_set(grid, cell, height > SWAMP_LEVEL ? worst : GLYPH_RUBBLE);
    }
}

/* Each end of the pair is as far as can be found from the other, the start and the way down. */
static void add_portals(const CaveSurvey *survey)
{
    Grid *grid = &survey->depth->level.world.grid;
    Node other = survey->start;

    for (int end = 0; end < 2; end++) {
        Node best = NO_NODE;
        int best_gap = -1;

        for (int i = 0; i < CANDIDATES; i++) {
            Node cell = random_floor(survey->depth);
            int gap =
                MIN(distance(grid, cell, other) / 2, MIN(distance(grid, cell, survey->start),
                                                         distance(grid, cell, survey->way_down)));

            if (gap > best_gap) {
                best = cell;
                best_gap = gap;
            }
        }
        grid_set(grid, best, '1');
        other = best;
    }
}

static void measure_routes(CaveSurvey *survey)
{
    const Grid *grid = &survey->depth->level.world.grid;
    uint8_t tolls[CAVE_CELLS];

    for (Node cell = 0; cell < CAVE_CELLS; cell++)
        tolls[cell] = grid->kinds[grid->cells[cell]].cost;
    route_map_make(&survey->to_start, tolls, survey->start);
    route_map_make(&survey->to_way_down, tolls, survey->way_down);
}

static bool make_cave(CaveSurvey *survey, const DepthPlan *plan, Error *error)
{
    DescentDepth *depth = survey->depth;
    const World *world = &depth->level.world;

    hunt_free(&depth->hunt);
    bot_free(&depth->bot);
    if (!dig(survey, plan, error))
        return false;
    if (plan->ground != GROUND_PLAIN)
        add_terrain(survey, plan->ground == GROUND_LAVA ? GLYPH_LAVA : GLYPH_SWAMP);
    if (plan->has_portals)
        add_portals(survey);
    measure_routes(survey);
    return (hunt_init(&depth->hunt, world, plan) && bot_init(&depth->bot, world, plan)) ||
           error_memory(error);
}

/* How much it adds to the walk to go by the cell. */
static int detour(const CaveSurvey *survey, Node cell)
{
    return survey->to_start.cost[cell] + survey->to_way_down.cost[cell] -
           survey->to_start.cost[survey->way_down];
}

/* A pearl is best in a nook, away from everything else, and it must be off the direct route. */
static int score_for_pearl(const CaveSurvey *survey, Node cell)
{
    const Grid *grid = &survey->depth->level.world.grid;
    Point at = grid_point(grid, cell);
    int score = CAVE_WIDTH;

    for (int i = 0; i < survey->placed_count; i++)
        score = MIN(score, distance(grid, cell, survey->placed[i]));
    if (score < CLEARING || detour(survey, cell) < LEAST_PEARL_DETOUR ||
        detour(survey, cell) > MOST_PEARL_DETOUR)
        return 0;
    for (int side = 0; side < STRAIGHTS; side++)
        score +=
            !grid_is_open(grid, at.x + grid_directions[side].x, at.y + grid_directions[side].y);
    return score;
}

static bool place_pearls(CaveSurvey *survey)
{
    Hunt *hunt = &survey->depth->hunt;

    survey->placed[0] = hunt->player = survey->start;
    survey->placed[1] = hunt->way_down = survey->way_down;
    survey->placed_count = 2;
    for (int pearl = 0; pearl < hunt->plan->pearls; pearl++) {
        int best = 0;

        for (int i = 0; i < CANDIDATES; i++) {
            Node cell = random_floor(survey->depth);
            int score = score_for_pearl(survey, cell);

            if (score > best) {
                best = score;
                hunt->pearls[pearl] = cell;
            }
        }
        if (!best)
            return false;
        survey->placed[survey->placed_count++] = hunt->pearls[pearl];
    }
    return true;
}

static bool suits_a_spring(const Hunt *hunt, int index, Node cell)
{
    const Grid *grid = &hunt->world->grid;
    Node others[] = {hunt->way_down, grid->portals[0][0], grid->portals[0][1],
                     index ? hunt->springs[0].at : NO_NODE};

    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (others[i] != NO_NODE && distance(grid, cell, others[i]) < LEAST_SPRING_TO_OTHERS)
            return false;
    }
    for (int i = 0; i < hunt->plan->pearls; i++) {
        if (hunt->pearls[i] != NO_NODE && distance(grid, cell, hunt->pearls[i]) < CLEARING)
            return false;
    }
    return distance(grid, cell, hunt->player) >= LEAST_SPRING_TO_PLAYER;
}

/* False if one of them is not in a suitable place. */
static bool place_springs(DescentDepth *depth, int head_start)
{
    Hunt *hunt = &depth->hunt;
    bool all_suit = true;

    for (int index = 0; index < plan_spring_count(hunt->plan); index++) {
        bool suits = false;

        for (int i = 0; i < CANDIDATES && !suits; i++) {
            hunt->springs[index].at = random_floor(depth);
            suits = suits_a_spring(hunt, index, hunt->springs[index].at);
        }
        all_suit &= suits;
    }
    hunt_start(hunt, head_start);
    return all_suit;
}

/* Waiting can draw a hunter out of the way, so setting off at once is tried too. */
static bool can_run_for_it(DescentDepth *depth, int spare_turns)
{
    return bot_can_escape(&depth->bot, &depth->hunt, 0, 0) &&
           bot_can_escape(&depth->bot, &depth->hunt, 0, spare_turns);
}

/*
 * The first concessions each ask for one pearl less, down to one. Later ones give up on guarding
 * the way down, and then give the player a growing head start. None gives up on the depth being
 * fair.
 */
static bool try_placing(CaveSurvey *survey, int concessions)
{
    enum { MOST_WITH_GUARD = 4, MOST_WITHOUT_HEAD_START = 6, HEAD_START_PER_CONCESSION = 8 };
    DescentDepth *depth = survey->depth;
    const Hunt *hunt = &depth->hunt;
    const DepthPlan *plan = hunt->plan;
    int head_start = MAX(concessions - MOST_WITHOUT_HEAD_START, 0) * HEAD_START_PER_CONCESSION;

    if (survey->to_start.cost[survey->way_down] < LEAST_WALK || !place_pearls(survey) ||
        !place_springs(depth, head_start))
        return false;
    if (plan->guarded && concessions <= MOST_WITH_GUARD &&
        (detour(survey, hunt->springs[0].at) > MOST_GUARD_DETOUR ||
         bot_can_escape(&depth->bot, hunt, 0, 0)))
        return false;
    if (!plan->guarded && !can_run_for_it(depth, plan->spare_turns))
        return false;
    return bot_can_escape(&depth->bot, hunt, MAX(plan->safe_pearls - concessions, 1),
                          plan->spare_turns / 2);
}

bool depth_make(DescentDepth *depth, uint64_t seed, int number, Error *error)
{
    const DepthPlan *plan = depth_plan(number);
    World *world = &depth->level.world;
    CaveSurvey survey = {.depth = depth};

    depth_free(depth);
    level_init(&depth->level);

    /* The seed is scrambled first, so that neighbouring seeds share no depth. */
    depth->random =
        (Random){random_next(&(Random){random_next(&(Random){seed}) + (uint64_t)number})};
    if (!grid_init(&world->grid, CAVE_WIDTH, CAVE_HEIGHT, error))
        return false;

    /* With four moves, the arrows are all that anyone needs, and every cost is a whole number. */
    world_set_rules(world, (Rules){.moves = MOVES_4});
    for (int work = 0;; work += WORK_OF_A_CAVE + depth->bot.work) {
        if (!make_cave(&survey, plan, error))
            return false;
        for (int placing = 0; placing < PLACINGS_IN_A_CAVE; placing++) {
            int overrun = work + depth->bot.work - WORK_BEFORE_CONCEDING;

            if (try_placing(&survey, overrun < 0 ? 0 : 1 + overrun / WORK_PER_CONCESSION))
                return true;
            if (hunt_ran_out_of_memory(&depth->hunt))
                return error_memory(error);
        }
    }
}

void depth_free(DescentDepth *depth)
{
    hunt_free(&depth->hunt);
    bot_free(&depth->bot);
    level_free(&depth->level);
    *depth = (DescentDepth){0};
}

/*
 * The player's head start grows with every few tries, so in the end any springs will do that are
 * not in the way. After very many, that alone is asked of them, in case no place suits.
 */
void depth_move_springs(DescentDepth *depth)
{
    enum { TRIES_PER_HEAD_START = 2, MOST_FUSSY_TRIES = 200, SPARE_TURNS_AFTER_DRAINING = 8 };

    for (int tries = 0; tries == 0 || !hunt_ran_out_of_memory(&depth->hunt); tries++) {
        bool suits = place_springs(depth, tries / TRIES_PER_HEAD_START);

        if ((suits || tries >= MOST_FUSSY_TRIES) &&
            can_run_for_it(depth, SPARE_TURNS_AFTER_DRAINING))
            return;
    }
}
