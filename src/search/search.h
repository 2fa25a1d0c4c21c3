/*
 * A search by any algorithm, which can advance an expansion at a time. An expansion closes one node
 * and looks at its neighbours. A Search is prepared once for a world, and serves many queries.
 * To learn how it works, read astar.c.
 */
#ifndef KARST_SEARCH_SEARCH_H
#define KARST_SEARCH_SEARCH_H

#include "search/step.h"
#include "world/goals.h"
#include "world/world.h"

/* The world must outlive the search. Fails if method_check does, or for want of memory. */
Search *search_new(const World *world, Method method, Error *error);
void search_free(Search *search);

/*
 * Call after a cell of the world has changed, before the next search_start. That will repeat the
 * whole preparation of landmarks or of jump point search, for which method_check must still hold.
 */
void search_cell_changed(Search *search, Node cell);

/* Begins a query between two open nodes, in time that does not depend on the world's size. */
void search_start(Search *search, Node from, Node to);

/* The same, to whichever of the goals is cheapest to reach. They must outlive the query. */
void search_start_any(Search *search, Node from, Goals goals);

/*
 * Makes at most `budget` expansions. With UINT64_MAX it may skip a way to a node when a cheaper one
 * is sure to follow. The expansions are the same, but other nodes may be left open at the end.
 */
SearchStatus search_run(Search *search, uint64_t budget);

/*
 * Makes at most `steps` expansions, but stops once it has worked for about as long as `budget`
 * expansions of a grid take. A node with many edges counts for more. Returns the budget left.
 */
uint64_t search_work(Search *search, uint64_t steps, uint64_t budget);

/* Makes one expansion, never by the grid kernel, and describes it. Free step->events.items. */
SearchStatus search_step(Search *search, Step *step);

/*
 * These two are for A*, Dijkstra and greedy search to one goal, with ties that do not go by
 * position. The first aims a query that is under way at another goal, even if it has found the
 * last. The second makes `to`, which has the same world and method, go on just as `from` would.
 */
void search_move_goal(Search *search, Node goal);
void search_copy(Search *to, const Search *from);

/* For the same searches: just the state of search_visit, which is quicker as it needs no h. */
VisitState search_state_of(const Search *search, Node node);

SearchStatus search_status(const Search *search);
uint64_t search_expanded(const Search *search);
size_t search_open_count(const Search *search);
Cost search_cost(const Search *search);  /* once found */
Cost search_bound(const Search *search); /* IDA*'s present bound on f; otherwise NO_COST */

/* The path found, cell by cell. Both replace what `path` held; false for want of memory. */
bool search_path(const Search *search, Path *path);

/* The best path so far from where the node was reached (the start, or the goal) to it, if any. */
bool search_path_to(const Search *search, Node node, Path *path);

/* Whether its paths are straight lines from parent to parent, along which search_path walks. */
bool search_is_any_angle(const Search *search);

/* The ends of such a path and the cells where it turns, or else nothing. False without memory. */
bool search_waypoints(const Search *search, Path *waypoints);

/* Constant time. Of an unseen node only `node`, `state` and `parent` are set. */
Visit search_visit(const Search *search, Node node);

/* The h that a search from the start gives any node but a wall, seen or not. */
Cost search_estimate(const Search *search, Node node);

/* Where the heuristic has its landmarks; NO_NODE past the last, or if it has none. */
Node search_landmark(const Search *search, size_t index);

/* The head of the open list, in the order it would be taken. Returns how many were written. */
size_t search_open_head(const Search *search, Visit *head, size_t most);

/* Whether the node could be taken next if ties fell its way. For A*, whether its f is lowest. */
bool search_could_take(const Search *search, Node node);

#endif
