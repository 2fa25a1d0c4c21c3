/* Small worlds for the tests of search, and the plainest possible way to measure them. */
#ifndef KARST_TESTS_SEARCH_WORLDS_H
#define KARST_TESTS_SEARCH_WORLDS_H

#include "generate/random.h"
#include "search/search.h"

#define UNREACHABLE INT64_MAX

/* From rows that each end in a newline. */
World world_drawn(const char *rows, Rules rules);

World world_open_field(int width, int height, Rules rules);

/* A graph with a node for each letter, from edges of one digit's cost: "AB1 BC9". */
World world_listed(const char *letters, const char *edges);

/* Any rules, with or without terrain and portals. */
World world_random_grid(Random *random, int most_side);

/* Floor and wall under the rules that jump point search needs. */
World world_random_plain(Random *random, int width, int height);

/*
 * Its edges may be free, parallel, one-way, or cheaper than they are long, and its figures may be
 * at the limits. It may have a table of h, or no real positions.
 */
World world_random_graph(Random *random);

/* One of the three kinds above. */
World world_random(Random *random, int most_side);

Node random_open_node(Random *random, const World *world);

enum { MOST_TEST_GOALS = 50 };

/* Usually one goal, sometimes a few, and sometimes more than the heuristic tells apart. */
Goals random_goals(Random *random, const World *world, Node room[MOST_TEST_GOALS]);

/* Gives a graph a table of h that is admissible for the goals, and seldom consistent. */
void give_admissible_h(Random *random, World *world, Goals goals);

/* One that the world accepts. */
Method random_method(Random *random, const World *world);

/* The least cost, or UNREACHABLE, by a Dijkstra that shares nothing with src/search. */
Cost naive_cost(const World *world, Node from, Node to);
Cost naive_cost_any(const World *world, Node from, Goals goals);

/* Asserts that the path joins the two nodes by legal moves, and returns their total cost. */
Cost walk_path(const World *world, const Path *path, Node from, Node to);

Search *search_begun(const World *world, Method method, Node from, Node to);
void assert_same_visit(Visit a, Visit b);

#endif
