/* Turns the pairs of numbers that a file gives its nodes into places on the screen. */
#ifndef KARST_FORMATS_GRAPH_POSITIONS_H
#define KARST_FORMATS_GRAPH_POSITIONS_H

#include "formats/format.h"
#include "formats/graph/sheet.h"

/*
 * If the headings or the numbers show that x and y hold latitude and longitude, replaces them with
 * kilometres east and south, so that north is up. Says in the remark which they were.
 */
void positions_project(const Sheet *sheet, Graph *graph, Reading *reading);

#endif
