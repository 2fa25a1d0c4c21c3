/* What is on the screen. */
#include "check.h"
#include "formats/bundled.h"
#include "view/mode_view.h"
#include "view/window.h"

static const Point sizes[] = {{80, 24}, {120, 36}, {200, 55}, {81, 25}, {118, 24}};

static void the_fixed_words_show_at_every_size_and_zoom(void **state)
{
    (void)state;
    for (size_t i = 0; i < 8 * COUNT_OF(sizes); i++) {
        Point size = sizes[i / 8];
        Window *window =
            window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, UINT64_MAX)), size.x, size.y);

        window_keys(window, i % 8 < 4 ? "" : "V");
        for (size_t zoom = 0; zoom < i % 4; zoom++)
            window_keys(window, "z");
        window_tick(window, 4000);
        window_keys(window, " ");
        assert_contains(window_text(window), "seed 18446744073709551615");
        assert_contains(window_text(window), "paused");
        assert_contains(window_text(window), "@");
        assert_null(strstr(window_text(window), "arrived"));
        window_keys(window, "f");
        assert_contains(window_text(window), "cost ");
        fixture_wait(window->session);
        window_tick(window, 0);
        assert_contains(window_text(window), "arrived");
        assert_contains(window_text(window), "@");
        window_close(window);
    }
}

static void the_worked_example_explains_its_improvement(void **state)
{
    (void)state;
    Window *window =
        window_open(fixture_open(fixture_launch(MODE_PLAY, "worked-example", 0)), 80, 24);

    window_keys(window, "......");
    assert_contains(window_text(window), "38+30");
    window_keys(window, ".");
    assert_contains(window_text(window),
                    "48+34  30+30  20+34  10+38   0+42  10+52   9,4    10,4\n");
    assert_contains(window_text(window), "  82 ↗   60 →   54 →   48 → @ 42     62 ←\n");
    assert_contains(window_text(window), "improved 4,4 from g 38 to 30");
    window_keys(window, "ihhh");
    assert_contains(window_text(window), "4,4 floor, open: g 30  h 30  f 60, came from 5,4\n");
    window_keys(window, "\t");
    assert_contains(window_text(window), "│ node          g     h     f  from\n");
    assert_contains(window_text(window), "│ 4,4          30    30    60  5,4\n");
    window_close(window);
}

static void a_step_looks_the_same_from_either_direction(void **state)
{
    (void)state;
    Window *forwards = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 2)), 120, 36);
    Window *backwards = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 2)), 120, 36);

    window_keys(forwards, ">>>>>");
    window_keys(backwards, ">>>>>>>>>...<<,,<<,");
    for (int i = 0; i < 120 * 36; i++) {
        const Cell *a = &forwards->view.canvas.cells[i], *b = &backwards->view.canvas.cells[i];

        assert_true(a->glyph == b->glyph && a->fg == b->fg && a->bg == b->bg);
    }
    window_close(forwards);
    window_close(backwards);
}

static void a_path_that_is_not_the_shortest_is_owned_up_to(void **state)
{
    (void)state;
    Window *window = window_open(
        fixture_open_text(MODE_PLAY, "karst 1\nalgorithm: bfs\nmoves: 4\nmap\nS&G\n...\n"), 80, 24);

    assert_contains(window_text(window), "! may be longer");
    window_keys(window, "\r");
    assert_contains(window_text(window),
                    "50% longer than the best, 4: it counts steps, and terrain costs more.");
    window_close(window);
}

static void every_lesson_fits_the_smallest_window_whole(void **state)
{
    (void)state;
    for (int i = 0; i < bundled_count; i++) {
        Window *window =
            window_open(fixture_open(fixture_launch(MODE_PLAY, bundled_levels[i].name, 0)), 80, 24);
        const Camera *camera = &window->view.camera;

        if (camera->shrink > 1 || camera->span.x < camera->size.x ||
            camera->span.y < camera->size.y)
            fail_msg("%s does not fit", bundled_levels[i].name);
        for (const char *key = " ...\rf"; *key; key++) {
            if (strstr(window_text(window), "…"))
                fail_msg("something is cut short:\n%s", window_text(window));
            window_input(window, (Input){.key = (uint32_t)*key});
        }
        window_close(window);
    }
}

