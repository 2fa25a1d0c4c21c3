/* Reads the scenario files of the Moving AI benchmarks: queries on one map, with their answers. */
#ifndef KARST_FORMATS_MOVINGAI_SCENARIO_H
#define KARST_FORMATS_MOVINGAI_SCENARIO_H

#include "formats/source.h"
#include "world/level.h"

typedef struct {
    Point start, goal; /* within the scenario's width and height */
    double length;     /* 0 between two different cells means that there is no path */
    double tolerance;  /* how far the true length may be, given the digits that the file has */
    size_t line;       /* in the file, counted from 1 */
} ScenarioQuery;

typedef struct {
    Text map; /* as the file names it */
    int width, height;
    ARRAY_OF(ScenarioQuery) queries; /* at least one */
} Scenario;

bool scenario_detect(const Source *source);

/* Both leave nothing to free when they fail. An error gives the name, line and column. */
bool scenario_read_bytes(const char *name, const char *bytes, size_t length, Scenario *scenario,
                         Error *error);
bool scenario_read_file(const char *path, Scenario *scenario, Error *error);
void scenario_free(Scenario *scenario);

/* Looks for the map of the scenario that was read from `path`. The caller frees `map_path`. */
bool scenario_find_map(const Scenario *scenario, const char *path, Text *map_path, Error *error);

/*
 * Scales the map to the size that the scenario states, as the format asks, and checks that every
 * query with an answer has its ends on open ground. The names of the two files are for errors.
 */
bool scenario_fit_map(const Scenario *scenario, const char *name, Level *map, const char *map_name,
                      Error *error);

/* Whether a search's answer is the file's. `length` counts a straight step as 1. */
bool scenario_agrees(const ScenarioQuery *query, bool found, double length);

#endif
