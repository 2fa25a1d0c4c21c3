#include "worlds.h"

#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "search/method.h"
#include "world/level.h"

static World solid_world(int width, int height, Rules rules)
{
    World world = {0};
    Error error;

    assert_true(grid_init(&world.grid, width, height, &error));
    world_set_rules(&world, rules);
    return world;
}

World world_drawn(const char *rows, Rules rules)
{
    size_t width = strcspn(rows, "\n");
    World world = solid_world((int)width, (int)(strlen(rows) / (width + 1)), rules);

    for (Node cell = 0; cell < world_size(&world); cell++)
        grid_set(&world.grid, cell, (uint8_t)rows[cell + cell / width]);
    return world;
}

World world_open_field(int width, int height, Rules rules)
{
    World world = solid_world(width, height, rules);

    grid_fill(&world.grid, GLYPH_FLOOR);
    return world;
}

World world_listed(const char *letters, const char *edges)
{
    World world = {.is_graph = true, .graph.laid_out = true};
    Error error;

    world_set_rules(&world, (Rules){0});
    for (const char *letter = letters; *letter; letter++)
        assert_true(graph_add_node(&world.graph, (char[]){*letter, '\0'}, 0, 0, &error));
    for (size_t i = 0; i < strlen(edges); i += strlen("AB1 ")) {
        Node a = graph_find(&world.graph, (char[]){edges[i], '\0'});
        Node b = graph_find(&world.graph, (char[]){edges[i + 1], '\0'});

        assert_true(graph_add_edge(&world.graph, a, b, (edges[i + 2] - '0') * world.unit, &error));
    }
    return world;
}

static Node random_node(Random *random, const World *world)
{
    return random_below(random, (uint32_t)world_size(world));
}

World world_random_plain(Random *random, int width, int height)
{
    World world = solid_world(width, height, (Rules){.costs = (Costs)random_below(random, 2)});
    uint32_t walls = random_below(random, 1 + random_below(random, 60));

    for (Node cell = 0; cell < world_size(&world); cell++) {
        if (!cell || random_below(random, 100) >= walls)
            grid_set(&world.grid, cell, GLYPH_FLOOR);
    }
    return world;
}

static World random_sized_plain(Random *random, int most_side)
{
    int width = 1 + (int)random_below(random, (uint32_t)most_side);
    int height = 1 + (int)random_below(random, (uint32_t)most_side);

    return world_random_plain(random, width, height);
}

World world_random_grid(Random *random, int most_side)
{
    World world = random_sized_plain(random, most_side);
    Rules rules = world.rules;
    Error error;

    rules.moves = (Moves)random_below(random, 2);
    rules.corners = (Corners)random_below(random, 3);
    rules.terrain_cost = (TerrainCost)(world.grid.width % 2);
    world_set_rules(&world, rules);
    assert_true(terrain_define(world.grid.kinds, 't', "tar", 255, "black", &error));
    for (size_t n = random_below(random, 2) * world_size(&world) / 2; n; n--) {
        Node cell = random_node(random, &world);

        grid_set(&world.grid, cell, (uint8_t) ",,~~&^t"[random_below(random, 7)]);
    }
    for (uint32_t n = random_below(random, 2) ? random_below(random, 19) : 0; n; n--)
        grid_set(&world.grid, random_node(random, &world), (uint8_t)('1' + (n - 1) / 2));
    return world;
}

static const Cost graph_limit = (Cost)GRAPH_MAX_VALUE * GRAPH_UNIT;

/* `style` picks how a whole graph's costs relate to its lengths. */
static Cost random_road_cost(Random *random, const GraphNode *a, const GraphNode *b, uint32_t style)
{
    Cost taxicab = llabs(a->x - b->x) + llabs(a->y - b->y);

    switch (style) {
    case 0:
        return GRAPH_UNIT;
    case 1:
        return (Cost)random_below(random, 6) * GRAPH_UNIT;
    case 2:
        return taxicab + random_below(random, 3 * GRAPH_UNIT);
    case 3:
        return graph_limit - random_below(random, 3);
    default:
        return random_below(random, 8) ? taxicab : taxicab / 7;
    }
}

World world_random_graph(Random *random)
{
    const Cost spacings[] = {GRAPH_UNIT, GRAPH_UNIT, GRAPH_UNIT, 1, graph_limit / 12};
    World world = {.is_graph = true, .graph.laid_out = !random_below(random, 8)};
    uint32_t count = 1 + random_below(random, 40);
    uint32_t style = random_below(random, 5);
    Cost spacing = spacings[random_below(random, COUNT_OF(spacings))];
    uint32_t arcs = random_below(random, 3); /* none, half or all */
    bool has_table = random_below(random, 2);
    Error error;

    world_set_rules(&world, (Rules){0});
    for (uint32_t i = 0; i < count; i++) {
        int64_t x = random_below(random, 12) * spacing;
        int64_t y = random_below(random, 12) * spacing;
        Cost h = (Cost)random_below(random, 4) * GRAPH_UNIT;
        char name[NODE_NAME_SIZE];

        snprintf(name, sizeof name, "n%u", i);
        assert_true(graph_add_node(&world.graph, name, x, y, &error));
        assert_true(!has_table || graph_set_estimate(&world.graph, i, h, &error));
    }
    for (uint32_t n = random_below(random, 4 * count); n; n--) {
        const GraphNode *nodes = world.graph.nodes.items;
        Node a = random_node(random, &world);
        Node b = random_node(random, &world);
        Cost cost = random_road_cost(random, &nodes[a], &nodes[b], style);

        assert_true(a == b || (random_below(random, 2) < arcs ? graph_add_arc : graph_add_edge)(
                                  &world.graph, a, b, MIN(cost, graph_limit), &error));
    }
    return world;
}

