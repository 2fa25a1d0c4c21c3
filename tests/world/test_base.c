/* Text, numbers and errors. */
#include "base/parse.h"
#include "base/utf8.h"
#include "check.h"

static void every_character_survives_encoding(void **state)
{
    (void)state;
    for (uint32_t code = 1; code < UTF8_INVALID; code += code == 0xd7ff ? 0x801 : 1) {
        char bytes[UTF8_MAX + 1] = {0};
        const char *at = bytes;
        size_t length = utf8_encode(code, bytes);

        assert_int_equal(utf8_next(&at), code);
        assert_int_equal(at - bytes, length);
    }
}

static void nothing_that_could_steer_a_terminal_is_left(void **state)
{
    (void)state;
    /* Esc, a bare CSI, an encoded CSI, an overlong Esc and a cut-off character. */
    char text[] = "a\033b\x9b"
                  "c\xc2\x9b"
                  "d\xc0\x9b"
                  "e\té\xe2\x82";

    utf8_defuse(text);
    assert_string_equal(text, "a?b?c?d??e é??");
}

static void a_long_error_keeps_its_cause(void **state)
{
    (void)state;
    Error error;

    error_set(&error, "no such file");
    error_prefix(&error, "%03000d\n: ", 0);
    assert_contains(error.message, "0?: no such file");
}

static void decimals_are_rounded_and_bounded(void **state)
{
    (void)state;
    static const char *const bad[] = {"",    ".",     "-",  "1,5",
                                      "1e3", "1.2.3", " 1", "9223372036854775807"};
    char text[DECIMAL_SIZE];
    int64_t value;
    uint64_t whole;

    assert_true(parse_decimal("-1.23456", 1000, &value));
    assert_int_equal(value, -1235);
    assert_true(parse_decimal(".5", 100, &value));
    assert_int_equal(value, 50);
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(parse_decimal(bad[i], 1000, &value));
    assert_true(parse_unsigned("18446744073709551615", &whole) && whole == UINT64_MAX);
    assert_false(parse_unsigned("18446744073709551616", &whole));
    assert_string_equal(format_decimal(99996, 1000, 2, text), "100");
    assert_string_equal(format_decimal(1050, 1000, 2, text), "1.05");
    assert_string_equal(format_decimal(10400, 1000, 0, text), "10");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_survives_encoding),
        cmocka_unit_test(nothing_that_could_steer_a_terminal_is_left),
        cmocka_unit_test(a_long_error_keeps_its_cause),
        cmocka_unit_test(decimals_are_rounded_and_bounded),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
