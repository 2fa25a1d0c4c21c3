/* What `solve` found, and the two ways of printing it. */
#ifndef KARST_CLI_PRINT_REPORT_H
#define KARST_CLI_PRINT_REPORT_H

#include "game/request.h"
#include "search/heuristic/audit.h"
#include "search/search.h"
#include "search/shortest.h"

/* What one search found. */
typedef struct {
    Method method;
    SearchStatus status; /* found, no path, or gave up */
    const char *caveat;  /* why the path may not be a shortest one, or NULL */
    Text why_gave_up;
    uint64_t expanded;
    Cost cost;
    Path path;
    Path waypoints; /* empty unless the search is any-angle */
} SolveResult;

typedef struct {
    const Level *level;
    const Recipe *recipe; /* NULL unless the level was generated */
    SolveResult results[2];
    int count;              /* of results: 2 under --versus, otherwise 1 */
    Cost best;              /* the cost of a shortest path, or NO_COST */
    ShortestCount shortest; /* how many shortest paths there are; 0 if not counted */
    bool audited;           /* the level has a table of h, and `audit` judges it */
    Audit audit;
} SolveReport;

bool report_print_text(const SolveReport *report, Error *error);
bool report_print_json(const SolveReport *report, Error *error);

#endif
