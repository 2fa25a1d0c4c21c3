/*
 * Plays many descents with each bot, and times the making of depths: the tables of docs/descent.md.
 */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "players.h"

static double processor_ms(void)
{
    return 1000.0 * (double)clock() / CLOCKS_PER_SEC;
}

static void measure_player(PlayerKind kind, int seeds)
{
    static const char *const names[] = {"Grabs the nearest pearl", "Runs for the way down",
                                        "Looks ahead, and drops lures"};
    static Descent descent;
    int ended[DEPTH_COUNT + 1] = {0};
    DepthRecord sums[DEPTH_COUNT] = {0};
    double depths = 0, pearls = 0, turns = 0;
    int wins = 0, drowned_early = 0;

    for (int seed = 1; seed <= seeds; seed++) {
        if (!descent_start(&descent, (uint64_t)seed, &(Error){0}))
            exit(EXIT_FAILURE);
        player_play(kind, &descent, DEPTH_COUNT);
        wins += descent_is_won(&descent);
        drowned_early += descent.depth <= 5;
        depths += descent.depth;
        pearls += descent.pearls;
        turns += descent.turns;
        ended[descent.depth]++;
        for (int i = 0; i < descent.depth; i++) {
            sums[i].pearls += descent.records[i].pearls;
            sums[i].times_found += descent.records[i].times_found;
        }
    }
    descent_free(&descent);
    printf("| %s | %.0f%% | %.0f%% | %.1f | %.1f | %.0f |\n", names[kind], 100.0 * wins / seeds,
           100.0 * drowned_early / seeds, depths / seeds, pearls / seeds, turns / seeds);

    fprintf(stderr, "  times found and pearls, by depth:");
    for (int i = 0, reached = seeds; i < DEPTH_COUNT && reached; reached -= ended[++i])
        fprintf(stderr, " %.2f/%.1f", (double)sums[i].times_found / reached,
                (double)sums[i].pearls / reached);
    fprintf(stderr, "\n");
}

static void measure_making(int seeds)
{
    static DescentDepth depth;

    printf("\n| Depth | Mean ms to make | Worst ms |\n| --- | ---: | ---: |\n");
    for (int number = 1; number <= DEPTH_COUNT; number++) {
        double total = 0, worst = 0;

        for (int seed = 1; seed <= seeds; seed++) {
            double began = processor_ms();

            if (!depth_make(&depth, (uint64_t)seed, number, &(Error){0}))
                exit(EXIT_FAILURE);

            double took = processor_ms() - began;
            total += took;
            worst = MAX(worst, took);
        }
        printf("| %d | %.1f | %.1f |\n", number, total / seeds, worst);
    }
    depth_free(&depth);
}

int main(int argc, char **argv)
{
    int seeds = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 200;

    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("| Bot | Wins | Drowns by depth 5 | Depth | Pearls | Turns |\n"
           "| --- | ---: | ---: | ---: | ---: | ---: |\n");
    for (PlayerKind kind = 0; kind < PLAYER_COUNT; kind++)
        measure_player(kind, seeds);
    measure_making(seeds);
    return 0;
}
