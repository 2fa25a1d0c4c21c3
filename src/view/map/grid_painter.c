#include "view/map/grid_painter.h"

#include <math.h>
#include <stdio.h>

#include "view/map/overlay.h"
#include "view/map/paths.h"
#include "view/map/stroke.h"
#include "view/phrases.h"

typedef struct {
    const Pane *pane;
    const Terrain *kinds;
    const Scene *scene;
    const Patch *patches; /* for the spots in view */
} GridPainter;

/* Without colour, one glyph stands for two cells: the more important, or a wall's shape. */
static void draw_pair_plainly(const GridPainter *painter, Point at, Patch upper, Patch lower)
{
    Patch shown = upper.kind >= lower.kind ? upper : lower;
    uint32_t glyph = patch_glyph(shown);

    if (patch_is_rock(shown) && patch_is_rock(upper) != patch_is_rock(lower))
        glyph = patch_is_rock(upper) ? UPPER_HALF : LOWER_HALF;
    else if (patch_is_rock(shown))
        glyph = patch_glyph(upper.tone < lower.tone ? upper : lower);
    if (shown.kind <= PATCH_LIT_FLOOR && (patch_has_terrain(upper) || patch_has_terrain(lower))) {
        shown = patch_has_terrain(upper) ? upper : lower;
        glyph = shown.glyph;
    }
    canvas_put(painter->pane->canvas, at.x, at.y, glyph,
               patch_ink(painter->pane->theme, painter->kinds, shown));
}

/* Draws the two pixels that share a character. */
static void draw_pair(const GridPainter *painter, Point at, Patch upper, Patch lower)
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
        bottom = top = upper.tone <= lower.tone ? top : bottom;

    /* Eight colours have no grey, and a window full of any of them would glare. */
    if (pane->theme->depth == DEPTH_8 && patch_is_buried(upper) && patch_is_buried(lower))
        canvas_put(pane->canvas, at.x, at.y, patch_glyph(upper),
                   (Ink){top, pane->theme->roles[ROLE_FLOOR], 0});
    else if (top == bottom && patch_shows_terrain(ground))
        canvas_put(pane->canvas, at.x, at.y, ground.glyph,
                   patch_texture(pane->theme, painter->kinds, ground));
    else if (top != bottom && pane->canvas->ascii && upper.kind < lower.kind)
        canvas_put(pane->canvas, at.x, at.y, UPPER_HALF, (Ink){top, bottom, 0});
    else
        canvas_put_halves(pane->canvas, at.x, at.y, top, bottom);
}

/* The arrow to a node's parent, a ring if that is through a portal, or a blank if it has none. */
static uint32_t parent_arrow(const GridPainter *painter, const Visit *visit)
{
    const Grid *grid = &scene_world(painter->scene)->grid;

    if (visit->state == VISIT_UNSEEN || visit->parent == NO_NODE)
        return ' ';

    Point from = grid_point(grid, visit->node);
    Point to = grid_point(grid, visit->parent);
    return grid_portal_exit(grid, visit->node) == visit->parent
               ? U'○'
               : phrase_arrow(to.x - from.x, to.y - from.y);
}

/*
 * A tile has two glyphs. The left one is the terrain's, or else the glyph for the search's state.
 * The right one is the arrow to the parent, or else the state's glyph if terrain has displaced it.
 */
static void draw_tile(const GridPainter *painter, Rect tile, Patch patch, Node node)
{
    const Pane *pane = painter->pane;
    bool dotted = patch.kind == PATCH_LIT_FLOOR || patch.kind == PATCH_RECALLED_FLOOR ||
                  (patch.kind == PATCH_FLOOR && painter->scene->dotted);
    uint32_t state = !pane->theme->filled || patch_is_flooding(patch) ? patch_glyph(patch)
                     : dotted                                         ? U'·'
                                                                      : ' ';
    uint32_t left = patch_has_terrain(patch) ? patch.glyph : state;
    uint32_t right = patch_has_terrain(patch) && !dotted ? state : ' ';
    Visit visit = scene_visit(painter->scene, painter->scene->arrows ? node : NO_NODE);
    int x = tile.x + tile.width / 2 - 1;
    int y = tile.y + (tile.height - 1) / 2;

    if (visit.state != VISIT_UNSEEN && patch.kind != PATCH_NOTHING)
        right = parent_arrow(painter, &visit);
    canvas_put(pane->canvas, x, y, left, patch_texture(pane->theme, painter->kinds, patch));
    canvas_put(pane->canvas, x + 1, y, right, patch_ink(pane->theme, painter->kinds, patch));
}

