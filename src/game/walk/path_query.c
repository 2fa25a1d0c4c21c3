#include "game/walk/path_query.h"

#include <stdlib.h>

void path_query_ask(PathQuery *query, const World *world, Node from, Goals to)
{
    Error error;

    if (!query->search)
        query->search = search_new(world, METHOD_DEFAULT, &error);
    query->to = to;
    query->state = query->search ? QUERY_WAITING : QUERY_NO_MEMORY;
    if (query->search)
        search_start_any(query->search, from, to);
}

void path_query_work(PathQuery *query, uint64_t budget)
{
    if (query->state != QUERY_WAITING)
        return;

    search_work(query->search, UINT64_MAX, budget);

    SearchStatus status = search_status(query->search);
    if (status == SEARCH_RUNNING)
        return;
    if (status == SEARCH_FOUND && search_path(query->search, &query->path)) {
        query->state = QUERY_FOUND;
        query->cost = search_cost(query->search);
    } else {
        query->state = status == SEARCH_NO_PATH ? QUERY_NO_PATH : QUERY_NO_MEMORY;
        query->path.count = 0;
    }
}

void path_query_cancel(PathQuery *query)
{
    query->state = QUERY_IDLE;
    query->path.count = 0;
}

void path_query_cell_changed(PathQuery *query, Node cell)
{
    if (query->search)
        search_cell_changed(query->search, cell);
}

void path_query_free(PathQuery *query)
{
    search_free(query->search);
    free(query->path.items);
    *query = (PathQuery){0};
}
