/* What `solve` found, and the two ways of printing it. */
#ifndef KARST_CLI_PRINT_REPORT_H
#define KARST_CLI_PRINT_REPORT_H

#include "game/request.h"
#include "search/heuristic/audit.h"
#include "search/search.h"
#include "search/shortest.h"

typedef struct {
    Method method;
    SearchStatus status; /* found, no path, or gave up */
    const char *caveat;  /* why the path may not be a shortest one, or NULL */
    Text why_gave_up;
    uint64_t expanded;
    Cost cost;
    Path path;
} Result;

typedef struct {
    const Level *level;
    const Recipe *recipe; /* NULL unless the level was generated */
    Result results[2];
    int count;              /* 2 with a versus */
    Cost best;              /* of a true shortest path, or NO_COST */
    ShortestCount shortest; /* a count of 0 if they were not counted */
    bool audited;           /* the level has a table of h */
    Audit audit;
} Report;

bool report_print_text(const Report *report, Error *error);
void report_print_json(const Report *report);
void report_print_trace(const World *world, const Step *step);

/* The table of textbooks: each node's state, g, h, f and previous node. */
void report_print_nodes(const World *world, const Search *search);

#endif
