/* The bytes that ncurses sends for a canvas: that they are right, and how many there are. */
#include "tui/screen.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <curses.h>
#include <vterm.h>

#include "check.h"
#include "game/game.h"
#include "generate/random.h"
#include "tui/terminfo.h"
#include "view/window.h"

enum { FRAME_MS = 33, REQUEST_BYTES = 4, UNLIMITED = 1000000 };

/* ncurses writes to a file, from which libvterm is fed. */
typedef struct {
    FILE *file;
    SCREEN *curses;
    VTerm *vterm;
    Screen screen;
    size_t bytes;        /* of the last frame */
    ScreenUpdate update; /* and what screen_update said of it */
} Display;

static Display *display_open(const char *term, bool amended, int columns, int rows)
{
    Display *display = calloc(1, sizeof *display);
    Terminfo info = {.name = term};
    Error error;

    if (!display)
        abort();
    display->file = tmpfile();
    unsetenv("TERMINFO");
    if (amended)
        assert_true(
            terminfo_choose(&info, (const char *[]){term, NULL}, fileno(display->file), &error));
    display->curses = newterm(info.name, display->file, stdin);
    assert_non_null(display->curses);
    start_color();
    use_default_colors();
    typeahead(-1);
    idcok(stdscr, FALSE);
    assert_true(screen_reset(&display->screen, columns, rows));

    display->vterm = vterm_new(rows, columns);
    vterm_set_utf8(display->vterm, 1);
    vterm_screen_reset(vterm_obtain_screen(display->vterm), 1);
    return display;
}

static void display_close(Display *display)
{
    endwin();
    delscreen(display->curses);
    fclose(display->file);
    vterm_free(display->vterm);
    screen_free(&display->screen);
    free(display);
}

/* Returns the bytes sent, with the request for a status report that would follow them. */
static size_t show(Display *display, const Canvas *canvas, size_t budget)
{
    static char bytes[UNLIMITED];
    int fd = fileno(display->file);

    display->update = screen_update(&display->screen, canvas, PRIORITY_SCENERY, budget);
    refresh();
    display->bytes = (size_t)lseek(fd, 0, SEEK_CUR);
    assert_int_equal(pread(fd, bytes, display->bytes, 0), display->bytes);
    lseek(fd, 0, SEEK_SET);
    vterm_input_write(display->vterm, bytes, display->bytes);
    return display->bytes ? display->bytes + REQUEST_BYTES : 0;
}

static Colour colour_of(const VTermColor *colour)
{
    if (VTERM_COLOR_IS_DEFAULT_FG(colour) || VTERM_COLOR_IS_DEFAULT_BG(colour))
        return COLOUR_DEFAULT;
    if (VTERM_COLOR_IS_INDEXED(colour))
        return colour->indexed.idx;
    return COLOUR_DIRECT | colour->rgb.red << 16 | colour->rgb.green << 8 | colour->rgb.blue;
}

static bool shows_cell(const Display *display, const Canvas *canvas, int x, int y)
{
    const Cell *wanted = canvas_cell(canvas, x, y);
    VTermScreenCell cell;

    vterm_screen_get_cell(vterm_obtain_screen(display->vterm), (VTermPos){y, x}, &cell);
    return !wanted->glyph || ((cell.chars[0] ? cell.chars[0] : ' ') == wanted->glyph &&
                              colour_of(&cell.bg) == wanted->bg &&
                              cell.attrs.reverse == !!(wanted->attributes & ATTR_REVERSE) &&
                              (wanted->glyph == ' ' || colour_of(&cell.fg) == wanted->fg));
}

static void assert_shows(const Display *display, const Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            if (!shows_cell(display, canvas, x, y))
                fail_msg("cell %d,%d is wrong", x, y);
        }
    }

    VTermPos cursor;
    vterm_state_get_cursorpos(vterm_obtain_state(display->vterm), &cursor);
    assert_int_equal(cursor.col, canvas->cursor.x);
    assert_int_equal(cursor.row, canvas->cursor.y);
}

static void a_game_stays_within_its_byte_budgets(void **state)
{
    (void)state;
    size_t first = 0, rate = 0, step = 0, sent = 0, estimated = 0;

    for (uint64_t seed = 1; seed <= 30; seed++) {
        Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, seed)), 80, 24);
        const Canvas *canvas = &window->view.canvas;
        Display *display = display_open("xterm-256color", true, 80, 24);
        size_t bytes = show(display, canvas, UNLIMITED), total = 0;

        first = MAX(first, bytes);
        while (game_next_tick(window->session) >= 0) {
            window_tick(window, FRAME_MS);
            total += show(display, canvas, UNLIMITED);
            sent += display->bytes;
            estimated += display->update.bytes;
        }
        rate = MAX(rate, total * 1000 / (size_t)window->now_ms);
        window_tick(window, 5000);
        assert_int_equal(show(display, canvas, UNLIMITED), 0);
        assert_int_equal(display->update.bytes, 0);

        /* The first step also changes the sentence under the map. */
        window_keys(window, "\r");
        assert_in_range(show(display, canvas, UNLIMITED), 1, 600);
        for (int steps = 0; steps < 20; steps++) {
            window_keys(window, "\r");
            bytes = show(display, canvas, UNLIMITED);
            step = MAX(step, bytes);
        }
        display_close(display);
        window_close(window);
    }
    print_message("worst of 30 caves: first picture %zu B, animation %zu B/s, step %zu B\n"
                  "estimated bytes: %zu%% of those sent\n",
                  first, rate, step, 100 * estimated / sent);
    assert_in_range(first, 1, 14150);
    assert_in_range(rate, 1, 12000);
    assert_in_range(step, 1, 140);
    assert_in_range(100 * estimated / sent, 90, 115);
}

