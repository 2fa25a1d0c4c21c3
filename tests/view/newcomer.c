/* What someone who has read nothing is shown, and that a narrow window loses nothing vital. */
#include "check.h"
#include "formats/bundled.h"
#include "game/watch/watch.h"
#include "view/window.h"

static const Point sizes[] = {{40, 20}, {80, 24}, {120, 36}, {200, 55}};

static Window *open_cave(Mode mode, const char *seed, Point size)
{
    Launch launch = fixture_launch(mode, NULL, 0);

    assert_true(request_parse_seed(&launch.request, seed, &(Error){0}));
    return window_open(fixture_open(launch), size.x, size.y);
}

static void assert_plain(Window *window)
{
    static const char *const jargon[] = {"octile", "closed",   "open ",   "Open list", " f 8",
                                         "g + h",  "expanded", "paths 1", "…"};

    for (size_t i = 0; i < COUNT_OF(jargon); i++) {
        if (strstr(window_text(window), jargon[i]))
            fail_msg("'%s' is on the screen:\n%s", jargon[i], window_text(window));
    }
    assert_contains(window_text(window), "Esc modes  ? help  q quit\n");
}

static void a_cave_tells_its_story_in_ordinary_words(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        Window *window = open_cave(MODE_PLAY, "1", sizes[i]);

        window_tick(window, 3000);
        assert_contains(window_text(window), "You are @. The rising water is");
        assert_plain(window);
        window_keys(window, " ");
        assert_contains(window_text(window), "You are @.");
        window_keys(window, ".");
        assert_contains(window_text(window), "Took ");
        window_keys(window, " \r");
        assert_contains(window_text(window), "with the arrow keys.");
        assert_contains(window_text(window), "cost 89.67");
        assert_plain(window);
        window_keys(window, "\r");
        assert_contains(window_text(window), "Go any way you like.");
        assert_plain(window);
        window_close(window);
    }
}

static void the_count_of_paths_leaves_room_for_the_cost(void **state)
{
    (void)state;
    Window *window = open_cave(MODE_PLAY, "3", (Point){80, 24});

    window_keys(window, "\rE");
    assert_contains(window_text(window), "M+    cost ");
    assert_null(strstr(window_text(window), "…"));
    window_close(window);
}

static void the_workings_wait_for_tab_except_in_lessons_and_on_graphs(void **state)
{
    (void)state;
    Window *cave = open_cave(MODE_PLAY, "1", (Point){200, 55});
    Window *lesson = window_open(fixture_open(fixture_launch(MODE_PLAY, "trap", 0)), 160, 44);
    Window *graph = window_open(
        fixture_open_text(MODE_PLAY,
                          "karst 1\ngraph\nnode A 0 0\nnode B 9 1\nedge A B 1\nstart A\ngoal B\n"),
        160, 44);

    assert_contains(window_text(cave), "where the water has searched");
    window_keys(cave, "\t");
    assert_contains(window_text(cave), "Open list");
    assert_contains(window_text(cave), "A* (octile)");
    assert_contains(window_text(lesson), "Open list");
    assert_contains(window_text(graph), "while any node is open");
    window_keys(lesson, "\r"); /* which adds a hint for its task */
    assert_contains(window_text(lesson), "Esc modes  ? help  q quit\n");
    window_close(cave);
    window_close(lesson);
    window_close(graph);
}

static void the_first_page_of_help_has_a_dozen_keys(void **state)
{
    (void)state;
    Window *window = open_cave(MODE_PLAY, "1", (Point){80, 24});
    int lines = 0;

    window_keys(window, "?");
    for (const char *at = window_text(window); (at = strstr(at, "│")); at++)
        lines++;
    assert_int_equal(lines, 2 * 12);
    assert_contains(window_text(window), "follow the path to the goal");
    assert_null(strstr(window_text(window), "heuristic"));
    window_close(window);
}

static void the_screen_has_all_that_is_needed_to_get_a_cave_back(void **state)
{
    (void)state;
    static const struct {
        const char *seed;
        int columns;
        const char *shown;
    } cases[] = {
        {"moria", 80, "seed moria  cave 80x40"},
        {"2030-01-31", 40, "seed 2030-01-31  cave 80x40"},
        {"18446744073709551615", 40, "seed 18446744073709551615  cave 80x40"},
        {"the long dark of the mines of moria, and a balrog", 80, "a balrog  cave 80x40"},
    };

    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        Window *window = open_cave(i % 2 ? MODE_WATCH : MODE_PLAY, cases[i / 2].seed,
                                   (Point){cases[i / 2].columns, 24});

        assert_contains(window_text(window), cases[i / 2].shown);
        window_close(window);
    }

    Launch launch = fixture_launch(MODE_PLAY, NULL, 7);
    launch.request.recipe.threshold = 4500;
    launch.request.recipe.octaves = 3;

    Window *window = window_open(fixture_open(launch), 80, 24);
    assert_contains(window_text(window), "seed 7  cave 80x40  threshold 0.45  octaves 3");
    window_keys(window, "S  two words \r");
    assert_contains(window_text(window), "seed two words  cave");
    window_close(window);
}

