#include "view/map/scene.h"

#include <math.h>
#include <stdlib.h>

static const double legible_rate = 8; /* expansions a second */
static const double glow_seconds = 0.2;

bool scene_is_legible(const Playback *playback)
{
    return playback->paused || playback_rate(playback) <= legible_rate;
}

static void add_strand(Scene *scene, const Path *path, size_t first, PatchKind look)
{
    if (first < path->count)
        scene->strands[scene->strand_count++] =
            (Strand){path->items + first, path->count - first, look};
}

/* The path appears from the goal backwards, as the parents are followed. */
static void add_found_path(Scene *scene, int lane)
{
    const Playback *playback = &scene->session->playback;
    const Outcome *outcome = playback_result(playback, lane);
    const Route *route = &scene->session->player.route;

    if (!outcome)
        return;

    const Path *path = lane == 0 ? &route->path : &outcome->path;
    size_t first = lane == 0 ? route->along : 0;
    if (outcome->steps == playback->total && !playback->backwards)
        first += (path->count - first) * (size_t)(TRACE_MS - playback->trace_ms) / TRACE_MS;
    add_strand(scene, path, first, PATCH_PATH);
}

static void add_strands(Scene *scene, int lane)
{
    const Session *session = scene->session;

    add_strand(scene, &session->player.trail, 0,
               session->expedition.ended ? PATCH_POINTER : PATCH_TRAIL);
    if (session->mode == MODE_EDIT || session->expedition.ended) {
        add_strand(scene, &session->expedition.rival.trail, 0, PATCH_RIVAL);
        add_strand(scene, &session->best.path, 0, PATCH_PATH);
        return;
    }
    if (session->mode == MODE_EXPLORE)
        add_strand(scene, &session->player.route.path, session->player.route.along, PATCH_PATH);
    else
        add_found_path(scene, lane);

    if (session->cursor == NO_NODE)
        add_strand(scene, &session->stroll.pointer.path, session->stroll.along, PATCH_POINTER);
    else if (scene_visit(scene, session->cursor).state != VISIT_UNSEEN &&
             search_path_to(scene->search, session->cursor, &scene->inspected))
        add_strand(scene, &scene->inspected, 0, PATCH_POINTER);
}

void scene_open(Scene *scene, const Session *session, int lane)
{
    const Playback *playback = &session->playback;

    *scene = (Scene){.session = session, .shade = session->stage.settings.shade};
    if (playback->settled) {
        const History *history = playback->lanes[lane].history;

        scene->history = history;
        scene->jumps = playback->lanes[lane].method.algorithm == ALGORITHM_JPS;
        scene->search = history_search(history);
        scene->ended = playback_result(playback, lane) != NULL;
        scene->low = history_outcome(history)->low[scene->shade];
        scene->high = history_outcome(history)->high[scene->shade];
        if (!scene->ended && scene_is_legible(playback))
            scene->step = history_last_step(history);
        if (!scene->ended && playback_rate(playback) > legible_rate)
            scene->fresh = (size_t)fmin(playback_rate(playback) * glow_seconds, HISTORY_RECENT);
    }
    add_strands(scene, lane);
}

void scene_close(Scene *scene)
{
    free(scene->inspected.items);
}

Visit scene_visit(const Scene *scene, Node node)
{
    return scene->search && node != NO_NODE ? search_visit(scene->search, node)
                                            : (Visit){.state = VISIT_UNSEEN};
}

Patch scene_patch(const Scene *scene, const Visit *visit)
{
    const Step *step = scene->step;

    for (size_t i = 0; step && i < step->events.count; i++) {
        const Event *event = &step->events.items[i];

        if (event->visit.node == visit->node && event->kind != EVENT_OPEN)
            return (Patch){event->kind == EVENT_EXPAND ? PATCH_CURRENT : PATCH_IMPROVED, 0, 0};
    }
    if (visit->state == VISIT_OPEN)
        return (Patch){scene->ended ? PATCH_LEFT_OPEN : PATCH_OPEN, 0, 0};

    Cost value = scene->shade == SHADE_G ? visit->g : scene->shade == SHADE_H ? visit->h : visit->f;
    Cost range = scene->high - scene->low;
    int tone = range > 0 ? (int)((double)(value - scene->low) / (double)range * (RAMP_LAST + 1))
                         : RAMP_LAST / 2;
    return (Patch){visit->backward ? PATCH_CLOSED_BACK : PATCH_CLOSED,
                   (uint8_t)CLAMP(tone, 0, RAMP_LAST), 0};
}
