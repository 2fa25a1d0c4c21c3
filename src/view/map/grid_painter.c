#include "view/map/grid_painter.h"

#include <stdio.h>

#include "view/map/overlay.h"
#include "view/words.h"

typedef struct {
    const Pane *pane;
    const Terrain *kinds;
    const Scene *scene;
    const Patch *patches; /* for the spots in view */
} Painter;

/* Without colour, one glyph does for two cells: the one that matters more, or a wall's shape. */
static void draw_pair_plainly(const Painter *painter, Point at, Patch upper, Patch lower)
{
    Patch chief = upper.kind >= lower.kind ? upper : lower;
    uint32_t glyph = patch_glyph(chief);

    if (patch_is_rock(chief) && patch_is_rock(upper) != patch_is_rock(lower))
        glyph = patch_is_rock(upper) ? UPPER_HALF : LOWER_HALF;
    else if (patch_is_rock(chief))
        glyph = patch_glyph(upper.tone < lower.tone ? upper : lower);
    if (chief.kind <= PATCH_LIT_FLOOR && (patch_has_terrain(upper) || patch_has_terrain(lower))) {
        chief = patch_has_terrain(upper) ? upper : lower;
        glyph = chief.glyph;
    }
    canvas_put(painter->pane->canvas, at.x, at.y, glyph,
               patch_ink(painter->pane->theme, painter->kinds, chief));
}

static void draw_pair(const Painter *painter, Point at, Patch upper, Patch lower)
{
    const Pane *pane = painter->pane;

    if (!pane->theme->filled) {
        draw_pair_plainly(painter, at, upper, lower);
        return;
    }

    Colour top = patch_colour(pane->theme, painter->kinds, upper);
    Colour bottom = patch_colour(pane->theme, painter->kinds, lower);
    Patch ground = patch_shows_terrain(upper) ? upper : lower;

    /* ASCII has no half blocks. The cell that matters more gets the whole background. */
    if (pane->canvas->ascii && upper.kind == lower.kind)
        bottom = top;
    if (top == bottom && patch_shows_terrain(ground))
        canvas_put(pane->canvas, at.x, at.y, ground.glyph,
                   patch_texture(pane->theme, painter->kinds, ground));
    else if (top != bottom && pane->canvas->ascii && upper.kind < lower.kind)
        canvas_put(pane->canvas, at.x, at.y, UPPER_HALF, (Ink){top, bottom, 0});
    else
        canvas_put_halves(pane->canvas, at.x, at.y, top, bottom);
}

static uint32_t parent_arrow(const Painter *painter, const Visit *visit)
{
    const Grid *grid = &scene_world(painter->scene)->grid;

    if (visit->state == VISIT_UNSEEN || visit->parent == NO_NODE)
        return ' ';

    Point from = grid_point(grid, visit->node);
    Point to = grid_point(grid, visit->parent);
    return grid_portal_exit(grid, visit->node) == visit->parent
               ? U'○'
               : words_arrow(to.x - from.x, to.y - from.y);
}

static void draw_tile(const Painter *painter, Rect tile, Patch patch, Node node)
{
    const Pane *pane = painter->pane;
    Ink ink = patch_ink(pane->theme, painter->kinds, patch);
    Ink texture = patch_texture(pane->theme, painter->kinds, patch);
    uint32_t own = !pane->theme->filled            ? patch_glyph(patch)
                   : patch.kind == PATCH_LIT_FLOOR ? U'·'
                                                   : ' ';
    uint32_t left = patch_has_terrain(patch) ? patch.glyph : own;
    uint32_t right =
        (patch_has_terrain(patch) && !pane->theme->filled) || patch_is_rock(patch) ? own : ' ';
    int x = tile.x + tile.width / 2 - 1;
    int y = tile.y + (tile.height - 1) / 2;

    if (painter->scene->arrows && patch.kind != PATCH_NOTHING) {
        Visit visit = scene_visit(painter->scene, node);
        uint32_t arrow = parent_arrow(painter, &visit);

        right = arrow != ' ' ? arrow : right;
    }
    if (tile.height > 1)
        canvas_fill(pane->canvas, tile, patch_is_rock(patch) ? own : ' ', ink);
    canvas_put(pane->canvas, x, y, left, texture);
    canvas_put(pane->canvas, x + 1, y, right, ink);
}

static void write_centred(Canvas *canvas, Rect card, int row, Ink ink, const char *text)
{
    int x = card.x + MAX(card.width - text_columns(canvas, text), 0) / 2;

    draw_text(&(Line){canvas, x, card.y + row, card.x + card.width + 1}, ink, text);
}

