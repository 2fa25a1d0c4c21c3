/* How long the editor holds up a key on a huge cave: during a fill and its undo. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "view/window.h"

enum { SIDE = 4096 };

static double ms_since(clock_t start)
{
    return 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC;
}

/* Raises `wait` to the longest slice of work with a frame after it. Returns the time in all. */
static double time_key(Window *window, uint32_t key, double *wait)
{
    const Session *session = window->session;
    double total = 0;

    for (bool first = true;
         first || edit_state(session)->fill.running || journal_is_busy(&session->document.journal);
         first = false) {
        clock_t start = clock();

        if (first)
            view_input(&window->view, window->session, (Input){.key = key});
        else
            game_work(window->session);
        total += ms_since(start);
        view_draw(&window->view, session, 0);

        double ms = ms_since(start);
        *wait = MAX(*wait, ms);
    }
    return total;
}

static void measure(const char *style, bool rock)
{
    Launch launch = fixture_launch(MODE_EDIT, NULL, 1);
    double wait = 0;

    launch.request.recipe.width = launch.request.recipe.height = SIDE;
    if (!recipe_parse(&launch.request.recipe, RECIPE_STYLE, style, &(Error){0}))
        abort();

    Window *window = window_open(fixture_open(launch), 120, 36);
    window->session->document.cursor = rock ? 0 : session_level(window->session)->start;
    window_keys(window, "~");

    double fill = time_key(window, 'f', &wait);
    double undo = time_key(window, 'U', &wait);
    printf("| %s, %s | %.0f | %.0f | %.0f |\n", style, rock ? "rock" : "floor", wait, fill, undo);
    window_close(window);
}

int main(void)
{
    puts("| Filled | Longest wait, ms | Whole fill | Whole undo |\n| --- | ---: | ---: | ---: |");
    for (int i = 0; i < 4; i++)
        measure(i < 2 ? "cave" : "maze", i % 2);
    return 0;
}
