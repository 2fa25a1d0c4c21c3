/* What a method of search (an algorithm, a heuristic and their settings) can do in a world. */
#ifndef KARST_SEARCH_METHOD_H
#define KARST_SEARCH_METHOD_H

#include "search/algorithm.h"
#include "search/heuristic/heuristic.h"

/* Refuses, with the reason, a combination that makes no sense or would give a wrong path. */
bool method_check(const World *world, Method method, Error *error);

/* As it is really run: `reopen` is yes or no, and an algorithm that uses no h has `zero`. */
Method method_resolve(const World *world, Method method);

/*
 * NULL if the path is sure to be a shortest one; otherwise why not, in at most 44 characters.
 * On a graph this looks at every edge.
 */
const char *method_caveat(const World *world, Method method, Goals goals);

/* What `auto` stands for in this world, or the heuristic's own name: "octile", "via portals". */
const char *method_heuristic_name(const World *world, Method method);

#endif
