/* Whichever allocation fails, the search says so or is unharmed. The linker diverts them here. */
#include "check.h"
#include "search/history.h"
#include "worlds.h"

static long countdown; /* the allocation that brings this to zero fails */

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);

void *__wrap_malloc(size_t size)
{
    return --countdown ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return --countdown ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size)
{
    return --countdown ? __real_realloc(block, size) : NULL;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

/* Runs to the end and goes back half way. The cost found, or -1 if memory ran out. */
static Cost play(const World *world, Method method, Node to)
{
    Error error;
    History *history = history_start(world, method, 0, goals_one(to), &error);
    Visit head[4];

    if (!history) {
        assert_string_equal(error.message, "out of memory");
        return -1;
    }
    assert_true(history_work(history, UINT64_MAX));
    history_seek(history, history_outcome(history)->steps / 2);
    assert_true(history_work(history, UINT64_MAX));
    for (size_t n = search_open_head(history_search(history), head, COUNT_OF(head)); n--;)
        assert_int_equal(head[n].state, VISIT_OPEN);

    const Outcome *outcome = history_outcome(history);
    Cost cost = outcome->status == SEARCH_NO_MEMORY ? -1 : outcome->cost;
    history_free(history);
    return cost;
}

static void running_out_is_reported(void **state)
{
    Random random = {1};
    int reported = 0;

    (void)state;
    for (int i = 0; i < 60; i++) {
        World world = i % 4 ? world_random_plain(&random, 12, 12) : world_random_graph(&random);
        Method method = random_method(&random, &world);
        Node to = random_open_node(&random, &world);
        Cost expected = play(&world, method, to);

        for (long failing = 1; countdown <= 0; failing++) {
            countdown = failing;

            Cost cost = play(&world, method, to);
            assert_true(cost == expected || (cost == -1 && countdown <= 0));
            reported += cost == -1;
        }
        countdown = 0;
        world_free(&world);
    }
    assert_true(reported > 600);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(running_out_is_reported)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
