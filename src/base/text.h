/* A growing string. Running out of memory is remembered, so a writer checks once, at the end. */
#ifndef KARST_BASE_TEXT_H
#define KARST_BASE_TEXT_H

#include "base/common.h"

typedef struct {
    char *items; /* NUL-terminated, or NULL while nothing has been added */
    size_t count, capacity;
    bool failed;
} Text;

void text_add(Text *text, const char *bytes, size_t length);
void text_puts(Text *text, const char *string);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
const char *text_string(const Text *text); /* never NULL */
void text_free(Text *text);

#endif
