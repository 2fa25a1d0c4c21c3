/* The order of expansion, and what each step reports, against lists searched from end to end. */
#include <stdlib.h>

#include "check.h"
#include "search/algorithm.h"
#include "search/queue.h"
#include "worlds.h"

/* An open list kept from events alone, oldest first. An improved node joins it anew. */
typedef ARRAY_OF(Visit) OpenList;

static bool beats_older(const Visit *newer, const Visit *older, Ties ties)
{
    if (newer->f != older->f)
        return newer->f < older->f;
    return ties == TIES_LIFO || (ties == TIES_H && newer->h < older->h);
}

static void strike_off(OpenList *list, Visit visit)
{
    size_t kept = 0;

    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].node != visit.node)
            list->items[kept++] = list->items[i];
    }
    assert_int_equal(kept + 1, list->count);
    list->count = kept;
}

static Visit take_best(OpenList *list, Ties ties)
{
    Visit best = {.f = INT64_MAX};

    for (size_t i = 0; i < list->count; i++) {
        if (beats_older(&list->items[i], &best, ties))
            best = list->items[i];
    }
    strike_off(list, best);
    return best;
}

static void check_step(OpenList *list, const Step *step, Ties ties)
{
    Visit best = take_best(list, ties);
    size_t tied = 0;
    bool lowest_h = true;

    best.state = VISIT_CLOSED;
    assert_int_equal(step->events.items[0].kind, EVENT_EXPAND);
    assert_same_visit(step->events.items[0].visit, best);
    for (size_t i = 0; i < list->count; i++) {
        tied += list->items[i].f == best.f;
        lowest_h &= list->items[i].f != best.f || best.h < list->items[i].h;
    }
    assert_int_equal(step->ties, tied);
    assert_int_equal(step->lowest_h, lowest_h);
    for (size_t i = 1; i < step->events.count; i++) {
        const Event *event = &step->events.items[i];

        assert_true(event->kind == EVENT_OPEN || event->visit.g < event->old_g);
        if (event->kind == EVENT_IMPROVE)
            strike_off(list, event->visit);
        assert_true(ARRAY_PUSH(list, event->visit));
    }
}

static void check_head(const Search *search, OpenList *list, Ties ties)
{
    Visit head[150];
    size_t count = search_open_head(search, head, COUNT_OF(head));

    assert_int_equal(search_open_count(search), list->count);
    assert_int_equal(count, MIN(list->count, COUNT_OF(head)));
    for (size_t i = 0; i < count; i++)
        assert_same_visit(head[i], take_best(list, ties));
}

static void check_choices(const Search *search, const OpenList *list)
{
    Cost lowest = NO_COST;

    for (size_t i = 0; i < list->count; i++)
        lowest = MIN(lowest, list->items[i].f);
    for (size_t i = 0; i < list->count; i += 1 + i / 4)
        assert_int_equal(search_could_take(search, list->items[i].node),
                         list->items[i].f == lowest);
}

static void check_order(Random *random, const World *world, Method method)
{
    Node from = random_open_node(random, world);
    Search *search = search_begun(world, method, from, random_open_node(random, world));
    uint64_t steps = random_below(random, 1 + (uint32_t)world_size(world));
    OpenList list = {0};
    Step step = {0};

    assert_true(ARRAY_PUSH(&list, search_visit(search, from)));
    while (steps-- && search_status(search) == SEARCH_RUNNING) {
        check_choices(search, &list);
        search_step(search, &step);
        check_step(&list, &step, method.ties);
    }
    check_head(search, &list, method.ties);
    free(list.items);
    free(step.events.items);
    search_free(search);
}

static void ties_are_broken_as_promised(void **state)
{
    Random random = {1};

    (void)state;
    for (int i = 0; i < 2500; i++) {
        World world = world_random(&random, i % 25 ? 16 : 120);
        Method method = random_method(&random, &world);
        const AlgorithmInfo *algorithm = algorithm_info(method.algorithm);

        method.ties %= TIES_LIFO + 1;
        if (!algorithm->two_sided && algorithm->order != ORDER_DEEPEST)
            check_order(&random, &world, method);
        world_free(&world);
    }
}

static void the_head_of_the_list_is_taken_next(void **state)
{
    Random random = {2};
    Step step = {0};

    (void)state;
    for (int i = 0; i < 300; i++) {
        World world = world_random(&random, 16);
        Method method = {.algorithm = ALGORITHM_BIDIRECTIONAL, .weight = WEIGHT_UNIT};
        Node from = random_open_node(&random, &world);
        Search *search = search_begun(&world, method, from, random_open_node(&random, &world));
        Visit head;

        while (search_status(search) == SEARCH_RUNNING) {
            assert_int_equal(search_open_head(search, &head, 1), 1);
            search_step(search, &step);
            head.state = VISIT_CLOSED;
            assert_same_visit(step.events.items[0].visit, head);
        }
        search_free(search);
        world_free(&world);
    }
    free(step.events.items);
}

