#include "formats/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "base/utf8.h"

enum {
    SAMPLE_SIZE = 4096, /* how many bytes at the start of a file are enough to judge it by */
    UTF16_BYTES_PER_NUL =
        8, /* text with more NULs than this, on one side of its pairs, is UTF-16 */
    DOS_BYTES_PER_BLOCK = 4, /* text with more boxes and blocks than this is a DOS drawing */
    DOS_FIRST_BLOCK = 0xb0,
    DOS_LAST_BLOCK = 0xdf,
};

/*
 * The UTF-16 or UTF-32 that the bytes are in, or NULL. Without a byte-order mark, UTF-16 shows
 * itself by the NUL that goes with each ASCII character.
 */
static const char *wide_encoding(const Text *bytes)
{
    static const struct {
        const char *name, *mark;
        size_t length;
    } marks[] = {{"UTF-32LE", "\xff\xfe\0\0", 4},
                 {"UTF-32BE", "\0\0\xfe\xff", 4},
                 {"UTF-16LE", "\xff\xfe", 2},
                 {"UTF-16BE", "\xfe\xff", 2}};
    size_t sample = MIN(bytes->count, (size_t)SAMPLE_SIZE);
    size_t ascii_little = 0;
    size_t ascii_big = 0;

    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (sample >= marks[i].length && memcmp(bytes->items, marks[i].mark, marks[i].length) == 0)
            return marks[i].name;
    }
    for (size_t i = 0; i + 1 < sample; i += 2) {
        char first = bytes->items[i];
        char second = bytes->items[i + 1];

        if (!first && !second)
            return NULL;
        ascii_little += !second;
        ascii_big += !first;
    }
    if (MAX(ascii_little, ascii_big) <= sample / UTF16_BYTES_PER_NUL)
        return NULL;
    return ascii_little > ascii_big ? "UTF-16LE" : "UTF-16BE";
}

/* The bytes that DOS draws boxes with are mostly accented capitals in Windows, and rare there. */
static const char *legacy_encoding(const Text *bytes)
{
    size_t drawing = 0;

    for (size_t i = 0; i < bytes->count; i++)
        drawing += (uint8_t)bytes->items[i] >= DOS_FIRST_BLOCK &&
                   (uint8_t)bytes->items[i] <= DOS_LAST_BLOCK;
    return drawing > bytes->count / DOS_BYTES_PER_BLOCK ? "CP437" : "CP1252";
}

/* With no test inside it, the compiler makes this loop take many bytes at a time. */
static bool is_ascii(const Text *bytes)
{
    uint8_t bits = 0;

    for (size_t i = 0; i < bytes->count; i++)
        bits |= (uint8_t)bytes->items[i];
    return bits < 0x80;
}

/* Counts the characters beyond ASCII that are sound UTF-8, and the bytes that are not. */
static void survey_utf8(const char *text, size_t *sound, size_t *stray)
{
    while (*text) {
        if ((uint8_t)*text < 0x80)
            text++;
        else if (utf8_next(&text) == UTF8_INVALID)
            ++*stray;
        else
            ++*sound;
    }
}

/* Replaces the bytes with the result, unless memory ran out while that was made. */
static bool adopt(Text *bytes, Text result, Error *error)
{
    if (result.failed) {
        text_free(&result);
        return error_memory(error);
    }
    text_free(bytes);
    *bytes = result;
    return true;
}

/* Takes each stray byte as Latin-1, which gives every byte a meaning. */
static bool mend_utf8(Text *bytes, Error *error)
{
    Text result = {0};

    for (const char *text = bytes->items; *text;) {
        uint8_t first = (uint8_t)*text;
        uint32_t code = utf8_next(&text);
        char encoded[UTF8_MAX];

        text_add(&result, encoded, utf8_encode(code == UTF8_INVALID ? first : code, encoded));
    }
    return adopt(bytes, result, error);
}

static bool convert(Text *bytes, const char *encoding, Error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    char *in = bytes->items;
    size_t left = bytes->count;
    Text result = {0};
    bool valid = true;

    if ((intptr_t)converter == -1)
        return error_set(error, "this system cannot read %s text; save it as UTF-8", encoding);
    while (valid && left > 0) {
        char chunk[SAMPLE_SIZE];
        char *out = chunk;
        size_t room = sizeof chunk;

        valid = iconv(converter, &in, &left, &out, &room) != (size_t)-1 || errno == E2BIG;
        text_add(&result, chunk, sizeof chunk - room);
    }
    iconv_close(converter);
    if (valid)
        return adopt(bytes, result, error);
    text_free(&result);
    return error_set(error, "is not valid %s text", encoding);
}

static bool check_no_nul(const char *bytes, size_t length, Error *error)
{
    return !memchr(bytes, '\0', length) || error_set(error, "is a binary file, not text");
}

bool encoding_check_text(const Text *bytes, Error *error)
{
    return wide_encoding(bytes) ||
           check_no_nul(text_string(bytes), MIN(bytes->count, (size_t)SAMPLE_SIZE), error);
}

bool encoding_to_utf8(Text *bytes, bool *guessed, Error *error)
{
    const char *wide = wide_encoding(bytes);
    size_t sound = 0;
    size_t stray = 0;

    if ((wide && !convert(bytes, wide, error)) ||
        !check_no_nul(text_string(bytes), bytes->count, error))
        return false;
    if (!is_ascii(bytes))
        survey_utf8(text_string(bytes), &sound, &stray);
    *guessed = stray > 0;

    /* Mostly stray bytes mean a code page. A few are damage to a file that is UTF-8. */
    if (stray > sound && convert(bytes, legacy_encoding(bytes), error))
        return true;
    return stray == 0 || mend_utf8(bytes, error);
}
