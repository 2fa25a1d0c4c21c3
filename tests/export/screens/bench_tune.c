/* How long tune takes to follow a key at 200x110: the cave, its shortest path, and the drawing. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "view/window.h"

enum { PRESSES = 200, FRAME_MS = 33 };

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Processor time, which other programs on the machine disturb less than they do the clock. */
static void measure(const char *title, Style style, const char *to_slider, const char *keys)
{
    Launch launch = fixture_launch(MODE_TUNE, NULL, 1);
    double ms[PRESSES];

    launch.request.recipe.width = 200;
    launch.request.recipe.height = 110;
    launch.request.recipe.style = style;

    Window *window = window_open(fixture_open(launch), 200, 59);
    window_keys(window, to_slider);
    for (size_t i = 0; i < PRESSES; i++) {
        clock_t start = clock();

        window_input(window, (Input){.key = (uint32_t)keys[i / 10 % strlen(keys)]});
        ms[i] = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
    }
    qsort(ms, PRESSES, sizeof *ms, compare);
    printf("%-16s median %4.1f ms, worst %4.1f ms: %.2f of a frame\n", title, ms[PRESSES / 2],
           ms[PRESSES - 1], ms[PRESSES - 1] / FRAME_MS);
    window_close(window);
}

int main(void)
{
    measure("cave, threshold", STYLE_CAVE, "", "lhhl");
    measure("cave, seed", STYLE_CAVE, "jjj", "l");
    measure("magic, octaves", STYLE_MAGIC, "jj", "lh");
    return 0;
}