/* search_step runs astar.c on the edges of world.c. search_run may use the grid kernel. */
static void running_expands_what_stepping_does(void **state)
{
    Random random = {3};
    Step step = {0};

    (void)state;
    for (int i = 0; i < 900; i++) {
        World world = i % 3 ? world_random_plain(&random, 30, 20) : world_random_grid(&random, 24);
        Method method = random_method(&random, &world);
        Node from = random_open_node(&random, &world);
        Node to = random_open_node(&random, &world);
        Search *stepped = search_begun(&world, method, from, to);
        Search *run = search_begun(&world, method, from, to);

        while (search_status(stepped) == SEARCH_RUNNING && search_expanded(stepped) < 2000) {
            assert_int_equal(search_run(run, 1), search_step(stepped, &step));
            for (size_t j = 0; j < step.events.count; j++) {
                Node node = step.events.items[j].visit.node;

                assert_same_visit(search_visit(run, node), search_visit(stepped, node));
            }
        }
        search_free(stepped);
        search_free(run);
        world_free(&world);
    }
    free(step.events.items);
}

/* One search serves many queries and runs each in one go. The other is new, and is stepped. */
static void assert_same_end(const World *world, Method method, Search *used, Node from, Node to)
{
    Search *stepped = search_begun(world, method, from, to);
    Step step = {0};

    while (search_step(stepped, &step) == SEARCH_RUNNING)
        continue;
    search_start(used, from, to);
    assert_int_equal(search_run(used, UINT64_MAX), search_status(stepped));
    assert_int_equal(search_expanded(used), search_expanded(stepped));
    for (Node node = 0; node < world_size(world); node++) {
        if (search_visit(stepped, node).state == VISIT_CLOSED)
            assert_same_visit(search_visit(used, node), search_visit(stepped, node));
    }
    search_free(stepped);
    free(step.events.items);
}

static void the_shortcuts_of_a_whole_run_change_no_expansion(void **state)
{
    Random random = {5};

    (void)state;
    for (int i = 0; i < 400; i++) {
        World world = world_random_plain(&random, i % 50 ? 24 : 1001, i % 50 ? 20 : 4);
        Method method = {.algorithm = i % 3 ? ALGORITHM_ASTAR : ALGORITHM_JPS,
                         .heuristic = (Heuristic)random_below(&random, HEURISTIC_LANDMARKS),
                         .weight = WEIGHT_UNIT};

        if (i % 3)
            world_set_rules(&world, (Rules){random_below(&random, 4) ? MOVES_8 : MOVES_4,
                                            (Corners)random_below(&random, 3), world.rules.costs,
                                            (TerrainCost)(i % 2)});

        Search *used = search_begun(&world, method, 0, 0);
        for (int query = 0; query < (i % 3 ? 3 : 12); query++) {
            Node from = random_open_node(&random, &world);

            assert_same_end(&world, method, used, from, random_open_node(&random, &world));
        }
        search_free(used);
        world_free(&world);
    }
}

enum { QUEUE_NODES = 600 };

static const QueueEntry *best_live(const Queue *queue, const QueueEntry *entries)
{
    const QueueEntry *best = NULL;

    for (const QueueEntry *entry = entries; entry < entries + QUEUE_NODES; entry++) {
        if (entry->serial && queue_is_live(queue, entry) && (!best || entry_before(entry, best)))
            best = entry;
    }
    return best;
}

/* f wanders by up to `spread`, which crowds one bucket, fills the ring, or overshoots it. */
static void churn_queue(Random *random, uint32_t spread)
{
    NodeLabel labels[QUEUE_NODES] = {0};
    QueueEntry entries[QUEUE_NODES] = {0};
    Queue queue = {.labels = labels, .shift = 4};
    Cost f = INT32_MAX;

    queue_clear(&queue);
    for (uint32_t serial = SERIAL_STEP; serial < 12000; serial += SERIAL_STEP) {
        const QueueEntry *best = serial / 1000 % 2 ? best_live(&queue, entries) : NULL;
        Node node = random_below(random, QUEUE_NODES);

        if (best) {
            assert_int_equal(queue_peek(&queue)->serial, best->serial);
            queue_drop(&queue);
            labels[best->node].serial += SERIAL_CLOSED;
            f = best->f;
            continue;
        }
        entries[node] = (QueueEntry){f + random_below(random, spread) - spread / 8,
                                     random_below(random, 3), serial, node};
        labels[node].serial = serial;
        queue_push(&queue, entries[node]);
    }
    queue_free(&queue);
}

static void the_queue_serves_any_pushes_in_order(void **state)
{
    Random random = {4};

    (void)state;
    for (uint32_t spread = 1; spread < 1000000; spread += spread / 2 + 1)
        churn_queue(&random, spread);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ties_are_broken_as_promised),
        cmocka_unit_test(the_head_of_the_list_is_taken_next),
        cmocka_unit_test(running_expands_what_stepping_does),
        cmocka_unit_test(the_shortcuts_of_a_whole_run_change_no_expansion),
        cmocka_unit_test(the_queue_serves_any_pushes_in_order),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
