/* What `solve` found, and the two ways of printing it. */
#ifndef KARST_CLI_PRINT_REPORT_H
#define KARST_CLI_PRINT_REPORT_H

#include "game/request.h"
#include "search/search.h"

typedef struct {
    Method method;
    const char *doubt; /* why the path may not be a shortest one, or NULL */
    bool found;
    uint64_t expanded;
    Cost cost;
    Path path;
} Result;

typedef struct {
    const Level *level;
    const Recipe *recipe; /* NULL unless the level was generated */
    Result results[2];
    int count; /* 2 with a versus */
    Cost best; /* of a true shortest path, if any path was found */
} Report;

bool report_print_text(const Report *report, Error *error);
void report_print_json(const Report *report);
void report_print_trace(const World *world, const Step *step);

#endif
