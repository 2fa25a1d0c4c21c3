/* Values as people type them, read the same way in every locale. Each takes a whole string. */
#ifndef KARST_BASE_PARSE_H
#define KARST_BASE_PARSE_H

#include "base/error.h"

enum { DECIMAL_SIZE = 32 };

bool parse_unsigned(const char *text, uint64_t *value);

/* The error gives the range, which must not reach below 0. */
bool parse_whole(const char *text, int least, int most, int *value, Error *error);

/* A decimal such as -1.5, times `unit` (a power of ten); further digits are rounded. */
bool parse_decimal(const char *text, int64_t unit, int64_t *value);

/* The reverse, for any unit: at most `decimals` places, and no trailing zeros. Returns `out`. */
char *format_decimal(int64_t value, int64_t unit, int decimals, char out[DECIMAL_SIZE]);

/* Two whole numbers with one of `separators` between them, as in 80x40 or 3,4. */
bool parse_pair(const char *text, const char *separators, int *first, int *second);

/* One of the NULL-terminated `names`, in any letter case. The error lists them. */
bool parse_choice(const char *text, const char *const *names, int *index, Error *error);

#endif
