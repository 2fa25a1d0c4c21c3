/*
 * People write one bug in many forms: with different heuristics, weights and orders of ties. Each
 * theory is run in all of its forms, and its likelihood is the share of them that give the path. So
 * a theory that could give nearly any path counts for less than one that always gives this one.
 */
#include "check/diagnose.h"

#include "check/faulty_search.h"

/* Ties are broken by lowest h, oldest first, newest first, and in this many ways in all. */
enum { TIE_ORDERS = 6 };

/* The budget, in moves looked at, grows with the map up to a limit of some ten seconds' work. */
enum { BUDGET_BASE = 20000000, BUDGET_A_NODE = 2000, BUDGET_MOST = 300000000 };

/* With a poor h, reopening could go on for hours, so one form gets only this much for each node. */
enum { FORM_BUDGET_A_NODE = 64 };

/* What a form counts for if it gives the path only when ties go the path's way. */
static const double possible_match_worth = 0.02;

/*
 * What a theory gets for fitting in any form, since the forms tried are only a sample. It gets as
 * much again if its matches add up to a whole one.
 */
static const double any_fit_worth = 0.1;

/* The score of a mistake that is not in the table. Any theory has to stand out from it. */
static const double unknown_score = 0.2;

/* The share of all the scores that the likeliest theory needs, to be named as the suspect. */
static const double suspect_share = 0.65;

/* Which heuristics the other program may have used. */
typedef enum {
    H_SAFE,      /* any that is admissible: the costs found are the same, so one form is enough */
    H_USUAL,     /* those that a textbook gives for these moves, or the graph's own */
    H_OR_NONE,   /* the same, or none, as in Dijkstra's algorithm */
    H_ANY,       /* the usual ones, and Manhattan even with diagonals */
    H_MANHATTAN, /* only that */
    H_STEPS,     /* those that are admissible if every step costs 1 */
} HeuristicChoice;

/* Sets with a bit for each UpdateRule. */
enum {
    OPEN = 1 << UPDATE_OPEN,
    REOPEN = 1 << UPDATE_REOPEN,
    NEVER = 1 << UPDATE_NEVER,
    STALE = 1 << UPDATE_STALE,
    ALWAYS = 1 << UPDATE_ALWAYS | 1 << UPDATE_PUSH_ALL,
};

/* A guess at what is wrong with the other program. */
typedef struct {
    Mistakes mistakes;
    HeuristicChoice heuristics;
    unsigned updates;
    bool weighs_h;

    /*
     * What a fit says for it, as tuned on the searches in tests/check/student.c. With CONCLUSIVE
     * the path itself or the level's own h shows the cause, and the first such theory that fits is
     * the suspect whatever else does.
     */
    double credit;
} Theory;

#define CONCLUSIVE 0
#define ONLY(name) MISTAKE_BIT(name)
#define BOTH(a, b) (MISTAKE_BIT(a) | MISTAKE_BIT(b))

static const Theory theories[] = {
    {ONLY(NO_DIAGONALS), H_SAFE, OPEN, false, CONCLUSIVE},
    {ONLY(IGNORES_PORTALS), H_SAFE, OPEN, false, CONCLUSIVE},
    {ONLY(WRONG_GOAL), H_SAFE, OPEN, false, CONCLUSIVE},
    {ONLY(OVERESTIMATES), H_USUAL, REOPEN, false, CONCLUSIVE},
    {ONLY(NEVER_REOPENS), H_USUAL, OPEN, false, CONCLUSIVE},

    {ONLY(MANHATTAN), H_MANHATTAN, OPEN | REOPEN, false, 1.5},
    {ONLY(IGNORES_TERRAIN), H_OR_NONE, OPEN, false, 1},
    {ONLY(DIAGONALS_COST_ONE), H_STEPS, OPEN, false, 1.5},
    {ONLY(GREEDY), H_ANY, NEVER | OPEN, false, 3},
    {ONLY(OVERESTIMATES), H_ANY, OPEN | REOPEN, true, 2.5},
    {ONLY(NEVER_IMPROVES), H_OR_NONE, NEVER, false, 1},
    {ONLY(ADDS_TERRAIN), H_USUAL, OPEN, false, 1},
    {ONLY(MULTIPLIES_TERRAIN), H_USUAL, OPEN, false, 1},
    {ONLY(STALE_PRIORITY), H_OR_NONE, STALE, false, 0.5},
    {ONLY(G_OVERWRITTEN), H_OR_NONE, ALWAYS, false, 2},
    {ONLY(G_NOT_SUMMED), H_OR_NONE, OPEN, false, 2},
    {ONLY(MAX_HEAP), H_OR_NONE, OPEN, false, 0.75},
    {ONLY(STOPS_EARLY), H_OR_NONE, OPEN, false, 1},

    {BOTH(DIAGONALS_COST_ONE, IGNORES_TERRAIN), H_STEPS, OPEN, false, 1},
    {BOTH(NO_DIAGONALS, IGNORES_TERRAIN), H_SAFE, OPEN, false, 4},
    {BOTH(MANHATTAN, DIAGONALS_COST_ONE), H_MANHATTAN, OPEN | REOPEN, false, 0.3},
};

