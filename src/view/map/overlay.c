#include "view/map/overlay.h"

#include <string.h>

#include "world/line.h"

typedef struct {
    const Camera *camera;
    const World *world;
    const Node *nodes;
    Patch *patches;
    size_t count;
} Sheet;

static Patch *patch_at(const Sheet *sheet, Point spot)
{
    const Camera *camera = sheet->camera;

    if (!camera_shows(camera, spot))
        return NULL;
    return &sheet
                ->patches[(spot.y - camera->origin.y) * camera->span.x + spot.x - camera->origin.x];
}

static Patch *patch_of(const Sheet *sheet, Node node)
{
    return patch_at(sheet, camera_spot_of(sheet->camera, sheet->world, node));
}

static void raise_look(Patch *patch, PatchKind look)
{
    bool outshone = patch && look == PATCH_TRAIL && patch->kind == PATCH_LIT_FLOOR;

    if (patch && patch->kind < look && !outshone)
        patch->kind = (uint8_t)look;
}

static bool is_closed(Patch patch)
{
    return patch.kind >= PATCH_EBB && patch.kind <= PATCH_CLOSED_BACK;
}

/* The cells that jump point search ran over, without stopping, to get from the parent to here. */
static void mark_jump(const Sheet *sheet, const Visit *visit)
{
    Point at = camera_spot_of(sheet->camera, sheet->world, visit->parent);
    Point end = camera_spot_of(sheet->camera, sheet->world, visit->node);

    while (at.x != end.x || at.y != end.y) {
        at.x += (end.x > at.x) - (end.x < at.x);
        at.y += (end.y > at.y) - (end.y < at.y);
        raise_look(patch_at(sheet, at), PATCH_JUMP);
    }
}

static void mark_visits(const Sheet *sheet, const Scene *scene)
{
    bool jumps = scene->method.algorithm == ALGORITHM_JPS;

    for (size_t i = 0; i < sheet->count; i++) {
        if (sheet->nodes[i] == NO_NODE)
            continue;

        Visit visit = search_visit(scene->search, sheet->nodes[i]);
        if (visit.state == VISIT_UNSEEN)
            continue;

        Patch patch = scene_patch(scene, &visit);
        patch.glyph = sheet->patches[i].glyph;
        if (patch.kind == PATCH_LEFT_OPEN && patch_has_terrain(patch) &&
            sheet->camera->zoom == ZOOM_OVERVIEW)
            continue; /* it would break the shore of a pool into specks */
        if (jumps && is_closed(patch))
            patch.kind = PATCH_FRESH; /* jump points are few, and must stand out from the jumps */
        sheet->patches[i] = patch;
        if (jumps && visit.parent != NO_NODE)
            mark_jump(sheet, &visit);
    }
}

/* Far out, the frontier is thinner than a spot, so it is drawn where explored meets unexplored. */
static void mark_far_frontier(const Sheet *sheet, const Scene *scene)
{
    Point span = sheet->camera->span;

    for (int i = 0; i < span.x * span.y; i++) {
        for (int direction = 0; is_closed(sheet->patches[i]) && direction <= NORTH; direction++) {
            int x = i % span.x + grid_directions[direction].x;
            int y = i / span.x + grid_directions[direction].y;
            int other = y * span.x + x;

            if (rect_contains((Rect){0, 0, span.x, span.y}, x, y) &&
                sheet->nodes[other] != NO_NODE &&
                (sheet->patches[other].kind == PATCH_FLOOR ||
                 sheet->patches[other].kind == PATCH_ROCK))
                sheet->patches[i].kind = scene->ended ? PATCH_LEFT_OPEN : PATCH_OPEN;
        }
    }
}

static void mark_fresh(const Sheet *sheet, const Scene *scene)
{
    for (size_t age = 0; age < scene->fresh; age++) {
        Node node = history_recent(scene->history, age);

        if (node != NO_NODE)
            raise_look(patch_of(sheet, node), PATCH_FRESH);
    }
}

static void mark_line_being_drawn(const Sheet *sheet, Node anchor, Node cursor)
{
    Point from = camera_spot_of(sheet->camera, sheet->world, anchor);
    Point to = camera_spot_of(sheet->camera, sheet->world, cursor);

    for (int step = 0; step <= line_steps(from, to); step++)
        raise_look(patch_at(sheet, line_point(from, to, step)), PATCH_POINTER);
}

const Patch *overlay_scene(const Pane *pane, const Scene *scene)
{
    const Backdrop *backdrop = pane->backdrop;
    Sheet sheet = {pane->camera, scene_world(scene), backdrop->nodes.items, backdrop->overlay.items,
                   backdrop->patches.count};

    memcpy(sheet.patches, backdrop->patches.items, sheet.count * sizeof *sheet.patches);
    if (scene->search) {
        mark_visits(&sheet, scene);
        if (pane->camera->shrink >= 8)
            mark_far_frontier(&sheet, scene);
        mark_fresh(&sheet, scene);
    }
    for (const Strand *strand = scene->strands; strand < scene->strands + scene->strand_count;
         strand++) {
        for (size_t i = 0; i < strand->count; i++)
            raise_look(patch_of(&sheet, strand->nodes[i]), strand->kind);
    }
    if (scene->anchor != NO_NODE)
        mark_line_being_drawn(&sheet, scene->anchor, scene->cursor);
    return sheet.patches;
}
