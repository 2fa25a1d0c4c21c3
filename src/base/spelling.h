/* Finds what a mistyped word was meant to be. */
#ifndef KARST_BASE_SPELLING_H
#define KARST_BASE_SPELLING_H

#include "base/error.h"

/* Start with `Spelling spelling = {.typed = word}`. */
typedef struct {
    const char *typed;
    const char *nearest; /* NULL while nothing has come near */
    size_t distance;
} Spelling;

void spelling_try(Spelling *spelling, const char *candidate);
void spelling_try_all(Spelling *spelling, const char *const *candidates); /* NULL-terminated */

/* Ends the message with "did you mean", if anything came near. Returns false. */
bool spelling_suggest(const Spelling *spelling, const char *prefix, Error *error);

#endif