static void help_shows_every_key_within_three_small_pages(void **state)
{
    (void)state;
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        if (mode == MODE_RACE) /* which needs a board, and has tests of its own */
            continue;

        Window *window = window_open(
            fixture_open(fixture_launch(mode, mode == MODE_TASK ? "trap" : NULL, 1)), 80, 24);
        Keymap keymap = view_arrange(&window->view, window->session).keymap;

        Text pages = {0};

        for (int page = 0; page < 3; page++) {
            window_input(window, (Input){.key = page ? INPUT_EAST : '?'});
            text_puts(&pages, window_text(window));
        }
        for (const Binding *const *table = keymap.tables; *table; table++) {
            for (const Binding *row = *table; !binding_is_end(row); row++) {
                assert_contains(text_string(&pages), row->help ? row->help : "");
                for (size_t i = 0; i < COUNT_OF(row->keys) && row->keys[i]; i++) {
                    const Binding *winner = keymap_row_for_key(&keymap, row->keys[i]);

                    if (winner != row)
                        fail_msg("in mode %d, %s takes a key of %s", mode, winner->name, row->name);
                }
            }
        }
        text_free(&pages);
        window_close(window);
    }
}

/* Rewrites all that the player has not seen, which must make no difference to the picture. */
static void scramble_the_unseen(Session *session, Random *random)
{
    Grid *grid = &session->document.loaded.level.world.grid;

    for (Node cell = 0; cell < grid_size(grid); cell++) {
        if (!fixture_player(session)->fog->seen[cell] && cell != session_level(session)->goal)
            grid_set(grid, cell, (uint8_t) "...#~&"[random_below(random, 6)]);
    }
    revision_note(&session->revision, EVERYWHERE);
}

static void nothing_unseen_reaches_the_screen(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_EXPLORE, NULL, 4);
    Random random = {1};
    Canvas before = {0};

    launch.request.recipe.style = STYLE_MAGIC;
    launch.request.recipe.width = 200;

    Window *window = window_open(fixture_open(launch), 80, 24);
    window_keys(window, "H");
    assert_true(canvas_resize(&before, 80, 24));
    for (int round = 0; round < 150 && fixture_is_dark(window->session); round++) {
        Input hover = {MOUSE_HOVER, (int)random_below(&random, 80), (int)random_below(&random, 24)};

        window_input(window, (Input){.key = (uint32_t) "\r\rhjklzt"[random_below(&random, 8)]});
        window_input(window, hover);
        canvas_copy(&before, &window->view.canvas, (Rect){0, 0, 80, 24});
        scramble_the_unseen(window->session, &random);
        window_input(window, (Input){MOUSE_HOVER, 0, 0});
        window_input(window, hover);
        for (int i = 0; i < 80 * 24; i++) {
            const Cell *now = &window->view.canvas.cells[i];

            assert_true(now->glyph == before.cells[i].glyph && now->fg == before.cells[i].fg &&
                        now->bg == before.cells[i].bg);
        }
    }
    assert_true(fixture_player(window->session)->trail.count > 30);
    canvas_free(&before);
    window_close(window);
}

static void a_level_cannot_put_control_characters_on_the_screen(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_PLAY, "S.G\n");

    text_puts(&session->document.loaded.level.name, "洞窟\033]0;x\a");
    text_puts(&session->document.loaded.level.notes, "a\xc2\x9b"
                                                     "2J\x9b\n");

    Window *window = window_open(session, 80, 24);
    assert_contains(window_text(window), "洞窟?]0;x?");
    assert_contains(window_text(window), "a?2J?\n");
    window_close(window);
}

