/* What a walk looks like, in the light and in the dark. */
#include "check.h"
#include "view/window.h"

static const uint32_t arrows[] = {INPUT_EAST, INPUT_SOUTH, INPUT_WEST, INPUT_NORTH};

static Window *open_cave(Mode mode, uint64_t seed, Point size)
{
    Launch launch = fixture_launch(mode, NULL, seed);

    launch.request.recipe.width = size.x;
    launch.request.recipe.height = size.y;
    return window_open(fixture_open(launch), 80, 24);
}

static void press(Window *window, uint32_t key)
{
    window_input(window, (Input){.key = key});
}

/* Where a glyph is on the map, or -1,-1. */
static Point find_on_map(const Window *window, uint32_t glyph)
{
    Rect map = window->view.layout.map;

    for (int y = map.y; y < map.y + map.height; y++) {
        for (int x = map.x; x < map.x + map.width; x++) {
            if (canvas_cell(&window->view.canvas, x, y)->glyph == glyph)
                return (Point){x, y};
        }
    }
    return (Point){-1, -1};
}

/* The last half row in the player's colour, going down (1) or up (-1) from the @. */
static int front_of_player(const Window *window, int way)
{
    Point at = find_on_map(window, '@');
    const Cell *next = canvas_cell(&window->view.canvas, at.x, at.y + way);
    bool reaches = cell_half(next, way < 0) == window->view.theme.roles[ROLE_PLAYER];

    return 2 * at.y + (way > 0) + way * reaches;
}

static void every_step_down_or_up_moves_the_player_in_the_overview(void **state)
{
    (void)state;
    Text level = {0};

    text_puts(&level, "karst 1\nzoom: overview\nmap\nS.G\n");
    for (int row = 1; row < 30; row++)
        text_puts(&level, "...\n");

    Window *window = window_open(fixture_open_text(MODE_PLAY, level.items), 80, 24);
    window_keys(window, "\rljjjj");
    assert_int_equal(window->view.camera.zoom, ZOOM_OVERVIEW);
    for (int way = 1; way >= -1; way -= 2) {
        press(window, way > 0 ? INPUT_SOUTH : INPUT_NORTH);
        for (int i = 0, front = front_of_player(window, way); i < 9; i++) {
            press(window, way > 0 ? INPUT_SOUTH : INPUT_NORTH);
            assert_int_equal(front_of_player(window, way), front += way);
        }
    }
    window_close(window);
    text_free(&level);
}

/* The @ and the characters above and below it, mixed into one number. */
static uint64_t look_of_player(const Window *window)
{
    Point at = find_on_map(window, '@');
    uint64_t hash = random_hash(0, &at, sizeof at);

    for (int y = at.y - 1; y <= at.y + 1; y++) {
        const Cell *cell = canvas_cell(&window->view.canvas, at.x, y);
        int64_t parts[] = {cell->glyph, cell->fg, cell->bg, cell->attributes};

        hash = random_hash(hash, parts, sizeof parts);
    }
    return hash;
}

static void every_step_shows_whatever_the_terminal(void **state)
{
    (void)state;
    Random random = {1};

    for (int round = 0; round < 2 * (DEPTH_DIRECT + 1); round++) {
        Window *window = open_cave(MODE_PLAY, (uint64_t)round, (Point){80, 40});

        view_set_display(&window->view, THEME_DARK, (Depth)(round / 2), round % 2);
        window_keys(window, "\r");
        for (int i = 0; i < 100; i++) {
            Node was = fixture_player(window->session)->at;
            uint64_t before = look_of_player(window);

            window_keys(window, (char[]){"jkjkhl\177"[random_below(&random, 7)], '\0'});
            if (fixture_player(window->session)->at != was)
                assert_int_not_equal(look_of_player(window), before);
        }
        window_close(window);
    }
}

