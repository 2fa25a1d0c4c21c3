/* Finds what a mistyped word was meant to be. */
#ifndef KARST_CLI_GUESS_H
#define KARST_CLI_GUESS_H

#include "base/error.h"

/* Start with `Guess guess = {.typed = word}`. */
typedef struct {
    const char *typed;
    const char *best; /* NULL while nothing has come near */
    size_t distance;
} Guess;

void guess_try(Guess *guess, const char *candidate);
void guess_try_all(Guess *guess, const char *const *candidates); /* NULL-terminated */

/* Ends the message with "did you mean", if anything came near. Returns false. */
bool guess_suggest(const Guess *guess, const char *prefix, Error *error);

#endif
