#include "formats/graph/remark.h"

#include <stdio.h>
#include <string.h>

void remark_add(Reading *reading, const char *format, ...)
{
    char *remark = reading->remark;
    va_list args;

    if (*remark)
        strncat(remark, "; ", sizeof reading->remark - 1 - strlen(remark));
    va_start(args, format);
    vsnprintf(remark + strlen(remark), sizeof reading->remark - strlen(remark), format, args);
    va_end(args);
}
