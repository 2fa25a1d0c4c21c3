/* Bytes into keys, through the filter and ncurses, in simulated time. */
#include <locale.h>
#include <stdlib.h>

#include <curses.h>

#include "check.h"
#include "generate/random.h"
#include "tui/filter.h"
#include "tui/keyboard.h"
#include "tui/terminfo.h"

static struct {
    FILE *output;
    SCREEN *curses;
    Keyboard keyboard;
    InputFilter filter;
    int64_t now_ms;
    Input inputs[128];
    size_t count;
} fixture;

static void take_sequence(void *context, const char *sequence)
{
    Input input = keyboard_decode(&fixture.keyboard, sequence, fixture.now_ms);

    (void)context;
    if (input.key && fixture.count < COUNT_OF(fixture.inputs))
        fixture.inputs[fixture.count++] = input;
}

static void start(const char *term)
{
    Terminfo info;
    Error error;

    fixture.output = tmpfile();
    fixture.filter = (InputFilter){.deliver = take_sequence};
    unsetenv("TERMINFO");
    assert_true(
        terminfo_choose(&info, (const char *[]){term, NULL}, fileno(fixture.output), &error));
    assert_true(keyboard_open(&fixture.keyboard, &error));
    fixture.curses = newterm(info.name, fixture.output, fixture.keyboard.source);
    keyboard_start();
}

static int start_xterm(void **state)
{
    (void)state;
    start("xterm-256color");
    return 0;
}

static int stop(void **state)
{
    (void)state;
    endwin();
    delscreen(fixture.curses);
    keyboard_close(&fixture.keyboard);
    return fclose(fixture.output);
}

static void pass(int ms)
{
    fixture.now_ms += ms;
    if (filter_timeout_ms(&fixture.filter, fixture.now_ms) == 0)
        filter_expire(&fixture.filter);
}

static void feed(const char *bytes, size_t length, int gap_ms)
{
    fixture.count = 0;
    for (size_t i = 0; i < length; i++) {
        filter_feed(&fixture.filter, (uint8_t)bytes[i], fixture.now_ms);
        pass(gap_ms);
    }
    pass(3000);
}

/* Sends the bytes `gap_ms` apart. The keys end with 0. */
static void expect(const char *bytes, int gap_ms, const uint32_t *keys)
{
    size_t count = 0;

    feed(bytes, strlen(bytes), gap_ms);
    for (; keys[count]; count++) {
        if (count >= fixture.count || fixture.inputs[count].key != keys[count])
            fail_msg("key %zu of \"%s\" is not %#x", count, bytes + (*bytes == 27), keys[count]);
    }
    assert_int_equal(fixture.count, count);
}

#define KEYS(...) ((const uint32_t[]){__VA_ARGS__, 0})

static void keys_have_the_same_spellings_under_any_term(void **state)
{
    static const char *const terms[] = {"xterm-256color", "linux", "screen", "vt100", "vt52"};
    static const struct {
        const char *bytes;
        uint32_t key;
    } cases[] = {
        {"\033[A", INPUT_NORTH},
        {"\033OA", INPUT_NORTH},
        {"\033OB", INPUT_SOUTH},
        {"\033[D", INPUT_WEST},
        {"\033[1;5C", INPUT_EAST},
        {"\033[1;2A", INPUT_SHIFT | INPUT_NORTH},
        {"\033[1;2B", INPUT_SHIFT | INPUT_SOUTH},
        {"\033[1;2C", INPUT_SHIFT | INPUT_EAST},
        {"\033[1;2D", INPUT_SHIFT | INPUT_WEST},
        {"\033[a", INPUT_SHIFT | INPUT_NORTH},
        {"\033[d", INPUT_SHIFT | INPUT_WEST},
        {"\033O2B", INPUT_SHIFT | INPUT_SOUTH},
        {"\033O1;2C", INPUT_SHIFT | INPUT_EAST},
        {"\033[2D", INPUT_SHIFT | INPUT_WEST},
        {"\033[1;2H", INPUT_NORTH_WEST},
        {"\033[1~", INPUT_NORTH_WEST},
        {"\033[6~", INPUT_SOUTH_EAST},
        {"\033[E", INPUT_CENTRE},
        {"\033[Z", INPUT_BACK_TAB},
        {"\033OM", INPUT_RETURN},
        {"\033Ok", '+'},
        {"\033Om", '-'},
        {"\033Ol", '+'}, /* PuTTY's */
        {"\033OS", '-'},
        {"\r", INPUT_RETURN},
        {"\n", INPUT_RETURN},
        {"\b", INPUT_ERASE},
        {"\177", INPUT_ERASE},
        {"\033", INPUT_ESCAPE},
        {"é", 0xe9},
        {"й", 0x439},
        {"\xe9q", 'q'},
        {"\033[0nq", 'q'},
        {"\033[[Aq", 'q'},
        {"\033[24~q", 'q'},
        {"\033[?1;2cq", 'q'},
        {"\033[12;40Rq", 'q'},
        {"\033[3$q", 'q'},
        {"\033[?9;2$yq", 'q'},
        {"\033]10;rgb:0/0/0\aq", 'q'},
    };

    for (size_t t = 0; t < COUNT_OF(terms); t++) {
        start(terms[t]);
        for (size_t i = 0; i < COUNT_OF(cases); i++)
            expect(cases[i].bytes, 1, KEYS(cases[i].key));
        for (char digit = 0; digit <= 9; digit++)
            expect((char[]){'\033', 'O', (char)('p' + digit), '\0'}, 1, KEYS('0' + digit));
        stop(state);
    }
}

