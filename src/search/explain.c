#include "search/explain.h"

#include <inttypes.h>

#include "search/internal.h"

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
    if (search->side_count == 1)
        text_puts(sentence, "Only the start is open; ");
    else if (search->goals.other_count)
        text_puts(sentence, "Only the start and the goals are open; ");
    else
        text_puts(sentence, "Only the two ends are open; ");
    text_puts(sentence, search->algorithm->rule);
    if (search->algorithm->deepens)
        say_cost(search, ", at first ", search->state.bound, sentence);
}

static void say_tie_break(const Search *search, const Step *step, Text *sentence)
{
    static const char *const reasons[TIES_COUNT] = {
        [TIES_H] = " and it is the oldest",
        [TIES_FIFO] = " and it is the oldest",
        [TIES_LIFO] = " and it is the newest",
        [TIES_STRAIGHT] = " and none is nearer the straight line",
        [TIES_RANDOM] = " and it was picked at random",
    };
    const Visit *taken = &step->events.items[0].visit;
    Ties ties = search->method.ties;

    text_puts(sentence, " ties with ");
    say_others(step->ties, sentence);
    if (ties == TIES_H && step->lowest_h) {
        say_cost(search, " and its h of ", taken->h, sentence);
        text_puts(sentence, " is lowest");
    } else if (ties == TIES_H && search->algorithm->improves && taken->h > 0) {
        text_puts(sentence, " and is oldest of the lowest h");
    } else {
        text_puts(sentence, reasons[ties]);
    }
}

static void say_why(const Search *search, const Step *step, Text *sentence)
{
    text_printf(sentence, ": %s", search->algorithm->f_name);
    say_cost(search, " ", step->events.items[0].visit.f, sentence);
    if (search->algorithm->deepens)
        say_cost(search, " is within the bound ", step->bound, sentence);
    else if (step->ties)
        say_tie_break(search, step, sentence);
    else
        text_puts(sentence,
                  search->algorithm->order == ORDER_DEEPEST ? " is the highest" : " is the lowest");
}

static size_t count_events(const Step *step, EventKind kind)
{
    size_t count = 0;

    for (size_t i = 0; i < step->events.count; i++)
        count += step->events.items[i].kind == kind;
    return count;
}

/* Names the node if there is just one event of the kind, and otherwise counts them. */
static void say_cheaper(const Search *search, const Step *step, EventKind kind, Text *sentence)
{
    const Event *event = step->events.items;
    size_t count = count_events(step, kind);

    text_puts(sentence, kind == EVENT_REOPEN ? ", reopened " : ", improved ");
    if (count != 1) {
        text_printf(sentence, "%zu", count);
        return;
    }
    while (event->kind != kind)
        event++;
    say_node(search, event->visit.node, sentence);
    say_cost(search, " from g ", event->old_g, sentence);
    say_cost(search, " to ", event->visit.g, sentence);
}

static void say_effect(const Search *search, const Step *step, Text *sentence)
{
    const AlgorithmInfo *algorithm = search->algorithm;
    bool reopened = count_events(step, EVENT_REOPEN);

    if (step->hopeless) {
        say_cost(search, "; it cannot beat ", search->state.best, sentence);
        return;
    }
    if (step->restarted) {
        say_cost(search, "; nothing is left, so it starts again with the bound ",
                 search->state.bound, sentence);
        return;
    }
    text_printf(sentence, "; %sopened %zu", algorithm->jumps ? "jumps " : "",
                count_events(step, EVENT_OPEN));
    if (count_events(step, EVENT_IMPROVE) ||
        (algorithm->improves && !algorithm->deepens && !reopened))
        say_cheaper(search, step, EVENT_IMPROVE, sentence);
    if (reopened)
        say_cheaper(search, step, EVENT_REOPEN, sentence);
    if (algorithm->deepens)
        text_printf(sentence, ", cut off %zu", step->cut_off);
}

