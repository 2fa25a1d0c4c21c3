#include "search/explain.h"

#include "search/machine.h"

static void say_node(const Search *search, Node node, Text *sentence)
{
    char name[NODE_NAME_SIZE];

    text_puts(sentence, world_node_name(search->world, node, name));
}

static void say_cost(const Search *search, const char *before, Cost cost, Text *sentence)
{
    char figure[DECIMAL_SIZE];

    text_printf(sentence, "%s%s", before, world_format_cost(search->world, cost, 2, figure));
}

static void say_others(size_t count, Text *sentence)
{
    static const char *const words[] = {"no", "one", "two", "three", "four", "five"};

    if (count < COUNT_OF(words))
        text_printf(sentence, "%s other%s", words[count], count == 1 ? "" : "s");
    else
        text_printf(sentence, "%zu others", count);
}

static void say_beginning(const Search *search, Text *sentence)
{
    static const char *const rules[ALGORITHM_COUNT] = {
        [ALGORITHM_ASTAR] = "each step takes the lowest f = g + h",
        [ALGORITHM_DIJKSTRA] = "each step takes the lowest cost so far, g",
        [ALGORITHM_BFS] = "each step takes the fewest moves from it",
        [ALGORITHM_GREEDY] = "each step takes the lowest estimate, h",
        [ALGORITHM_BIDIRECTIONAL] = "each side in turn takes its lowest f",
        [ALGORITHM_JPS] = "each step takes the lowest f and jumps from it",
    };

    text_puts(sentence,
              search->side_count > 1 ? "Only the two ends are open; " : "Only the start is open; ");
    text_puts(sentence, rules[search->method.algorithm]);
}

/* The figure that the open list is ordered by, under the name that suits the algorithm. */
static void say_key(const Search *search, const Visit *taken, Text *sentence)
{
    static const char *const keys[ALGORITHM_COUNT] = {
        [ALGORITHM_DIJKSTRA] = ": g ", [ALGORITHM_BFS] = ": depth ", [ALGORITHM_GREEDY] = ": h "};
    const char *key = keys[search->method.algorithm];

    say_cost(search, key ? key : ": f ", taken->f, sentence);
}

static void say_why(const Search *search, const Step *step, Text *sentence)
{
    const Visit *taken = &step->events.items[0].visit;
    bool h_differs = search_weighs_g(search) && taken->h > 0;

    say_key(search, taken, sentence);
    if (!step->ties) {
        text_puts(sentence, " is the lowest");
        return;
    }
    text_puts(sentence, " ties with ");
    say_others(step->ties, sentence);
    if (search->method.ties == TIES_LIFO) {
        text_puts(sentence, " and it is the newest");
    } else if (search->method.ties == TIES_H && step->lowest_h) {
        say_cost(search, " and its h of ", taken->h, sentence);
        text_puts(sentence, " is lowest");
    } else if (search->method.ties == TIES_H && h_differs) {
        text_puts(sentence, " and is oldest of the lowest h");
    } else {
        text_puts(sentence, " and it is the oldest");
    }
}

static void say_effect(const Search *search, const Step *step, Text *sentence)
{
    size_t counts[EVENT_IMPROVE + 1] = {0};
    const Event *improved = NULL;

    if (step->hopeless) {
        say_cost(search, "; it cannot beat ", search->tally.best, sentence);
        return;
    }
    for (size_t i = 0; i < step->events.count; i++) {
        counts[step->events.items[i].kind]++;
        if (step->events.items[i].kind == EVENT_IMPROVE)
            improved = &step->events.items[i];
    }
    text_printf(sentence, search->jumps ? "; jumps opened %zu" : "; opened %zu",
                counts[EVENT_OPEN]);
    if (improved && counts[EVENT_IMPROVE] == 1) {
        text_puts(sentence, ", improved ");
        say_node(search, improved->visit.node, sentence);
        say_cost(search, " from g ", improved->old_g, sentence);
        say_cost(search, " to ", improved->visit.g, sentence);
    } else if (search_weighs_g(search)) {
        text_printf(sentence, ", improved %zu", counts[EVENT_IMPROVE]);
    }
}

static void say_ending(const Search *search, Text *sentence)
{
    if (search->tally.status == SEARCH_NO_PATH) {
        text_puts(sentence, search->side_count > 1 ? ": nothing is left open on that side"
                                                   : ": nothing is left open");
        text_puts(sentence, ", so the goal cannot be reached");
    } else if (search->side_count > 1) {
        say_cost(search, ": one side has no f left below ", search->tally.best, sentence);
        text_puts(sentence, ", the cost of the path through ");
        say_node(search, search->tally.meeting, sentence);
        text_puts(sentence, ", so the search ends");
    } else {
        say_cost(search, ": it is the goal, so the search ends with a path costing ",
                 search->tally.best, sentence);
    }
}

void explain_step(const Search *search, const Step *step, Text *sentence)
{
    if (search->tally.status == SEARCH_NO_MEMORY) {
        text_puts(sentence, "The search ran out of memory");
        return;
    }
    if (!step || !step->events.count) {
        say_beginning(search, sentence);
        return;
    }

    const Visit *taken = &step->events.items[0].visit;
    if (search->side_count > 1)
        text_puts(sentence, taken->backward ? "The goal's side took " : "The start's side took ");
    else
        text_puts(sentence, "Took ");
    say_node(search, taken->node, sentence);
    if (search->tally.status == SEARCH_RUNNING) {
        say_why(search, step, sentence);
        say_effect(search, step, sentence);
    } else {
        say_ending(search, sentence);
    }
}