World world_random(Random *random, int most_side)
{
    switch (random_below(random, 4)) {
    case 0:
        return world_random_graph(random);
    case 1:
        return random_sized_plain(random, most_side);
    default:
        return world_random_grid(random, most_side);
    }
}

Node random_open_node(Random *random, const World *world)
{
    for (;;) {
        Node node = random_node(random, world);

        if (world->is_graph || world->grid.cells[node] != GLYPH_WALL)
            return node;
    }
}

Goals random_goals(Random *random, const World *world, Node room[MOST_TEST_GOALS])
{
    static const uint32_t extras[] = {0, 0, 0, 1, 3, MOST_TEST_GOALS};
    Level level = {.goal = NO_NODE};
    Error error;

    for (uint32_t n = 1 + extras[random_below(random, COUNT_OF(extras))]; n; n--)
        assert_true(level_add_goal(&level, random_open_node(random, world), &error));

    Goals goals = level_goals(&level);
    for (size_t i = 0; i < goals.other_count; i++)
        room[i] = goals.others[i];
    goals.others = room;
    level_free(&level);
    return goals;
}

void give_admissible_h(Random *random, World *world, Goals goals)
{
    Error error;

    for (Node node = 0; node < world_size(world); node++) {
        Cost least = naive_cost_any(world, node, goals);
        Cost h = MIN(least, graph_limit) / 2 * random_below(random, 3);

        assert_true(graph_set_estimate(&world->graph, node, h, &error));
    }
}

Method random_method(Random *random, const World *world)
{
    static const int weights[] = {1000, 1000, 1000, 1000, 1000, 0, 500, 700, 990, 1001, 2500};
    Method method = METHOD_DEFAULT;
    Error error;

    do {
        method.algorithm = (Algorithm)random_below(random, ALGORITHM_COUNT);
        method.heuristic = (Heuristic)random_below(random, HEURISTIC_COUNT);
        method.ties = (Ties)random_below(random, TIES_COUNT);
        method.reopen = (Reopen)random_below(random, 3);
        method.weight = weights[random_below(random, COUNT_OF(weights))];
    } while (!method_check(world, method, &error));
    return method;
}

typedef struct {
    Cost cost;
    bool reached, done;
} Mark;

static Node nearest_undone(const Mark *marks, size_t count)
{
    Node nearest = NO_NODE;

    for (Node node = 0; node < count; node++) {
        if (marks[node].reached && !marks[node].done &&
            (nearest == NO_NODE || marks[node].cost < marks[nearest].cost))
            nearest = node;
    }
    return nearest;
}

Cost naive_cost_any(const World *world, Node from, Goals goals)
{
    Mark *marks = test_calloc(world_size(world), sizeof *marks);
    Node node = from;
    Edges edges;

    marks[from].reached = true;
    for (; node != NO_NODE && !goals_contain(goals, node);
         node = nearest_undone(marks, world_size(world))) {
        marks[node].done = true;
        world_edges(world, node, &edges);
        for (const Edge *edge = edges.items; edge != edges.items + edges.count; edge++) {
            Cost cost = marks[node].cost + edge->cost;

            if (!marks[edge->to].reached || cost < marks[edge->to].cost)
                marks[edge->to] = (Mark){cost, true, false};
        }
    }

    Cost cost = node == NO_NODE ? UNREACHABLE : marks[node].cost;
    test_free(marks);
    return cost;
}

Cost naive_cost(const World *world, Node from, Node to)
{
    return naive_cost_any(world, from, goals_one(to));
}

Cost walk_path(const World *world, const Path *path, Node from, Node to)
{
    Cost total = 0;

    assert_true(path->count > 0);
    assert_int_equal(path->items[0], from);
    assert_int_equal(path->items[path->count - 1], to);
    for (size_t i = 1; i < path->count; i++) {
        Cost cost = 0;

        assert_true(world_move_cost(world, path->items[i - 1], path->items[i], &cost));
        total += cost;
    }
    return total;
}

Search *search_begun(const World *world, Method method, Node from, Node to)
{
    Error error;
    Search *search = search_new(world, method, &error);

    assert_non_null(search);
    search_start(search, from, to);
    return search;
}

void assert_same_visit(Visit a, Visit b)
{
    assert_int_equal(a.node, b.node);
    assert_int_equal(a.parent, b.parent);
    assert_int_equal(a.state, b.state);
    assert_int_equal(a.backward, b.backward);
    assert_int_equal(a.g, b.g);
    assert_int_equal(a.h, b.h);
    assert_int_equal(a.f, b.f);
}
