#include "formats/lexer.h"

#include <ctype.h>

#include "base/utf8.h"

/* What a byte is to a LexerSyntax. The first two can be part of a field, and the others end it. */
enum {
    CLASS_PLAIN,
    CLASS_QUOTE,
    CLASS_SEPARATOR,
    CLASS_LINE_END,
    CLASS_SYMBOL,
    CLASS_BRACKET,
};

/* Unicode's dashes, quotation marks, arrows, box drawing and other symbols. */
enum { FIRST_SYMBOL = 0x2000, LAST_SYMBOL = 0x2bff };

/* Reads a run of digits, which may be empty. Its value stops growing at INT_MAX. */
static const char *scan_digits(const char *text, int *value)
{
    int64_t total = 0;

    for (; is_digit(*text); text++)
        total = MIN(total * 10 + (*text - '0'), INT_MAX);
    *value = (int)total;
    return text;
}

bool number_scan(const char *text, unsigned forms, Number *number)
{
    bool negative = *text == '-' && (forms & NUMBER_MINUS);
    const char *at = text + (negative || (*text == '+' && (forms & NUMBER_PLUS)));
    bool point_first = (forms & NUMBER_POINT_FIRST) && *at == '.' && is_digit(at[1]);

    if (!is_digit(*at) && !point_first)
        return false;
    *number = (Number){.text = text};
    at = scan_digits(at, &number->whole);
    if (negative)
        number->whole = -number->whole;
    if (*at == '.' && (point_first || (forms & NUMBER_POINT))) {
        for (number->point = at++; is_digit(*at); at++)
            number->has_fraction |= *at != '0';
    }
    if (forms & NUMBER_MORE_POINTS)
        at += strspn(at, DIGITS ".");
    if ((forms & NUMBER_EXPONENT) && (*at == 'e' || *at == 'E')) {
        const char *digits = at + 1 + is_one_of(at[1], "+-");

        if (is_digit(*digits)) {
            number->exponent = at;
            at = digits + strspn(digits, DIGITS);
        }
    }
    number->end = at;
    return true;
}

bool number_parse(Substring text, unsigned forms, Number *number)
{
    return number_scan(text.text, forms, number) && number->end == text.end;
}

bool number_scale(const Number *number, int64_t unit, int64_t *value)
{
    const char *at = number->text + !(is_digit(*number->text) || *number->text == '.');
    const char *end = number->exponent ? number->exponent : number->end;
    int64_t places = (number->point ? number->point : end) - at; /* how many digits to keep */
    int64_t total = 0;
    Number power;

    if (number->exponent && number_scan(number->exponent + 1, NUMBER_MINUS | NUMBER_PLUS, &power))
        places += power.whole;
    for (; unit > 1; unit /= 10)
        places++;
    for (; places > 0 && (at < end || total > 0); places--) {
        at += at == number->point;
        if (total >= INT64_MAX / 10)
            return false;
        total = total * 10 + (at < end ? *at++ - '0' : 0);
    }
    at += at == number->point;
    total += places == 0 && at < end && *at >= '5';
    *value = *number->text == '-' ? -total : total;
    return true;
}

bool word_continues_at(const char *text)
{
    uint32_t code = *text ? utf8_next(&text) : 0;

    if (code < 0x80)
        return isalnum((int)code) || code == '_';
    return code < FIRST_SYMBOL || code > LAST_SYMBOL;
}

const char *word_end(const char *text)
{
    bool is_word = word_continues_at(text);

    do
        utf8_next(&text);
    while (is_word && word_continues_at(text));
    return text;
}

static void classify(Lexer *lexer, const char *list, uint8_t class)
{
    for (; list && *list; list++)
        lexer->classes[(uint8_t)*list] = class;
}

static int class_at(const Lexer *lexer, const char *at)
{
    return lexer->classes[(uint8_t)*at];
}

void lexer_start(Lexer *lexer, const LexerSyntax *syntax, Substring text)
{
    *lexer = (Lexer){.syntax = syntax, .at = text.text, .end = text.end};
    lexer->classes['\0'] = syntax->skips_line_ends ? CLASS_SEPARATOR : CLASS_LINE_END;
    lexer->classes['\n'] = lexer->classes['\0'];
    classify(lexer, syntax->quotes, CLASS_QUOTE);
    classify(lexer, syntax->separators, CLASS_SEPARATOR);
    classify(lexer, syntax->symbols, CLASS_SYMBOL);
    classify(lexer, syntax->brackets, CLASS_BRACKET);
}

/* Where the comment that begins at `at` ends, or `at` itself if none begins there. */
static const char *comment_end(const char *at, const char *end)
{
    if (at[0] == '/' && at[1] == '*') {
        while (at < end && strncmp(at, "*/", 2) != 0)
            at++;
        return at < end ? at + 2 : at;
    }

    /* In a maze # is a wall, so it begins a comment only before a word. */
    bool to_line_end =
        (at[0] == '/' && at[1] == '/') ||
        (at[0] == '#' && at[1] == ' ' && isalpha((uint8_t)at[2]) && isalpha((uint8_t)at[3]));
    return to_line_end ? at + strcspn(at, "\n") : at;
}

