/* The bytes that go to the terminal: that they are right, and how many there are. */
#include "tui/screen.h"

#include <vterm.h>

#include "check.h"
#include "view/window.h"

enum { FRAME_MS = 33, QUESTION_BYTES = 4 };

static Terminfo info;

static int load_terminfo(void **state)
{
    Error error;

    (void)state;
    return !terminfo_load(&info, "xterm-256color", NULL, 2, &error);
}

static int unload_terminfo(void **state)
{
    (void)state;
    terminfo_unload();
    return 0;
}

static size_t bytes_to_update(Screen *screen, const Canvas *canvas)
{
    Text bytes = {0};

    assert_true(screen_update(screen, canvas, 1000000, &bytes));

    size_t count = bytes.count;
    text_free(&bytes);
    return count ? count + QUESTION_BYTES : 0;
}

static void a_game_stays_within_its_byte_budgets(void **state)
{
    (void)state;
    size_t first = 0, rate = 0, step = 0, stray = 0, strays = 0, dear_strays = 0;

    for (uint64_t seed = 1; seed <= 30; seed++) {
        Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, seed)), 80, 24);
        const Canvas *canvas = &window->view.canvas;
        Screen screen = {.info = &info};
        size_t total = 0;

        assert_true(screen_reset(&screen, 80, 24));

        size_t bytes = bytes_to_update(&screen, canvas);
        first = MAX(first, bytes);
        while (session_next_tick(window->session) >= 0) {
            window_tick(window, FRAME_MS);
            total += bytes_to_update(&screen, canvas);
        }
        rate = MAX(rate, total * 1000 / (size_t)window->now_ms);
        window_tick(window, 5000);
        assert_int_equal(bytes_to_update(&screen, canvas), 0);

        for (Random random = {seed};
             route_next(&window->session->player.route) != window->session->player.goal;) {
            window_keys(window, "\r");
            bytes = bytes_to_update(&screen, canvas);
            step = MAX(step, bytes);
            if (random_below(&random, 4) ||
                window->session->player.route.remaining < 4 * session_world(window->session)->unit)
                continue;
            window_input(window, (Input){.key = (uint32_t) "hjklyubn"[random_below(&random, 8)]});
            bytes = bytes_to_update(&screen, canvas);
            stray = MAX(stray, bytes);
            strays++;
            dear_strays += bytes > 300;
        }
        screen_free(&screen);
        window_close(window);
    }
    print_message("worst of 30 caves: first picture %zu B, animation %zu B/s, step %zu B\n"
                  "steps off the path: worst %zu B, %zu of %zu over 300 B\n",
                  first, rate, step, stray, dear_strays, strays);
    assert_in_range(first, 1, 18000);
    assert_in_range(rate, 1, 10000);
    assert_in_range(step, 1, 300);
}

static int palette_index(const VTermColor *colour)
{
    return VTERM_COLOR_IS_INDEXED(colour) ? colour->indexed.idx : COLOUR_DEFAULT;
}

static void assert_terminal_shows(VTerm *vterm, const Canvas *canvas)
{
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Cell *wanted = &canvas->cells[i];
        VTermScreenCell cell;

        if (!wanted->glyph)
            continue;
        vterm_screen_get_cell(vterm_obtain_screen(vterm),
                              (VTermPos){i / canvas->width, i % canvas->width}, &cell);

        bool flipped = wanted->glyph == UPPER_HALF && cell.chars[0] == LOWER_HALF;
        assert_int_equal(flipped ? UPPER_HALF : cell.chars[0] ? cell.chars[0] : ' ', wanted->glyph);
        assert_int_equal(palette_index(flipped ? &cell.fg : &cell.bg), wanted->bg);
        if (wanted->glyph != ' ')
            assert_int_equal(palette_index(flipped ? &cell.bg : &cell.fg), wanted->fg);
    }
}

static void frames_cut_short_add_up_to_the_picture(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 1)), 100, 30);
    VTerm *vterm = vterm_new(30, 100);
    Screen screen = {.info = &info};
    Text bytes = {0};
    Random random = {1};

    vterm_set_utf8(vterm, 1);
    vterm_screen_reset(vterm_obtain_screen(vterm), 1);
    assert_true(screen_reset(&screen, 100, 30));
    for (int round = 0; round < 300; round++) {
        bool complete;

        window_input(window, (Input){.key = (uint32_t) "z?\tt.Vc\033"[random_below(&random, 8)]});
        window_tick(window, 200);
        for (int i = 0; i < 20; i++)
            canvas_put(&window->view.canvas, (int)random_below(&random, 12), 5, U'洞',
                       theme_text(&window->view.theme, ROLE_GOOD));
        do {
            bytes.count = 0;
            complete = screen_update(&screen, &window->view.canvas, 500, &bytes);
            assert_in_range(bytes.count, 0, 560);
            vterm_input_write(vterm, text_string(&bytes), bytes.count);
        } while (!complete && round % 2);
        if (complete)
            assert_terminal_shows(vterm, &window->view.canvas);
    }
    text_free(&bytes);
    screen_free(&screen);
    vterm_free(vterm);
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_stays_within_its_byte_budgets),
        cmocka_unit_test(frames_cut_short_add_up_to_the_picture),
    };

    return cmocka_run_group_tests(tests, load_terminfo, unload_terminfo);
}
