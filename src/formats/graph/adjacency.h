/* A square table of costs, with the same names along its top and down its side. */
#ifndef KARST_FORMATS_GRAPH_ADJACENCY_H
#define KARST_FORMATS_GRAPH_ADJACENCY_H

#include "formats/graph/roads.h"

bool adjacency_detect(const Sheet *sheet);

/* A cell that is empty, 0, -1 or infinite is no edge. Only for a sheet that was detected. */
bool adjacency_read(const Sheet *sheet, bool directed, Roads *roads);

#endif
