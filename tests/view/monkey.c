/* Seeded random keys, mouse events and resizes. The argument is how many for each mode. */
#include <stdlib.h>

#include "base/utf8.h"
#include "check.h"
#include "view/window.h"

enum { EVENTS_A_GAME = 250 };

static long events = 2000;
static int drawings_left; /* saved or given up, so that the check on them is known to have run */

static int pick(Random *random, int bound)
{
    return (int)random_below(random, (uint32_t)bound);
}

static Window *open_any(Mode mode, Random *random)
{
    static const char *const levels[] = {NULL,     NULL,     NULL,   "worked-example",
                                         "portal", "sealed", "towns"};
    int choices = mode == MODE_TUNE || mode == MODE_SEEDS || mode == MODE_DESCEND
                      ? 1
                      : (int)COUNT_OF(levels) - (mode == MODE_EDIT || mode == MODE_EXPLORE);
    Launch launch = fixture_launch(mode, levels[pick(random, choices)], random_next(random));

    launch.request.recipe.style = (Style[]){STYLE_CAVE, STYLE_MAGIC, STYLE_MAZE}[pick(random, 3)];
    launch.request.recipe.width = 20 + pick(random, 200);
    launch.request.recipe.height = 20 + pick(random, 60);
    launch.state_dir = "state";
    if (mode == MODE_TASK)
        launch.request.level =
            (const char *[]){"costs", "cup", "overestimate", "honest-h"}[pick(random, 4)];

    Window *window = window_open(fixture_open(launch), 80, 24);
    Depth depth = (Depth)pick(random, DEPTH_DIRECT + 1);
    view_set_display(&window->view, THEME_DARK, depth, pick(random, 4) == 0);
    return window;
}

/* One of the current mode's keys, or 0. */
static uint32_t any_bound_key(Window *window, Random *random)
{
    Keymap keymap = view_arrange(&window->view, window->session).keymap;
    uint32_t key = 0;
    int seen = 0;

    for (const Binding *const *table = keymap.tables; *table; table++) {
        for (const Binding *row = *table; !binding_is_end(row); row++)
            key = pick(random, ++seen) == 0 ? row->keys[0] : key;
    }
    return key;
}

static Input any_input(Window *window, Random *random)
{
    const Canvas *canvas = &window->view.canvas;
    uint32_t key = any_bound_key(window, random);
    int kind = pick(random, 10);

    if (kind < 3)
        return (Input){MOUSE_HOVER + (uint32_t)pick(random, 7), pick(random, canvas->width + 2),
                       pick(random, canvas->height + 2)};
    if (kind < 7 && window->session->dialog.kind == DIALOG_PROMPT)
        return (Input){.key = (uint32_t) "yn\r\033"[pick(random, 4)]};
    if (kind < 9 && key)
        return (Input){.key = key};

    /* No slash, so that whatever is saved stays in the test's folder. */
    key = pick(random, 8) ? 1 + (uint32_t)pick(random, 127) : U'洞';
    return (Input){.key = key == '/' ? INPUT_ESCAPE : key};
}

static void check_sanity(Window *window)
{
    const Canvas *canvas = &window->view.canvas;
    Scene scene = view_scene(&window->view, window->session, 0);
    const World *world = scene_world(&scene);
    Node player = scene.player;

    assert_true(player == NO_NODE || (player < world_size(world) && world_is_open(world, player)));
    for (const Cell *cell = canvas->cells; cell < canvas_cell(canvas, 0, canvas->height); cell++) {
        if (cell->glyph && (!utf8_is_harmless(cell->glyph) || (canvas->ascii && cell->glyph > '~')))
            fail_msg("U+%04X is on the canvas", (unsigned)cell->glyph);
    }
}

static uint64_t hash_drawing(const Level *level)
{
    uint64_t ends = level->start + ((uint64_t)level->goal << 32);

    return random_hash(ends, level->world.grid.cells, grid_size(&level->world.grid));
}

/* Gives the key, and checks that unsaved work is then still open, on disk, or was given up. */
static void press_without_losing_work(Window *window, Input input)
{
    Session *session = window->session;
    bool unsaved = session_has_unsaved_work(session);
    bool gives_up =
        strcmp(fixture_prompt(session), "Unsaved work") == 0 && (input.key | 0x20) == 'n';
    uint64_t drawing = unsaved ? hash_drawing(session_level(session)) : 0;
    unsigned level_count = session->visits.count;
    Text path = {0};

    text_puts(&path, text_string(session->dialog.text.count ? &session->dialog.text
                                                            : &session->document.path));
    view_input(&window->view, session, input);
    if (unsaved && (session->over || session->visits.count != level_count)) {
        Level stored;
        Error error;

        drawings_left++;
        if (!gives_up &&
            !read_level_file(text_string(&path), &(ReadOptions){0}, &stored, &(Reading){0}, &error))
            fail_msg("key %#x lost a drawing: %s", (unsigned)input.key, error.message);
        if (!gives_up) {
            assert_int_equal(hash_drawing(&stored), drawing);
            level_free(&stored);
        }
    }
    text_free(&path);
}

static void play_at_random(void **state)
{
    Mode mode = *(Mode *)*state;
    Random random = {mode};

    for (long done = 0; done < events;) {
        Window *window = open_any(mode, &random);

        /* A few events in another mode, then a new game, so that each mode gets its share. */
        for (int i = 0, away = 0; i < EVENTS_A_GAME && away < 60 && !window->session->over; i++) {
            bool at_home = window->session->mode == mode;

            done += at_home;
            away += !at_home;
            if (pick(&random, 30) == 0) {
                int most = pick(&random, 4) ? 130 : 12;

                assert_true(view_resize(
                    &window->view, (Point){1 + pick(&random, most), 1 + pick(&random, most / 3)}));
            } else {
                press_without_losing_work(window, any_input(window, &random));
            }
            /* With no more work than the action itself did, as on a map too big to keep up with. */
            game_tick(window->session, pick(&random, 4) ? 0 : pick(&random, 1500));
            view_draw(&window->view, window->session, window->now_ms += 100);
            check_sanity(window);
        }
        window_close(window);
    }
    assert_true(mode != MODE_EDIT || drawings_left > 5);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        {"play", play_at_random, NULL, NULL, &(Mode){MODE_PLAY}},
        {"watch", play_at_random, NULL, NULL, &(Mode){MODE_WATCH}},
        {"explore", play_at_random, NULL, NULL, &(Mode){MODE_EXPLORE}},
        {"descend", play_at_random, NULL, NULL, &(Mode){MODE_DESCEND}},
        {"edit", play_at_random, NULL, NULL, &(Mode){MODE_EDIT}},
        {"tune", play_at_random, NULL, NULL, &(Mode){MODE_TUNE}},
        {"seeds", play_at_random, NULL, NULL, &(Mode){MODE_SEEDS}},
        {"quiz", play_at_random, NULL, NULL, &(Mode){MODE_QUIZ}},
        {"task", play_at_random, NULL, NULL, &(Mode){MODE_TASK}},
    };

    if (argc > 1)
        events = strtol(argv[1], NULL, 10);
    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
