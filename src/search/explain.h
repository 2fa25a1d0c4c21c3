/* One plain sentence that says why the search did what it just did. */
#ifndef KARST_SEARCH_EXPLAIN_H
#define KARST_SEARCH_EXPLAIN_H

#include "base/text.h"
#include "search/search.h"

/* Appends it. `step` is the last one that `search` made, or NULL before the first. */
void explain_step(const Search *search, const Step *step, Text *sentence);

#endif