static void the_wheel_keeps_the_cell_under_the_pointer(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_EDIT, NULL, 1);

    launch.request.recipe.width = launch.request.recipe.height = 300;

    Window *window = window_open(fixture_open(launch), 80, 24);
    window_keys(window, "Z");
    window_input(window, (Input){MOUSE_HOVER, 30, 8});

    Node cell = window->session->document.cursor;
    for (Zoom zoom = ZOOM_TILES; zoom <= ZOOM_NUMBERS; zoom++) {
        window_input(window, (Input){MOUSE_WHEEL_UP, 30, 8});
        window_input(window, (Input){MOUSE_HOVER, 30, 8});
        assert_int_equal(window->view.camera.zoom, zoom);
        assert_int_equal(window->session->document.cursor, cell);
    }
    window_close(window);
}

static void the_picker_shows_no_map_to_someone_in_the_dark(void **state)
{
    (void)state;
    for (int dark = 0; dark <= 1; dark++) {
        Window *window = window_open(
            fixture_open(fixture_launch(dark ? MODE_EXPLORE : MODE_PLAY, "labyrinth", 0)), 80, 24);

        window_keys(window, "L");
        assert_contains(window_text(window), "labyrinth");
        assert_int_equal(strchr(window_text(window), '@') == NULL, dark);
        window_close(window);
    }
}

static void long_figures_are_shown_whole_or_not_at_all(void **state)
{
    (void)state;
    Window *window = window_open(
        fixture_open_text(MODE_PLAY,
                          "karst 1\ngraph\nnode A 0 0\nnode B 9 1\nnode C 9 2\nnode D 9 90\n"
                          "edge A B 1234567.25\nedge A C 7654321\nstart A\ngoal B\n"),
        80, 24);

    window_keys(window, "\r");
    assert_contains(window_text(window), "cost 1234567.25\n");
    assert_true(strstr(window_text(window), "7654321") || !strstr(window_text(window), "4321"));
    window_close(window);
}

static void the_search_that_is_still_running_is_the_one_explained(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, "dijkstra", 0)), 80, 24);

    window_keys(window, ".");
    assert_contains(window_text(window), "First search. Took");
    window_keys(window, ">>>>>");
    assert_contains(window_text(window), "Second search. Took");
    window_close(window);
}

static void repainting_only_what_changed_gives_the_same_picture(void **state)
{
    (void)state;
    Random random = {1};

    for (int round = 0; round < 6; round++) {
        Window *window =
            window_open(fixture_open(fixture_launch(round % 2 ? MODE_EDIT : MODE_EXPLORE, NULL, 5)),
                        40, 12 + round);
        const Backdrop *kept = &window->view.backdrop;

        for (int i = 0; i < round / 2; i++)
            window_keys(window, "Z");
        for (int i = 0; i < 300; i++) {
            const Session *session = window->session;
            Backdrop fresh = {0};

            window_input(window,
                         (Input){.key = (uint32_t) "hjklyubn \tp"[random_below(&random, 11)]});
            assert_true(
                backdrop_update(&fresh, &window->view.camera, &session_world(session)->grid,
                                fixture_is_dark(session) ? fixture_player(session)->fog : NULL,
                                &session->revision));
            assert_memory_equal(kept->patches.items, fresh.patches.items,
                                fresh.patches.count * sizeof(Patch));
            backdrop_free(&fresh);
        }
        window_close(window);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fixed_words_show_at_every_size_and_zoom),
        cmocka_unit_test(the_worked_example_explains_its_improvement),
        cmocka_unit_test(a_step_looks_the_same_from_either_direction),
        cmocka_unit_test(a_path_that_is_not_the_shortest_is_owned_up_to),
        cmocka_unit_test(every_lesson_fits_the_smallest_window_whole),
        cmocka_unit_test(help_shows_every_key_within_three_small_pages),
        cmocka_unit_test(nothing_unseen_reaches_the_screen),
        cmocka_unit_test(a_level_cannot_put_control_characters_on_the_screen),
        cmocka_unit_test(the_wheel_keeps_the_cell_under_the_pointer),
        cmocka_unit_test(the_picker_shows_no_map_to_someone_in_the_dark),
        cmocka_unit_test(long_figures_are_shown_whole_or_not_at_all),
        cmocka_unit_test(the_search_that_is_still_running_is_the_one_explained),
        cmocka_unit_test(repainting_only_what_changed_gives_the_same_picture),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
