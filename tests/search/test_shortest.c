/* Counting shortest paths, against walking every one of them. */
#include "check.h"
#include "search/shortest.h"
#include "worlds.h"

enum { MOST_NODES = 64 };

typedef struct {
    Cost rest[MOST_NODES]; /* the least cost from each node to a goal */
    bool on_a_path[MOST_NODES];
    uint32_t count;
} Census;

/* Takes unfinished paths off a stack, each known only by its last node. No move may be free. */
static Census walk_every_path(const World *world, Node from, Goals goals)
{
    Census census = {0};
    Node stack[MOST_NODES * MOST_NODES] = {from};

    for (Node node = 0; node < world_size(world); node++)
        census.rest[node] = world_is_open(world, node) ? naive_cost_any(world, node, goals) : 0;
    for (size_t height = census.rest[from] != UNREACHABLE; height;) {
        Node node = stack[--height];
        Cost cost;

        census.on_a_path[node] = true;
        census.count += goals_contain(goals, node);
        for (Node next = 0; next < world_size(world); next++) {
            if (world_move_cost(world, node, next, &cost) &&
                census.rest[node] - cost == census.rest[next])
                stack[height++] = next;
        }
    }
    return census;
}

static void check_world(Random *random, const World *world)
{
    Node room[MOST_TEST_GOALS];
    Node from = random_open_node(random, world);
    Goals goals = random_goals(random, world, room);
    Census census = walk_every_path(world, from, goals);
    ShortestPaths *paths = shortest_new(world, from, goals);

    while (shortest_work(paths, 3) == SEARCH_RUNNING)
        continue;
    assert_int_equal(shortest_work(paths, 1), census.count ? SEARCH_FOUND : SEARCH_NO_PATH);
    if (census.count) {
        assert_int_equal(shortest_count(paths).count, census.count);
        assert_int_equal(shortest_count(paths).cost, census.rest[from]);
        assert_false(shortest_count(paths).at_least);
        for (Node node = 0; node < world_size(world); node++)
            assert_int_equal(shortest_contains(paths, node), census.on_a_path[node]);
    }
    shortest_free(paths);
}

static void every_path_is_counted_once(void **state)
{
    Random random = {1};

    (void)state;
    for (int i = 0; i < 2000; i++) {
        World world = world_random(&random, 8);

        if (!world_has_free_moves(&world))
            check_world(&random, &world);
        world_free(&world);
    }
}

static ShortestCount count_across(const World *world, int *slices)
{
    ShortestPaths *paths = shortest_new(world, 0, goals_one((Node)world_size(world) - 1));

    for (*slices = 1; shortest_work(paths, 100) == SEARCH_RUNNING;)
        ++*slices;

    ShortestCount count = shortest_count(paths);
    shortest_free(paths);
    return count;
}

/* Across a square of side n with four moves there are (2n - 2) choose (n - 1). */
static void the_count_is_capped_and_the_work_sliced(void **state)
{
    World seventeen = world_open_field(17, 17, (Rules){.moves = MOVES_4});
    World hundred = world_open_field(100, 100, (Rules){.moves = MOVES_4});
    int slices;

    (void)state;
    assert_int_equal(count_across(&seventeen, &slices).count, 601080390);
    assert_int_equal(count_across(&hundred, &slices).count, SHORTEST_MOST);
    assert_true(count_across(&hundred, &slices).at_least);
    assert_true(slices >= 200);
    world_free(&seventeen);
    world_free(&hundred);
}

/* S-A-G, S-B-G, S-A-B-G and S-B-A-G all cost 2. */
static void free_edges_make_the_count_a_lower_bound(void **state)
{
    World world = world_listed("SABG", "SA1 SB1 AB0 AG1 BG1");
    int slices;
    ShortestCount count = count_across(&world, &slices);

    (void)state;
    assert_in_range(count.count, 2, 4);
    assert_true(count.at_least);
    world_free(&world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_path_is_counted_once),
        cmocka_unit_test(the_count_is_capped_and_the_work_sliced),
        cmocka_unit_test(free_edges_make_the_count_a_lower_bound),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
