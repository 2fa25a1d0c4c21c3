#include "formats/exported/json_tree.h"

#include <stdlib.h>

#include "base/utf8.h"

enum { DEEPEST = 64, MOST_VALUES = 4000000 };
enum { NUMBER_FORMS = NUMBER_MINUS | NUMBER_POINT | NUMBER_EXPONENT };

static const LexerSyntax syntax = {.separators = BLANKS,
                                   .symbols = ",:",
                                   .brackets = "[]{}",
                                   .quotes = "\"",
                                   .has_escapes = true,
                                   .skips_line_ends = true};

typedef struct {
    const Source *source;
    JsonTree *tree;
    Lexer lexer;
    Token token;          /* the next to be used */
    size_t open[DEEPEST]; /* where the unclosed objects and arrays are in the tree */
    int depth;
} JsonParser;

static bool substring_is(Substring substring, const char *text)
{
    return substring_length(substring) == strlen(text) &&
           memcmp(substring.text, text, strlen(text)) == 0;
}

static JsonValue *innermost(const JsonParser *parser)
{
    return parser->depth ? &parser->tree->items[parser->open[parser->depth - 1]] : NULL;
}

static Token advance(JsonParser *parser)
{
    Token token = parser->token;

    parser->token = lexer_next(&parser->lexer);
    return token;
}

/* Takes the next token if it is this bracket or symbol. */
static bool accept(JsonParser *parser, char symbol)
{
    if (parser->token.kind <= TOKEN_STRING || *parser->token.span.text != symbol)
        return false;
    advance(parser);
    return true;
}

static bool fail_expecting(const JsonParser *parser, const char *what)
{
    if (parser->token.kind == TOKEN_END && parser->depth)
        return lexer_fail_unclosed(parser->source, innermost(parser)->text.text);
    return source_fail(parser->source, parser->token.span.text, "expected %s", what);
}

/* The kind of value that begins with the token, or JSON_ABSENT if none can. */
static JsonKind kind_of(Token token)
{
    if (token.kind == TOKEN_OPEN)
        return *token.span.text == '{' ? JSON_OBJECT : JSON_ARRAY;
    if (token.kind != TOKEN_WORD)
        return token.kind == TOKEN_STRING ? JSON_STRING : JSON_ABSENT;
    if (number_parse(token.span, NUMBER_FORMS, &(Number){0}))
        return JSON_NUMBER;
    return substring_is(token.span, "true") || substring_is(token.span, "false") ||
                   substring_is(token.span, "null")
               ? JSON_WORD
               : JSON_ABSENT;
}

static bool parse_key(JsonParser *parser, Substring *key)
{
    if (parser->token.kind != TOKEN_STRING)
        return fail_expecting(parser, "a field's name in double quotes");
    *key = advance(parser).span;
    return accept(parser, ':') || fail_expecting(parser, "':'");
}

/* Reads one value, after its key if it is a field. Of an object or array, it reads the bracket. */
static bool begin_value(JsonParser *parser)
{
    JsonValue *parent = innermost(parser);
    JsonValue value = {0};

    if (parent && parent->kind == JSON_OBJECT && !parse_key(parser, &value.key))
        return false;
    value.kind = kind_of(parser->token);
    if (value.kind == JSON_ABSENT)
        return fail_expecting(parser, "a value");
    value.text = advance(parser).span;
    if (parent)
        parent->length++;
    if (parent && parent->kind == JSON_ARRAY && value.kind == JSON_NUMBER)
        return true;

    if (parser->depth == DEEPEST || parser->tree->count == MOST_VALUES)
        return source_fail(parser->source, value.text.text, "is too intricate to be a map");
    if (value.kind == JSON_OBJECT || value.kind == JSON_ARRAY)
        parser->open[parser->depth++] = parser->tree->count;
    return ARRAY_PUSH(parser->tree, value) || error_memory(parser->source->error);
}

