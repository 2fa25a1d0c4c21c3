#include "graph_layout/anneal.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NODES = 64, MOST_LINES = 160, WIDEST_LABEL = 24 };

/* The search ends after this many moves for each node, or this many comparisons in all. */
enum { MOVES_PER_NODE = 1500, MOST_COMPARISONS = 6000000 };

/* How much each fault counts against a drawing. */
enum {
    PENALTY_SAME_PLACE = 100000,
    PENALTY_LABELS_OVERLAP = 4000,
    PENALTY_LINE_UNDER_LABEL = 900,
    PENALTY_CROSSING = 700,
    PENALTY_LINE_HIDDEN = 300,    /* too little of it shows to carry its cost */
    PENALTY_LABELS_STACKED = 200, /* the row under a label is for its g, h and f */
    REPULSION = 12000,            /* divided by the square of the distance between two nodes */
    FIRST_TEMPERATURE = 500,
};

typedef struct {
    Node a, b;
} Link;

typedef struct {
    Point at[MOST_NODES];
    int width[MOST_NODES]; /* of the label */
    Link lines[MOST_LINES];
    size_t node_count, line_count;
    uint32_t random;
} Drawing;

/* A linear congruential generator, of which only the high bits are good. */
static int random_below(Drawing *drawing, int limit)
{
    drawing->random = drawing->random * 1664525U + 1013904223U;
    return (int)((drawing->random >> 16) * (uint32_t)limit >> 16);
}

static int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + 4 * (a.y - b.y) * (a.y - b.y);
}