static void a_terminal_that_is_not_ansi_has_its_own_keys_too(void **state)
{
    start("vt52");
    expect("\033A\033B\033C\033D", 1, KEYS(INPUT_NORTH, INPUT_SOUTH, INPUT_EAST, INPUT_WEST));
    if (tigetstr("ka1")) /* the database of ncurses 6.1 gives it no keypad */
        expect("\033?q", 1, KEYS(INPUT_NORTH_WEST));
    expect("\033A", 500, KEYS(INPUT_ESCAPE, INPUT_NORTH));
    stop(state);
}

static void escape_is_prompt_and_a_late_arrow_is_still_an_arrow(void **state)
{
    (void)state;
    filter_feed(&fixture.filter, '\033', fixture.now_ms);
    assert_int_equal(filter_timeout_ms(&fixture.filter, fixture.now_ms), 40);
    pass(3000);

    expect("\033[D", 500, KEYS(INPUT_ESCAPE, INPUT_WEST));
    expect("\033q", 500, KEYS(INPUT_ESCAPE, 'q'));
    expect("\033\033", 0, KEYS(INPUT_ESCAPE, INPUT_ESCAPE));
    expect("é", 500, KEYS(0xe9));
}

static void a_reply_in_pieces_is_no_key(void **state)
{
    (void)state;
    fixture.filter.reply_due = true;
    expect("\033[0nq", 100, KEYS('q'));
    expect("\033]11;rgb:ff/ff/ff\033\\q", 100, KEYS('q'));
    expect("\033P0$r\033\\q", 100, KEYS('q'));
    expect("\033\033[0n", 0, KEYS(INPUT_ESCAPE));
    expect("\033q", 100, KEYS(INPUT_ESCAPE, 'q')); /* too slow for Alt, though Esc still waited */
}

static void a_key_with_alt_does_nothing(void **state)
{
    (void)state;
    static const char *const cases[] = {"\033qx",  "\033éx",      "\033\rx",     "\033\177x",
                                        "\033Px",  "\033]x",      "\033[1;3Ax",  "\033[5;3~x",
                                        "\033\tx", "\033\033[Ax", "\033\033OAx", "\033 x"};

    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect(cases[i], 0, KEYS('x'));
}

static void a_paste_is_text_and_nothing_else(void **state)
{
    (void)state;
    expect("\033[200~q\r\033[A\032é\033[<0;1;1M\033[201~q", 1,
           KEYS('q' | INPUT_PASTED, 0xe9 | INPUT_PASTED, 'q'));

    expect("\033[200~a", 1, KEYS('a' | INPUT_PASTED));
    pass(5000); /* the end marker was lost */
    expect("q", 1, KEYS('q'));
}

static void a_slow_paste_is_text_for_as_long_as_it_keeps_coming(void **state)
{
    (void)state;
    expect("\033[200~q", 1, KEYS('q' | INPUT_PASTED));
    for (int piece = 0; piece < 4; piece++) /* each comes three seconds after the last */
        expect("q", 1, KEYS('q' | INPUT_PASTED));
    expect("\033[201~q", 1, KEYS('q'));
}

