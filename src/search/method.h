/* What a method of search can and cannot promise in a given world. */
#ifndef KARST_SEARCH_METHOD_H
#define KARST_SEARCH_METHOD_H

#include "world/world.h"

/* Refuses, with the reason, a combination that makes no sense or would give a wrong path. */
bool method_check(const World *world, Method method, Error *error);

/*
 * NULL if the path is sure to be a shortest one; otherwise why not, in at most 44 characters.
 * On a graph this looks at every edge, as method_auto_name does.
 */
const char *method_doubt(const World *world, Method method);

/* Whether the algorithm looks at h at all. */
bool method_uses_heuristic(Algorithm algorithm);

/* For people: "A*", "Dijkstra", "breadth-first". */
const char *method_title(Algorithm algorithm);

/* What `auto` stands for in this world, in a word or two: "octile", "via portals". */
const char *method_auto_name(const World *world);

/* The heuristic's own name, or that one for `auto`. */
const char *method_heuristic_name(const World *world, Heuristic heuristic);

#endif
