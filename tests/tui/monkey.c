/* Seeded random keys, mouse events and resizes. The argument is how many for each mode. */
#include <stdlib.h>

#include "base/utf8.h"
#include "check.h"
#include "tui/keymap.h"
#include "tui/stand.h"

enum { EVENTS_A_GAME = 250 };

static long events = 2000;

static int pick(Random *random, int bound)
{
    return (int)random_below(random, (uint32_t)bound);
}

static Stand *open_any(Mode mode, Random *random)
{
    static const char *const levels[] = {NULL,     NULL,     NULL,   "worked-example",
                                         "portal", "sealed", "towns"};
    bool needs_grid = mode == MODE_EDIT || mode == MODE_EXPLORE;
    Launch launch = rig_launch(mode, levels[pick(random, (int)COUNT_OF(levels) - needs_grid)],
                               random_next(random));

    launch.request.recipe.style = (Style[]){STYLE_CAVE, STYLE_MAGIC, STYLE_MAZE}[pick(random, 3)];
    launch.request.recipe.width = 20 + pick(random, 200);
    launch.request.recipe.height = 20 + pick(random, 60);
    launch.state_dir = "state";

    Stand *stand = stand_open(rig_open(launch), 80, 24);
    stand->view.depth = (Depth)pick(random, DEPTH_DIRECT + 1);
    stand->view.canvas.ascii = pick(random, 4) == 0;
    theme_init(&stand->view.theme, THEME_DARK, stand->view.depth);
    stand->view.stale = true;
    return stand;
}

static Input any_input(const Stand *stand, Random *random)
{
    const Canvas *canvas = &stand->view.canvas;
    const Binding *binding = &keymap[pick(random, (int)keymap_size)];
    int kind = pick(random, 10);

    if (kind < 3)
        return (Input){MOUSE_HOVER + (uint32_t)pick(random, 7), pick(random, canvas->width + 2),
                       pick(random, canvas->height + 2)};
    if (kind < 9 && binding->keys[0])
        return (Input){.key = binding->keys[0]};

    /* No slash, so that whatever is saved stays in the test's folder. */
    uint32_t key = pick(random, 8) ? 1 + (uint32_t)pick(random, 127) : U'洞';
    return (Input){.key = key == '/' ? KEY_ESCAPE : key};
}

static void check_sanity(const Stand *stand)
{
    const Game *game = stand->game;
    const World *world = game_world(game);
    const Canvas *canvas = &stand->view.canvas;

    assert_true(game->player.at < world_size(world));
    assert_true(world->is_graph || world->grid.cells[game->player.at] != GLYPH_WALL);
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
        Stand *stand = open_any(mode, &random);

        /* A few events in another mode, then a new game, so that each mode gets its share. */
        for (int i = 0, away = 0; i < EVENTS_A_GAME && away < 20 && !stand->game->over; i++) {
            bool at_home = stand->game->mode == mode;

            done += at_home;
            away += !at_home;
            if (pick(&random, 30) == 0) {
                int most = pick(&random, 4) ? 130 : 12;

                assert_true(view_resize(
                    &stand->view, (Point){1 + pick(&random, most), 1 + pick(&random, most / 3)}));
            } else {
                view_input(&stand->view, stand->game, any_input(stand, &random));
            }
            /* With no more work than the action itself did, as on a map too big to keep up with. */
            game_tick(stand->game, pick(&random, 4) ? 0 : pick(&random, 1500));
            view_draw(&stand->view, stand->game, stand->now_ms += 100);
            check_sanity(stand);
        }
        stand_close(stand);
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
    return cmocka_run_group_tests(tests, rig_set, rig_clear);
}
