/* Text inside karst is UTF-8 whatever the locale, so it cannot be left to mbrtowc. */
#ifndef KARST_BASE_UTF8_H
#define KARST_BASE_UTF8_H

#include "base/common.h"

enum { UTF8_MAX = 4, UTF8_INVALID = 0x110000 };

/* Reads one character of a NUL-terminated string and moves past it. A bad byte is UTF8_INVALID. */
uint32_t utf8_next(const char **text);
size_t utf8_encode(uint32_t code, char out[UTF8_MAX]);

/* False for invalid bytes, control characters and the marks that reorder text. */
bool utf8_is_harmless(uint32_t code);

/* Makes text from outside safe for a terminal: a tab becomes a space, anything harmful `?`. */
void utf8_defuse(char *text);

#endif
