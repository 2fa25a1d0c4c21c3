#include "view/map/markers.h"

#include "view/map/sparks.h"

/* The characters that a marker takes, in a pane's coordinates. It avoids a card's figures. */
static Rect marker_box(const Camera *camera, Point spot, bool has_figures)
{
    Point at = camera_to_pane(camera, spot);

    if (camera->zoom == ZOOM_NUMBERS && camera->spot.x > 1)
        return (Rect){at.x, at.y + camera->spot.y / 4,
                      has_figures ? 1 + (camera->spot.x > 7) : camera->spot.x - 1, 1};
    return (Rect){at.x, at.y, camera->spot.x, MAX(camera->spot.y / 2, 1)};
}

static void mark_spot(const Pane *pane, Point spot, bool has_figures, uint32_t glyph,
                      ColourRole role)
{
    const Camera *camera = pane->camera;
    Ink ink = ink_bold(theme_on(pane->theme, pane->theme->roles[role]));
    Rect box = marker_box(camera, spot, has_figures);

    if (!camera_shows(camera, spot))
        return;
    /* Two cells share a character in the overview, and this tells which of them is meant. */
    if (camera->spot.y == 1 && (spot.y - camera->origin.y) % 2)
        ink.attributes |= ATTR_UNDERLINE;
    box.x += pane->area.x;
    box.y += pane->area.y;
    if (canvas_glyph_width(pane->canvas, glyph) != 1)
        glyph = '?';
    canvas_fill(pane->canvas, box, ' ', ink);
    canvas_put(pane->canvas, box.x + (box.width - 1) / 2, box.y + (box.height - 1) / 2, glyph, ink);
}

static void draw_marker(const Pane *pane, const Scene *scene, Node node, uint32_t glyph,
                        ColourRole role)
{
    mark_spot(pane, camera_spot_of(pane->camera, scene_world(scene), node),
              scene_visit(scene, node).state != VISIT_UNSEEN, glyph, role);
}

static bool share_character(const Camera *camera, Point a, Point b)
{
    a = camera_to_pane(camera, a);
    b = camera_to_pane(camera, b);
    return a.x == b.x && a.y == b.y;
}

/* In the overview, a label whose character is taken moves to the right, so that none is hidden. */
static void draw_labels(const Pane *pane, const Scene *scene)
{
    Point spots[SCENE_LABELS];

    for (int i = 0; i < scene->label_count; i++) {
        spots[i] = camera_spot_of(pane->camera, scene_world(scene), scene->labels[i]);
        for (int other = 0; other < i * i; other++)
            spots[i].x += share_character(pane->camera, spots[i], spots[other % i]);
        mark_spot(pane, spots[i], true, (uint32_t)('1' + i),
                  scene->labels[i] == scene->cursor ? ROLE_CURRENT : ROLE_RIVAL);
    }
}

/* Something out of view is shown at the nearest edge of the pane, without its fill. */
static void draw_at_edge(const Pane *pane, const Scene *scene, Node node, uint32_t glyph,
                         ColourRole role)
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
    Ink ink = ink_bold(theme_on(pane->theme, pane->theme->roles[ROLE_CURRENT]));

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
        bool keep = under == '@' || under == 'S' || under == 'G' || (under >= '1' && under <= '9');

        canvas_put(pane->canvas, at.x + camera->spot.x - 1, at.y + row,
                   keep && pane->theme->filled ? ' ' : ']', ink);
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

static bool path_goes_through(const Scene *scene, const Node ends[2])
{
    for (const ScenePath *strand = scene->paths; strand < scene->paths + scene->path_count;
         strand++) {
        for (size_t i = 1; strand->kind == PATCH_PATH && i < strand->count; i++) {
            if (MIN(strand->nodes[i - 1], strand->nodes[i]) == MIN(ends[0], ends[1]) &&
                MAX(strand->nodes[i - 1], strand->nodes[i]) == MAX(ends[0], ends[1]))
                return true;
        }
    }
    return false;
}

/* A pair that the path uses takes its colour, which shows where it goes on. */
static void draw_portals(const Pane *pane, const Scene *scene)
{
    const Grid *grid = scene->fog ? &scene->fog->known.grid : &scene_world(scene)->grid;

    for (int i = 0; i < 2 * PORTAL_COUNT; i++) {
        if (grid->portals[i / 2][i % 2] != NO_NODE)
            draw_marker(pane, scene, grid->portals[i / 2][i % 2], (uint32_t)('1' + i / 2),
                        path_goes_through(scene, grid->portals[i / 2]) ? ROLE_PATH : ROLE_PORTAL);
    }
}

static void draw_goals(const Pane *pane, const Scene *scene)
{
    Goals goals = level_goals(scene->level);

    for (size_t i = 0; i < goals_count(goals); i++) {
        Node goal = goals_at(goals, i);

        if (!scene->fog)
            draw_at_edge(pane, scene, goal, 'G', ROLE_GOAL);
        if (!scene->fog || scene->fog->seen[goal])
            draw_marker(pane, scene, goal, 'G', ROLE_GOAL);
    }
}

/* Sparks fly further than in the overview, and pass behind text and lines. */
static void draw_sparks(const Pane *pane, const Scene *scene)
{
    Spark sparks[SPARKS_MOST];

    for (int i = 0, count = sparks_of(&scene->effect, false, sparks); i < count; i++) {
        Point at = pane_middle_of(pane, scene_world(scene), sparks[i].centre);
        Ink ink = {.fg = patch_colour(pane->theme, NULL, patch_of_kind(sparks[i].kind))};

        at = (Point){at.x + 3 * sparks[i].offset.x / 2, at.y + 3 * sparks[i].offset.y / 4};
        if (!rect_contains(pane->area, at.x, at.y))
            continue;

        uint32_t under = canvas_cell(pane->canvas, at.x, at.y)->glyph;
        if (under == ' ' || under == U'·')
            pane_stamp(pane, at, sparks[i].glyph, ink_bold(ink));
    }
}

void markers_draw(const Pane *pane, const Scene *scene)
{
    bool is_grid = world_has_cells(scene_world(scene));

    if (pane->camera->spot.y > 1) /* the overview of a grid has drawn them as patches */
        draw_sparks(pane, scene);
    if (is_grid) {
        draw_landmarks(pane, scene);
        draw_portals(pane, scene);
    }
    if (scene->level->start != NO_NODE)
        draw_marker(pane, scene, scene->level->start, 'S', ROLE_START);
    draw_goals(pane, scene);
    for (int i = 0; i < scene->ghost_count; i++)
        draw_marker(pane, scene, scene->ghosts[i].at, scene->ghosts[i].glyph, ROLE_RIVAL);
    if (scene->player != NO_NODE) {
        draw_at_edge(pane, scene, scene->player, '@', ROLE_PLAYER);
        draw_marker(pane, scene, scene->player, '@', ROLE_PLAYER);
    }
    draw_labels(pane, scene);
    if (is_grid && scene->cursor != NO_NODE)
        draw_cursor(pane, scene);
}
