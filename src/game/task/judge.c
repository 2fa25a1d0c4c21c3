#include "game/task/judge.h"

#include <math.h>
#include <stdlib.h>

#include "search/search.h"

/* What a search came to. Costs are as the player sees them. */
typedef struct {
    SearchStatus status;
    double cost, steps, expanded;
    uint32_t closed[GLYPH_COUNT]; /* how many cells of each glyph it expanded */
} SearchFigures;

static bool measure_search(const Level *level, Method method, SearchFigures *result, Error *error)
{
    const World *world = &level->world;
    Search *search = search_new(world, method, error);
    Path path = {0};

    if (!search)
        return false;
    search_start_any(search, level->start, level_goals(level));
    *result = (SearchFigures){.status = search_run(search, UINT64_MAX)};
    result->expanded = (double)search_expanded(search);
    if (result->status == SEARCH_FOUND && !search_path(search, &path))
        result->status = SEARCH_NO_MEMORY;
    if (result->status == SEARCH_FOUND) {
        result->cost = (double)search_cost(search) / (double)world->unit;
        result->steps = (double)path.count - 1;
    }
    for (Node cell = 0; world_has_cells(world) && cell < world_size(world); cell++)
        result->closed[world->grid.cells[cell]] += search_visit(search, cell).state == VISIT_CLOSED;
    free(path.items);
    search_free(search);
    return result->status != SEARCH_NO_MEMORY || error_memory(error);
}

static ConditionState compare(const TaskCondition *condition, const double figures[MEASURE_COUNT])
{
    static const double rounding = 1e-12; /* relative; all that a multiplication can be out by */
    double value = figures[condition->figure];
    double wanted = (double)condition->number / TASK_NUMBER_UNIT;

    if (condition->other != MEASURE_COUNT)
        wanted *= figures[condition->other];
    else /* a teacher copies the number from the screen, which shows two decimals */
        value = round(100 * value) / 100;

    bool equal = fabs(value - wanted) <= rounding * wanted;
    bool holds[RELATION_COUNT] = {[RELATION_BELOW] = value < wanted && !equal,
                                  [RELATION_AT_MOST] = value < wanted || equal,
                                  [RELATION_EQUAL] = equal,
                                  [RELATION_AT_LEAST] = value > wanted || equal,
                                  [RELATION_ABOVE] = value > wanted && !equal};
    return (ConditionState){holds[condition->relation], value, wanted};
}

/* The cost need not rise steadily with the weight, so every larger one has to be tried. */
static bool is_largest_safe_weight(const Level *level, Method method, double shortest)
{
    SearchFigures result;

    while ((method.weight += TASK_WEIGHT_STEP) <= TASK_WEIGHT_MAX) {
        if (!measure_search(level, method, &result, &(Error){0}) ||
            (result.status == SEARCH_FOUND && result.cost == shortest))
            return false;
    }
    return true;
}

static ConditionState judge_condition(const Level *level, Method method,
                                      const TaskCondition *condition, const SearchFigures *result,
                                      const double figures[MEASURE_COUNT])
{
    double shortest = figures[MEASURE_SHORTEST];
    uint32_t closed = result->closed[condition->glyph];
    uint32_t cells = level->world.grid.census[condition->glyph];

    if (result->status != SEARCH_FOUND || condition->kind == UNTIL_NO_PATH)
        return (ConditionState){
            condition->kind == UNTIL_NO_PATH && result->status == SEARCH_NO_PATH, result->cost, 0};
    if (condition->kind == UNTIL_EXPANDS_ALL)
        return (ConditionState){cells > 0 && closed == cells, closed, cells};
    if (condition->kind == UNTIL_LARGEST_WEIGHT)
        return (ConditionState){result->cost == shortest &&
                                    is_largest_safe_weight(level, method, shortest),
                                result->cost, shortest};
    return compare(condition, figures);
}

bool judge_task(const Level *level, const Settings *settings, Judgement *judgement, Error *error)
{
    const Method dijkstra = {ALGORITHM_DIJKSTRA, .weight = WEIGHT_UNIT};
    SearchFigures own, best, versus = {0};

    *judgement = (Judgement){0};
    if (!measure_search(level, settings->method, &own, error) ||
        !measure_search(level, dijkstra, &best, error) ||
        (settings_has(settings, SETTING_VERSUS) &&
         !measure_search(level, settings->versus, &versus, error)))
        return false;

    const double figures[MEASURE_COUNT] = {
        [MEASURE_COST] = own.cost,           [MEASURE_STEPS] = own.steps,
        [MEASURE_EXPANDED] = own.expanded,   [MEASURE_SHORTEST] = best.cost,
        [MEASURE_VERSUS_COST] = versus.cost, [MEASURE_VERSUS_EXPANDED] = versus.expanded};
    judgement->found = own.status == SEARCH_FOUND;
    judgement->solved = true;
    for (int i = 0; i < level->task.condition_count; i++) {
        judgement->conditions[i] =
            judge_condition(level, settings->method, &level->task.conditions[i], &own, figures);
        judgement->solved &= judgement->conditions[i].holds;
    }
    return true;
}
