/* Seeded random keys, mouse events and resizes. The argument is how many for each mode. */
#include <stdlib.h>

#include "base/utf8.h"
#include "check.h"
#include "view/keymap.h"
#include "view/window.h"

enum { EVENTS_A_GAME = 250 };

static long events = 2000;

static int pick(Random *random, int bound)
{
    return (int)random_below(random, (uint32_t)bound);
}

static Window *open_any(Mode mode, Random *random)
{
    static const char *const levels[] = {NULL,     NULL,     NULL,   "worked-example",
                                         "portal", "sealed", "towns"};
    bool needs_grid = mode == MODE_EDIT || mode == MODE_EXPLORE;
    Launch launch = fixture_launch(mode, levels[pick(random, (int)COUNT_OF(levels) - needs_grid)],
                                   random_next(random));

    launch.request.recipe.style = (Style[]){STYLE_CAVE, STYLE_MAGIC, STYLE_MAZE}[pick(random, 3)];
    launch.request.recipe.width = 20 + pick(random, 200);
    launch.request.recipe.height = 20 + pick(random, 60);
    launch.state_dir = "state";

    Window *window = window_open(fixture_open(launch), 80, 24);
    window->view.depth = (Depth)pick(random, DEPTH_DIRECT + 1);
    window->view.canvas.ascii = pick(random, 4) == 0;
    theme_init(&window->view.theme, THEME_DARK, window->view.depth);
    window->view.stale = true;
    return window;
}

static Input any_input(const Window *window, Random *random)
{
    const Canvas *canvas = &window->view.canvas;
    const Binding *binding = &keymap[pick(random, (int)keymap_size)];
    int kind = pick(random, 10);

    if (kind < 3)
        return (Input){MOUSE_HOVER + (uint32_t)pick(random, 7), pick(random, canvas->width + 2),
                       pick(random, canvas->height + 2)};
    if (kind < 9 && binding->keys[0])
        return (Input){.key = binding->keys[0]};

    /* No slash, so that whatever is saved stays in the test's folder. */
    uint32_t key = pick(random, 8) ? 1 + (uint32_t)pick(random, 127) : U'洞';
    return (Input){.key = key == '/' ? INPUT_ESCAPE : key};
}

static void check_sanity(const Window *window)
{
    const Session *session = window->session;
    const World *world = session_world(session);
    const Canvas *canvas = &window->view.canvas;

    assert_true(session->player.at < world_size(world));
    assert_true(world->is_graph || world->grid.cells[session->player.at] != GLYPH_WALL);
    for (const Cell *cell = canvas->cells; cell < canvas_cell(canvas, 0, canvas->height); cell++) {
        if (cell->glyph && (!utf8_is_harmless(cell->glyph) || (canvas->ascii && cell->glyph > '~')))
            fail_msg("U+%04X is on the canvas", (unsigned)cell->glyph);
    }
}

static void batter(void **state)
{
    Mode mode = *(Mode *)*state;
    Random random = {mode};

    for (long done = 0; done < events;) {
        Window *window = open_any(mode, &random);

        /* A few events in another mode, then a new game, so that each mode gets its share. */
        for (int i = 0, away = 0; i < EVENTS_A_GAME && away < 20 && !window->session->over; i++) {
            bool at_home = window->session->mode == mode;

            done += at_home;
            away += !at_home;
            if (pick(&random, 30) == 0) {
                int most = pick(&random, 4) ? 130 : 12;

                assert_true(view_resize(
                    &window->view, (Point){1 + pick(&random, most), 1 + pick(&random, most / 3)}));
            } else {
                view_input(&window->view, window->session, any_input(window, &random));
            }
            /* With no more work than the action itself did, as on a map too big to keep up with. */
            session_tick(window->session, pick(&random, 4) ? 0 : pick(&random, 1500));
            view_draw(&window->view, window->session, window->now_ms += 100);
            check_sanity(window);
        }
        window_close(window);
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        {"play", batter, NULL, NULL, &(Mode){MODE_PLAY}},
        {"watch", batter, NULL, NULL, &(Mode){MODE_WATCH}},
        {"explore", batter, NULL, NULL, &(Mode){MODE_EXPLORE}},
        {"edit", batter, NULL, NULL, &(Mode){MODE_EDIT}},
    };

    if (argc > 1)
        events = strtol(argv[1], NULL, 10);
    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
