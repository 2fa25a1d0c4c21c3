#include "view/map/paths.h"

#include <string.h>

enum {
    HEAD_LENGTH = 3,       /* nodes at the growing end of a path that glow while it is traced */
    RELIT_BY_PERCENT = 60, /* this far into the effect of arriving, the whole trail is gold */
};

/* A kind's bit in Backdrop.crossings. The trail has none: it lies under the other paths. */
static unsigned braid_bit(PatchKind kind)
{
    return kind >= PATCH_RIVAL && kind <= PATCH_POINTER ? 1U << (kind - PATCH_RIVAL) : 0;
}

static int index_of(const Pane *pane, const Scene *scene, Node node)
{
    return camera_index(pane->camera, camera_spot_of(pane->camera, scene_world(scene), node));
}

static unsigned crossings_at(const Pane *pane, const Scene *scene, Node node)
{
    int index = index_of(pane, scene, node);

    return index < 0 ? 0 : pane->backdrop->crossings.items[index];
}

static bool find_crossings(const Pane *pane, const Scene *scene)
{
    size_t count = (size_t)pane->camera->span.x * (size_t)pane->camera->span.y;

    if (!ARRAY_RESERVE(&pane->backdrop->crossings, count + 1))
        return false;
    memset(pane->backdrop->crossings.items, 0, count);
    for (int s = 0; s < scene->path_count; s++) {
        const ScenePath *path = &scene->paths[s];

        for (size_t i = 0; i < path->count; i++) {
            int index = index_of(pane, scene, path->nodes[i]);

            if (index >= 0)
                pane->backdrop->crossings.items[index] |= (uint8_t)braid_bit(path->kind);
        }
    }
    return true;
}

/* Of the kinds whose bits are in `present`, the one whose turn it is to be on top. */
static PatchKind on_top(PatchKind own, unsigned present, size_t turn)
{
    if (!(present & braid_bit(own)))
        return own;
    for (turn %= bits_set(present); turn > 0; turn--)
        present &= present - 1; /* drops the lowest bit */
    return (PatchKind)(PATCH_RIVAL + bits_below(present));
}

static PathStep step_of(const Pane *pane, const Scene *scene, const ScenePath *path, size_t i)
{
    Node from = path->nodes[i];
    Node to = path->nodes[MIN(i + 1, path->count - 1)];
    unsigned here = crossings_at(pane, scene, from);

    if (scene->tracing && path->kind == PATCH_PATH && i < HEAD_LENGTH)
        return (PathStep){from, to, PATCH_SPARK, PATCH_SPARK};
    if (path->kind == PATCH_TRAIL && to == from && scene->player != NO_NODE)
        to = scene->player;

    /* During a search the way to the cursor is gold, since white would be lost in the frontier. */
    if (path->kind == PATCH_POINTER && scene->search && !scene->ended)
        return (PathStep){from, to, PATCH_PATH, PATCH_PATH};

    /* On arrival, gold runs back along the trail. */
    if (path->kind == PATCH_TRAIL && scene->effect.kind == EFFECT_ARRIVED &&
        (path->count - i) * RELIT_BY_PERCENT <= path->count * (size_t)scene->effect.percent)
        return (PathStep){from, to, PATCH_PATH, PATCH_PATH};

    /* Stripes are counted from the goal, so that they stay put as the path is walked or traced. */
    size_t stripe = pane->camera->zoom == ZOOM_NUMBERS || scene_world(scene)->is_graph ? 1 : 2;
    size_t turn = (path->count - i) / (stripe * (size_t)pane->camera->shrink);
    return (PathStep){from, to, on_top(path->kind, here, turn),
                      on_top(path->kind, here & crossings_at(pane, scene, to), turn)};
}

void paths_paint(const Pane *pane, const Scene *scene, PathPainter *paint, void *context)
{
    if (!scene->path_count || !find_crossings(pane, scene))
        return;
    for (PatchKind kind = PATCH_TRAIL; kind <= PATCH_POINTER; kind++) {
        for (int s = 0; s < scene->path_count; s++) {
            if (scene->paths[s].lines && pane->camera->zoom != ZOOM_OVERVIEW)
                continue;
            for (size_t i = 0; scene->paths[s].kind == kind && i < scene->paths[s].count; i++)
                paint(context, step_of(pane, scene, &scene->paths[s], i));
        }
    }
}

/* The point of the line that is nearest to `at`. */
static Position nearest_on(PathLine line, Position at)
{
    double dx = line.to.x - line.from.x;
    double dy = line.to.y - line.from.y;
    double along = ((at.x - line.from.x) * dx + (at.y - line.from.y) * dy) / (dx * dx + dy * dy);

    return (Position){line.from.x + along * dx, line.from.y + along * dy};
}

static void paint_lines_of(const World *world, const ScenePath *path, LinePainter *paint,
                           void *context)
{
    for (size_t i = path->count - 1; i > 0;) {
        Node parent = search_visit(path->lines, path->nodes[i]).parent;

        if (parent == NO_NODE)
            return;

        PathLine line = {world_position(world, parent), world_position(world, path->nodes[i]),
                         path->kind};
        while (i > 0 && path->nodes[i] != parent)
            i--;

        /* A path that is being traced or walked may begin part of the way along a line. */
        if (path->nodes[i] != parent)
            line.from = nearest_on(line, world_position(world, path->nodes[i]));
        paint(context, line);
    }
}

void paths_paint_lines(const Scene *scene, LinePainter *paint, void *context)
{
    for (int s = 0; s < scene->path_count; s++) {
        if (scene->paths[s].lines)
            paint_lines_of(scene_world(scene), &scene->paths[s], paint, context);
    }
}
