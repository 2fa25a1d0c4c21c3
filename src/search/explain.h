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

/*
 * Appends a line such as "opened: Ford (f 12), Hut (f 16)" that names the nodes of the step's
 * events of one kind, other than EVENT_EXPAND. Appends nothing if there are none.
 */
void explain_events(const Search *search, const Step *step, EventKind kind, Text *line);

/* Appends a line that names the open nodes in the order they would be taken, or the first few. */
void explain_open_list(const Search *search, Text *line);

/* Bit i is set if the step carried out line i of the algorithm's `code`. */
unsigned explain_lit_lines(const Search *search, const Step *step);

#endif