static void draw_step(void *context, PathStep step)
{
    const GridPainter *painter = context;
    const World *world = scene_world(painter->scene);
    Point from = grid_point(&world->grid, step.from);
    Point to = grid_point(&world->grid, step.to);
    Segment segment = {pane_middle_of(painter->pane, world, step.from),
                       pane_middle_of(painter->pane, world, step.to)};

    if (abs(to.x - from.x) <= 1 &&
        abs(to.y - from.y) <= 1) /* a jump through a portal has no line */
        stroke_path(painter->pane, segment, step.move_kind);
}

/* The pixel of the canvas at a position in cells. A card's centre is in its part of the spot. */
static Point pixel_of(const Pane *pane, Position at)
{
    const Camera *camera = pane->camera;
    int gap = camera->zoom == ZOOM_NUMBERS;

    return (Point){
        pane->area.x + camera->margin.x + (int)lround((at.x - camera->origin.x) * camera->spot.x) +
            (camera->spot.x - 1 - gap) / 2,
        2 * (pane->area.y + camera->margin.y) +
            (int)lround((at.y - camera->origin.y) * camera->spot.y) + (camera->spot.y - 1) / 2};
}

static void draw_line(void *context, PathLine line)
{
    const Pane *pane = ((const GridPainter *)context)->pane;

    stroke_pixels(pane, pixel_of(pane, line.from), pixel_of(pane, line.to), line.kind);
}

static void write_centred(Canvas *canvas, Rect card, int row, Ink ink, const char *text)
{
    int x = card.x + MAX(card.width - text_columns(canvas, text), 0) / 2;

    draw_text(&(TextLine){canvas, x, card.y + row, card.x + card.width + 1}, ink, text);
}

/* g+h above and f below, with the arrow beside it. */
static void draw_figures(const GridPainter *painter, Rect card, Ink ink, const Visit *visit)
{
    const World *world = scene_world(painter->scene);
    Canvas *canvas = painter->pane->canvas;
    char g[DECIMAL_SIZE], h[DECIMAL_SIZE], text[PHRASE_SIZE];
    int digits = card.width / 2;
    int row = card.height / 2;
    int arrow_inset = card.width >= NARROW_CARD; /* only a full-sized card has a column to spare */

    snprintf(text, sizeof text, "%s%c%s", phrase_cost(world, visit->g, digits, g),
             visit->f == visit->g + visit->h ? '+' : ' ', phrase_cost(world, visit->h, digits, h));
    write_centred(canvas, card, row - 1, ink, text);
    if (!painter->scene->hides_f)
        write_centred(canvas, card, row, ink_bold(ink), phrase_cost(world, visit->f, digits, text));
    canvas_put(canvas, card.x + card.width - 1 - arrow_inset, card.y + row,
               parent_arrow(painter, visit), ink_bold(ink));
}

/* A card leaves a column and half a row of its spot clear, to stand apart from the next. */
static void draw_card(const GridPainter *painter, Rect spot, Patch patch, Node node)
{
    const Pane *pane = painter->pane;
    const Theme *theme = pane->theme;
    Rect card = {spot.x, spot.y, spot.width - 1, spot.height - 1};
    Rect foot = {card.x, card.y + card.height, card.width, 1};
    Ink ink = patch_ink(theme, painter->kinds, patch);
    Visit visit = scene_visit(painter->scene, node);
    bool bare = patch.kind == PATCH_FLOOR && !patch_has_terrain(patch);

    if (patch.kind == PATCH_ROCK) /* cards are too large to be shaded */
        ink = patch_ink(theme, NULL, (Patch){PATCH_ROCK, ROCK_RIM, 0});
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
    else if (patch.kind == PATCH_FLOOR) /* its coordinates, which is how the commentary names it */
        write_centred(pane->canvas, card, card.height / 2 - 1, ink,
                      NODE_TEXT(scene_world(painter->scene), node));
    if (patch_has_terrain(patch))
        canvas_put(pane->canvas, card.x, card.y + card.height / 2, patch.glyph, ink);
}

/* The spot may be beyond the edge of the grid, where the rock goes on. */
static Patch patch_at(const GridPainter *painter, int x, int y)
{
    const Camera *camera = painter->pane->camera;
    int index = camera_index(camera, (Point){x, y});

    if (index >= 0)
        return painter->patches[index];
    if (painter->scene->fog || painter->pane->theme->depth < DEPTH_256 ||
        rect_contains((Rect){0, 0, camera->size.x, camera->size.y}, x, y))
        return patch_of_kind(PATCH_NOTHING);
    return backdrop_outside(painter->pane->backdrop, &scene_world(painter->scene)->grid,
                            (Point){x, y});
}

static bool is_ground(const GridPainter *painter, int x, int y)
{
    int index = camera_index(painter->pane->camera, (Point){x, y});

    return index >= 0 && painter->patches[index].kind != PATCH_NOTHING &&
           !patch_is_rock(painter->patches[index]);
}

