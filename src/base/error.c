#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"

enum { DRAFT_SIZE = 8192 };

/* A message that is too long loses its middle, since the cause follows the file's name. */
static void store(Error *error, const char *draft)
{
    size_t length = strlen(draft);
    int half = (int)sizeof error->message / 2 - 4;

    if (length < sizeof error->message)
        memcpy(error->message, draft, length + 1);
    else
        snprintf(error->message, sizeof error->message, "%.*s...%s", half, draft,
                 draft + length - half);
    utf8_defuse(error->message);
}

bool error_set(Error *error, const char *format, ...)
{
    char draft[DRAFT_SIZE];
    va_list args;

    va_start(args, format);
    vsnprintf(draft, sizeof draft, format, args);
    va_end(args);
    store(error, draft);
    return false;
}

bool error_prefix(Error *error, const char *format, ...)
{
    char prefix[DRAFT_SIZE - sizeof error->message];
    va_list args;

    va_start(args, format);
    vsnprintf(prefix, sizeof prefix, format, args);
    va_end(args);
    return error_set(error, "%s%s", prefix, error->message);
}

bool error_memory(Error *error)
{
    return error_set(error, "out of memory");
}
