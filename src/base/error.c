#include "base/error.h"

#include <stdio.h>
#include <string.h>

#include "base/utf8.h"

enum { DRAFT_SIZE = 8192 };

/* A message that is too long loses its middle, since the cause follows the file's name. */
void error_set_list(Error *error, const char *format, va_list args)
{
    char draft[DRAFT_SIZE];
    int half = (int)sizeof error->message / 2 - 4;

    vsnprintf(draft, sizeof draft, format, args);

    size_t length = strlen(draft);
    if (length < sizeof error->message)
        memcpy(error->message, draft, length + 1);
    else
        snprintf(error->message, sizeof error->message, "%.*s...%s", half, draft,
                 draft + length - half);
    utf8_defuse(error->message);
}

bool error_set(Error *error, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(error, format, args);
    va_end(args);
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