/* Positive on one side of the line from a to b, negative on the other, and zero on it. */
static int side_of(Point a, Point b, Point point)
{
    return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

static bool lines_cross(const Drawing *drawing, Link one, Link other)
{
    Point a = drawing->at[one.a], b = drawing->at[one.b];
    Point c = drawing->at[other.a], d = drawing->at[other.b];

    return side_of(a, b, c) * side_of(a, b, d) < 0 && side_of(c, d, a) * side_of(c, d, b) < 0;
}

static bool passes_under_label(const Drawing *drawing, Link line, Node node)
{
    Point a = drawing->at[line.a], b = drawing->at[line.b], at = drawing->at[node];
    int reach = drawing->width[node] / 2 + 2;

    if (node == line.a || node == line.b || at.y < MIN(a.y, b.y) || at.y > MAX(a.y, b.y) ||
        at.x + reach < MIN(a.x, b.x) || at.x - reach > MAX(a.x, b.x))
        return false;
    return abs(side_of(a, b, at)) <= abs(b.y - a.y) * reach + abs(b.x - a.x) * 2 / 3;
}

/* The columns between two labels, which is negative if one reaches over the other. */
static int gap_between(const Drawing *drawing, Node a, Node b)
{
    return abs(drawing->at[a].x - drawing->at[b].x) - (drawing->width[a] + drawing->width[b]) / 2;
}

static int pair_penalty(const Drawing *drawing, Node a, Node b)
{
    int rows = abs(drawing->at[a].y - drawing->at[b].y);
    int distance = squared_distance(drawing->at[a], drawing->at[b]);
    int penalty = distance ? REPULSION / (distance + 16) : PENALTY_SAME_PLACE;

    if (rows <= 1 && gap_between(drawing, a, b) < 2)
        penalty += rows ? PENALTY_LABELS_STACKED : PENALTY_LABELS_OVERLAP;
    return penalty;
}

static int line_penalty(const Drawing *drawing, Link line)
{
    Point a = drawing->at[line.a], b = drawing->at[line.b];
    int penalty = squared_distance(a, b) / 3;

    if (abs(a.y - b.y) < 3 && gap_between(drawing, line.a, line.b) < 7)
        penalty += abs(a.y - b.y) == 2 ? PENALTY_LINE_HIDDEN / 3 : PENALTY_LINE_HIDDEN;
    for (Node node = 0; node < drawing->node_count; node++)
        penalty += PENALTY_LINE_UNDER_LABEL * passes_under_label(drawing, line, node);
    for (size_t i = 0; i < drawing->line_count; i++)
        penalty += PENALTY_CROSSING * lines_cross(drawing, line, drawing->lines[i]);
    return penalty;
}

/* The sum of every penalty that depends on where this node is. */
static int node_penalty(const Drawing *drawing, Node node)
{
    int penalty = 0;

    for (Node other = 0; other < drawing->node_count; other++)
        penalty += other == node ? 0 : pair_penalty(drawing, node, other);
    for (size_t i = 0; i < drawing->line_count; i++) {
        Link line = drawing->lines[i];

        if (line.a == node || line.b == node)
            penalty += line_penalty(drawing, line);
        else
            penalty += PENALTY_LINE_UNDER_LABEL * passes_under_label(drawing, line, node);
    }
    return penalty;
}

/* Tries a few places for one node. A move for the worse is kept more often while it is hot. */
static void try_moves(Drawing *drawing, Node node, int tries, int temperature)
{
    int penalty = node_penalty(drawing, node);

    for (int i = 0; i < tries; i++) {
        Point old = drawing->at[node];
        int reach = 1 << random_below(drawing, 4);
        int x = old.x + random_below(drawing, 6 * reach + 1) - 3 * reach;
        int y = old.y + random_below(drawing, 2 * reach + 1) - reach;

        drawing->at[node] = (Point){CLAMP(x, 0, PAGE_COLUMNS - 1), CLAMP(y, 0, PAGE_ROWS - 1)};

        int moved = node_penalty(drawing, node);
        if (moved <= penalty + random_below(drawing, temperature + 1))
            penalty = moved;
        else
            drawing->at[node] = old;
    }
}

/* Edges between the same two nodes are one line. False if the graph is too large. */
static bool load(Drawing *drawing, const Graph *graph)
{
    bool joined[MOST_NODES][MOST_NODES] = {{false}};

    if (graph->nodes.count > MOST_NODES)
        return false;
    drawing->node_count = graph->nodes.count;
    for (Node node = 0; node < drawing->node_count; node++) {
        const GraphNode *given = &graph->nodes.items[node];

        drawing->at[node] = (Point){(int)(given->x / GRAPH_UNIT), (int)(given->y / GRAPH_UNIT / 2)};
        /* A label has a mark such as "G " before the name, and a space after it. */
        drawing->width[node] = MIN((int)strlen(given->name) + 3, WIDEST_LABEL);
    }
    for (size_t i = 0; i < graph->roads.count; i++) {
        const Road *road = &graph->roads.items[i];

        if (joined[road->a][road->b])
            continue;
        if (drawing->line_count == MOST_LINES)
            return false;
        joined[road->a][road->b] = joined[road->b][road->a] = true;
        drawing->lines[drawing->line_count++] = (Link){road->a, road->b};
    }
    return true;
}

void anneal_positions(Graph *graph)
{
    enum { TRIES = 10 };
    Drawing drawing = {.random = 1};

    if (!load(&drawing, graph))
        return;

    size_t nodes = drawing.node_count;
    size_t comparisons = (nodes + drawing.line_count) * (nodes + 2 * drawing.line_count) + 1;
    int rounds = (int)MIN(MIN(MOVES_PER_NODE, 100 * nodes), MOST_COMPARISONS / comparisons) / TRIES;
    for (int left = rounds - 1; left >= 0; left--) {
        for (Node node = 0; node < nodes; node++)
            try_moves(&drawing, node, TRIES, FIRST_TEMPERATURE * left * left / (rounds * rounds));
    }
    for (Node node = 0; node < nodes; node++) {
        graph->nodes.items[node].x = (int64_t)drawing.at[node].x * GRAPH_UNIT;
        graph->nodes.items[node].y = (int64_t)drawing.at[node].y * 2 * GRAPH_UNIT;
    }
}
