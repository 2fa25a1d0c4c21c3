#include "graph_layout/anneal.h"

#include <stdlib.h>
#include <string.h>

/* A larger graph is too crowded on one screen for its labels to be read. */
enum { MOST_NODES = 64, MOST_LINES = 160 };

/* Sizes on the screen, in characters. */
enum {
    WIDEST_LABEL = 24,
    START_LEAD = 4,       /* every other node is at least this far to the right of the start */
    LABEL_MARGIN = 2,     /* the columns beside a label that should stay clear */
    COLUMNS_FOR_COST = 7, /* a line needs this many columns between its labels to show its cost, */
    ROWS_FOR_COST = 3,    /* or this many rows from end to end */
};

/* An attempt ends after this many moves for each node, or this many comparisons in all. */
enum { MOVES_PER_NODE = 1500, MOST_COMPARISONS = 6000000 };

/* While lines still cross each other or a label it tries again, but only if that is quick. */
enum { MOST_ATTEMPTS = 8, MOST_COMPARISONS_OVERALL = 5 * MOST_COMPARISONS };

/* How much each fault counts against a drawing. */
enum {
    PENALTY_SAME_PLACE = 100000,
    PENALTY_LABELS_OVERLAP = 4000,
    PENALTY_LINE_UNDER_LABEL = 900,
    PENALTY_CROSSING = 700,
    PENALTY_LINE_HIDDEN = 300,    /* too little of it shows to carry its cost */
    PENALTY_LABELS_STACKED = 200, /* the row under a label is for its g, h and f */
    PENALTY_BACKWARDS = 3,        /* each column that a line runs left on its way from the start */
    PENALTY_BEYOND_GOAL = 4,      /* each column that a node is to the right of the goal */
    REPULSION = 12000,            /* divided by the square of the distance between two nodes */
};

/* How much worse a move may make the drawing at first. This falls to 0 by the last round. */
enum { FIRST_TEMPERATURE = 500, REHEATED_TEMPERATURE = 1500 };

enum { TRIES = 10 }; /* moves of one node in each round */

typedef struct {
    Node a, b;
} DrawnEdge;

typedef struct {
    Point at[MOST_NODES];
    int width[MOST_NODES]; /* of the label */
    DrawnEdge lines[MOST_LINES];
    size_t node_count, line_count;
    const int *hops; /* from the start to each node */
    Node goal;
    uint32_t random;
} Annealing;

/* A linear congruential generator, of which only the high bits are good. */
static int random_below(Annealing *state, int limit)
{
    state->random = state->random * 1664525U + 1013904223U;
    return (int)((state->random >> 16) * (uint32_t)limit >> 16);
}

/* In columns. A row is as tall as two columns are wide. */
static int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + 4 * (a.y - b.y) * (a.y - b.y);
}

