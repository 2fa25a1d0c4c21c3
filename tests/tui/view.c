/* What is on the screen. */
#include "check.h"
#include "formats/bundled.h"
#include "tui/keymap.h"
#include "tui/stand.h"

static const Point sizes[] = {{80, 24}, {120, 36}, {200, 55}, {81, 25}, {118, 24}};

static void the_fixed_words_show_at_every_size_and_zoom(void **state)
{
    (void)state;
    for (size_t i = 0; i < 8 * COUNT_OF(sizes); i++) {
        Point size = sizes[i / 8];
        Stand *stand =
            stand_open(rig_open(rig_launch(MODE_PLAY, NULL, UINT64_MAX)), size.x, size.y);

        stand_keys(stand, i % 8 < 4 ? "" : "V");
        for (size_t zoom = 0; zoom < i % 4; zoom++)
            stand_keys(stand, "z");
        stand_tick(stand, 4000);
        stand_keys(stand, " ");
        assert_contains(stand_text(stand), "seed 18446744073709551615");
        assert_contains(stand_text(stand), "paused");
        assert_contains(stand_text(stand), "@");
        assert_null(strstr(stand_text(stand), "arrived"));
        stand_keys(stand, "f");
        assert_contains(stand_text(stand), "cost ");
        rig_wait(stand->game);
        stand_tick(stand, 0);
        assert_contains(stand_text(stand), "arrived");
        assert_contains(stand_text(stand), "@");
        stand_close(stand);
    }
}

static void the_worked_example_explains_its_improvement(void **state)
{
    (void)state;
    Stand *stand = stand_open(rig_open(rig_launch(MODE_PLAY, "worked-example", 0)), 80, 24);

    stand_keys(stand, "......");
    assert_contains(stand_text(stand), "38+30");
    stand_keys(stand, ".");
    assert_contains(stand_text(stand), "48+34  30+30  20+34  10+38   0+42  10+52   9,4    10,4\n");
    assert_contains(stand_text(stand), "  82 ↗   60 →   54 →   48 → @ 42     62 ←\n");
    assert_contains(stand_text(stand), "improved 4,4 from g 38 to 30");
    stand_keys(stand, "ihhh");
    assert_contains(stand_text(stand), "4,4 floor, open: g 30  h 30  f 60, came from 5,4\n");
    stand_keys(stand, "\t");
    assert_contains(stand_text(stand), "│ node          g     h     f  from\n");
    assert_contains(stand_text(stand), "│ 4,4          30    30    60  5,4\n");
    stand_close(stand);
}

static void a_step_looks_the_same_from_either_direction(void **state)
{
    (void)state;
    Stand *forwards = stand_open(rig_open(rig_launch(MODE_PLAY, NULL, 2)), 120, 36);
    Stand *backwards = stand_open(rig_open(rig_launch(MODE_PLAY, NULL, 2)), 120, 36);

    stand_keys(forwards, ">>>>>");
    stand_keys(backwards, ">>>>>>>>>...<<,,<<,");
    for (int i = 0; i < 120 * 36; i++) {
        const Cell *a = &forwards->view.canvas.cells[i], *b = &backwards->view.canvas.cells[i];

        assert_true(a->glyph == b->glyph && a->fg == b->fg && a->bg == b->bg);
    }
    stand_close(forwards);
    stand_close(backwards);
}

static void a_path_that_is_not_the_shortest_is_owned_up_to(void **state)
{
    (void)state;
    Stand *stand = stand_open(
        rig_open_text(MODE_PLAY, "karst 1\nalgorithm: bfs\nmoves: 4\nmap\nS&G\n...\n"), 80, 24);

    assert_contains(stand_text(stand), "! may be longer");
    stand_keys(stand, "\r");
    assert_contains(stand_text(stand),
                    "50% longer than the best, 4: it counts steps, and terrain costs more.");
    stand_close(stand);
}

static void the_overview_names_terrain_before_and_after_the_search(void **state)
{
    (void)state;
    Stand *stand = stand_open(
        rig_open_text(MODE_PLAY, "karst 1\nmap\n,~&^##\n,~&^##\n....#G\nS...##\n"), 80, 24);
    const Canvas *canvas = &stand->view.canvas;

    stand_keys(stand, "ZZZZZZ");
    for (int i = 0; i < 4 * THEME_MONO; i++) {
        const Cell *cell = canvas->cells;

        theme_init(&stand->view.theme, (ThemeId)(i / 4), i % 4 < 2 ? DEPTH_256 : DEPTH_DIRECT);
        stand_keys(stand, i % 2 ? "G" : "g");
        assert_contains(stand_text(stand), ",~&^");
        while (cell->glyph != ',')
            cell++;
        for (int kind = 0; kind < 4; kind++)
            assert_int_not_equal(cell[kind].fg, cell[kind].bg);
    }
    stand_close(stand);
}