static void say_ending(const Search *search, Text *sentence)
{
    if (search->state.status == SEARCH_NO_PATH) {
        text_puts(sentence, search->side_count > 1 ? ": nothing is left open on that side"
                                                   : ": nothing is left open");
        text_puts(sentence, search->goals.other_count ? ", so no goal can be reached"
                                                      : ", so the goal cannot be reached");
    } else if (search->side_count > 1) {
        say_cost(search, ": one side has no f left below ", search->state.best, sentence);
        text_puts(sentence, ", the cost of the path through ");
        say_node(search, search->state.meeting, sentence);
        text_puts(sentence, ", so the search ends");
    } else {
        text_puts(sentence, search->goals.other_count ? ": it is a goal" : ": it is the goal");
        say_cost(search, ", so the search ends with a path costing ", search->state.best, sentence);
    }
}

static void say_giving_up(const Search *search, Text *sentence)
{
    text_printf(sentence, "Gave up after %" PRIu64 " expansions", search->state.expanded);
    if (search->algorithm->deepens) {
        say_cost(search, ", with the bound at ", search->state.bound, sentence);
        text_puts(sentence, ": each round repeats the last, and the bound rises too slowly");
    } else {
        text_puts(sentence, ": h is so inconsistent that the same nodes keep being reopened");
    }
}

void explain_step(const Search *search, const Step *step, Text *sentence)
{
    if (search->state.status == SEARCH_NO_MEMORY) {
        text_puts(sentence, "The search ran out of memory");
        return;
    }
    if (search->state.status == SEARCH_GAVE_UP) {
        say_giving_up(search, sentence);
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
    if (search->state.status == SEARCH_RUNNING) {
        say_why(search, step, sentence);
        say_effect(search, step, sentence);
    } else {
        say_ending(search, sentence);
    }
}

/* "Ford (f 12)", with f under the name that the algorithm has for it. */
static void say_visit(const Search *search, const Visit *visit, Text *line)
{
    say_node(search, visit->node, line);
    text_printf(line, " (%s", search->algorithm->f_name);
    say_cost(search, " ", visit->f, line);
    text_puts(line, visit->backward ? ", goal's side)" : ")");
}

void explain_events(const Search *search, const Step *step, EventKind kind, Text *line)
{
    static const char *const headings[EVENT_COUNT] = {
        [EVENT_OPEN] = "opened: ", [EVENT_IMPROVE] = "improved: ", [EVENT_REOPEN] = "reopened: "};

    for (size_t i = 0, named = 0; i < step->events.count; i++) {
        if (step->events.items[i].kind != kind)
            continue;
        text_puts(line, named++ ? ", " : headings[kind]);
        say_visit(search, &step->events.items[i].visit, line);
    }
}

void explain_open_list(const Search *search, Text *line)
{
    enum { MOST_NAMED = 26 }; /* every node of an exercise that letters them A to Z */
    Visit head[MOST_NAMED];
    size_t named = search_open_head(search, head, MOST_NAMED);

    text_puts(line, named ? "open list: " : "open list: empty");
    for (size_t i = 0; i < named; i++) {
        text_puts(line, i ? ", " : "");
        say_visit(search, &head[i], line);
    }
    if (search_open_count(search) > named)
        text_printf(line, " and %zu more", search_open_count(search) - named);
}

/* A set of DID_ flags. */
static unsigned what_was_done(const Search *search, const Step *step)
{
    static const unsigned by_event[EVENT_COUNT] = {[EVENT_EXPAND] = DID_TAKE,
                                                   [EVENT_OPEN] = DID_OPEN,
                                                   [EVENT_IMPROVE] = DID_IMPROVE,
                                                   [EVENT_REOPEN] = DID_REOPEN};
    unsigned done = 0;

    if (!step || !step->events.count)
        return DID_BEGIN;
    for (size_t i = 0; i < step->events.count; i++)
        done |= by_event[step->events.items[i].kind];
    if (step->restarted)
        done = DID_TAKE | DID_RESTART;
    if (step->hopeless || step->cut_off)
        done |= DID_SKIP;
    if (search->state.status == SEARCH_FOUND)
        done |= DID_FIND;
    return search->state.status == SEARCH_NO_PATH ? done | DID_FAIL : done;
}

unsigned explain_lit_lines(const Search *search, const Step *step)
{
    const CodeLine *code = search->algorithm->code;
    unsigned done = what_was_done(search, step);
    unsigned lit = 0;

    for (unsigned i = 0; code[i].text; i++)
        lit |= (unsigned)((code[i].lit_by & done) != 0) << i;
    return lit;
}