static void the_dark_is_dark_on_a_light_terminal_unless_a_theme_was_chosen(void **state)
{
    (void)state;
    for (int chosen = 0; chosen <= 1; chosen++) {
        Window *window = open_cave(MODE_EXPLORE, "1", (Point){80, 24});

        view_set_display(&window->view, THEME_LIGHT, DEPTH_256, false);
        window->view.theme_chosen = chosen;
        window_tick(window, 0);
        assert_int_equal(colour_is_light(window->view.canvas.cells[80].bg), chosen);
        window_keys(window, "G");
        assert_int_equal(window->view.theme.id, THEME_LIGHT);
        window_close(window);
    }
}

static void figures_are_the_last_thing_to_go_from_a_narrow_window(void **state)
{
    (void)state;
    Window *window = open_cave(MODE_EXPLORE, "1", (Point){40, 20});

    window_keys(window, "j");
    assert_contains(window_text(window), " 63 away   walked 1\n");
    window_keys(window, "Gy");
    fixture_wait(window->session);
    window_tick(window, 0);
    assert_contains(window_text(window), " you 1 A* ");
    assert_contains(window_text(window), " best 89.67\n");
    window_close(window);

    window = open_cave(MODE_PLAY, "1", (Point){40, 20});
    window_keys(window, "f");
    fixture_wait(window->session);
    window_tick(window, 0);
    assert_contains(window_text(window), "walked 89.67   cost 89.67\n");
    window_close(window);

    window = open_cave(MODE_WATCH, "761839", (Point){40, 20});
    while (!walker_has_arrived(&watch_state(window->session)->play.walk.player))
        window_tick(window, 200);
    assert_contains(window_text(window), "seed 761839  cave 80x40  cost ");
    assert_null(strstr(window_text(window), "…"));
    window_close(window);
}

/* The text of the map alone, since a lesson's note has the names too. */
static bool map_shows(Window *window, const char *name)
{
    const ScreenLayout *layout = &window->view.layout;
    const char *at = window_text(window);

    for (int y = 0; y < layout->map.y; y++)
        at = strchr(at, '\n') + 1;

    const char *end = at;
    for (int y = 0; y < layout->map.height; y++)
        end = strchr(end, '\n') + 1;
    at = strstr(at, name);
    return at && at < end;
}

static void no_message_hides_a_name_on_a_lessons_graph(void **state)
{
    (void)state;
    for (int i = 0; i < bundled_count; i++) {
        Window *window =
            window_open(fixture_open(fixture_launch(MODE_PLAY, bundled_levels[i].name, 0)), 80, 24);
        const World *world = session_world(window->session);

        for (int step = 0; world->is_graph && step < 30; step++) {
            for (Node node = 0; node < world_size(world); node++) {
                if (!map_shows(window, world->graph.nodes.items[node].name))
                    fail_msg("%s is hidden:\n%s", world->graph.nodes.items[node].name,
                             window_text(window));
            }
            window_keys(window, ".");
        }
        window_close(window);
    }
}

static uint32_t glyph_at_cursor(const Window *window, int right)
{
    const Canvas *canvas = &window->view.canvas;

    return canvas_cell(canvas, canvas->cursor.x + right, canvas->cursor.y)->glyph;
}

static void the_cursor_is_on_the_player_or_on_what_is_selected(void **state)
{
    (void)state;
    Window *window = open_cave(MODE_PLAY, "1", (Point){80, 24});

    for (const char *key = "\r\rz\rz\rz"; *key; key++) {
        window_input(window, (Input){.key = (uint32_t)*key});
        assert_int_equal(glyph_at_cursor(window, 0), '@');
    }
    window_keys(window, "illl");
    assert_int_equal(glyph_at_cursor(window, 0), '+');
    window_keys(window, "i\033k");
    assert_int_equal(glyph_at_cursor(window, 1), 'e'); /* the key of the last row, "draw" */
    window_keys(window, "\033Sabc");
    assert_int_equal(glyph_at_cursor(window, -1), 'c');
    window_keys(window, "\033N");
    assert_int_equal(glyph_at_cursor(window, 0), 't'); /* of "threshold" */
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cave_tells_its_story_in_ordinary_words),
        cmocka_unit_test(the_count_of_paths_leaves_room_for_the_cost),
        cmocka_unit_test(the_workings_wait_for_tab_except_in_lessons_and_on_graphs),
        cmocka_unit_test(the_first_page_of_help_has_a_dozen_keys),
        cmocka_unit_test(the_screen_has_all_that_is_needed_to_get_a_cave_back),
        cmocka_unit_test(the_dark_is_dark_on_a_light_terminal_unless_a_theme_was_chosen),
        cmocka_unit_test(figures_are_the_last_thing_to_go_from_a_narrow_window),
        cmocka_unit_test(no_message_hides_a_name_on_a_lessons_graph),
        cmocka_unit_test(the_cursor_is_on_the_player_or_on_what_is_selected),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
