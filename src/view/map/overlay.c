#include "view/map/overlay.h"

#include <string.h>

#include "search/algorithm.h"
#include "view/map/paths.h"
#include "view/map/sparks.h"
#include "world/line.h"

/* From this many cells to a spot's side, the frontier is too thin to show by itself. */
enum { FAR_SHRINK = 8 };

typedef struct {
    const Camera *camera;
    const Scene *scene;
    const Node *nodes;
    Patch *patches;
    size_t count;
} Overlay;

static Point spot_of(const Overlay *overlay, Node node)
{
    return camera_spot_of(overlay->camera, scene_world(overlay->scene), node);
}

/* NULL if the spot is out of view. */
static Patch *patch_at(const Overlay *overlay, Point spot)
{
    int index = camera_index(overlay->camera, spot);

    return index < 0 ? NULL : &overlay->patches[index];
}

/* Gives the patch this kind, unless it already has one that wins over it. */
static void raise_to(Patch *patch, PatchKind kind)
{
    if (patch && patch->kind < kind)
        patch->kind = (uint8_t)kind;
}

/* Zoomed out, rock is lit where it has floor on one side and solid rock on the other. */
static void mark_far_rims(const Overlay *overlay, const Patch *bare)
{
    const Camera *camera = overlay->camera;

    for (int i = 0; i < camera->span.x * camera->span.y; i++) {
        Point at = camera_spot_at(camera, i);

        for (int side = EAST; bare[i].kind == PATCH_ROCK && side <= NORTH; side++) {
            Point step = grid_directions[side];
            int ahead = camera_index(camera, (Point){at.x + step.x, at.y + step.y});
            int behind = camera_index(camera, (Point){at.x - step.x, at.y - step.y});

            if (ahead >= 0 && bare[ahead].kind == PATCH_FLOOR &&
                (behind < 0 || overlay->nodes[behind] == NO_NODE))
                overlay->patches[i].tone = ROCK_RIM;
        }
    }
}

static void mark_wear(const Overlay *overlay)
{
    const Scene *scene = overlay->scene;

    for (size_t i = 0; i < overlay->count; i++) {
        Patch *patch = &overlay->patches[i];
        int wear = patch->kind == PATCH_FLOOR ? scene->wear[overlay->nodes[i]] : 0;
        int most = MAX(scene->wear_most, wear);

        if (wear)
            *patch = (Patch){PATCH_WORN, (uint8_t)(wear * RAMP_LAST / most), patch->glyph};
    }
}

/* The cells that jump point search ran over, without stopping, to get from the parent to here. */
static void mark_jump(const Overlay *overlay, Visit visit)
{
    if (visit.state == VISIT_UNSEEN || visit.parent == NO_NODE)
        return;

    Point at = spot_of(overlay, visit.parent);
    Point end = spot_of(overlay, visit.node);
    while (at.x != end.x || at.y != end.y) {
        at.x += (end.x > at.x) - (end.x < at.x);
        at.y += (end.y > at.y) - (end.y < at.y);
        raise_to(patch_at(overlay, at), PATCH_JUMP);
    }
}

static void mark_visits(const Overlay *overlay)
{
    const Scene *scene = overlay->scene;
    bool jumps = algorithm_info(scene->method.algorithm)->jumps && !scene->second;

    for (size_t i = 0; i < overlay->count; i++) {
        Node node = overlay->nodes[i];
        Patch patch = node == NO_NODE ? patch_of_kind(PATCH_NOTHING) : scene_patch(scene, node);

        /* The descent's water covers the ground completely. */
        if (patch.kind != PATCH_FLOOD && patch.kind != PATCH_SECOND_FLOOD)
            patch.glyph = overlay->patches[i].glyph;

        /* Nodes left open would speckle a pool's shore, and closed ones would hide a far rim. */
        bool speck = patch.kind == PATCH_LEFT_OPEN && patch_has_terrain(patch) &&
                     overlay->camera->zoom == ZOOM_OVERVIEW;
        bool rim = overlay->patches[i].kind == PATCH_ROCK && overlay->patches[i].tone == ROCK_RIM;
        if (patch.kind == PATCH_NOTHING || speck || (rim && patch.kind < PATCH_TIED))
            continue;
        if (jumps && patch_is_closed(patch))
            patch.kind = PATCH_FRESH; /* jump points are few, and must stand out from the jumps */
        overlay->patches[i] = patch;
        if (jumps)
            mark_jump(overlay, scene_visit(scene, node));
    }
}

