/* Times libtcod: its A* on a scenario file or, with no arguments, its noise beside karst's. */
#include <libtcod/fov.h>
#include <libtcod/noise.h>
#include <libtcod/path.h>
#include <math.h>

#include "formats/movingai/scenario.h"
#include "formats/read.h"
#include "generate/noise.h"
#include "measure.h"

enum { NOISE_SIDE = 1024, NOISE_SCALE = 1000, NOISE_ROUNDS = 5 };

static TCOD_Map *copy_map(const Grid *grid)
{
    TCOD_Map *map = TCOD_map_new(grid->width, grid->height);

    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++)
            TCOD_map_set_properties(map, x, y, true, grid_is_open(grid, x, y));
    }
    return map;
}

static void time_paths(const char *scenario_path, const char *map_path)
{
    Scenario scenario;
    Level level;
    Reading reading;
    Error error;

    require(scenario_read_file(scenario_path, &scenario, &error), &error);
    require(read_level_file(map_path, &(ReadOptions){0}, &level, &reading, &error), &error);

    TCOD_Map *map = copy_map(&level.world.grid);
    TCOD_path_t path = TCOD_path_new_using_map(map, (float)M_SQRT2);
    double began = now_ms();
    for (size_t i = 0; i < scenario.queries.count; i++) {
        const ScenarioQuery *query = &scenario.queries.items[i];

        TCOD_path_compute(path, query->start.x, query->start.y, query->goal.x, query->goal.y);
    }
    printf("{\"ms\":%f}\n", now_ms() - began);

    TCOD_path_delete(path);
    TCOD_map_delete(map);
    level_free(&level);
    scenario_free(&scenario);
}

/* A row at a time, which is the quickest way that either library offers. */
static double time_their_noise(void)
{
    TCOD_Noise *noise =
        TCOD_noise_new(2, TCOD_NOISE_DEFAULT_HURST, TCOD_NOISE_DEFAULT_LACUNARITY, NULL);
    float xs[NOISE_SIDE];
    float ys[NOISE_SIDE];
    float samples[NOISE_SIDE];
    const float frequency = NOISE_SCALE / 1e4F;
    double began = now_ms();

    for (int x = 0; x < NOISE_SIDE; x++)
        xs[x] = (float)x * frequency;
    for (int y = 0; y < NOISE_SIDE; y++) {
        for (int x = 0; x < NOISE_SIDE; x++)
            ys[x] = xs[y];
        TCOD_noise_get_vectorized(noise, TCOD_NOISE_PERLIN, NOISE_SIDE, xs, ys, NULL, NULL,
                                  samples);
    }

    double taken = now_ms() - began;
    TCOD_noise_delete(noise);
    return taken;
}

static double time_our_noise(void)
{
    Noise noise = {.key = 1, .scale = NOISE_SCALE, .octaves = 1};
    int samples[NOISE_SIDE];
    double began = now_ms();

    for (int y = 0; y < NOISE_SIDE; y++)
        noise_row(&noise, 0, y, NOISE_SIDE, samples);
    return now_ms() - began;
}

static void time_noise(void)
{
    const double to_ns_a_sample = 1e6 / NOISE_SIDE / NOISE_SIDE;
    double ours = INFINITY;
    double theirs = INFINITY;

    for (int i = 0; i < NOISE_ROUNDS; i++) {
        ours = fmin(ours, time_our_noise());
        theirs = fmin(theirs, time_their_noise());
    }
    printf("{\"karst_ns\":%f,\"libtcod_ns\":%f}\n", ours * to_ns_a_sample, theirs * to_ns_a_sample);
}

int main(int argc, char **argv)
{
    Error error;

    require(argc == 1 || argc == 3 || error_set(&error, "usage: bench_tcod [SCENARIO MAP]"),
            &error);
    if (argc == 3)
        time_paths(argv[1], argv[2]);
    else
        time_noise();
    return EXIT_SUCCESS;
}
