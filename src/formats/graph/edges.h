/*
 * Reads graphs as people write them: lists of edges, lists of neighbours and tables of costs.
 * graphviz.h, dictionary.h and csv.h split text that has a structure into rows, and graph_file.h
 * splits the rest. Then listing.h works out what each row says, and build.h makes the level.
 */
#ifndef KARST_FORMATS_GRAPH_EDGES_H
#define KARST_FORMATS_GRAPH_EDGES_H

#include "formats/format.h"
#include "formats/source.h"

Confidence edges_detect(const Source *source, const ReadOptions *options);
bool edges_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