static void a_step_on_a_shrunken_map_zooms_in_unless_the_zoom_was_chosen(void **state)
{
    (void)state;
    Window *window = open_cave(MODE_PLAY, 1, (Point){300, 200});

    assert_true(window->view.camera.shrink > 1);
    window_keys(window, "\rj");
    assert_int_equal(window->view.camera.shrink, 1);
    window_keys(window, "Zk");
    assert_true(window->view.camera.shrink > 1);
    window_close(window);
}

static void the_rock_that_blocks_a_step_is_marked_at_every_zoom(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open_text(MODE_PLAY, "#####\n#S#G#\n#####\n"), 80, 24);

    for (int zoom = 0; zoom < 5; zoom++) {
        for (int direction = EAST; direction <= NORTH; direction++) {
            press(window, arrows[direction]);
            assert_contains(window_text(window), "Rock is in the way");

            Point player = find_on_map(window, '@');
            Point mark = find_on_map(window, U'×');
            Point way = grid_directions[direction];
            assert_true(mark.x >= 0);
            assert_true((mark.x - player.x) * way.x + (mark.y - player.y) * way.y > 0);
        }
        window_keys(window, "z");
    }
    window_close(window);
}

static void shift_runs_in_a_walk_and_is_ignored_elsewhere(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open_text(MODE_PLAY, "S.....\n#####G\n"), 80, 24);

    press(window, INPUT_SHIFT | INPUT_EAST);
    assert_int_equal(fixture_player(window->session)->at, 5);
    window_keys(window, "i");
    press(window, INPUT_SHIFT | INPUT_WEST);
    assert_int_equal(play_state(window->session)->cursor, 4);
    window_keys(window, "e");
    press(window, INPUT_SHIFT | INPUT_WEST);
    assert_int_equal(window->session->document.cursor, 3);
    window_close(window);
}

static void terrain_is_priced_before_it_is_entered_but_not_before_it_is_seen(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open_text(MODE_EXPLORE, "S..........~^.G\n"), 80, 24);

    window_keys(window, "l");
    assert_null(strstr(window_text(window), "water"));
    window_keys(window, "l");
    assert_contains(window_text(window), "A step into water (~) costs 3.");
    window_keys(window, "llllllll");
    assert_contains(window_text(window), "A step into lava (^) costs 20, water (~) 3.");
    assert_contains(window_text(window), "walked 10");
    window_close(window);

    window =
        window_open(fixture_open_text(MODE_EXPLORE, "karst 1\ncosts: 10-14\nmap\nS~G\n"), 80, 24);
    assert_contains(window_text(window), "A step into water (~) costs 30.");
    window_close(window);
}

static void the_camera_keeps_the_light_ahead_in_view_with_few_jumps(void **state)
{
    (void)state;
    int steps = 0, jumps = 0;

    for (uint64_t seed = 1; seed <= 6; seed++) {
        Window *window = open_cave(MODE_EXPLORE, seed, (Point){120, 120});
        const Camera *camera = &window->view.camera;
        const Walker *player = fixture_player(window->session);
        const Grid *grid = &session_world(window->session)->grid;

        window_keys(window, "H");
        for (;; steps++) {
            Point origin = camera->origin;
            Point was = grid_point(grid, player->at);

            window_keys(window, "\r");
            if (!fixture_is_dark(window->session))
                break;
            jumps += origin.x != camera->origin.x || origin.y != camera->origin.y;

            Point at = grid_point(grid, player->at);
            for (int ahead = 0; ahead <= SIGHT_RADIUS; ahead++) {
                Point cell = {at.x + ahead * (at.x - was.x), at.y + ahead * (at.y - was.y)};

                if (grid_contains(grid, cell.x, cell.y) &&
                    sight_sees(&player->fog->sight, cell.x, cell.y))
                    assert_true(camera_shows(camera, cell));
            }
        }
        window_close(window);
    }
    print_message("%d jumps in %d steps\n", jumps, steps);
    assert_in_range(jumps, 10, steps / 6);
}

