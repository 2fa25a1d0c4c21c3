/* Questions about single characters of a text maze. */
#ifndef KARST_FORMATS_MAZE_GLYPH_H
#define KARST_FORMATS_MAZE_GLYPH_H

#include "base/utf8.h"

/* Whether the glyph is in a UTF-8 list, which may be NULL. */
static inline bool glyph_in(uint32_t code, const char *list)
{
    while (list && *list) {
        if (utf8_next(&list) == code)
            return true;
    }
    return false;
}

#endif