static void every_lesson_fits_the_smallest_window_whole(void **state)
{
    (void)state;
    for (int i = 0; i < bundled_count; i++) {
        Stand *stand =
            stand_open(rig_open(rig_launch(MODE_PLAY, bundled_levels[i].name, 0)), 80, 24);
        const Camera *camera = &stand->view.camera;

        if (camera->shrink > 1 || camera->span.x < camera->size.x ||
            camera->span.y < camera->size.y)
            fail_msg("%s does not fit", bundled_levels[i].name);
        for (const char *key = " ...\rf"; *key; key++) {
            if (strstr(stand_text(stand), "…"))
                fail_msg("something is cut short:\n%s", stand_text(stand));
            stand_input(stand, (Input){.key = (uint32_t)*key});
        }
        stand_close(stand);
    }
}

static void help_shows_every_key_on_one_small_screen(void **state)
{
    (void)state;
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        Stand *stand = stand_open(rig_open(rig_launch(mode, NULL, 1)), 80, 24);

        stand_keys(stand, "?");
        for (const Binding *row = keymap; row < keymap + keymap_size; row++) {
            if (!(row->contexts & keymap_context(stand->game)))
                continue;
            if (row->help)
                assert_contains(stand_text(stand), row->help);
        }
        stand_keys(stand, "\033");
        for (const Binding *row = keymap; row < keymap + keymap_size; row++) {
            for (size_t i = 0; row->contexts & keymap_context(stand->game) &&
                               i < COUNT_OF(row->keys) && row->keys[i];
                 i++) {
                Action action = keymap_action(stand->game, row->keys[i]);

                assert_true(action.kind == row->kind &&
                            action.value == row->value); /* not shadowed */
            }
        }
        stand_close(stand);
    }
}

/* Rewrites all that the player has not seen, which must make no difference to the picture. */
static void scramble_the_unseen(Game *game, Random *random)
{
    Grid *grid = &game->stage.level.world.grid;

    for (Node cell = 0; cell < grid_size(grid); cell++) {
        if (!game->player.fog->seen[cell] && cell != game->player.goal)
            grid_set(grid, cell, (uint8_t) "...#~&"[random_below(random, 6)]);
    }
    revision_note(&game->revision, EVERYWHERE);
}

static void nothing_unseen_reaches_the_screen(void **state)
{
    (void)state;
    Launch launch = rig_launch(MODE_EXPLORE, NULL, 4);
    Random random = {1};
    Canvas before = {0};

    launch.request.recipe.style = STYLE_MAGIC;
    launch.request.recipe.width = 200;

    Stand *stand = stand_open(rig_open(launch), 80, 24);
    stand_keys(stand, "H");
    assert_true(canvas_resize(&before, 80, 24));
    for (int round = 0; round < 150 && game_is_dark(stand->game); round++) {
        Input hover = {MOUSE_HOVER, (int)random_below(&random, 80), (int)random_below(&random, 24)};

        stand_input(stand, (Input){.key = (uint32_t) "\r\rhjklzt"[random_below(&random, 8)]});
        stand_input(stand, hover);
        canvas_copy(&before, &stand->view.canvas, (Rect){0, 0, 80, 24});
        scramble_the_unseen(stand->game, &random);
        stand_input(stand, (Input){MOUSE_HOVER, 0, 0});
        stand_input(stand, hover);
        for (int i = 0; i < 80 * 24; i++) {
            const Cell *now = &stand->view.canvas.cells[i];

            assert_true(now->glyph == before.cells[i].glyph && now->fg == before.cells[i].fg &&
                        now->bg == before.cells[i].bg);
        }
    }
    assert_true(stand->game->player.trail.count > 30);
    canvas_free(&before);
    stand_close(stand);
}

static void a_level_cannot_put_control_characters_on_the_screen(void **state)
{
    (void)state;
    Game *game = rig_open_text(MODE_PLAY, "S.G\n");

    text_puts(&game->stage.level.name, "洞窟\033]0;x\a");
    text_puts(&game->stage.level.notes, "a\xc2\x9b"
                                        "2J\x9b\n");

    Stand *stand = stand_open(game, 80, 24);
    assert_contains(stand_text(stand), "洞窟?]0;x?");
    assert_contains(stand_text(stand), "a?2J?\n");
    stand_close(stand);
}

static void the_wheel_keeps_the_cell_under_the_pointer(void **state)
{
    (void)state;
    Launch launch = rig_launch(MODE_EDIT, NULL, 1);

    launch.request.recipe.width = launch.request.recipe.height = 300;

    Stand *stand = stand_open(rig_open(launch), 80, 24);
    stand_keys(stand, "Z");
    stand_input(stand, (Input){MOUSE_HOVER, 30, 8});

    Node cell = stand->game->cursor;
    for (Zoom zoom = ZOOM_TILES; zoom <= ZOOM_NUMBERS; zoom++) {
        stand_input(stand, (Input){MOUSE_WHEEL_UP, 30, 8});
        stand_input(stand, (Input){MOUSE_HOVER, 30, 8});
        assert_int_equal(stand->view.camera.zoom, zoom);
        assert_int_equal(stand->game->cursor, cell);
    }
    stand_close(stand);
}

