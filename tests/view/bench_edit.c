/* How long the editor holds up a key on a huge cave: a fill, its undo, and its redo. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "view/window.h"

enum { SIDE = 4096, ROUNDS = 3 };

/* Processor milliseconds from the key until its frame is drawn. */
static double time_key(Window *window, uint32_t key)
{
    clock_t start = clock();

    view_input(&window->view, window->session, (Input){.key = key});
    view_draw(&window->view, window->session, 0);
    return 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC;
}

static void measure(const char *style, bool rock)
{
    Launch launch = fixture_launch(MODE_EDIT, NULL, 1);
    double worst[3] = {0};

    launch.request.recipe.width = launch.request.recipe.height = SIDE;
    if (!recipe_parse(&launch.request.recipe, RECIPE_STYLE, style, &(Error){0}))
        abort();

    Window *window = window_open(fixture_open(launch), 120, 36);
    window->session->document.cursor = rock ? 0 : session_level(window->session)->start;
    window_keys(window, "~");
    for (int i = 0; i < ROUNDS; i++) {
        for (int key = 0; key < 3; key++) {
            double ms = time_key(window, (uint32_t) "fUR"[key]);

            worst[key] = MAX(worst[key], ms);
        }
        window_keys(window, "U");
    }
    printf("| %s, %s | %.0f | %.0f | %.0f |\n", style, rock ? "rock" : "floor", worst[0], worst[1],
           worst[2]);
    window_close(window);
}

int main(void)
{
    puts("| Filled | Fill, ms | Undo | Redo |\n| --- | ---: | ---: | ---: |");
    for (int i = 0; i < 4; i++)
        measure(i < 2 ? "cave" : "maze", i % 2);
    return 0;
}
