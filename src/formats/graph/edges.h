/*
 * Reads graphs as people write them: lists of edges, lists of neighbours and tables of costs.
 * graph_file.h splits the text into rows, listing.h works out what each row says, and build.h makes
 * the level.
 */
#ifndef KARST_FORMATS_GRAPH_EDGES_H
#define KARST_FORMATS_GRAPH_EDGES_H

#include "formats/format.h"
#include "formats/source.h"

Confidence edges_detect(const Source *source, const ReadOptions *options);
bool edges_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