enum { THEORY_COUNT = COUNT_OF(theories) };
_Static_assert(COUNT_OF(theories) <= MOST_CANDIDATES, "each theory may be a candidate");

/* For a theory that weighs h, the commonest first. */
static const int weights[] = {2000, 1500, WEIGHT_SQUARED, 10000, 1200, 3000, 5000};

/* The mistakes that could change a path on this level. */
static Mistakes possible_mistakes(const Level *level)
{
    const World *world = &level->world;
    Mistakes of_diagonals = ONLY(NO_DIAGONALS) | BOTH(MANHATTAN, DIAGONALS_COST_ONE);
    Mistakes of_terrain = BOTH(ADDS_TERRAIN, MULTIPLIES_TERRAIN);
    Mistakes impossible = level->other_goals.count ? 0 : ONLY(WRONG_GOAL);

    if (!world_has_cells(world))
        return ~(impossible | of_diagonals | of_terrain | ONLY(IGNORES_PORTALS));
    impossible |= ONLY(NEVER_REOPENS);
    if (world->rules.moves == MOVES_4)
        impossible |= of_diagonals;
    if (!grid_has_portals(&world->grid))
        impossible |= ONLY(IGNORES_PORTALS);
    if (world->rules.terrain_cost == TERRAIN_COST_MULTIPLY)
        impossible |= ONLY(MULTIPLIES_TERRAIN);
    if (!grid_has_terrain(&world->grid))
        impossible |= of_terrain | ONLY(IGNORES_TERRAIN);
    if (!grid_has_terrain(&world->grid) && world->rules.moves == MOVES_4)
        impossible |= ONLY(G_NOT_SUMMED); /* where all steps cost the same, it is greedy search */
    return ~impossible;
}

/* A set with a bit for each Heuristic. It is empty if the world has none of the kind. */
static unsigned heuristics_for(const World *world, HeuristicChoice choice)
{
    enum {
        ZERO = 1 << HEURISTIC_ZERO,
        LINE = 1 << HEURISTIC_EUCLIDEAN,
        TAXI = 1 << HEURISTIC_MANHATTAN
    };
    unsigned usual = LINE | (world->rules.moves == MOVES_4 ? TAXI : 1U << HEURISTIC_OCTILE);

    if (!world_has_cells(world))
        usual = world->graph.has_estimates   ? 1U << HEURISTIC_GIVEN
                : world_has_distances(world) ? LINE
                                             : 0;

    const unsigned sets[] = {
        [H_SAFE] = 1U << HEURISTIC_AUTO,
        [H_USUAL] = usual,
        [H_OR_NONE] = usual | ZERO,
        [H_ANY] = usual | (world_has_cells(world) ? TAXI : 0),
        [H_MANHATTAN] = TAXI,
        [H_STEPS] = ZERO | 1U << HEURISTIC_CHEBYSHEV,
    };
    return sets[choice];
}

/* Takes the next digit of `index`, in the base of the set's size, and returns that member. */
static unsigned take_member(unsigned set, size_t *index)
{
    size_t size = bits_set(set);

    for (size_t skip = *index % size; skip; skip--)
        set &= set - 1;
    *index /= size;
    return bits_below(set);
}

/* Sets `search` to one of a theory's forms. False if the theory has no form with this index. */
static bool find_form(const World *world, const Theory *theory, size_t index, FaultySearch *search)
{
    unsigned heuristics = heuristics_for(world, theory->heuristics);

    if (!heuristics)
        return false;
    *search = (FaultySearch){.mistakes = theory->mistakes, .weight = WEIGHT_UNIT};
    if (theory->weighs_h)
        search->weight = weights[take_member((1U << COUNT_OF(weights)) - 1, &index)];
    if (theory->mistakes & ONLY(ADDS_TERRAIN))
        search->floor_is_added = take_member(1 << false | 1 << true, &index);
    search->heuristic = (Heuristic)take_member(heuristics, &index);
    search->update = (UpdateRule)take_member(theory->updates, &index);
    search->ties = (int)index;
    return index < (theory->heuristics == H_SAFE ? 1 : TIE_ORDERS);
}

