/* A graph as boxes, each with a node's name and numbers, joined by lines that show their costs. */
#ifndef KARST_EXPORT_DIAGRAM_GRAPH_DIAGRAM_H
#define KARST_EXPORT_DIAGRAM_GRAPH_DIAGRAM_H

#include "export/diagram/slide.h"

/* A graph with more nodes than this is drawn as dots, without names or numbers. */
enum { GRAPH_DIAGRAM_MOST_NAMED = 120 };

/* Stretches the graph to fill `area`. */
void graph_diagram_draw(const Slide *slide, Extent area);

#endif
