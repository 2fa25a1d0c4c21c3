/* Builds the line that tells the user what was assumed about a file. */
#ifndef KARST_FORMATS_GRAPH_REMARK_H
#define KARST_FORMATS_GRAPH_REMARK_H

#include "formats/format.h"

/* Appends one clause. */
void remark_add(Reading *reading, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