typedef struct {
    const World *world;
    Mistakes possible;
    Trial *trial;
    int64_t budget, whole_budget;
    bool cut_short;

    /* For each theory: how many forms were run to the end, and what their matches are worth. */
    unsigned tried[THEORY_COUNT];
    double worth[THEORY_COUNT];
} Evidence;

/* False for want of memory. */
static bool try_form(Evidence *evidence, size_t theory, const FaultySearch *search)
{
    int64_t most = BUDGET_BASE / 100 + FORM_BUDGET_A_NODE * (int64_t)world_size(evidence->world);
    int64_t allowed = MIN(most, evidence->budget / 2);
    int64_t left = allowed;
    PathMatch match = trial_run(evidence->trial, search, &left);

    evidence->budget -= allowed - left;
    evidence->cut_short |= match == MATCH_UNKNOWN && allowed < most;
    evidence->tried[theory] += match != MATCH_UNKNOWN;
    evidence->worth[theory] += match == MATCH_LIKELY     ? 1
                               : match == MATCH_POSSIBLE ? possible_match_worth
                                                         : 0;
    return match != MATCH_NO_MEMORY;
}

/* The theories take turns, so that each has its commonest forms tried if the budget runs out. */
static bool gather(Evidence *evidence, const Progress *progress)
{
    size_t forms[THEORY_COUNT] = {0};
    size_t total = 0;
    FaultySearch search;

    for (size_t i = 0; i < THEORY_COUNT; i++) {
        while (!(theories[i].mistakes & ~evidence->possible) &&
               find_form(evidence->world, &theories[i], forms[i], &search))
            forms[i]++;
        total += forms[i];
    }
    for (size_t form = 0, done = 0; done < total; form++) {
        for (size_t i = 0; i < THEORY_COUNT; i++) {
            if (form >= forms[i])
                continue;
            if (evidence->budget < evidence->whole_budget / 100) {
                evidence->cut_short = true;
                return true;
            }
            find_form(evidence->world, &theories[i], form, &search);
            if (!try_form(evidence, i, &search))
                return false;
            done++;

            int spent = (int)(100 - 100 * evidence->budget / evidence->whole_budget);
            if (progress && progress->report)
                progress->report(progress->context, MAX(spent, (int)(100 * done / total)));
        }
    }
    return true;
}

static double score(const Evidence *evidence, size_t theory)
{
    double worth = evidence->worth[theory];
    Mistakes mistakes = theories[theory].mistakes;

    for (size_t i = 0; bits_set(mistakes) > 1 && i < THEORY_COUNT; i++) {
        if (evidence->worth[i] > 0 && bits_set(theories[i].mistakes) == 1 &&
            theories[i].mistakes & mistakes)
            return 0; /* two mistakes are not needed where one of them is enough */
    }
    if (worth <= 0)
        return 0;
    return theories[theory].credit *
           ((worth >= 1 ? 2 : 1) * any_fit_worth + worth / evidence->tried[theory]);
}

static void add_candidate(Diagnosis *diagnosis, Mistakes mistakes)
{
    for (size_t i = 0; i < diagnosis->count; i++) {
        if (diagnosis->candidates[i] == mistakes)
            return;
    }
    diagnosis->candidates[diagnosis->count++] = mistakes;
}

static void conclude(const Evidence *evidence, Diagnosis *diagnosis)
{
    double scores[THEORY_COUNT];
    double total = unknown_score;

    for (size_t i = 0; i < THEORY_COUNT; i++) {
        if (theories[i].credit == CONCLUSIVE && evidence->worth[i] > 0 && !diagnosis->suspect)
            add_candidate(diagnosis, diagnosis->suspect = theories[i].mistakes);
        total += scores[i] = score(evidence, i);
    }
    for (;;) {
        size_t best = 0;

        for (size_t i = 1; i < THEORY_COUNT; i++)
            best = scores[i] > scores[best] ? i : best;
        if (scores[best] <= 0)
            break;
        if (!diagnosis->count && scores[best] >= suspect_share * total)
            diagnosis->suspect = theories[best].mistakes;
        add_candidate(diagnosis, theories[best].mistakes);
        scores[best] = 0;
    }
}

bool diagnose_long_path(const Level *level, const Path *path, const Progress *progress,
                        Diagnosis *diagnosis)
{
    int64_t budget =
        MIN(BUDGET_BASE + BUDGET_A_NODE * (int64_t)world_size(&level->world), BUDGET_MOST);
    Evidence evidence = {.world = &level->world,
                         .possible = possible_mistakes(level),
                         .trial = trial_new(level, path),
                         .budget = budget,
                         .whole_budget = budget};
    bool done = evidence.trial && gather(&evidence, progress);

    trial_free(evidence.trial);
    *diagnosis = (Diagnosis){.cut_short = evidence.cut_short};
    conclude(&evidence, diagnosis);
    return done;
}
