#include "view/map/grid_painter.h"

#include <stdio.h>

#include "view/map/overlay.h"
#include "view/words.h"

typedef struct {
    const Pane *pane;
    const Terrain *kinds;
    const Scene *scene;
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
    if (pane->canvas->ascii && upper.kind == lower.kind)
        bottom = top; /* shading is not worth a glyph */

    /* Where one terrain fills the character there is room to name it, for eyes that miss a hue. */
    if (top == bottom && upper.glyph == lower.glyph && patch_shows_terrain(upper))
        canvas_put(pane->canvas, at.x, at.y, upper.glyph,
                   patch_texture(pane->theme, painter->kinds, upper));
    else if (top == bottom)
        canvas_put(pane->canvas, at.x, at.y, ' ', (Ink){top, top, 0});
    else if (pane->canvas->ascii && upper.kind > lower.kind) /* a glyph covers little */
        canvas_put(pane->canvas, at.x, at.y, LOWER_HALF, (Ink){bottom, top, 0});
    else
        canvas_put(pane->canvas, at.x, at.y, UPPER_HALF, (Ink){top, bottom, 0});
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
    uint32_t own = !pane->theme->filled            ? patch_glyph(patch)
                   : patch.kind == PATCH_LIT_FLOOR ? U'·'
                                                   : ' ';
    uint32_t left = patch_has_terrain(patch) ? patch.glyph : own;
    uint32_t right = patch_has_terrain(patch) || patch_is_rock(patch) ? own : ' ';
    int x = tile.x + tile.width / 2 - 1;
    int y = tile.y + (tile.height - 1) / 2;

    if (painter->scene->arrows && patch.kind != PATCH_NOTHING) {
        Visit visit = scene_visit(painter->scene, node);
        uint32_t arrow = parent_arrow(painter, &visit);

        right = arrow != ' ' ? arrow : right;
    }
    if (tile.height > 1)
        canvas_fill(pane->canvas, tile, patch_is_rock(patch) ? own : ' ', ink);
    canvas_put(pane->canvas, x, y, left, ink);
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
        canvas_fill(pane->canvas, foot, UPPER_HALF, (Ink){ink.bg, theme->roles[ROLE_PAGE], 0});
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

void grid_paint(const Pane *pane, const Scene *scene)
{
    const Camera *camera = pane->camera;
    const Patch *patches = overlay_scene(pane, scene);
    Painter painter = {pane, scene_world(scene)->grid.kinds, scene};

    /* Outside the grid is rock. */
    Patch outside = {PATCH_NOTHING, 0, 0};
    if (pane->theme->depth >= DEPTH_256 && camera->zoom != ZOOM_NUMBERS && !scene->fog) {
        outside = (Patch){PATCH_ROCK, ROCK_DEEP, 0};
        canvas_fill(pane->canvas, pane->area, ' ', patch_ink(pane->theme, NULL, outside));
    }

    for (int y = 0; y < camera->span.y; y += camera->zoom == ZOOM_OVERVIEW ? 2 : 1) {
        for (int x = 0; x < camera->span.x; x++) {
            int i = y * camera->span.x + x;
            Rect spot = {pane->area.x + camera->margin.x + x * camera->spot.x,
                         pane->area.y + camera->margin.y + y * camera->spot.y / 2, camera->spot.x,
                         camera->spot.y / 2};

            if (camera->zoom == ZOOM_OVERVIEW)
                draw_pair(&painter, (Point){spot.x, spot.y}, patches[i],
                          y + 1 < camera->span.y ? patches[i + camera->span.x] : outside);
            else if (camera->zoom == ZOOM_TILES)
                draw_tile(&painter, spot, patches[i], pane->backdrop->nodes.items[i]);
            else
                draw_card(&painter, spot, patches[i], pane->backdrop->nodes.items[i]);
        }
    }
}
