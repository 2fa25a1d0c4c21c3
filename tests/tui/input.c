/* Bytes into keys. */
#include "tui/input.h"
#include "check.h"
#include "generate/random.h"

typedef struct {
    Input items[8];
    int count;
} Inputs;

/* With `gap_ms` between bytes, during which a lone Esc may run out of time. */
static Inputs decode(const char *bytes, int gap_ms, bool reply_due)
{
    Decoder decoder = {0};
    Inputs inputs = {0};

    for (int64_t now_ms = 0; *bytes; bytes++) {
        inputs.count += input_feed(&decoder, (uint8_t)*bytes, now_ms, &inputs.items[inputs.count]);
        now_ms += gap_ms;
        if (input_patience(&decoder, reply_due, now_ms) == 0)
            inputs.items[inputs.count++] = input_expire(&decoder);
    }
    return inputs;
}

static void keys_have_many_spellings(void **state)
{
    (void)state;
    static const struct {
        const char *bytes;
        uint32_t key;
    } cases[] = {{"\033[A", INPUT_NORTH},
                 {"\033OB", INPUT_SOUTH},
                 {"\033[1;5C", INPUT_EAST},
                 {"\033[1~", INPUT_NORTH_WEST},
                 {"\033[6~", INPUT_SOUTH_EAST},
                 {"\033Ot", '4'},
                 {"\033OM", INPUT_RETURN},
                 {"\n", INPUT_RETURN},
                 {"\b", INPUT_ERASE},
                 {"é", 0xe9},
                 {"\xe9q", 'q'},
                 {"\033[0nq", 'q'},
                 {"\033[[Aq", 'q'},
                 {"\033[24~q", 'q'},
                 {"\033[?1;2cq", 'q'},
                 {"\033[12;40Rq", 'q'}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Inputs inputs = decode(cases[i].bytes, 1, false);

        assert_int_equal(inputs.count, 1);
        assert_int_equal(inputs.items[0].key, cases[i].key);
    }
}

static void escape_is_prompt_and_a_late_arrow_is_still_an_arrow(void **state)
{
    (void)state;
    assert_int_equal(decode("\033", 50, false).items[0].key, INPUT_ESCAPE);

    Inputs late = decode("\033[D", 500, false);
    assert_int_equal(late.count, 2);
    assert_int_equal(late.items[1].key, INPUT_WEST);

    Inputs then_key = decode("\033q", 500, false);
    assert_int_equal(then_key.count, 2);
    assert_int_equal(then_key.items[1].key, 'q');
}

static void a_reply_in_pieces_is_no_key(void **state)
{
    (void)state;
    assert_int_equal(decode("\033[0n", 100, true).count, 0);
    assert_int_equal(decode("\033\033[0n", 1, true).count, 1);
}

static void the_mouse_is_read_in_both_encodings(void **state)
{
    (void)state;
    static const struct {
        const char *bytes;
        Input input;
    } cases[] = {
        {"\033[<0;300;7M", {MOUSE_PRESS, 299, 6}}, {"\033[<0;1;1m", {MOUSE_RELEASE, 0, 0}},
        {"\033[<32;2;3M", {MOUSE_DRAG, 1, 2}},     {"\033[<35;2;3M", {MOUSE_HOVER, 1, 2}},
        {"\033[<2;2;3M", {MOUSE_RIGHT, 1, 2}},     {"\033[<65;2;3M", {MOUSE_WHEEL_DOWN, 1, 2}},
        {"\033[M q\xa1", {MOUSE_PRESS, 80, 128}}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Inputs inputs = decode(cases[i].bytes, 1, false);

        assert_int_equal(inputs.count, 1);
        assert_memory_equal(&inputs.items[0], &cases[i].input, sizeof(Input));
    }
}

static void after_any_noise_the_next_key_gets_through(void **state)
{
    (void)state;
    static const char parts[] = "\033\033[[<<;;0123456789MmO~n\xc3\xe2\xf0\x80\xff";
    Random random = {1};
    Decoder decoder = {0};
    Input inputs[2];

    for (int round = 0; round < 5000; round++) {
        for (uint32_t i = random_below(&random, 60); i > 0; i--)
            input_feed(&decoder, (uint8_t)parts[random_below(&random, sizeof parts)], 0, inputs);

        int count = input_feed(&decoder, '\r', 0, inputs);
        assert_in_range(count, 1, 2);
        assert_int_equal(inputs[count - 1].key, INPUT_RETURN);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_have_many_spellings),
        cmocka_unit_test(escape_is_prompt_and_a_late_arrow_is_still_an_arrow),
        cmocka_unit_test(a_reply_in_pieces_is_no_key),
        cmocka_unit_test(the_mouse_is_read_in_both_encodings),
        cmocka_unit_test(after_any_noise_the_next_key_gets_through),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
