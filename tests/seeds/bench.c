/*
 * How long a page of the browser takes to appear at 200x55, how many caves are measured in a
 * second, and what a large GIF costs beside its PNG. All in processor time, which other programs on
 * the machine disturb less than they do the clock.
 */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "bench/measure.h"
#include "export/export.h"
#include "view/window.h"

enum { PAGES = 20, PAGE_TARGET_MS = 100, LISTED = 3000, LARGE_SIDE = 2024 };

static double ms_since(clock_t start)
{
    return 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
}

/* From the key to the finished canvas: each cave is made, searched, shrunk and drawn. */
static void measure_pages(Style style)
{
    Launch launch = fixture_launch(MODE_SEEDS, NULL, 1);
    double total = 0, worst = 0;

    launch.request.recipe.style = style;

    Window *window = window_open(fixture_open(launch), 200, 55);
    view_fit(&window->view, false, window->session->host.fit);
    window_tick(window, 0);
    for (int page = 0; page < PAGES; page++) {
        clock_t start = clock();

        window_keys(window, ">");

        double ms = ms_since(start);
        total += ms;
        worst = MAX(worst, ms);
    }
    printf("page of %-12s mean %5.1f ms, worst %5.1f ms: %.2f of the target\n", style_names[style],
           total / PAGES, worst, worst / PAGE_TARGET_MS);
    window_close(window);
}

static void measure_listing(void)
{
    Recipe recipe = recipe_default();
    double generating = 0;
    clock_t start = clock();
    Error error;

    for (recipe.seed = 1; recipe.seed <= LISTED; recipe.seed++) {
        clock_t before = clock();
        Level level;

        require(generate_level(&recipe, NULL, &level, &error), &error);
        generating += ms_since(before);
        require(figures_measure(&level, &(CaveFigures){0}, NULL, &error), &error);
        level_free(&level);
    }

    double ms = ms_since(start);
    printf("listing: %.0f caves a second, with %.0f%% of the time spent generating\n",
           1e3 * LISTED / ms, 100 * generating / ms);
}

/* As for the command, the time includes generating the cave. */
static double export_ms(const char *type)
{
    Recipe recipe = recipe_default();
    clock_t start = clock();
    Text output = {0};
    Level level;
    Error error;

    recipe.seed = 1;
    recipe.width = recipe.height = LARGE_SIDE;
    require(generate_level(&recipe, NULL, &level, &error) &&
                export_level(&level, &(ExportOptions){.type = type}, &output, &(Text){0}, &error),
            &error);
    text_free(&output);
    level_free(&level);
    return ms_since(start);
}

int main(void)
{
    for (Style style = 0; style < STYLE_COUNT; style++)
        measure_pages(style);
    measure_listing();
    if (HAVE_PNG && HAVE_GIF) {
        double png = export_ms("png"), gif = export_ms("gif");

        printf("%dx%d: png %.0f ms, gif %.0f ms: %.1f times as long\n", LARGE_SIDE, LARGE_SIDE, png,
               gif, gif / png);
    }
    return 0;
}
