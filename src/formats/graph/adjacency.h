/* A square table of costs, with the same names along its top and down its side. */
#ifndef KARST_FORMATS_GRAPH_ADJACENCY_H
#define KARST_FORMATS_GRAPH_ADJACENCY_H

#include "formats/graph/edge_list.h"

bool adjacency_detect(const GraphFile *file);

/* A cell that is 0, -1 or infinite is no edge. */
static inline bool adjacency_is_edge(int64_t cell)
{
    return cell != 0 && cell != -GRAPH_UNIT;
}

/* An empty cell is no edge either. adjacency_detect must have passed. */
bool adjacency_read(const GraphFile *file, bool directed, EdgeList *edges);

#endif
