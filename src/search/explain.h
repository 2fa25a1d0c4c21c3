/* Why the search did what it just did: as one plain sentence, and as lines of its pseudocode. */
#ifndef KARST_SEARCH_EXPLAIN_H
#define KARST_SEARCH_EXPLAIN_H

#include "base/text.h"
#include "search/search.h"

/*
 * Appends the sentence. `step` is the last one that `search` made, or NULL before the first. After
 * SEARCH_GAVE_UP the sentence says why, and needs no step.
 */
void explain_step(const Search *search, const Step *step, Text *sentence);

/* Bit i is set if the step carried out line i of the algorithm's `code`. */
unsigned explain_lit_lines(const Search *search, const Step *step);

#endif
