#include "formats/remark.h"

#include <stdio.h>
#include <string.h>

#define ELLIPSIS "..."

/* Drops words from the end of the text until it has no more than `most` bytes, with an ellipsis. */
static void shorten(char *text, size_t most)
{
    if (strlen(text) <= most)
        return;

    size_t length = most - strlen(ELLIPSIS);
    while (length > 0 && text[length] != ' ')
        length--;
    memcpy(text + length, ELLIPSIS, sizeof ELLIPSIS);
}

void remark_add(Reading *reading, const char *format, ...)
{
    char clause[sizeof reading->remark];
    va_list args;

    va_start(args, format);
    vsnprintf(clause, sizeof clause, format, args);
    va_end(args);
    shorten(clause, sizeof clause - sizeof ELLIPSIS "; ");
    shorten(reading->remark, sizeof clause - sizeof "; " - strlen(clause));

    size_t kept = strlen(reading->remark);
    snprintf(reading->remark + kept, sizeof reading->remark - kept, "%s%s", kept ? "; " : "",
             clause);
}
