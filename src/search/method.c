#include "search/method.h"

Method method_resolve(const World *world, Method method)
{
    const AlgorithmInfo *algorithm = algorithm_info(method.algorithm);
    bool by_default = !world_has_cells(world) && method.weight == WEIGHT_UNIT;
    bool asked = method.reopen == REOPEN_AUTO ? by_default : method.reopen == REOPEN_YES;

    /* Going depth-first closes nodes too soon as a rule, so IDA* has no choice. */
    method.reopen = algorithm->deepens || (asked && algorithm->improves) ? REOPEN_YES : REOPEN_NO;
    if (!algorithm->uses_h)
        method.heuristic = HEURISTIC_ZERO;

    /* The distance by steps would overestimate a straight line. */
    if (algorithm->any_angle && method.heuristic == HEURISTIC_AUTO)
        method.heuristic = HEURISTIC_EUCLIDEAN;
    return method;
}

bool method_check(const World *world, Method method, Error *error)
{
    const AlgorithmInfo *algorithm = algorithm_info(method.algorithm);
    const char *refusal = algorithm->refusal ? algorithm->refusal(world) : NULL;

    if (refusal)
        return error_set(error, "%s", refusal);
    return heuristic_check(world, method_resolve(world, method).heuristic, error);
}

const char *method_caveat(const World *world, Method method, Goals goals)
{
    const AlgorithmInfo *algorithm = algorithm_info(method.algorithm);

    if (!algorithm->caveat)
        return "it takes the first path that it finds";
    return algorithm->caveat(world, method_resolve(world, method), goals);
}

const char *method_heuristic_name(const World *world, Method method)
{
    Heuristic heuristic = method_resolve(world, method).heuristic;

    return heuristic == HEURISTIC_AUTO ? heuristic_auto_name(world) : heuristic_names[heuristic];
}
