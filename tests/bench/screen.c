/*
 * How the interactive program behaves in time, measured through a terminal emulator at 120x36.
 *
 *   bench_screen keys COMMAND...    the wait for a key to show; COMMAND ends with the karst binary
 *   bench_screen watch COMMAND...   processor time and frames of a minute of watch mode
 *   bench_screen caves              peak memory as watch mode goes through 10,000 caves
 */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "bench/measure.h"
#include "check.h"
#include "tui/emulator.h"
#include "view/window.h"

enum { COLUMNS = 120, ROWS = 36, MOST_WORDS = 32, PRESSES = 10 };

static Emulator *start(char **command, const char *const *options)
{
    const char *argv[MOST_WORDS] = {0};
    size_t count = 0;

    while (*command && count < MOST_WORDS / 2)
        argv[count++] = *command++;
    while (*options)
        argv[count++] = *options++;
    return emulator_start((EmulatorSetup){.argv = argv, .columns = COLUMNS, .rows = ROWS});
}

static void run_for(Emulator *terminal, double ms)
{
    for (double end = now_ms() + ms; now_ms() < end;)
        emulator_pump(terminal);
}

static double time_key(Emulator *terminal, const char *key, const char *text, bool shown)
{
    double pressed = now_ms();

    emulator_type(terminal, key);
    emulator_wait_until(terminal, emulator_shows(terminal, text) == shown);
    return now_ms() - pressed;
}

static void quit(Emulator *terminal)
{
    emulator_type(terminal, "q");
    emulator_wait_for_end(terminal);
    emulator_free(terminal);
}

/* Pauses and resumes at uneven moments, and replays whenever the search ends. */
static void time_keys(char **command, const char *const *options)
{
    Emulator *terminal = start(command, options);
    double worst = 0, total = 0;

    emulator_wait_for(terminal, "seed");
    for (int i = 0; i < PRESSES; i++) {
        if (emulator_shows(terminal, "\n done ")) /* on the status line */
            emulator_type(terminal, "r");
        run_for(terminal, i % 2 ? 100 : 900 + 137 * i);

        double ms = time_key(terminal, " ", "paused", i % 2 == 0);
        worst = MAX(worst, ms);
        total += ms;
    }

    double help = time_key(terminal, "?", "Keys", true);
    printf("| `");
    for (; *options; options++)
        printf("%s%s", *options, options[1] ? " " : "");
    printf("` | %.0f | %.0f | %.0f |\n", total / PRESSES, worst, help);
    quit(terminal);
}

static void measure_keys(char **command)
{
    printf("| Options | Space, mean ms | Space, worst ms | Help, ms |\n| --- | ---: | ---: | ---: "
           "|\n");
    time_keys(command, WORDS("--seed", "1", "--size", "fit"));
    time_keys(command, WORDS("--seed", "1", "--size", "fit", "--speed", "max"));
    time_keys(command, WORDS("--seed", "1", "--zoom", "numbers"));
    time_keys(command,
              WORDS("--seed", "1", "--size", "500x500", "--zoom", "tiles", "--versus", "dijkstra"));
    time_keys(command, WORDS("--seed", "1", "--size", "4096x4096"));
    time_keys(command, WORDS("watch", "--seed", "1", "--size", "fit"));
}

static void measure_watch(char **command)
{
    enum { SECONDS = 60 };
    Emulator *terminal = start(command, WORDS("watch", "--seed", "1", "--size", "fit"));
    struct rusage usage;
    int frames = 0;

    run_for(terminal, 1000 * SECONDS);
    for (const char *at = terminal->output.items; (at = strstr(at, "\033[5n")); at++)
        frames++;

    size_t bytes = terminal->output.count;
    quit(terminal);
    getrusage(RUSAGE_CHILDREN, &usage);

    double seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
    printf("%.2f%% of a core, %d frames and %zu bytes a second\n", 100 * seconds / SECONDS,
           frames / SECONDS, bytes / SECONDS);
}

static void measure_caves(void)
{
    Launch launch = fixture_launch(MODE_WATCH, NULL, 1);

    launch.request.recipe.width = COLUMNS;
    launch.request.recipe.height = 2 * (ROWS - 1);

    Window *window = window_open(fixture_open(launch), COLUMNS, ROWS);
    for (unsigned caves = 100; caves <= 10000; caves *= 10) {
        while (window->session->visits.count < caves)
            window_tick(window, 3000);
        printf("after %u caves: %.2f MB at the peak\n", caves, (double)peak_bytes() / 1e6);
    }
    window_close(window);
}

int main(int argc, char **argv)
{
    if (argc > 2 && strcmp(argv[1], "keys") == 0) {
        measure_keys(argv + 2);
    } else if (argc > 2 && strcmp(argv[1], "watch") == 0) {
        measure_watch(argv + 2);
    } else if (argc == 2 && strcmp(argv[1], "caves") == 0) {
        measure_caves();
    } else {
        fputs("usage: bench_screen keys|watch COMMAND... or bench_screen caves\n", stderr);
        return 2;
    }
    return 0;
}