/* Reads the next item of the innermost object or array, or else the bracket that closes it. */
static bool continue_value(JsonParser *parser)
{
    JsonValue *value = innermost(parser);
    bool is_object = value->kind == JSON_OBJECT;

    value->text.end = parser->token.span.end;
    if (accept(parser, is_object ? '}' : ']')) {
        value->inside = parser->tree->count - parser->open[--parser->depth] - 1;
        return true;
    }
    if (value->length && !accept(parser, ','))
        return fail_expecting(parser, is_object ? "',' or '}'" : "',' or ']'");
    return begin_value(parser);
}

bool json_parse(const Source *source, JsonTree *tree)
{
    JsonParser parser = {.source = source, .tree = tree};

    *tree = (JsonTree){0};
    lexer_start(&parser.lexer, &syntax, (Substring){source->lines.items[0], source_end(source)});
    advance(&parser);

    bool ok = begin_value(&parser);
    while (ok && parser.depth)
        ok = continue_value(&parser);
    return ok && (parser.token.kind == TOKEN_END || fail_expecting(&parser, "the end of the file"));
}

const JsonValue *json_next(const JsonValue *parent, const JsonValue *previous)
{
    const JsonValue *next = previous ? previous + previous->inside + 1 : parent + 1;

    return next <= parent + parent->inside ? next : NULL;
}

const JsonValue *json_field(const JsonValue *object, const char *key)
{
    static const JsonValue absent = {.kind = JSON_ABSENT};

    for (const JsonValue *field = NULL;
         object->kind == JSON_OBJECT && (field = json_next(object, field));) {
        if (substring_is(field->key, key))
            return field;
    }
    return &absent;
}

bool json_is_string(const JsonValue *value, const char *text)
{
    return value->kind == JSON_STRING && substring_is(value->text, text);
}

/* Reads what follows a backslash. The escapes that are letters all stand for control characters. */
static uint32_t take_escape(const char **at)
{
    enum { HEX_DIGITS = 4 };
    char digits[HEX_DIGITS + 1] = "";
    uint32_t code = utf8_next(at);

    if (code != 'u' || strspn(*at, DIGITS "abcdefABCDEF") < HEX_DIGITS)
        return code == '"' || code == '\\' || code == '/' ? code : '?';
    memcpy(digits, *at, HEX_DIGITS);
    *at += HEX_DIGITS;
    return (uint32_t)strtoul(digits, NULL, 16);
}

void json_unescape(Substring string, Text *out)
{
    enum { FIRST_SURROGATE = 0xd800, LAST_SURROGATE = 0xdfff, NO_BREAK_SPACE = 0xa0 };

    for (const char *at = string.text; at < string.end;) {
        uint32_t code = utf8_next(&at);
        char bytes[UTF8_MAX];

        if (code == '\\')
            code = take_escape(&at);
        if (code == NO_BREAK_SPACE) /* source_decode does the same to one that is not escaped */
            code = ' ';
        if (!utf8_is_harmless(code) || (code >= FIRST_SURROGATE && code <= LAST_SURROGATE))
            code = '?';
        text_add(out, bytes, utf8_encode(code, bytes));
    }
}

bool json_numbers(const JsonValue *array, size_t length, Lexer *lexer)
{
    static const LexerSyntax numbers = {.separators = BLANKS ",[]", .skips_line_ends = true};

    lexer_start(lexer, &numbers, array->text);
    return array->kind == JSON_ARRAY && array->length == length && !array->inside;
}

bool json_whole(const Source *source, Substring number, int64_t least, int64_t most, int64_t *value)
{
    Number parts;

    return (number_parse(number, NUMBER_MINUS | NUMBER_POINT, &parts) && !parts.has_fraction &&
            number_scale(&parts, 1, value) && *value >= least && *value <= most) ||
           source_fail(source, number.text, "expected a whole number from %lld to %lld",
                       (long long)least, (long long)most);
}
