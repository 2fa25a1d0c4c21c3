/* A shortest path that is worked out in slices, so that a huge map never holds up a key. */
#ifndef KARST_GAME_WALK_PATH_QUERY_H
#define KARST_GAME_WALK_PATH_QUERY_H

#include "search/search.h"

typedef enum { QUERY_IDLE, QUERY_WAITING, QUERY_FOUND, QUERY_NO_PATH, QUERY_NO_MEMORY } QueryState;

/* A zeroed PathQuery is idle. */
typedef struct {
    Search *search; /* kept between questions, which must all be about one world */
    QueryState state;
    Goals to;
    Path path; /* the last answer, kept while the next is awaited */
    Cost cost;
} PathQuery;

/* Starts a new question. path_query_work then expands up to `budget` nodes for it each time. */
void path_query_ask(PathQuery *query, const World *world, Node from, Goals to);
void path_query_work(PathQuery *query, uint64_t budget);
void path_query_cancel(PathQuery *query);

/* Must be told of every cell that changes between two questions. */
void path_query_cell_changed(PathQuery *query, Node cell);
void path_query_free(PathQuery *query);

#endif
