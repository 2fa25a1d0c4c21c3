/* An error is a value: one line, safe to show on a terminal, carried to whoever prints it. */
#ifndef KARST_BASE_ERROR_H
#define KARST_BASE_ERROR_H

#include <stdarg.h>

#include "base/common.h"

typedef struct {
    char message[640];
} Error;

/* All three return false, so that a failing function can end with `return error_set(...)`. */
bool error_set(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
bool error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
bool error_memory(Error *error);

void error_set_list(Error *error, const char *format, va_list args) PRINTF_LIKE(2, 0);

#endif
