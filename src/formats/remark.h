/* Builds the line that tells the user what was assumed about a file. */
#ifndef KARST_FORMATS_REMARK_H
#define KARST_FORMATS_REMARK_H

#include "formats/format.h"

/* Appends one clause. If there is too little room, whole words before it give way to "...". */
void remark_add(Reading *reading, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
