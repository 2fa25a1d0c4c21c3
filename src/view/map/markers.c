#include "view/map/markers.h"

#include "view/map/sparks.h"

/* The characters that a marker takes, in a pane's coordinates. It avoids a card's figures. */
static Rect marker_box(const Camera *camera, Point spot, bool has_figures)
{
    Point at = camera_to_pane(camera, spot);
    bool is_card = camera->zoom == ZOOM_NUMBERS && camera->spot.x > 1;

    if (is_card)
        return (Rect){at.x, at.y + camera->spot.y / 4,
                      has_figures ? 1 + (camera->spot.x > NARROW_CARD) : camera->spot.x - 1, 1};
    return (Rect){at.x, at.y, camera->spot.x, MAX(camera->spot.y / 2, 1)};
}

/* In the overview of a grid, two spots share a character. */
static bool is_in_lower_half(const Camera *camera, Point spot)
{
    return camera->spot.y == 1 && (spot.y - camera->origin.y) % 2;
}

static void mark_spot(const Pane *pane, Point spot, bool has_figures, uint32_t glyph,
                      ColourRole role)
{
    const Camera *camera = pane->camera;
    Ink ink = ink_bold(theme_on(pane->theme, pane->theme->roles[role]));
    Rect box = marker_box(camera, spot, has_figures);

    if (!camera_shows(camera, spot))
        return;
    /*
     * Attributes take many bytes to turn on and off, so the overview does without bold. It
     * underlines a marker in the lower half, except the player's, which is sent at every step.
     */
    if (camera->spot.y == 1 && pane->theme->filled)
        ink.attributes &= (uint8_t)~ATTR_BOLD;
    if (is_in_lower_half(camera, spot) && role != ROLE_PLAYER)
        ink.attributes |= ATTR_UNDERLINE;
    box.x += pane->area.x;
    box.y += pane->area.y;
    if (canvas_glyph_width(pane->canvas, glyph) != 1)
        glyph = '?';
    canvas_fill(pane->canvas, box, ' ', ink);

    Point middle = {box.x + (box.width - 1) / 2, box.y + (box.height - 1) / 2};
    canvas_put(pane->canvas, middle.x, middle.y, glyph, ink);
    if (role == ROLE_PLAYER)
        pane->canvas->cursor = middle;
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

        /* Moving off one label may land it on another, so there is a pass for each. */
        for (int pass = 0; pass < i; pass++) {
            for (int other = 0; other < i; other++)
                spots[i].x += share_character(pane->camera, spots[i], spots[other]);
        }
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

    if (camera_shows(camera, spot))
        return;
    at = (Point){pane->area.x + CLAMP(at.x, 0, pane->area.width - 1),
                 pane->area.y + CLAMP(at.y, 0, pane->area.height - 1)};
    canvas_put(pane->canvas, at.x, at.y, glyph, ink_bold(theme_text(pane->theme, role)));
    if (role == ROLE_PLAYER)
        pane->canvas->cursor = at;
}

/*
 * A letter cannot move by half a character. So after a step that stays within one, the player's
 * marker reaches half way into the next, and its front edge moves by a cell with every step.
 */
static void draw_half_step(const Pane *pane, const Scene *scene)
{
    const Camera *camera = pane->camera;
    Point spot = camera_spot_of(camera, scene_world(scene), scene->player);
    Point before = camera_spot_of(camera, scene_world(scene), scene->came_from);
    Point at = pane_middle_of(pane, scene_world(scene), scene->player);
    bool down = spot.y > before.y;
    Point next = {at.x, at.y + (down ? 1 : -1)};
    Colour colour = pane->theme->roles[ROLE_PLAYER];

    if (spot.y == before.y || !share_character(camera, before, spot) || !camera_shows(camera, spot))
        return;

    /* Where the pane ends, or another marker is in the way, the letter itself changes. */
    if (!rect_contains(pane->area, next.x, next.y) ||
        canvas_cell(pane->canvas, next.x, next.y)->priority == PRIORITY_VITAL) {
        canvas_cell(pane->canvas, at.x, at.y)->attributes |=
            down ? ATTR_UNDERLINE : ATTR_UNDERLINE | ATTR_BOLD;
    } else if (pane->theme->filled && !pane->canvas->ascii) {
        Colour rest = cell_half(canvas_cell(pane->canvas, next.x, next.y), down);

        canvas_put_halves(pane->canvas, next.x, next.y, down ? colour : rest, down ? rest : colour);
    } else {
        pane_stamp(pane, next, down ? UPPER_HALF : LOWER_HALF, (Ink){.fg = colour});
    }
}

