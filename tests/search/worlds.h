/* Small worlds for the tests of search, and the plainest possible way to measure them. */
#ifndef KARST_TESTS_SEARCH_WORLDS_H
#define KARST_TESTS_SEARCH_WORLDS_H

#include "generate/random.h"
#include "search/search.h"

#define UNREACHABLE INT64_MAX

/* From rows that each end in a newline. */
World world_drawn(const char *rows, Rules rules);

/* Any rules, with or without terrain and portals. */
World world_random_grid(Random *random, int most_side);

/* Floor and wall under the rules that jump point search needs. */
World world_random_plain(Random *random, int width, int height);

/* Its edges may be free, parallel, or cheaper than they are long. */
World world_random_graph(Random *random);

/* One of the three kinds above. */
World world_random(Random *random, int most_side);

Node random_open_node(Random *random, const World *world);

/* One that the world accepts. */
Method random_method(Random *random, const World *world);

/* The least cost, or UNREACHABLE, by a Dijkstra that shares nothing with src/search. */
Cost naive_cost(const World *world, Node from, Node to);

/* Asserts that the path joins the two nodes by legal moves, and returns their total cost. */
Cost walk_path(const World *world, const Path *path, Node from, Node to);

Search *search_begun(const World *world, Method method, Node from, Node to);
void assert_same_visit(Visit a, Visit b);

#endif
