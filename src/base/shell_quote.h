/*
 * Quoting for the commands that karst prints, so that sh, bash, zsh and fish all read back the same
 * word.
 */
#ifndef KARST_BASE_SHELL_QUOTE_H
#define KARST_BASE_SHELL_QUOTE_H

#include "base/text.h"

/* Appends the word, in quotes only if a shell would otherwise change it. */
void shell_quote(Text *out, const char *word);

/* Appends the word in quotes, whether or not it needs them. */
void shell_quote_always(Text *out, const char *word);

#endif