/* Rock that shares a character with the player is marked in the next one on. */
static void draw_obstacle(const Pane *pane, const Scene *scene)
{
    for (int i = 0; i < scene->obstacle.rock_count; i++) {
        Point player = camera_spot_of(pane->camera, scene_world(scene), scene->player);
        Point rock = camera_spot_of(pane->camera, scene_world(scene), scene->obstacle.rocks[i]);
        Point beyond = pane_middle_of(pane, scene_world(scene), scene->player);

        beyond.y += rock.y - player.y;
        if (!share_character(pane->camera, player, rock))
            mark_spot(pane, rock, false, U'×', ROLE_WARNING);
        else if (rock.y != player.y && rect_contains(pane->area, beyond.x, beyond.y))
            canvas_put(pane->canvas, beyond.x, beyond.y, U'×',
                       theme_on(pane->theme, pane->theme->roles[ROLE_WARNING]));
    }
}

/* Brackets round the spot, or a + where it is one column wide. A marker under it stays legible. */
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
        bool is_marker =
            under == '@' || under == 'S' || under == 'G' || (under >= '1' && under <= '9');
        uint32_t opening = camera->spot.x > 1 ? '[' : '+';

        canvas_put(pane->canvas, at.x + camera->spot.x - 1, at.y + row,
                   is_marker && pane->theme->filled ? ' ' : ']', ink);
        canvas_put(pane->canvas, at.x, at.y + row, is_marker ? under : opening, ink);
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
    for (const ScenePath *path = scene->paths; path < scene->paths + scene->path_count; path++) {
        for (size_t i = 1; path->kind == PATCH_PATH && i < path->count; i++) {
            if (MIN(path->nodes[i - 1], path->nodes[i]) == MIN(ends[0], ends[1]) &&
                MAX(path->nodes[i - 1], path->nodes[i]) == MAX(ends[0], ends[1]))
                return true;
        }
    }
    return false;
}

/* A pair that the path uses takes the path's colour, to show where it comes out again. */
static void draw_portals(const Pane *pane, const Scene *scene)
{
    const Grid *grid = scene->fog ? &scene->fog->known.grid : &scene_world(scene)->grid;

    for (int pair = 0; pair < PORTAL_COUNT; pair++) {
        const Node *ends = grid->portals[pair];

        for (int end = 0; end < 2; end++) {
            if (ends[end] != NO_NODE)
                draw_marker(pane, scene, ends[end], (uint32_t)('1' + pair),
                            path_goes_through(scene, ends) ? ROLE_PATH : ROLE_PORTAL);
        }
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

/* Close up, sparks fly half as far again as in the overview, and pass behind text and lines. */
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

/* On a large tile, one character alone would be a speck, so it gets brackets. */
static void draw_bare_marker(const Pane *pane, const Scene *scene, const Marker *marker)
{
    Point at = pane_middle_of(pane, scene_world(scene), marker->at);
    Ink ink = ink_bold(theme_text(pane->theme, marker->role));

    pane_stamp(pane, at, marker->glyph, ink);
    if (pane->camera->spot.x > 2) {
        pane_stamp(pane, (Point){at.x - 1, at.y}, '(', ink);
        pane_stamp(pane, (Point){at.x + 1, at.y}, ')', ink);
    }
}

static void draw_scene_markers(const Pane *pane, const Scene *scene)
{
    for (const Marker *marker = scene->markers; marker < scene->markers + scene->marker_count;
         marker++) {
        if (marker->shown_at_edge)
            draw_at_edge(pane, scene, marker->at, marker->glyph, marker->role);
        if (marker->bare)
            draw_bare_marker(pane, scene, marker);
        else
            draw_marker(pane, scene, marker->at, marker->glyph, marker->role);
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
    draw_scene_markers(pane, scene);
    if (scene->player != NO_NODE) {
        draw_at_edge(pane, scene, scene->player, '@', ROLE_PLAYER);
        draw_marker(pane, scene, scene->player, '@', ROLE_PLAYER);
        if (is_grid && scene->came_from != NO_NODE)
            draw_half_step(pane, scene);
        draw_obstacle(pane, scene);
    }
    draw_labels(pane, scene);
    if (is_grid && scene->cursor != NO_NODE)
        draw_cursor(pane, scene);
    if (scene->cursor != NO_NODE) {
        Point at = pane_middle_of(pane, scene_world(scene), scene->cursor);

        if (rect_contains(pane->area, at.x, at.y))
            pane->canvas->cursor = at;
    }
}