/* -1 on the first pixel of a spot, 1 on its last, and 0 between. */
static int side_of(int pixel, int size)
{
    int within = pixel - size * divide_down(pixel, size);

    return (within == size - 1) - (within == 0);
}

/*
 * A pixel is half a character, counted from the top left of the whole picture. A tile of rock has
 * several, and only those that face the floor are lit.
 */
static Patch pixel_at(const GridPainter *painter, int column, int row)
{
    Point size = painter->pane->camera->spot;
    int x = divide_down(column, size.x);
    int y = divide_down(row, size.y);
    Patch patch = patch_at(painter, x, y);

    if (size.x == 1 || !patch_is_rock(patch) || painter->pane->canvas->ascii ||
        painter->pane->theme->depth < DEPTH_256 || painter->pane->backdrop->maze)
        return patch;

    int across = side_of(column, size.x);
    int down = side_of(row, size.y);
    bool faces_floor = is_ground(painter, x + across, y) || is_ground(painter, x, y + down) ||
                       is_ground(painter, x + across, y + down);

    /* Pixels that face the floor are lit, and the others are drawn darker than their tile. */
    if (patch.kind == PATCH_ROCK && faces_floor)
        patch.tone = down > 0 && is_ground(painter, x, y + 1) ? ROCK_LIT : ROCK_RIM;
    else if (patch.kind == PATCH_ROCK && patch.tone <= ROCK_INNER)
        patch.tone = patch.tone == ROCK_INNER ? ROCK_FADING : ROCK_INNER;
    else if (patch.kind == PATCH_LIT_ROCK && !faces_floor)
        patch.tone = (uint8_t)(RAMP_LAST - (RAMP_LAST - patch.tone) / 4);
    else if (patch.kind == PATCH_RECALLED_ROCK && !faces_floor)
        patch.tone = RECALLED_BACK;
    return patch;
}

/*
 * Gently dipping lines in deep rock, like the bedding planes of limestone. They keep to the lower
 * halves of characters, so that all deep rock is sent in one pair of colours.
 */
static bool is_stratum(int column, int row)
{
    enum { ROWS_APART = 3 };
    double slope = column / 20.0;
    double ripple = 0.4 * sin(column / 13.0);

    return (divide_down(row, 2) + (int)lround(slope + ripple)) % ROWS_APART == 0;
}

/* Fills the whole pane with colour. At the tiles zoom, draw_tile then adds the glyphs. */
static void draw_pixels(const GridPainter *painter)
{
    const Pane *pane = painter->pane;
    const Camera *camera = pane->camera;

    for (int y = 0; y < pane->area.height; y++) {
        for (int x = 0; x < pane->area.width; x++) {
            int column = camera->origin.x * camera->spot.x + x - camera->margin.x;
            int row = camera->origin.y * camera->spot.y + 2 * (y - camera->margin.y);
            Patch upper = pixel_at(painter, column, row);
            Patch lower = pixel_at(painter, column, row + 1);
            Point at = {pane->area.x + x, pane->area.y + y};

            if (lower.kind == PATCH_ROCK && lower.tone == ROCK_DEEP && is_stratum(column, row))
                lower.tone = ROCK_STRATUM;
            if (camera->zoom == ZOOM_OVERVIEW || patch_is_rock(upper))
                draw_pair(painter, at, upper, lower);
            else
                canvas_put(pane->canvas, at.x, at.y, ' ',
                           patch_ink(pane->theme, painter->kinds, upper));
        }
    }
}

void grid_paint(const Pane *pane, const Scene *scene)
{
    const Camera *camera = pane->camera;
    GridPainter painter = {pane, scene_world(scene)->grid.kinds, scene, overlay_scene(pane, scene)};

    if (camera->zoom == ZOOM_NUMBERS)
        canvas_fill(pane->canvas, pane->area, ' ', theme_text(pane->theme, ROLE_TEXT));
    else
        draw_pixels(&painter);
    for (int i = 0; camera->zoom != ZOOM_OVERVIEW && i < camera->span.x * camera->span.y; i++) {
        Rect spot = {pane->area.x + camera->margin.x + i % camera->span.x * camera->spot.x,
                     pane->area.y + camera->margin.y + i / camera->span.x * camera->spot.y / 2,
                     camera->spot.x, camera->spot.y / 2};

        if (camera->zoom == ZOOM_NUMBERS)
            draw_card(&painter, spot, painter.patches[i], pane->backdrop->nodes.items[i]);
        else if (!patch_is_rock(painter.patches[i]))
            draw_tile(&painter, spot, painter.patches[i], pane->backdrop->nodes.items[i]);
    }
    if (camera->zoom == ZOOM_TILES)
        paths_paint(pane, scene, draw_step, &painter);
    if (camera->zoom != ZOOM_OVERVIEW)
        paths_paint_lines(scene, draw_line, &painter);
}
