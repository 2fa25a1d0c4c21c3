#include "check.h"

#include "formats/lexer.h"
#include "formats/vocabulary.h"

enum {
    ANY_FORM = NUMBER_MINUS | NUMBER_PLUS | NUMBER_POINT | NUMBER_POINT_FIRST | NUMBER_EXPONENT
};

/* Writes a token as a letter for its kind and then its text, as in `w<abc> `. */
static void print_token(Text *out, Token token)
{
    static const char letters[] = {
        [TOKEN_LINE_END] = 'l', [TOKEN_WORD] = 'w',  [TOKEN_NUMBER] = 'n', [TOKEN_STRING] = 'q',
        [TOKEN_OPEN] = 'o',     [TOKEN_CLOSE] = 'c', [TOKEN_SYMBOL] = 's',
    };

    text_printf(out, "%s%c<%.*s>", out->count ? " " : "", letters[token.kind],
                (int)substring_length(token.span), token.span.text);
}

static void assert_tokens_of(const LexerSyntax *syntax, Substring text, const char *expected)
{
    Text printed = {0};
    Lexer lexer;

    lexer_start(&lexer, syntax, text);
    for (Token token; lexer_take(&lexer, &token);)
        print_token(&printed, token);
    assert_string_equal(text_string(&printed), expected);
    text_free(&printed);
}

static void assert_tokens(const LexerSyntax *syntax, const char *text, const char *expected)
{
    assert_tokens_of(syntax, substring_of(text), expected);
}

static void a_number_has_only_the_forms_asked_for(void **state)
{
    static const struct {
        const char *text;
        unsigned forms;
        int length, whole; /* a length of 0 means that there is no number */
    } cases[] = {
        {"12.5", 0, 2, 12},
        {"-12", 0, 0, 0},
        {"-12x", NUMBER_MINUS, 3, -12},
        {"+12", NUMBER_MINUS, 0, 0},
        {"+12", NUMBER_PLUS, 3, 12},
        {"7.,", NUMBER_POINT, 2, 7},
        {".5", NUMBER_POINT, 0, 0},
        {"-.5", ANY_FORM, 3, 0},
        {".", ANY_FORM, 0, 0},
        {"1.5e3", NUMBER_POINT, 3, 1},
        {"1.5E-3,", ANY_FORM, 6, 1},
        {"2e+", ANY_FORM, 1, 2},
        {"0x1f", ANY_FORM, 1, 0},
        {"-99999999999999999999", ANY_FORM, 21, -INT_MAX},
    };
    Number number;

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        bool found = number_scan(cases[i].text, cases[i].forms, &number);

        assert_int_equal(found ? number.end - cases[i].text : 0, cases[i].length);
        assert_int_equal(found ? number.whole : 0, cases[i].whole);
    }
    assert_false(number_parse(substring_of("10m"), ANY_FORM, &number));
    assert_true(number_parse(substring_of("3.000"), ANY_FORM, &number) && !number.has_fraction);
    assert_true(number_parse(substring_of("3.010"), ANY_FORM, &number) && number.has_fraction);
}

static void numbers_are_scaled_exactly(void **state)
{
    static const struct {
        const char *text;
        int64_t thousandths;
    } cases[] = {
        {"0", 0},         {"12", 12000},      {"-1.5", -1500},      {"+.25", 250},
        {"7.", 7000},     {"1.0004", 1000},   {"1.0005", 1001},     {"-0.9995", -1000},
        {"1e3", 1000000}, {"7.5e+01", 75000}, {"5e-4", 1},          {"9e-5", 0},
        {"15.e-4", 2},    {"0e999999999", 0}, {"1e-9999999999", 0},
    };
    Number number;
    int64_t value;

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_true(number_parse(substring_of(cases[i].text), ANY_FORM, &number));
        assert_true(number_scale(&number, 1000, &value));
        assert_int_equal(value, cases[i].thousandths);
    }
    assert_true(number_scan("1e16", ANY_FORM, &number));
    assert_false(number_scale(&number, 1000, &value));
}

static void fields_run_up_to_punctuation(void **state)
{
    LexerSyntax syntax = {.separators = " ", .symbols = ",", .brackets = "[]", .quotes = QUOTES};
    const char *word = "abcdef";

    (void)state;
    assert_tokens(&syntax, "[#S.G#, -1.5 (a)]", "o<[> w<#S.G#> s<,> w<-1.5> w<(a)> c<]>");
    assert_tokens(&syntax, "it's 'a, b' \"\"", "w<it's> q<a, b> q<>");
    assert_tokens(&syntax, "'a\nb'", "w<'a> l<\n> w<b'>");
    assert_tokens(&syntax, "'a\\'b'", "q<a\\> w<b'>");
    assert_tokens_of(&syntax, (Substring){word, word + 3}, "w<abc>");
    syntax.has_escapes = true;
    assert_tokens(&syntax, "'a\\'b' 'c\\", "q<a\\'b> w<'c\\>");
}