static void the_dark_has_no_numbers_zoom(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_EXPLORE, NULL, 1);

    launch.request.settings.given |= 1U << SETTING_ZOOM;
    launch.request.settings.zoom = ZOOM_NUMBERS;

    Window *window = window_open(fixture_open(launch), 80, 24);
    for (int i = 0; i < 6; i++) {
        assert_int_equal(window->view.camera.zoom, i % 2 ? ZOOM_OVERVIEW : ZOOM_TILES);
        window_keys(window, "z");
    }
    window_input(window, (Input){MOUSE_WHEEL_UP, 40, 10});
    assert_int_equal(window->view.camera.zoom, ZOOM_TILES);
    window_close(window);
}

static void a_star_keeps_pace_and_shows_only_by_torchlight(void **state)
{
    (void)state;
    Window *window =
        window_open(fixture_open_text(MODE_EXPLORE, "..........S...................G\n"), 80, 24);
    const Walker *rival = &explore_state(window->session)->rival;

    for (int steps = 1; steps <= 8; steps++) {
        window_keys(window, "h");
        assert_int_equal(rival->at, 10 + steps);
        assert_int_equal(find_on_map(window, '*').x >= 0, 2 * steps <= SIGHT_RADIUS);
    }
    window_close(window);
}

static void the_whole_walk_of_a_star_is_played_at_the_end(void **state)
{
    (void)state;
    Window *window = open_cave(MODE_EXPLORE, 2, (Point){120, 60});
    const Explore *explore = explore_state(window->session);

    window_keys(window, "G");
    assert_true(walker_has_arrived(&explore->rival));
    for (size_t i = 0; i < explore->rival.trail.count; i++) {
        while (explore->replay.steps < (double)i)
            window_tick(window, 10);

        Frame frame = view_arrange(&window->view, window->session);
        Node at = explore->rival.trail.items[i];
        Point place = pane_middle_of(&frame.pane, session_world(window->session), at);
        uint32_t glyph = canvas_cell(frame.canvas, place.x, place.y)->glyph;
        assert_true(glyph == '*' || glyph == '@'); /* the player, at the start, is drawn over it */
    }
    assert_in_range(window->now_ms + fixture_wait(window->session), 2000, 6100);
    window_tick(window, 0);
    assert_int_equal(find_on_map(window, '*').x, -1);
    window_close(window);
}

static void a_first_result_is_called_a_record_only_if_a_star_did_not_win(void **state)
{
    static const struct {
        const char *level, *keys, *verdict;
    } walks[] = {{".S.G\n", "ll", "That is your record here."},
                 {".S..G\n", "hllll", "That is your first result here."}};
    Launch launch = fixture_launch(MODE_EXPLORE, "level", 0);

    (void)state;
    launch.state_dir = ".";
    for (size_t i = 0; i < COUNT_OF(walks); i++) {
        fixture_write("level", walks[i].level);

        Window *window = window_open(fixture_open(launch), 120, 24);
        window_keys(window, walks[i].keys);
        assert_contains(window_text(window), walks[i].verdict);
        window_close(window);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_down_or_up_moves_the_player_in_the_overview),
        cmocka_unit_test(every_step_shows_whatever_the_terminal),
        cmocka_unit_test(a_step_on_a_shrunken_map_zooms_in_unless_the_zoom_was_chosen),
        cmocka_unit_test(the_rock_that_blocks_a_step_is_marked_at_every_zoom),
        cmocka_unit_test(shift_runs_in_a_walk_and_is_ignored_elsewhere),
        cmocka_unit_test(terrain_is_priced_before_it_is_entered_but_not_before_it_is_seen),
        cmocka_unit_test(the_camera_keeps_the_light_ahead_in_view_with_few_jumps),
        cmocka_unit_test(the_dark_has_no_numbers_zoom),
        cmocka_unit_test(a_star_keeps_pace_and_shows_only_by_torchlight),
        cmocka_unit_test(the_whole_walk_of_a_star_is_played_at_the_end),
        cmocka_unit_test(a_first_result_is_called_a_record_only_if_a_star_did_not_win),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
