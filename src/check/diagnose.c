#include "check/diagnose.h"

#include "check/faulty_search.h"

/*
 * How many ways of breaking ties are tried: lowest h, oldest first, newest first, and five shuffled
 * orders. Trying more explains hardly any more paths.
 */
enum { TIE_ORDERS = 8 };

/* The most expansions for one theory. With a poor h, reopening can take hours on a huge map. */
enum { THEORY_BUDGET = 5000000 };

/* Sets for the table of theories, with a bit for each Heuristic or each UpdateRule. */
enum {
    NO_ESTIMATE = 1 << HEURISTIC_ZERO,
    MANHATTAN = 1 << HEURISTIC_MANHATTAN,
    CHEBYSHEV = 1 << HEURISTIC_CHEBYSHEV,
    GRAPH_ESTIMATES = 1 << HEURISTIC_GIVEN | 1 << HEURISTIC_EUCLIDEAN,
    ESTIMATES = GRAPH_ESTIMATES | MANHATTAN | 1 << HEURISTIC_OCTILE | CHEBYSHEV,
    NEVER = 1 << UPDATE_NEVER,
    OPEN = 1 << UPDATE_OPEN,
    REOPEN = 1 << UPDATE_REOPEN,
};

/* A guess at what is wrong with the other program. */
typedef struct {
    int round; /* later rounds are tried only if no earlier one explains the path */
    Mistakes mistakes;

    /* People write the same bug in several forms, so every pair from these two sets is tried. */
    unsigned heuristics, updates;

    /*
     * The theory is rejected if a search with no mistakes and this rule finds the same path, since
     * the mistake is then not the cause. UPDATE_NEVER means that there is no such test.
     */
    UpdateRule control;
} Theory;

#define BOTH(a, b) (MISTAKE_BIT(a) | MISTAKE_BIT(b))

static const Theory theories[] = {
    {0, MISTAKE_BIT(NO_DIAGONALS), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {0, MISTAKE_BIT(IGNORES_PORTALS), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {0, MISTAKE_BIT(WRONG_GOAL), NO_ESTIMATE, OPEN, UPDATE_NEVER},

    {1, MISTAKE_BIT(MANHATTAN), MANHATTAN, OPEN | REOPEN, UPDATE_NEVER},
    {1, MISTAKE_BIT(DIAGONALS_COST_ONE), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {1, MISTAKE_BIT(IGNORES_TERRAIN), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {1, MISTAKE_BIT(GREEDY), ESTIMATES & ~CHEBYSHEV, NEVER | OPEN, UPDATE_NEVER},
    {1, MISTAKE_BIT(NEVER_IMPROVES), ESTIMATES | NO_ESTIMATE, NEVER, UPDATE_OPEN},
    {1, MISTAKE_BIT(STOPS_EARLY), ESTIMATES | NO_ESTIMATE, OPEN, UPDATE_OPEN},
    {1, MISTAKE_BIT(OVERESTIMATES), GRAPH_ESTIMATES, REOPEN, UPDATE_NEVER},
    {1, MISTAKE_BIT(NEVER_REOPENS), GRAPH_ESTIMATES, OPEN, UPDATE_REOPEN},

    /* Tried late, since this h ties so often that it fits nearly any path towards the goal. */
    {2, MISTAKE_BIT(GREEDY), CHEBYSHEV, NEVER | OPEN, UPDATE_NEVER},
    {2, BOTH(DIAGONALS_COST_ONE, IGNORES_TERRAIN), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {2, BOTH(NO_DIAGONALS, IGNORES_TERRAIN), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {3, BOTH(MANHATTAN, DIAGONALS_COST_ONE), MANHATTAN, OPEN | REOPEN, UPDATE_NEVER},
};

/* The mistakes that could change a path in this world. */
static Mistakes possible_mistakes(const World *world)
{
    Mistakes of_diagonals = MISTAKE_BIT(NO_DIAGONALS) | BOTH(MANHATTAN, DIAGONALS_COST_ONE);
    Mistakes impossible = BOTH(OVERESTIMATES, NEVER_REOPENS);

    if (!world_has_cells(world))
        return ~(of_diagonals | MISTAKE_BIT(IGNORES_PORTALS));
    if (world->rules.moves == MOVES_4)
        impossible |= of_diagonals;
    if (!grid_has_portals(&world->grid))
        impossible |= MISTAKE_BIT(IGNORES_PORTALS);
    if (!grid_has_terrain(&world->grid))
        impossible |= MISTAKE_BIT(IGNORES_TERRAIN);
    return ~impossible;
}

static unsigned possible_heuristics(const World *world)
{
    if (world_has_cells(world))
        return ~(1U << HEURISTIC_GIVEN);
    return NO_ESTIMATE | (world->graph.has_estimates   ? 1U << HEURISTIC_GIVEN
                          : world_has_distances(world) ? 1U << HEURISTIC_EUCLIDEAN
                                                       : 0);
}

typedef struct {
    const World *world;
    Goals goals;
    const Path *path;
    uint64_t budget; /* the expansions that the present theory has left */
    bool out_of_memory;
} Evidence;

static bool finds(Evidence *evidence, FaultySearch search)
{
    bool found = false;

    evidence->out_of_memory =
        evidence->out_of_memory || !faulty_search_finds(&search, evidence->world, evidence->goals,
                                                        evidence->path, &evidence->budget, &found);
    return found;
}

/* Whether some way of breaking ties makes the faulty search find the path, and its control not. */
static bool some_order_finds(Evidence *evidence, const Theory *theory, FaultySearch search)
{
    /* Ties make no difference to the costs that a sound Dijkstra finds. */
    int orders = theory->heuristics == NO_ESTIMATE ? 1 : TIE_ORDERS;

    for (search.ties = 0; search.ties < orders; search.ties++) {
        FaultySearch control = {0, search.heuristic, theory->control, search.ties};

        if (finds(evidence, search) &&
            !(theory->control && (finds(evidence, control) || !evidence->budget)))
            return true;
    }
    return false;
}

static bool explains(Evidence *evidence, const Theory *theory)
{
    unsigned heuristics = theory->heuristics & possible_heuristics(evidence->world);

    evidence->budget = THEORY_BUDGET;
    for (Heuristic heuristic = 0; heuristic < HEURISTIC_COUNT; heuristic++) {
        for (UpdateRule update = 0; update < UPDATE_COUNT; update++) {
            if (heuristics >> heuristic & 1 && theory->updates >> update & 1 &&
                some_order_finds(evidence, theory,
                                 (FaultySearch){theory->mistakes, heuristic, update, TIES_H}))
                return true;
        }
    }
    return false;
}

bool diagnose_long_path(const World *world, Goals goals, const Path *path, Mistakes *mistakes,
                        bool *cut_short)
{
    Evidence evidence = {world, goals, path, THEORY_BUDGET, false};
    Mistakes possible = possible_mistakes(world);
    Mistakes found = 0;

    if (goals_count(goals) == 1)
        possible &= ~MISTAKE_BIT(WRONG_GOAL);
    for (size_t i = 0; i < COUNT_OF(theories); i++) {
        if (found && theories[i].round > theories[i - 1].round)
            break;
        if (!(theories[i].mistakes & ~possible) && explains(&evidence, &theories[i]))
            found |= theories[i].mistakes;
        *cut_short |= !evidence.budget;
    }
    *mistakes |= found;
    return !evidence.out_of_memory;
}