static inline const char *skip_separators(const Lexer *lexer)
{
    for (const char *at = lexer->at;;) {
        while (at < lexer->end && class_at(lexer, at) == CLASS_SEPARATOR)
            at++;
        if (at >= lexer->end)
            return lexer->end;

        const char *next = lexer->syntax->has_comments ? comment_end(at, lexer->end) : at;
        if (next == at)
            return at;
        at = next;
    }
}

const char *lexer_skip(Lexer *lexer)
{
    return lexer->at = skip_separators(lexer);
}

/* The quote that closes the one at `open`, or NULL if its line has none. */
static const char *closing_quote(const Lexer *lexer, const char *open)
{
    for (const char *at = open + 1; at < lexer->end && *at && *at != '\n'; at++) {
        if (*at == *open)
            return at;
        at += lexer->syntax->has_escapes && *at == '\\' && at[1];
    }
    return NULL;
}

/* Takes the token that runs from the lexer's place up to `end`. */
static Token take_until(Lexer *lexer, const char *end, TokenKind kind)
{
    Token token = {kind, {lexer->at, MIN(end, lexer->end)}};

    lexer->at = token.span.end;
    return token;
}

/* The length of the first of the syntax's operators that begins at `at`, or 0. */
static size_t operator_length(const Lexer *lexer, const char *at)
{
    if (!lexer->syntax->operators || isalnum((uint8_t)*at))
        return 0;
    for (const char *const *text = lexer->syntax->operators; *text; text++) {
        if (**text == *at && strncmp(at, *text, strlen(*text)) == 0)
            return strlen(*text);
    }
    return 0;
}

static bool field_continues_at(const Lexer *lexer, const char *at)
{
    if (class_at(lexer, at) <= CLASS_QUOTE)
        return operator_length(lexer, at) == 0;
    return *at == ',' && lexer->syntax->has_decimal_commas && is_digit(at[-1]) && is_digit(at[1]);
}

static Token take_field(Lexer *lexer)
{
    const char *end = lexer->at + 1;

    while (field_continues_at(lexer, end))
        end++;
    return take_until(lexer, end, TOKEN_WORD);
}

/* In prose, whatever is not a number or a word is a symbol. */
static Token take_prose(Lexer *lexer)
{
    const char *end = lexer->at;
    Number number;

    if (number_scan(end, lexer->syntax->numbers, &number))
        return take_until(lexer, number.end, TOKEN_NUMBER);
    if (lexer->syntax->words == WORDS_ARE_NAMES && word_continues_at(end))
        return take_until(lexer, word_end(end), TOKEN_WORD);
    while (isalpha((uint8_t)*end) && (uint8_t)*end < 0x80)
        end++;
    if (end > lexer->at)
        return take_until(lexer, end, TOKEN_WORD);
    utf8_next(&end);
    return take_until(lexer, end, TOKEN_SYMBOL);
}

Token lexer_next(Lexer *lexer)
{
    const char *at = lexer->at = skip_separators(lexer);

    if (at == lexer->end)
        return take_until(lexer, at, TOKEN_END);

    size_t length = operator_length(lexer, at);
    if (length > 0)
        return take_until(lexer, at + length, TOKEN_SYMBOL);
    switch (class_at(lexer, at)) {
    case CLASS_LINE_END:
        return take_until(lexer, at + 1, TOKEN_LINE_END);
    case CLASS_SYMBOL:
        return take_until(lexer, at + 1, TOKEN_SYMBOL);
    case CLASS_BRACKET: {
        bool opens = is_one_of(*at, OPENERS);

        lexer->depth += opens ? 1 : -1;
        return take_until(lexer, at + 1, opens ? TOKEN_OPEN : TOKEN_CLOSE);
    }
    case CLASS_QUOTE: {
        const char *close = closing_quote(lexer, at);

        if (!close)
            break;
        lexer->at = close + 1;
        return (Token){TOKEN_STRING, {at + 1, close}};
    }
    default:
        break;
    }
    return lexer->syntax->words == WORDS_ARE_FIELDS ? take_field(lexer) : take_prose(lexer);
}

bool lexer_fail_unclosed(const Source *source, const char *open)
{
    return source_fail(source, open, "the file is cut off before this bracket is closed");
}

static const char *skip_padding(const char *at, char delimiter)
{
    while (*at != delimiter && is_one_of(*at, BLANKS))
        at++;
    return at;
}

/* Inside a cell's quotes, two quotes in a row stand for one. */
static const char *closing_cell_quote(const char *open)
{
    const char *close = strchr(open + 1, '"');

    while (close && close[1] == '"')
        close = strchr(close + 2, '"');
    return close;
}

bool delimited_take_cell(const char **line, char delimiter, Token *cell)
{
    if (!*line)
        return false;

    const char *text = skip_padding(*line, delimiter);
    const char *close = *text == '"' ? closing_cell_quote(text) : NULL;
    const char *next = close ? skip_padding(close + 1, delimiter) : NULL;

    if (next && (!*next || *next == delimiter)) {
        *cell = (Token){TOKEN_STRING, {text + 1, close}};
    } else {
        next = text + strcspn(text, (char[]){delimiter, '\0'});
        *cell = (Token){TOKEN_WORD, {text, next}};
        while (cell->span.end > text && is_one_of(cell->span.end[-1], BLANKS))
            cell->span.end--;
    }
    *line = *next ? next + 1 : NULL;
    return true;
}
