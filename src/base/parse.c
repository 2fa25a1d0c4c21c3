#include "base/parse.h"

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Reads digits up to `limit`. Returns what follows them, or NULL if there are none or too many. */
static const char *read_digits(const char *text, uint64_t limit, uint64_t *value)
{
    if (!is_digit(*text))
        return NULL;
    for (*value = 0; is_digit(*text); text++) {
        uint64_t digit = (uint64_t)(*text - '0');

        if (*value > (limit - digit) / 10)
            return NULL;
        *value = *value * 10 + digit;
    }
    return text;
}

bool parse_unsigned(const char *text, uint64_t *value)
{
    text = read_digits(text, UINT64_MAX, value);
    return text && !*text;
}

bool parse_whole(const char *text, int least, int most, int *value, Error *error)
{
    uint64_t number;

    if (!parse_unsigned(text, &number) || number < (uint64_t)least || number > (uint64_t)most)
        return error_set(error, "'%.80s' is not a whole number from %d to %d", text, least, most);
    *value = (int)number;
    return true;
}

bool parse_decimal(const char *text, int64_t unit, int64_t *value)
{
    bool negative = *text == '-';
    uint64_t whole = 0;

    text += negative || *text == '+';
    if (text[0] != '.' || !is_digit(text[1]))
        text = read_digits(text, (uint64_t)(INT64_MAX / unit - 1), &whole);
    if (!text)
        return false;

    int64_t total = (int64_t)whole * unit;
    if (*text == '.') {
        for (text++; is_digit(*text); text++, unit /= 10)
            total += unit > 1 ? unit / 10 * (*text - '0') : unit == 1 && *text >= '5';
    }
    *value = negative ? -total : total;
    return !*text;
}

char *format_decimal(int64_t value, int64_t unit, int decimals, char out[DECIMAL_SIZE])
{
    int64_t size = value < 0 ? -value : value;
    int64_t scale = 1;

    for (int i = 0; i < decimals; i++)
        scale *= 10;
    int64_t fraction = (size % unit * scale + unit / 2) / unit;
    int length = snprintf(out, DECIMAL_SIZE, "%s%" PRId64 ".%0*" PRId64, value < 0 ? "-" : "",
                          size / unit + fraction / scale, decimals, fraction % scale);

    while (out[length - 1] == '0')
        length--;
    out[length - (out[length - 1] == '.')] = '\0';
    return out;
}

static const char *read_int(const char *text, int *value)
{
    uint64_t size = 0;

    text += strspn(text, " ");
    bool negative = *text == '-';
    text = read_digits(text + negative, INT_MAX, &size);
    *value = negative ? -(int)size : (int)size;
    return text ? text + strspn(text, " ") : NULL;
}

bool parse_pair(const char *text, const char *separators, int *first, int *second)
{
    text = read_int(text, first);
    if (!text || !*text || !strchr(separators, *text))
        return false;
    text = read_int(text + 1, second);
    return text && !*text;
}

bool parse_choice(const char *text, const char *const *names, int *index, Error *error)
{
    for (int i = 0; names[i]; i++) {
        if (strcasecmp(text, names[i]) == 0) {
            *index = i;
            return true;
        }
    }
    error_set(error, "'%.80s' is not one of %s", text, names[0]);
    for (int i = 1; names[i]; i++)
        error_set(error, "%s, %s", error->message, names[i]);
    return false;
}