/* Positive on one side of the line from a to b, negative on the other, and zero on it. */
static int side_of(Point a, Point b, Point point)
{
    return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

/*
 * A line that runs through the end of another crosses it too, since they would seem to be joined.
 */
static bool lines_cross(const Annealing *state, DrawnEdge one, DrawnEdge other)
{
    Point a = state->at[one.a], b = state->at[one.b];
    Point c = state->at[other.a], d = state->at[other.b];
    int across_one = side_of(a, b, c) * side_of(a, b, d);
    int across_other = side_of(c, d, a) * side_of(c, d, b);

    return MAX(across_one, across_other) <= 0 && MIN(across_one, across_other) < 0;
}

static bool passes_under_label(const Annealing *state, DrawnEdge line, Node node)
{
    Point a = state->at[line.a], b = state->at[line.b], at = state->at[node];
    int reach = state->width[node] / 2 + LABEL_MARGIN;

    if (node == line.a || node == line.b || at.y < MIN(a.y, b.y) || at.y > MAX(a.y, b.y) ||
        at.x + reach < MIN(a.x, b.x) || at.x - reach > MAX(a.x, b.x))
        return false;
    return abs(side_of(a, b, at)) <= abs(b.y - a.y) * reach + abs(b.x - a.x) * 5 / 4;
}

/* The columns between two labels, which is negative if one reaches over the other. */
static int gap_between(const Annealing *state, Node a, Node b)
{
    return abs(state->at[a].x - state->at[b].x) - (state->width[a] + state->width[b]) / 2;
}

static int pair_penalty(const Annealing *state, Node a, Node b)
{
    int rows = abs(state->at[a].y - state->at[b].y);
    int distance = squared_distance(state->at[a], state->at[b]);
    int penalty = distance ? REPULSION / (distance + 16) : PENALTY_SAME_PLACE;

    if (rows <= 1 && gap_between(state, a, b) < LABEL_MARGIN)
        penalty += rows ? PENALTY_LABELS_STACKED : PENALTY_LABELS_OVERLAP;
    if (a == state->goal || b == state->goal)
        penalty +=
            PENALTY_BEYOND_GOAL * (MAX(state->at[a].x, state->at[b].x) - state->at[state->goal].x);
    return penalty;
}

/* A line counts against the drawing for its length, and for whatever it crosses. */
static int line_penalty(const Annealing *state, DrawnEdge line)
{
    Point a = state->at[line.a], b = state->at[line.b];
    int leftwards = (state->hops[line.b] - state->hops[line.a]) * (a.x - b.x);
    int penalty = squared_distance(a, b) / 3 + PENALTY_BACKWARDS * MAX(leftwards, 0);

    if (abs(a.y - b.y) < ROWS_FOR_COST && gap_between(state, line.a, line.b) < COLUMNS_FOR_COST)
        penalty +=
            abs(a.y - b.y) == ROWS_FOR_COST - 1 ? PENALTY_LINE_HIDDEN / 3 : PENALTY_LINE_HIDDEN;
    for (Node node = 0; node < state->node_count; node++)
        penalty += PENALTY_LINE_UNDER_LABEL * passes_under_label(state, line, node);
    for (size_t i = 0; i < state->line_count; i++)
        penalty += PENALTY_CROSSING * lines_cross(state, line, state->lines[i]);
    return penalty;
}

/* The sum of every penalty that depends on where this node is. */
static int node_penalty(const Annealing *state, Node node)
{
    int penalty = 0;

    for (Node other = 0; other < state->node_count; other++)
        penalty += other == node ? 0 : pair_penalty(state, node, other);
    for (size_t i = 0; i < state->line_count; i++) {
        DrawnEdge line = state->lines[i];

        if (line.a == node || line.b == node)
            penalty += line_penalty(state, line);
        else
            penalty += PENALTY_LINE_UNDER_LABEL * passes_under_label(state, line, node);
    }
    return penalty;
}

/* The nearest place to (x, y) at which the node is allowed. */
static Point allowed_place(const Annealing *state, Node node, int x, int y)
{
    bool is_start = state->hops[node] == 0;

    return (Point){is_start ? 0 : CLAMP(x, START_LEAD, LAYOUT_COLUMNS - 1),
                   CLAMP(y, 0, LAYOUT_ROWS - 1)};
}

/* Tries a few places for one node. The higher the temperature, the worse a move may be and still be
 * kept. */
static void try_moves(Annealing *state, Node node, int tries, int temperature)
{
    int penalty = node_penalty(state, node);

    for (int i = 0; i < tries; i++) {
        Point old = state->at[node];
        int reach = 1 << random_below(state, 4);
        int x = old.x + random_below(state, 6 * reach + 1) - 3 * reach;
        int y = old.y + random_below(state, 2 * reach + 1) - reach;

        state->at[node] = allowed_place(state, node, x, y);

        int moved = node_penalty(state, node);
        if (moved <= penalty + random_below(state, temperature + 1))
            penalty = moved;
        else
            state->at[node] = old;
    }
}

/* Edges between the same two nodes are one line. False if the graph is too large. */
static bool load_graph(Annealing *state, const Graph *graph)
{
    bool joined[MOST_NODES][MOST_NODES] = {{false}};

    if (graph->nodes.count > MOST_NODES)
        return false;
    state->node_count = graph->nodes.count;
    for (Node node = 0; node < state->node_count; node++) {
        const GraphNode *given = &graph->nodes.items[node];

        state->at[node] = allowed_place(state, node, (int)(given->x / GRAPH_UNIT),
                                        (int)(given->y / GRAPH_UNIT / 2));
        /* A label has a mark such as "G " before the name, and a space after it. */
        state->width[node] = MIN((int)strlen(given->name) + 3, WIDEST_LABEL);
    }
    for (size_t i = 0; i < graph->roads.count; i++) {
        const Road *road = &graph->roads.items[i];

        if (joined[road->a][road->b])
            continue;
        if (state->line_count == MOST_LINES)
            return false;
        joined[road->a][road->b] = joined[road->b][road->a] = true;
        state->lines[state->line_count++] = (DrawnEdge){road->a, road->b};
    }
    return true;
}

static void anneal(Annealing *state, int rounds, int first_temperature)
{
    for (int left = rounds - 1; left >= 0; left--) {
        for (Node node = 0; node < state->node_count; node++)
            try_moves(state, node, TRIES, first_temperature * left * left / (rounds * rounds));
    }
}

static bool is_tangled(const Annealing *state)
{
    for (size_t i = 0; i < state->line_count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (lines_cross(state, state->lines[i], state->lines[j]))
                return true;
        }
        for (Node node = 0; node < state->node_count; node++) {
            if (passes_under_label(state, state->lines[i], node))
                return true;
        }
    }
    return false;
}

/* Each fault counts once for every node that it involves. */
static int64_t total_penalty(const Annealing *state)
{
    int64_t penalty = 0;

    for (Node node = 0; node < state->node_count; node++)
        penalty += node_penalty(state, node);
    return penalty;
}

void anneal_positions(Graph *graph, const int *hops, Node goal)
{
    Annealing best = {.hops = hops, .goal = goal, .random = 1};

    if (!load_graph(&best, graph))
        return;

    size_t nodes = best.node_count;
    /* Roughly how many pairs of nodes and lines are compared when every node moves once. */
    size_t comparisons = (nodes + best.line_count) * (nodes + 2 * best.line_count) + 1;
    size_t moves = MIN(MIN(MOVES_PER_NODE, 100 * nodes), MOST_COMPARISONS / comparisons);
    size_t attempts = MIN(MOST_ATTEMPTS, MOST_COMPARISONS_OVERALL / comparisons / MAX(moves, 1));

    anneal(&best, (int)moves / TRIES, FIRST_TEMPERATURE);
    for (uint32_t attempt = 2; attempt <= attempts && is_tangled(&best); attempt++) {
        Annealing again = best;

        again.random = attempt;
        anneal(&again, (int)moves / TRIES, REHEATED_TEMPERATURE);
        if (total_penalty(&again) < total_penalty(&best))
            best = again;
    }
    for (Node node = 0; node < nodes; node++) {
        graph->nodes.items[node].x = (int64_t)best.at[node].x * GRAPH_UNIT;
        graph->nodes.items[node].y = (int64_t)best.at[node].y * 2 * GRAPH_UNIT;
    }
}
