#include "base/json_writer.h"

#include <inttypes.h>

#include "base/utf8.h"

/* Appends at least `least_digits` digits. A trace has millions of numbers, and printf is slower. */
static void add_integer(Text *out, int64_t number, int least_digits)
{
    char digits[sizeof "-9223372036854775808"];
    char *end = digits + sizeof digits;
    char *first = end;
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;

    for (; rest || end - first < least_digits; rest /= 10)
        *--first = (char)('0' + rest % 10);
    if (number < 0)
        *--first = '-';
    text_add(out, first, (size_t)(end - first));
}

Text *json_begin_value(JsonWriter *json, const char *key)
{
    if (json->needs_comma)
        text_puts(json->out, ",");
    if (json->needs_newline)
        text_puts(json->out, "\n");
    if (key) {
        text_puts(json->out, "\"");
        text_puts(json->out, key);
        text_puts(json->out, "\":");
    }
    json->needs_comma = true;
    json->needs_newline = false;
    return json->out;
}

void json_break_line(JsonWriter *json)
{
    json->needs_newline = true;
}

void json_open_object(JsonWriter *json, const char *key)
{
    text_puts(json_begin_value(json, key), "{");
    json->needs_comma = false;
}

void json_close_object(JsonWriter *json)
{
    text_puts(json->out, "}");
    json->needs_comma = true;
}

void json_open_array(JsonWriter *json, const char *key)
{
    text_puts(json_begin_value(json, key), "[");
    json->needs_comma = false;
}

void json_close_array(JsonWriter *json)
{
    text_puts(json->out, "]");
    json->needs_comma = true;
}

void json_put_string(JsonWriter *json, const char *key, const char *string)
{
    Text *out = json_begin_value(json, key);

    text_puts(out, "\"");
    while (*string) {
        const char *first = string;
        uint32_t code = utf8_next(&string);

        if (code == '"' || code == '\\')
            text_puts(out, "\\");
        if (utf8_is_harmless(code))
            text_add(out, first, (size_t)(string - first));
        else
            text_printf(out, "\\u%04x", code > 0xffff ? 0xfffdU : (unsigned)code);
    }
    text_puts(out, "\"");
}

void json_put_integer(JsonWriter *json, const char *key, int64_t number)
{
    add_integer(json_begin_value(json, key), number, 1);
}

void json_put_fraction(JsonWriter *json, const char *key, int64_t numerator, int64_t denominator)
{
    enum { DECIMALS = 6, MILLION = 1000000 };
    int64_t rest = numerator % denominator;
    int64_t millionths = (rest * MILLION + denominator / 2) / denominator;

    json_put_integer(json, key, numerator / denominator + millionths / MILLION);
    if (rest) {
        text_puts(json->out, ".");
        add_integer(json->out, millionths % MILLION, DECIMALS);
    }
}

void json_put_exact(JsonWriter *json, const char *key, uint64_t number)
{
    text_printf(json_begin_value(json, key), "\"%" PRIu64 "\"", number);
}

void json_put_bool(JsonWriter *json, const char *key, bool value)
{
    text_puts(json_begin_value(json, key), value ? "true" : "false");
}

void json_put_null(JsonWriter *json, const char *key)
{
    text_puts(json_begin_value(json, key), "null");
}

void json_put_point(JsonWriter *json, const char *key, Point point)
{
    json_open_array(json, key);
    json_put_integer(json, NULL, point.x);
    json_put_integer(json, NULL, point.y);
    json_close_array(json);
}
