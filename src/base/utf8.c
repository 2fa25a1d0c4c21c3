#include "base/utf8.h"

#include <string.h>

uint32_t utf8_next(const char **text)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;

    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return UTF8_INVALID;

    int extra = bytes[0] < 0xe0 ? 1 : bytes[0] < 0xf0 ? 2 : 3;
    uint32_t code = bytes[0] & (0x3fU >> extra);
    for (int i = 1; i <= extra; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return UTF8_INVALID;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    if (code < smallest[extra] || code >= UTF8_INVALID || (code >= 0xd800 && code <= 0xdfff))
        return UTF8_INVALID;
    *text += extra;
    return code;
}

size_t utf8_encode(uint32_t code, char out[UTF8_MAX])
{
    static const unsigned char lead[] = {0, 0xc0, 0xe0, 0xf0};
    size_t extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;

    for (size_t i = extra; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3f));
    out[0] = (char)(lead[extra] | code);
    return extra + 1;
}

bool utf8_is_harmless(uint32_t code)
{
    bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    bool reorders = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);

    return !control && !reorders && code < UTF8_INVALID;
}

void utf8_defuse(char *text)
{
    char *out = text;

    for (const char *in = text; *in;) {
        const char *start = in;
        uint32_t code = utf8_next(&in);

        if (utf8_is_harmless(code)) {
            memmove(out, start, (size_t)(in - start));
            out += in - start;
        } else {
            *out++ = code == '\t' ? ' ' : '?';
        }
    }
    *out = '\0';
}