static void frames_cut_short_add_up_to_the_picture(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 1)), 100, 30);
    Display *display = display_open("xterm-256color", true, 100, 30);
    Canvas *canvas = &window->view.canvas;
    Random random = {1};

    for (int round = 0; round < 300; round++) {
        window_input(window, (Input){.key = (uint32_t) "z?\tt.Vc\033"[random_below(&random, 8)]});
        window_tick(window, 200);
        for (int i = 0; i < 20; i++)
            canvas_put(canvas, (int)random_below(&random, 12), 5, U'洞',
                       (Ink){COLOUR_DIRECT | 0x123456, 200 + i, 0});
        do
            assert_in_range(show(display, canvas, 500), 0, 1000);
        while (!display->update.complete && round % 2);
        if (display->update.complete)
            assert_shows(display, canvas);
    }
    display_close(display);
    window_close(window);
}

static void paint_noise(Canvas *canvas, Random *random)
{
    canvas->priority = PRIORITY_SCENERY;
    for (int i = 0; i < canvas->width * canvas->height; i++)
        canvas_put(canvas, i % canvas->width, i / canvas->width, '#',
                   (Ink){(Colour)random_below(random, 256), (Colour)random_below(random, 256), 0});
}

static void vital_cells_go_first_then_text_then_scenery(void **state)
{
    (void)state;
    Display *display = display_open("xterm-256color", true, 80, 24);
    Canvas canvas = {0};
    Random random = {1};

    assert_true(canvas_resize(&canvas, 80, 24));
    for (int x = 10; x < 70; x += 10) {
        paint_noise(&canvas, &random);
        canvas.priority = PRIORITY_TEXT;
        canvas_fill(&canvas, (Rect){0, 15, 80, 4}, (uint32_t)('a' + x / 10), (Ink){1, 2, 0});
        canvas.priority = PRIORITY_VITAL;
        canvas_put(&canvas, x, 22, '@', (Ink){3, 4, 0});

        show(display, &canvas, 150);
        assert_true(shows_cell(display, &canvas, x, 22));
        assert_true(x == 10 || shows_cell(display, &canvas, x - 10, 22)); /* where it was */
        assert_false(shows_cell(display, &canvas, 79, 18));

        show(display, &canvas, 500);
        assert_true(shows_cell(display, &canvas, 79, 18));
        assert_false(display->update.complete);
    }
    canvas_free(&canvas);
    display_close(display);
}

static Ink basic_ink(int number)
{
    return (Ink){number % 9 - 1, number / 9 % 9 - 1, 0};
}

/* The database's own entry for the Linux console has 64 pairs. */
static void running_out_of_pairs_recolours_nothing(void **state)
{
    (void)state;
    enum { KEPT = 40, INKS = 81 };
    Display *display = display_open("linux", false, INKS, 3);
    Canvas canvas = {0};

    assert_int_equal(COLOR_PAIRS, 64);
    assert_true(canvas_resize(&canvas, INKS, 3));
    canvas_fill(&canvas, (Rect){0, 0, INKS, 3}, ' ', basic_ink(0));
    for (int i = 0; i < KEPT; i++)
        canvas_put(&canvas, i, 0, 'k', basic_ink(i));

    /* One cell goes through all the inks twice, so that pairs have to be used again. */
    for (int i = 0; i < 2 * INKS; i++) {
        canvas_put(&canvas, 0, 1, 'x', basic_ink(i));
        show(display, &canvas, UNLIMITED);
        assert_shows(display, &canvas);
    }

    /* With more inks at once than there are pairs, only the new cells make do. */
    for (int i = 0; i < INKS; i++)
        canvas_put(&canvas, i, 1, 'y', basic_ink(i));
    show(display, &canvas, UNLIMITED);
    clearok(curscr, TRUE);
    show(display, &canvas, UNLIMITED);
    for (int i = 0; i < KEPT; i++)
        assert_true(shows_cell(display, &canvas, i, 0));
    canvas_free(&canvas);
    display_close(display);
}

static void endless_direct_colours_stay_right(void **state)
{
    (void)state;
    Display *display = display_open("screen", true, 40, 10);
    Canvas canvas = {0};
    Colour next = COLOUR_DIRECT | 0x400000;

    assert_true(canvas_resize(&canvas, 40, 10));
    canvas_fill(&canvas, (Rect){0, 0, 40, 10}, 'k', (Ink){next++, 9, 0});
    for (int round = 0; round < 2 * PAIRS_MOST / 200; round++) {
        for (int i = 0; i < 200; i++)
            canvas_put(&canvas, i % 40, i / 40, 'x', (Ink){7, next++, 0});
        show(display, &canvas, UNLIMITED);
        assert_shows(display, &canvas);
    }
    canvas_free(&canvas);
    display_close(display);
}

static void without_a_terminfo_database_one_line_says_what_to_install(void **state)
{
    (void)state;
    Terminfo info;
    Error error;

    unsetenv("TERMINFO"); /* ncurses 6.1 would take the last test's entry for any name */
    assert_false(terminfo_choose(&info, (const char *[]){"", "not-installed", NULL}, 2, &error));
    assert_contains(error.message, "no terminfo database: install ncurses-base");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_stays_within_its_byte_budgets),
        cmocka_unit_test(frames_cut_short_add_up_to_the_picture),
        cmocka_unit_test(vital_cells_go_first_then_text_then_scenery),
        cmocka_unit_test(running_out_of_pairs_recolours_nothing),
        cmocka_unit_test(endless_direct_colours_stay_right),
        cmocka_unit_test(without_a_terminfo_database_one_line_says_what_to_install),
    };

    setlocale(LC_CTYPE, "C.UTF-8");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
