#include "formats/maze/glyph.h"

#include <stdio.h>

/* The middle of a private plane. The code of a long number is this plus the number. */
enum { PRIVATE_ZERO = 0x108000 };

bool glyph_in(uint32_t code, const char *list)
{
    while (list && *list) {
        if (utf8_next(&list) == code)
            return true;
    }
    return false;
}

bool glyph_is_box_drawing(uint32_t code)
{
    return code >= 0x2500 && code <= 0x257f;
}

uint32_t glyph_from_number(int number)
{
    return (uint32_t)(number + (number >= 0 && number <= 9 ? '0' : PRIVATE_ZERO));
}

bool glyph_is_long_number(uint32_t code)
{
    return code >= PRIVATE_ZERO - GLYPH_MAX_NUMBER && code <= PRIVATE_ZERO + GLYPH_MAX_NUMBER;
}

bool glyph_is_number(uint32_t code)
{
    return (code >= '0' && code <= '9') || glyph_is_long_number(code);
}

int glyph_to_number(uint32_t code)
{
    return (int)code - (glyph_is_long_number(code) ? PRIVATE_ZERO : '0');
}

char *glyph_spell(uint32_t code, char out[GLYPH_SPELLING_SIZE])
{
    if (glyph_is_long_number(code))
        snprintf(out, GLYPH_SPELLING_SIZE, "%d", (int16_t)glyph_to_number(code));
    else
        out[utf8_encode(code, out)] = '\0';
    return out;
}