static bool is_unsearched(const Overlay *overlay, Point spot)
{
    int index = camera_index(overlay->camera, spot);

    return index >= 0 && overlay->nodes[index] != NO_NODE &&
           (overlay->patches[index].kind == PATCH_FLOOR ||
            overlay->patches[index].kind == PATCH_ROCK);
}

/*
 * Zoomed far out, a closed spot is drawn as open if the next two in some direction are unsearched.
 * One alone may be just a hole in the searched area.
 */
static void mark_far_frontier(const Overlay *overlay)
{
    const Camera *camera = overlay->camera;

    for (int i = 0; i < camera->span.x * camera->span.y; i++) {
        Point at = camera_spot_at(camera, i);

        for (int side = EAST; patch_is_closed(overlay->patches[i]) && side <= NORTH; side++) {
            Point step = grid_directions[side];

            if (is_unsearched(overlay, (Point){at.x + step.x, at.y + step.y}) &&
                is_unsearched(overlay, (Point){at.x + 2 * step.x, at.y + 2 * step.y}))
                overlay->patches[i].kind = overlay->scene->ended ? PATCH_LEFT_OPEN : PATCH_OPEN;
        }
    }
}

/* The latest expansions glow, so that the eye can follow a fast search. */
static void mark_fresh(const Overlay *overlay)
{
    for (size_t age = 0; age < overlay->scene->fresh; age++) {
        Node node = history_recent(overlay->scene->history, age);

        if (node != NO_NODE)
            raise_to(patch_at(overlay, spot_of(overlay, node)), PATCH_FRESH);
    }
}

/* Footprints do not show in torchlight, where they would hide the ground around the player. */
static void mark_step(void *context, PathStep step)
{
    Patch *patch = patch_at(context, spot_of(context, step.from));

    if (patch && !(step.kind == PATCH_TRAIL && patch->kind == PATCH_LIT_FLOOR))
        patch->kind = (uint8_t)step.kind;
}

static void mark_sparks(const Overlay *overlay)
{
    Spark sparks[SPARKS_MOST];

    for (int i = 0, count = sparks_of(&overlay->scene->effect, true, sparks); i < count; i++) {
        Point centre = spot_of(overlay, sparks[i].centre);
        Patch *patch = patch_at(
            overlay, (Point){centre.x + sparks[i].offset.x, centre.y + sparks[i].offset.y});

        if (patch)
            patch->kind = (uint8_t)sparks[i].kind;
    }
}

static void mark_line_being_drawn(const Overlay *overlay)
{
    Point from = spot_of(overlay, overlay->scene->anchor);
    Point to = spot_of(overlay, overlay->scene->cursor);

    for (int step = 0; step <= line_steps(from, to); step++)
        raise_to(patch_at(overlay, line_point(from, to, step)), PATCH_POINTER);
}

const Patch *overlay_scene(const Pane *pane, const Scene *scene)
{
    const Backdrop *backdrop = pane->backdrop;
    const Camera *camera = pane->camera;
    Overlay overlay = {camera, scene, backdrop->nodes.items, backdrop->overlay.items,
                       backdrop->patches.count};

    memcpy(overlay.patches, backdrop->patches.items, overlay.count * sizeof *overlay.patches);
    if (camera->shrink > 1)
        mark_far_rims(&overlay, backdrop->patches.items);
    if (scene->wear)
        mark_wear(&overlay);
    if (scene->search || scene->highlight || scene->own_patch)
        mark_visits(&overlay);
    if (scene->search && !scene->second) {
        if (camera->shrink >= FAR_SHRINK)
            mark_far_frontier(&overlay);
        if (pane->theme->depth > DEPTH_8) /* eight colours have none to spare */
            mark_fresh(&overlay);
    }
    if (camera->zoom != ZOOM_TILES) /* on tiles, paths are drawn later, as lines */
        paths_paint(pane, scene, mark_step, &overlay);
    if (camera->zoom == ZOOM_OVERVIEW)
        mark_sparks(&overlay);
    if (scene->anchor != NO_NODE)
        mark_line_being_drawn(&overlay);
    return overlay.patches;
}
