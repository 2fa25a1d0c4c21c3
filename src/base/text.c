#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"

static bool make_room(Text *text, size_t length)
{
    if (!text->failed && !ARRAY_RESERVE(text, text->count + length + 1))
        text->failed = true;
    return !text->failed;
}

void text_add(Text *text, const char *bytes, size_t length)
{
    if (!make_room(text, length))
        return;
    memcpy(text->items + text->count, bytes, length);
    text->count += length;
    text->items[text->count] = '\0';
}

void text_puts(Text *text, const char *string)
{
    text_add(text, string, strlen(string));
}

void text_printf(Text *text, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    int length = vsnprintf(NULL, 0, format, args);
    va_end(args);
    if (length < 0 || !make_room(text, (size_t)length))
        return;

    va_start(args, format);
    vsnprintf(text->items + text->count, (size_t)length + 1, format, args);
    va_end(args);
    text->count += (size_t)length;
}

const char *text_string(const Text *text)
{
    return text->count ? text->items : "";
}

void text_free(Text *text)
{
    free(text->items);
    *text = (Text){0};
}