/* g+h above and f below, with the arrow beside it. */
static void draw_figures(const Painter *painter, Rect card, Ink ink, const Visit *visit)
{
    const World *world = scene_world(painter->scene);
    Canvas *canvas = painter->pane->canvas;
    char g[DECIMAL_SIZE], h[DECIMAL_SIZE], text[WORDS_SIZE];
    int digits = card.width / 2;
    int row = card.height / 2;

    snprintf(text, sizeof text, "%s%c%s", words_cost(world, visit->g, digits, g),
             visit->f == visit->g + visit->h ? '+' : ' ', words_cost(world, visit->h, digits, h));
    write_centred(canvas, card, row - 1, ink, text);
    write_centred(canvas, card, row, ink_bold(ink), words_cost(world, visit->f, digits, text));
    canvas_put(canvas, card.x + card.width - 1 - (card.width > 6), card.y + row,
               parent_arrow(painter, visit), ink_bold(ink));
}

/* A card leaves a column and half a row of its spot clear, to stand apart from the next. */
static void draw_card(const Painter *painter, Rect spot, Patch patch, Node node)
{
    const Pane *pane = painter->pane;
    const Theme *theme = pane->theme;
    Rect card = {spot.x, spot.y, spot.width - 1, spot.height - 1};
    Rect foot = {card.x, card.y + card.height, card.width, 1};
    Ink ink = patch_ink(theme, painter->kinds, patch);
    Visit visit = scene_visit(painter->scene, node);
    bool bare = patch.kind == PATCH_FLOOR && !patch_has_terrain(patch);

    if (bare)
        ink = (Ink){theme->roles[ROLE_FAINT], theme->roles[ROLE_CARD], 0};
    canvas_fill(pane->canvas, card,
                !theme->filled && patch_is_rock(patch) ? patch_glyph(patch) : ' ', ink);
    if (theme->filled)
        canvas_fill(pane->canvas, foot, ink.bg == theme->roles[ROLE_PAGE] ? ' ' : UPPER_HALF,
                    (Ink){ink.bg, theme->roles[ROLE_PAGE], 0});
    else
        canvas_fill(pane->canvas, foot, patch_is_rock(patch) ? UPPER_HALF : patch_glyph(patch),
                    ink);

    if (visit.state != VISIT_UNSEEN)
        draw_figures(painter, card, ink, &visit);
    else if (patch.kind == PATCH_FLOOR) /* which is how to find the cell that a sentence names */
        write_centred(pane->canvas, card, card.height / 2 - 1, ink,
                      NODE_TEXT(scene_world(painter->scene), node));
    if (patch_has_terrain(patch))
        canvas_put(pane->canvas, card.x, card.y + card.height / 2, patch.glyph, ink);
}

/* The spot is counted from the camera's origin, and may be beyond the edge of the grid. */
static Patch patch_at(const Painter *painter, int x, int y)
{
    const Camera *camera = painter->pane->camera;
    const Grid *grid = &scene_world(painter->scene)->grid;
    Point spot = {camera->origin.x + x, camera->origin.y + y};

    if (camera_shows(camera, spot))
        return painter->patches[y * camera->span.x + x];
    if (painter->scene->fog || camera->zoom == ZOOM_NUMBERS ||
        painter->pane->theme->depth < DEPTH_256 ||
        rect_contains((Rect){0, 0, camera->size.x, camera->size.y}, spot.x, spot.y))
        return (Patch){PATCH_NOTHING, 0, 0};
    return backdrop_outside(camera, grid, spot);
}

/* Continues the rock from the edge of the grid to the edge of the pane. */
static void draw_margins(const Painter *painter)
{
    const Pane *pane = painter->pane;
    const Camera *camera = pane->camera;

    for (int y = 0; y < pane->area.height; y++) {
        for (int x = 0; x < pane->area.width; x++) {
            Point spot = camera_from_pane(camera, (Point){x, y});
            int column = spot.x - camera->origin.x;
            int row = spot.y - camera->origin.y;

            if (!camera_shows(camera, spot))
                draw_pair(painter, (Point){pane->area.x + x, pane->area.y + y},
                          patch_at(painter, column, row),
                          patch_at(painter, column, row + (camera->zoom == ZOOM_OVERVIEW)));
        }
    }
}

void grid_paint(const Pane *pane, const Scene *scene)
{
    const Camera *camera = pane->camera;
    Painter painter = {pane, scene_world(scene)->grid.kinds, scene, overlay_scene(pane, scene)};

    draw_margins(&painter);
    for (int y = 0; y < camera->span.y; y += camera->zoom == ZOOM_OVERVIEW ? 2 : 1) {
        for (int x = 0; x < camera->span.x; x++) {
            Patch patch = patch_at(&painter, x, y);
            Node node = pane->backdrop->nodes.items[y * camera->span.x + x];
            Rect spot = {pane->area.x + camera->margin.x + x * camera->spot.x,
                         pane->area.y + camera->margin.y + y * camera->spot.y / 2, camera->spot.x,
                         camera->spot.y / 2};

            if (camera->zoom == ZOOM_OVERVIEW)
                draw_pair(&painter, (Point){spot.x, spot.y}, patch, patch_at(&painter, x, y + 1));
            else if (camera->zoom == ZOOM_TILES)
                draw_tile(&painter, spot, patch, node);
            else
                draw_card(&painter, spot, patch, node);
        }
    }
}
