/* Makes a map ready for the queries of a Moving AI scenario. */
#ifndef KARST_FORMATS_MOVINGAI_FIT_H
#define KARST_FORMATS_MOVINGAI_FIT_H

#include "formats/scenario.h"
#include "world/level.h"

/*
 * Scales the map to the size that the scenario states, as the format asks, and checks that every
 * query with an answer has its ends on open ground. The names of the two files are for errors.
 */
bool scenario_fit_map(const Scenario *scenario, const char *name, Level *map, const char *map_name,
                      Error *error);

#endif
