#include "check/diagnose.h"

#include "check/replay.h"

/* Three by rule, and the rest shuffled. More than this explain hardly any more paths. */
enum { TIE_ORDERS = 8 };

/* Expansions for each theory. With a poor h, reopening can go on for hours on a huge map. */
enum { THEORY_BUDGET = 5000000 };

/* Sets of heuristics, and of ways to update. */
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

/* A faulty search, in each of the forms that people write it. */
typedef struct {
    int round; /* later rounds are tried only while nothing explains the path */
    Mistakes mistakes;
    unsigned heuristics, updates;
    Update control; /* unless UPDATE_NEVER, a sound search that updates so must find another path */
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

    /* This h ties so often that it fits nearly any path that heads for the goal. */
    {2, MISTAKE_BIT(GREEDY), CHEBYSHEV, NEVER | OPEN, UPDATE_NEVER},
    {2, BOTH(DIAGONALS_COST_ONE, IGNORES_TERRAIN), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {2, BOTH(NO_DIAGONALS, IGNORES_TERRAIN), NO_ESTIMATE, OPEN, UPDATE_NEVER},
    {3, BOTH(MANHATTAN, DIAGONALS_COST_ONE), MANHATTAN, OPEN | REOPEN, UPDATE_NEVER},
};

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
    uint64_t budget; /* what is left for the present theory */
    bool out_of_memory;
} Evidence;

static bool finds(Evidence *evidence, Replay replay)
{
    bool found = false;

    evidence->out_of_memory =
        evidence->out_of_memory || !replay_finds(&replay, evidence->world, evidence->goals,
                                                 evidence->path, &evidence->budget, &found);
    return found;
}

static bool some_order_finds(Evidence *evidence, const Theory *theory, Replay replay)
{
    /* Ties make no difference to the costs that a sound Dijkstra finds. */
    int orders = theory->heuristics == NO_ESTIMATE ? 1 : TIE_ORDERS;

    for (replay.ties = 0; replay.ties < orders; replay.ties++) {
        Replay control = {0, replay.heuristic, theory->control, replay.ties};

        if (finds(evidence, replay) &&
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
        for (Update update = 0; update < UPDATE_COUNT; update++) {
            if (heuristics >> heuristic & 1 && theory->updates >> update & 1 &&
                some_order_finds(evidence, theory,
                                 (Replay){theory->mistakes, heuristic, update, TIES_H}))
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
