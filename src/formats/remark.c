#include "formats/remark.h"

#include <stdio.h>
#include <string.h>

void remark_add(Reading *reading, const char *format, ...)
{
    char clause[sizeof reading->remark - sizeof "; "];
    va_list args;

    va_start(args, format);
    vsnprintf(clause, sizeof clause, format, args);
    va_end(args);

    /* The new clause is kept whole, at the cost of the end of what came before. */
    size_t kept = MIN(strlen(reading->remark), sizeof clause - strlen(clause));
    snprintf(reading->remark + kept, sizeof reading->remark - kept, "%s%s", kept ? "; " : "",
             clause);
}