static void the_mouse_is_read_in_both_encodings(void **state)
{
    static const char *const terms[] = {"xterm-256color", "screen"};
    static const struct {
        const char *bytes;
        Input input;
    } cases[] = {
        {"\033[<35;2;3M", {MOUSE_HOVER, 1, 2}},      {"\033[<0;300;7M", {MOUSE_PRESS, 299, 6}},
        {"\033[<32;2;3M", {MOUSE_DRAG, 1, 2}},       {"\033[<0;1;1m", {MOUSE_RELEASE, 0, 0}},
        {"\033[<2;2;3M", {MOUSE_RIGHT, 1, 2}},       {"\033[<2;4;3M", {MOUSE_RIGHT, 3, 2}},
        {"\033[<65;2;3M", {MOUSE_WHEEL_DOWN, 1, 2}}, {"\033[<80;2;3M", {MOUSE_WHEEL_UP, 1, 2}},
        {"\033[M q\xa1", {MOUSE_PRESS, 80, 128}},    {"\033[M@r\xa1", {MOUSE_DRAG, 81, 128}},
        {"\033[M#r\xa1", {MOUSE_RELEASE, 81, 128}},  {"\033[MC!!", {MOUSE_HOVER, 0, 0}},
        {"\033[<0;5;5M", {MOUSE_PRESS, 4, 4}},       {"\033[<0;6;5M", {MOUSE_PRESS, 5, 4}},
        {"\033[<64;2;3M", {MOUSE_WHEEL_UP, 1, 2}},   {"\033[<35;3;3M", {MOUSE_HOVER, 2, 2}},
    };

    for (size_t t = 0; t < COUNT_OF(terms); t++) {
        start(terms[t]);
        for (size_t i = 0; i < COUNT_OF(cases); i++) {
            expect(cases[i].bytes, 10, KEYS(cases[i].input.key));
            assert_memory_equal(&fixture.inputs[0], &cases[i].input, sizeof(Input));
        }
        stop(state);
    }
}

static void a_bad_mouse_report_is_dropped_whole(void **state)
{
    (void)state;
    static const char beyond_column_223[] = "\033[M \0qx";

    feed(beyond_column_223, sizeof beyond_column_223 - 1, 1);
    assert_int_equal(fixture.count, 1);
    assert_int_equal(fixture.inputs[0].key, 'x');

    expect("\033[<66;2;3Mx", 1, KEYS('x')); /* the wheel, sideways */
    expect("\033[<0;2Mx", 1, KEYS('x'));
    expect("\033[<0;2\r", 1, KEYS(INPUT_RETURN));
    expect("\033[<0;99999999999999999999;1Mx", 1, KEYS('x'));
    expect("\033[<9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9Mx", 1,
           KEYS('x'));
}

static void after_any_noise_the_next_keys_get_through(void **state)
{
    (void)state;
    static const char parts[] = "\033\033[[<<;;0123456789MmOP]~n\xc3\xe2\xf0\x80\xff";
    Random random = {1};

    for (int round = 0; round < 3000; round++) {
        for (uint32_t i = random_below(&random, 60); i > 0; i--)
            filter_feed(&fixture.filter, (uint8_t)parts[random_below(&random, sizeof parts)],
                        fixture.now_ms);
        pass(50);
        feed("\rq", 2, 0);
        assert_true(fixture.count >= 2);
        assert_int_equal(fixture.inputs[fixture.count - 2].key, INPUT_RETURN);
        assert_int_equal(fixture.inputs[fixture.count - 1].key, 'q');
    }
}

#define xterm_test(name) cmocka_unit_test_setup_teardown(name, start_xterm, stop)

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_have_the_same_spellings_under_any_term),
        cmocka_unit_test(a_terminal_that_is_not_ansi_has_its_own_keys_too),
        xterm_test(escape_is_prompt_and_a_late_arrow_is_still_an_arrow),
        xterm_test(a_reply_in_pieces_is_no_key),
        xterm_test(a_key_with_alt_does_nothing),
        xterm_test(a_paste_is_text_and_nothing_else),
        xterm_test(a_slow_paste_is_text_for_as_long_as_it_keeps_coming),
        cmocka_unit_test(the_mouse_is_read_in_both_encodings),
        xterm_test(a_bad_mouse_report_is_dropped_whole),
        xterm_test(after_any_noise_the_next_keys_get_through),
    };

    setlocale(LC_CTYPE, "C.UTF-8");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
