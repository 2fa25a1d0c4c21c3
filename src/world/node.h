/* What grids and graphs share: places, the moves between them, and what those cost. */
#ifndef KARST_WORLD_NODE_H
#define KARST_WORLD_NODE_H

#include "base/array.h"
#include "base/geometry.h"

/* A grid's cell (y * width + x) or a graph's node. */
typedef uint32_t Node;
#define NO_NODE UINT32_MAX

/* Fixed point, so that equal costs compare equal. World.unit is what the player sees as 1. */
typedef int64_t Cost;

typedef struct {
    Node to;
    Cost cost;
} Edge;

/* Where a node is: in cells on a grid, and in GRAPH_UNITs on a graph. y grows downwards. */
typedef struct {
    double x, y;
} Position;

/* Every node from the first to the last, both included. The owner frees `items`. */
typedef ARRAY_OF(Node) Path;

#endif
