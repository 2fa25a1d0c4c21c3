/*
 * Reads each node's neighbours from brackets, as Python, JSON and their like write a dictionary:
 * `1: [2, 3]`, `'A': {'B': 4}` or `A: [(B, 4)]`. Each edge is one-way, as written.
 */
#ifndef KARST_FORMATS_GRAPH_DICTIONARY_H
#define KARST_FORMATS_GRAPH_DICTIONARY_H

#include "formats/graph/graph_file.h"

/*
 * Makes a row for each edge, with its kind set. If the file is no dictionary, this succeeds and
 * leaves `is_structured` false. The file must be freed in any case.
 */
bool dictionary_read_rows(GraphFile *file, const Source *source);

#endif
