/* Reads the nodes and edges of a file in Graphviz's DOT language. */
#ifndef KARST_FORMATS_GRAPH_GRAPHVIZ_H
#define KARST_FORMATS_GRAPH_GRAPHVIZ_H

#include "formats/graph/graph_file.h"

/*
 * Makes a row for each edge, with its kind set. If the file does not begin as DOT does, this
 * succeeds and leaves `is_structured` false. The file must be freed in any case.
 */
bool graphviz_read_rows(GraphFile *file, const Source *source);

#endif