static void far_out_a_passage_one_cell_wide_still_shows(void **state)
{
    (void)state;
    Camera camera = {0};
    Backdrop backdrop = {0};
    World world = {0};
    Error error;

    assert_true(grid_init(&world.grid, 1000, 1000, &error));
    memset(&world.grid.cells[grid_node(&world.grid, 0, 503)], GLYPH_FLOOR, 1000);
    camera_set(&camera, &world, (Point){80, 20}, camera_best_rung(&world, (Point){80, 20}, NULL));
    assert_true(camera.shrink == 25 &&
                backdrop_update(&backdrop, &camera, &world.grid, NULL, &(Revision){0}));
    for (int x = 0; x < 40; x++)
        assert_memory_not_equal(&backdrop.patches.items[20 * 40 + x], &backdrop.patches.items[x],
                                sizeof(Patch));
    backdrop_free(&backdrop);
    world_free(&world);
}

static void the_picker_shows_no_map_to_someone_in_the_dark(void **state)
{
    (void)state;
    for (int dark = 0; dark <= 1; dark++) {
        Stand *stand = stand_open(
            rig_open(rig_launch(dark ? MODE_EXPLORE : MODE_PLAY, "labyrinth", 0)), 80, 24);

        stand_keys(stand, "L");
        assert_contains(stand_text(stand), "labyrinth");
        assert_int_equal(strchr(stand_text(stand), '@') == NULL, dark);
        stand_close(stand);
    }
}

static void long_figures_are_shown_whole_or_not_at_all(void **state)
{
    (void)state;
    Stand *stand = stand_open(
        rig_open_text(MODE_PLAY, "karst 1\ngraph\nnode A 0 0\nnode B 9 1\nnode C 9 2\nnode D 9 90\n"
                                 "edge A B 1234567.25\nedge A C 7654321\nstart A\ngoal B\n"),
        80, 24);

    stand_keys(stand, "\r");
    assert_contains(stand_text(stand), "cost 1234567.25\n");
    assert_true(strstr(stand_text(stand), "7654321") || !strstr(stand_text(stand), "4321"));
    stand_close(stand);
}

static void the_search_that_is_still_running_is_the_one_explained(void **state)
{
    (void)state;
    Stand *stand = stand_open(rig_open(rig_launch(MODE_PLAY, "dijkstra", 0)), 80, 24);

    stand_keys(stand, ".");
    assert_contains(stand_text(stand), "First search. Took");
    stand_keys(stand, ">>>>>");
    assert_contains(stand_text(stand), "Second search. Took");
    stand_close(stand);
}

static void repainting_only_what_changed_gives_the_same_picture(void **state)
{
    (void)state;
    Random random = {1};

    for (int round = 0; round < 6; round++) {
        Stand *stand = stand_open(
            rig_open(rig_launch(round % 2 ? MODE_EDIT : MODE_EXPLORE, NULL, 5)), 40, 12 + round);
        const Backdrop *kept = &stand->view.backdrop;

        for (int i = 0; i < round / 2; i++)
            stand_keys(stand, "Z");
        for (int i = 0; i < 300; i++) {
            const Game *game = stand->game;
            Backdrop fresh = {0};

            stand_input(stand,
                        (Input){.key = (uint32_t) "hjklyubn \tp"[random_below(&random, 11)]});
            assert_true(backdrop_update(&fresh, &stand->view.camera, &game_world(game)->grid,
                                        game->player.fog, &game->revision));
            assert_memory_equal(kept->patches.items, fresh.patches.items,
                                fresh.patches.count * sizeof(Patch));
            backdrop_free(&fresh);
        }
        stand_close(stand);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fixed_words_show_at_every_size_and_zoom),
        cmocka_unit_test(the_worked_example_explains_its_improvement),
        cmocka_unit_test(a_step_looks_the_same_from_either_direction),
        cmocka_unit_test(a_path_that_is_not_the_shortest_is_owned_up_to),
        cmocka_unit_test(the_overview_names_terrain_before_and_after_the_search),
        cmocka_unit_test(every_lesson_fits_the_smallest_window_whole),
        cmocka_unit_test(help_shows_every_key_on_one_small_screen),
        cmocka_unit_test(nothing_unseen_reaches_the_screen),
        cmocka_unit_test(a_level_cannot_put_control_characters_on_the_screen),
        cmocka_unit_test(the_wheel_keeps_the_cell_under_the_pointer),
        cmocka_unit_test(far_out_a_passage_one_cell_wide_still_shows),
        cmocka_unit_test(the_picker_shows_no_map_to_someone_in_the_dark),
        cmocka_unit_test(long_figures_are_shown_whole_or_not_at_all),
        cmocka_unit_test(the_search_that_is_still_running_is_the_one_explained),
        cmocka_unit_test(repainting_only_what_changed_gives_the_same_picture),
    };

    return cmocka_run_group_tests(tests, rig_set, rig_clear);
}
