/* A shortest path that is worked out in slices, so that a huge map never holds up a key. */
#ifndef KARST_GAME_WALK_QUERY_H
#define KARST_GAME_WALK_QUERY_H

#include "search/search.h"

typedef enum { QUERY_IDLE, QUERY_WAITING, QUERY_FOUND, QUERY_NO_PATH, QUERY_NO_MEMORY } QueryState;

/* A zeroed Query is idle. */
typedef struct {
    Search *search; /* kept between questions, which must all be about one world */
    QueryState state;
    Goals to;
    Path path; /* the last answer, kept while the next is awaited */
    Cost cost;
} Query;

void query_ask(Query *query, const World *world, Node from, Goals to);
void query_work(Query *query, uint64_t budget);
void query_cancel(Query *query);
void query_cell_changed(Query *query, Node cell);
void query_free(Query *query);

#endif
