#include "view/map/scene.h"

#include <math.h>

#include "search/algorithm.h"

static const double glow_seconds = 0.2;

Scene scene_of(const Level *level)
{
    return (Scene){.level = level,
                   .player = NO_NODE,
                   .came_from = NO_NODE,
                   .cursor = NO_NODE,
                   .anchor = NO_NODE};
}

void scene_add_search(Scene *scene, const Playback *playback, int lane, Shade shade)
{
    const History *history = playback->lanes[lane].history;

    scene->method = playback->lanes[lane].method;
    scene->shade = shade;
    if (!playback->settled)
        return;
    scene->history = history;
    scene->search = history_search(history);
    scene->ended = playback_result(playback, lane) != NULL;
    scene->tracing = playback_is_finished(playback) && playback->trace_ms < TRACE_MS;
    scene->low = history_outcome(history)->low[shade];
    scene->high = history_outcome(history)->high[shade];
    if (!scene->ended && playback_is_legible(playback))
        scene->step = history_last_step(history);
    if (!scene->ended && playback_rate(playback) > LEGIBLE_RATE)
        scene->fresh = (size_t)fmin(playback_rate(playback) * glow_seconds, HISTORY_RECENT);
}

void scene_add_second_search(Scene *scene, const Playback *playback)
{
    const Lane *lanes = playback->lanes;
    const Outcome *result = playback_result(playback, 1);
    bool same_algorithm = lanes[0].method.algorithm == lanes[1].method.algorithm;

    for (int i = 0; i < LANE_MAX; i++)
        scene->names[i] =
            same_algorithm ? lanes[i].heuristic : algorithm_info(lanes[i].method.algorithm)->title;
    scene->second = history_search(lanes[1].history);
    if (result)
        scene_add_found_path(scene, scene->second, &result->path, 0, PATCH_RIVAL);
}

void scene_add_path(Scene *scene, const Path *path, size_t first, PatchKind kind)
{
    scene_add_found_path(scene, NULL, path, first, kind);
}

void scene_add_found_path(Scene *scene, const Search *search, const Path *path, size_t first,
                          PatchKind kind)
{
    const Search *lines = search && search_is_any_angle(search) ? search : NULL;

    if (first < path->count && scene->path_count < SCENE_PATHS)
        scene->paths[scene->path_count++] =
            (ScenePath){path->items + first, path->count - first, kind, lines};
}

Visit scene_visit(const Scene *scene, Node node)
{
    return scene->search && node != NO_NODE ? search_visit(scene->search, node)
                                            : (Visit){.state = VISIT_UNSEEN};
}

static Patch patch_of_visit(const Scene *scene, const Visit *visit)
{
    const Step *step = scene->step;

    for (size_t i = 0; step && i < step->events.count; i++) {
        const Event *event = &step->events.items[i];

        if (event->visit.node == visit->node && event->kind != EVENT_OPEN)
            return patch_of_kind(event->kind == EVENT_EXPAND   ? PATCH_CURRENT
                                 : event->kind == EVENT_REOPEN ? PATCH_REOPENED
                                                               : PATCH_IMPROVED);
    }
    if (visit->state == VISIT_OPEN)
        return (Patch){scene->ended ? PATCH_LEFT_OPEN : PATCH_OPEN, 0, 0};

    Cost value = scene->shade == SHADE_G ? visit->g : scene->shade == SHADE_H ? visit->h : visit->f;
    Cost range = scene->high - scene->low;
    int tone = range > 0 ? (int)((double)(value - scene->low) / (double)range * (RAMP_LAST + 1))
                         : RAMP_LAST / 2;
    PatchKind forward = scene->ended ? PATCH_EBB : PATCH_CLOSED;
    PatchKind backward = scene->ended ? PATCH_EBB_BACK : PATCH_CLOSED_BACK;
    return (Patch){(uint8_t)(visit->backward ? backward : forward),
                   (uint8_t)CLAMP(tone, 0, RAMP_LAST), 0};
}

/*
 * Expansions are the measure of work, so the colour says which search closed the node. Open nodes
 * show only while their search is running.
 */
static PatchKind compare_visits(const Scene *scene, VisitState first, VisitState second)
{
    if (first == VISIT_OPEN && !scene->ended)
        return PATCH_OPEN;
    if (second == VISIT_OPEN && search_status(scene->second) == SEARCH_RUNNING)
        return PATCH_SECOND_OPEN;
    if (first == VISIT_CLOSED)
        return second == VISIT_CLOSED ? PATCH_BOTH : PATCH_FIRST_ONLY;
    return second == VISIT_CLOSED ? PATCH_SECOND_ONLY : PATCH_NOTHING;
}

Patch scene_patch(const Scene *scene, Node node)
{
    Visit visit = scene_visit(scene, node);

    if (scene->own_patch)
        return scene->own_patch(scene->own_patch_context, node);
    if (scene->highlight && shortest_contains(scene->highlight, node))
        return patch_of_kind(PATCH_TIED);
    if (scene->second)
        return patch_of_kind(
            compare_visits(scene, visit.state, search_visit(scene->second, node).state));
    return visit.state == VISIT_UNSEEN ? patch_of_kind(PATCH_NOTHING)
                                       : patch_of_visit(scene, &visit);
}
