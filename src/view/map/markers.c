#include "view/map/markers.h"

/* The characters that a marker takes, in a pane's coordinates. */
static Rect marker_box(const Camera *camera, Point spot)
{
    Point at = camera_to_pane(camera, spot);

    if (camera->zoom == ZOOM_NUMBERS)
        return (Rect){at.x, at.y + camera->spot.y / 4, 1 + (camera->spot.x > 7), 1};
    return (Rect){at.x, at.y, camera->spot.x, MAX(camera->spot.y / 2, 1)};
}

static void draw_marker(const Pane *pane, const Scene *scene, Node node, uint32_t glyph, Role role)
{
    const Camera *camera = pane->camera;
    Point spot = camera_spot_of(camera, scene_world(scene), node);
    Ink ink = ink_bold(theme_on(pane->theme, pane->theme->roles[role]));
    Rect box = marker_box(camera, spot);

    if (!camera_shows(camera, spot))
        return;
    /* Two cells share a character in the overview, and this tells which of them is meant. */
    if (camera->zoom == ZOOM_OVERVIEW && (spot.y - camera->origin.y) % 2)
        ink.attributes |= ATTR_UNDERLINE;
    box.x += pane->area.x;
    box.y += pane->area.y;
    canvas_fill(pane->canvas, box, ' ', ink);
    canvas_put(pane->canvas, box.x + (box.width - 1) / 2, box.y + (box.height - 1) / 2, glyph, ink);
}

/* Something out of view is shown, plainly, at the nearest edge. */
static void draw_offstage(const Pane *pane, const Scene *scene, Node node, uint32_t glyph,
                          Role role)
{
    const Camera *camera = pane->camera;
    Point spot = camera_spot_of(camera, scene_world(scene), node);
    Point at = camera_to_pane(camera, spot);

    if (!camera_shows(camera, spot))
        canvas_put(pane->canvas, pane->area.x + CLAMP(at.x, 0, pane->area.width - 1),
                   pane->area.y + CLAMP(at.y, 0, pane->area.height - 1), glyph,
                   ink_bold(theme_text(pane->theme, role)));
}

/* Brackets where a spot has room for them; otherwise whatever is there, inverted. */
static void draw_cursor(const Pane *pane, const Scene *scene)
{
    const Camera *camera = pane->camera;
    Point spot = camera_spot_of(camera, scene_world(scene), scene->cursor);
    Point at = camera_to_pane(camera, spot);
    Ink ink = ink_bold(theme_on(pane->theme, pane->theme->roles[ROLE_POINTER]));

    if (!camera_shows(camera, spot))
        return;
    at = (Point){pane->area.x + at.x, pane->area.y + at.y};

    if (camera->zoom == ZOOM_NUMBERS) { /* in the gaps on either side of the card */
        Rect side = {at.x + camera->spot.x - 1, at.y, 1, camera->spot.y / 2 - 1};

        canvas_fill(pane->canvas, side, ']', ink);
        side.x = at.x - 1;
        canvas_fill(pane->canvas, side, '[', ink);
        return;
    }
    for (int row = 0; row < MAX(camera->spot.y / 2, 1); row++) {
        uint32_t under = canvas_cell(pane->canvas, at.x, at.y + row)->glyph;
        bool keep = under == '@' || under == 'S' || under == 'G';

        canvas_put(pane->canvas, at.x + camera->spot.x - 1, at.y + row, ']', ink);
        canvas_put(pane->canvas, at.x, at.y + row,
                   keep                 ? under
                   : camera->spot.x > 1 ? '['
                                        : '+',
                   ink);
    }
}

static void draw_landmarks(const Pane *pane, const Scene *scene)
{
    for (size_t i = 0; scene->search; i++) {
        Node place = search_landmark(scene->search, i);

        if (place == NO_NODE)
            return;
        draw_marker(pane, scene, place, 'L', ROLE_RIVAL);
    }
}

static void draw_on_grid(const Pane *pane, const Scene *scene)
{
    const Level *level = scene->level;
    const Fog *fog = scene->fog;
    const Grid *grid = fog ? &fog->known.grid : &level->world.grid;

    for (int i = 0; i < 2 * PORTAL_COUNT; i++) {
        if (grid->portals[i / 2][i % 2] != NO_NODE)
            draw_marker(pane, scene, grid->portals[i / 2][i % 2], (uint32_t)('1' + i / 2),
                        ROLE_PORTAL);
    }
    draw_marker(pane, scene, level->start, 'S', ROLE_START);
    if (!fog || fog->seen[level->goal])
        draw_marker(pane, scene, level->goal, 'G', ROLE_GOAL);
    if (scene->player != NO_NODE)
        draw_marker(pane, scene, scene->player, '@', ROLE_PLAYER);
    if (scene->cursor != NO_NODE)
        draw_cursor(pane, scene);
}

void markers_draw(const Pane *pane, const Scene *scene)
{
    if (!scene_world(scene)->is_graph) {
        draw_landmarks(pane, scene);
        draw_on_grid(pane, scene);
    }
    if (!scene->fog)
        draw_offstage(pane, scene, scene->level->goal, 'G', ROLE_GOAL);
    if (scene->player != NO_NODE)
        draw_offstage(pane, scene, scene->player, '@', ROLE_PLAYER);
}