static void prose_has_words_numbers_and_symbols(void **state)
{
    LexerSyntax syntax = {.separators = " ", .words = WORDS_ARE_LETTERS, .numbers = NUMBER_MINUS};

    (void)state;
    assert_tokens(&syntax, "start_x1=-2 é", "w<start> s<_> w<x> n<1> s<=> n<-2> s<é>");
    syntax.words = WORDS_ARE_NAMES;
    assert_tokens(&syntax, "start_x1=-2 Iași→B", "w<start_x1> s<=> n<-2> w<Iași> s<→> w<B>");
    assert_tokens(&syntax, "磨坊→渡口", "w<磨坊> s<→> w<渡口>");
}

static void comments_are_skipped_but_walls_are_not(void **state)
{
    const LexerSyntax syntax = {.separators = " ", .has_comments = true, .skips_line_ends = true};

    (void)state;
    assert_tokens(&syntax, "1 /* 2\n3 */ 4 // 5\n6 # row 7\n# S # /* 8",
                  "w<1> w<4> w<6> w<#> w<S> w<#>");
}

/* Walks through the bracket that the text begins with, and returns what is left. */
static const char *after_bracket(const char *text, int depth_left)
{
    static const LexerSyntax syntax = {
        .symbols = ",", .brackets = OPENERS CLOSERS, .quotes = QUOTES};
    Lexer lexer;

    lexer_start(&lexer, &syntax, substring_of(text));

    Token token = lexer_next(&lexer);
    while (lexer_take_inside(&lexer, 1, &token))
        continue;
    assert_int_equal(lexer.depth, depth_left);
    return lexer.at;
}

static void a_walk_ends_at_the_matching_bracket(void **state)
{
    (void)state;
    assert_string_equal(after_bracket("[(1,2),']',{}],[3]", 0), ",[3]");
    assert_string_equal(after_bracket("[[1],[2", 2), "");
}

static void assert_cells(const char *line, char delimiter, const char *expected)
{
    Text printed = {0};

    for (Token cell; delimited_take_cell(&line, delimiter, &cell);)
        print_token(&printed, cell);
    assert_string_equal(text_string(&printed), expected);
    text_free(&printed);
}

static void a_delimited_line_keeps_empty_and_quoted_cells(void **state)
{
    (void)state;
    assert_cells(" New York ,,5,", ',', "w<New York> w<> w<5> w<>");
    assert_cells("\"a,b\" , \"say \"\"hi\"\"\"", ',', "q<a,b> q<say \"\"hi\"\">");
    assert_cells("\"a\"b,\"c", ',', "w<\"a\"b> w<\"c>");
    assert_cells("a\t\t1,5", '\t', "w<a> w<> w<1,5>");
}

static void words_match_whole_and_in_any_case(void **state)
{
    (void)state;
    assert_true(word_is_one_of(substring_of("START"), START_WORDS));
    assert_true(word_is_one_of(substring_of("from"), START_WORDS));
    assert_false(word_is_one_of(substring_of("star"), START_WORDS));
    assert_false(word_is_one_of(substring_of("starts"), START_WORDS));
    assert_false(word_is_one_of(substring_of(""), START_WORDS));
    assert_int_equal(word_prefix_length("DestinationX", "destination dest"), 11);
    assert_int_equal(word_prefix_length("des", "destination dest"), 0);
    assert_int_equal(word_coordinate(substring_of("Col")), COORDINATE_X);
    assert_int_equal(word_coordinate(substring_of("r")), COORDINATE_Y);
    assert_int_equal(word_coordinate(substring_of("z")), COORDINATE_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_has_only_the_forms_asked_for),
        cmocka_unit_test(numbers_are_scaled_exactly),
        cmocka_unit_test(fields_run_up_to_punctuation),
        cmocka_unit_test(prose_has_words_numbers_and_symbols),
        cmocka_unit_test(comments_are_skipped_but_walls_are_not),
        cmocka_unit_test(a_walk_ends_at_the_matching_bracket),
        cmocka_unit_test(a_delimited_line_keeps_empty_and_quoted_cells),
        cmocka_unit_test(words_match_whole_and_in_any_case),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
