#include "export/diagram/grid_diagram.h"

#include <math.h>
#include <stdio.h>

#include "view/map/paths.h"

enum { NUMBER_WIDTH = 4 }; /* characters */

/* Lengths within a card are fractions of its side. */
static const double corner_radius = 0.06;

static void draw_numbers(const Pen *pen, Extent card, const NodeNumbers *numbers, Colour colour)
{
    TextStyle small = {0.23 * card.width, colour, .most_width = 0.39 * card.width};
    TextStyle large = {0.36 * card.width, colour, ANCHOR_MIDDLE, true, 0.8 * card.width};

    pen_text(pen, extent_point(card, 0.06, 0.16), small, numbers->g);
    small.anchor = ANCHOR_END;
    pen_text(pen, extent_point(card, 0.94, 0.16), small, numbers->h);
    pen_text(pen, extent_point(card, 0.5, 0.49), large, numbers->f);
}

static void draw_arrow(const Pen *pen, Extent card, Point way, Colour colour)
{
    Position centre = extent_point(card, 0.5, 0.82);
    double reach = 0.1 * card.width / hypot(way.x, way.y);
    Position tip = {centre.x + way.x * reach, centre.y + way.y * reach};
    Position tail = position_between(tip, centre, 2);

    pen_line(pen, tail, tip, 0.025 * card.width, colour);
    pen_arrowhead(pen, tail, tip, 0.1 * card.width, colour);
}

static PatchKind state_of(const Slide *slide, Node node)
{
    return slide_is_on_path(slide, node) ? PATCH_PATH : slide_state(slide, node);
}

static Ink ground_ink(const Slide *slide, uint8_t glyph)
{
    const Terrain *kinds = scene_world(slide->scene)->grid.kinds;

    return theme_on(slide->theme,
                    patch_colour(slide->theme, kinds, (Patch){PATCH_FLOOR, 0, glyph}));
}

static Ink card_ink(const Slide *slide, Node node)
{
    const Colour *roles = slide->theme->roles;
    uint8_t glyph = scene_world(slide->scene)->grid.cells[node];
    PatchKind state = state_of(slide, node);

    if (glyph == GLYPH_WALL)
        return theme_on(slide->theme, roles[ROLE_ROCK_RIM]);
    if (state != PATCH_NOTHING)
        return theme_on(slide->theme, slide_fill(slide, state));
    return glyph_is_terrain(glyph) ? ground_ink(slide, glyph)
                                   : (Ink){roles[ROLE_MUTED], slide_fill(slide, state), 0};
}

static void write_on_card(const Slide *slide, Extent card, Node node)
{
    const Grid *grid = &scene_world(slide->scene)->grid;
    uint8_t glyph = grid->cells[node];
    Visit visit = scene_visit(slide->scene, node);
    NodeNumbers numbers = slide_numbers(slide, node, NUMBER_WIDTH);
    Ink ink = card_ink(slide, node);

    /* Once the cell is reached, its terrain still shows as this patch in the corner. */
    if (glyph_is_terrain(glyph)) {
        Position corner = extent_point(card, 0.82, 0.82);
        Ink ground = ground_ink(slide, glyph);

        pen_box(slide->pen, extent_around(corner, 0.26 * card.width, 0.26 * card.width),
                corner_radius * card.width, ground.bg);
        pen_text(slide->pen, corner,
                 (TextStyle){0.22 * card.width, ground.fg, .anchor = ANCHOR_MIDDLE},
                 (char[]){(char)glyph, '\0'});
    }
    draw_numbers(slide->pen, card, &numbers, ink.fg);
    if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE) {
        Point from = grid_point(grid, node), to = grid_point(grid, visit.parent);

        draw_arrow(slide->pen, card, (Point){to.x - from.x, to.y - from.y}, ink.fg);
    }
    if (glyph_is_portal(glyph))
        slide_badge(slide, extent_point(card, 0.81, 0.81), 0.28 * card.width, ROLE_PORTAL,
                    (char)glyph);
    if (visit.state == VISIT_UNSEEN)
        slide_mark_end(slide, node, extent_point(card, 0.5, 0.6), 0.5 * card.width);
    else
        slide_mark_end(slide, node, extent_point(card, 0.19, 0.82), 0.3 * card.width);
}

/* The caption names cells by these. */
static void draw_coordinates(const Slide *slide, Extent area, const Grid *grid)
{
    double side = area.width / grid->width;
    TextStyle style = {MIN(13, side / 2), slide->theme->roles[ROLE_MUTED], .anchor = ANCHOR_MIDDLE};
    char number[DECIMAL_SIZE];

    for (int i = 0; i < MAX(grid->width, grid->height); i++) {
        double along = (i + 0.5) * side, aside = 0.8 * style.size;

        snprintf(number, sizeof number, "%d", i);
        if (i < grid->width)
            pen_text(slide->pen, (Position){area.x + along, area.y - aside}, style, number);
        if (i < grid->height)
            pen_text(slide->pen, (Position){area.x - aside, area.y + along}, style, number);
    }
}

static Extent card_of(Extent area, const Grid *grid, Node node)
{
    Point at = grid_point(grid, node);
    double side = 0.95 * area.width / grid->width; /* which leaves a gap between cards */

    return extent_around(
        extent_point(area, (at.x + 0.5) / grid->width, (at.y + 0.5) / grid->height), side, side);
}

typedef struct {
    const Pen *pen;
    Extent first_cell;
    double width;
    Colour colour;
} LineStyle;

static void draw_line(void *context, PathLine line)
{
    const LineStyle *style = context;

    pen_line(style->pen, extent_point(style->first_cell, line.from.x + 0.5, line.from.y + 0.5),
             extent_point(style->first_cell, line.to.x + 0.5, line.to.y + 0.5), style->width,
             style->colour);
}

void grid_diagram_draw_lines(const Pen *pen, const Scene *scene, Extent first_cell, double width,
                             Colour colour)
{
    paths_paint_lines(scene, draw_line, &(LineStyle){pen, first_cell, width, colour});
}

void grid_diagram_draw(const Slide *slide, Extent area)
{
    const Grid *grid = &scene_world(slide->scene)->grid;
    double side = area.width / grid->width;

    draw_coordinates(slide, area, grid);
    for (Node node = 0; node < grid_size(grid); node++)
        pen_box(slide->pen, card_of(area, grid, node), corner_radius * side,
                card_ink(slide, node).bg);
    grid_diagram_draw_lines(slide->pen, slide->scene, (Extent){area.x, area.y, side, side},
                            0.07 * side, slide_fill(slide, PATCH_PATH));
    for (Node node = 0; node < grid_size(grid); node++) {
        if (grid->cells[node] != GLYPH_WALL)
            write_on_card(slide, card_of(area, grid, node), node);
    }
}

void grid_diagram_draw_key(const Slide *slide, Extent card)
{
    NodeNumbers names = slide_number_names(slide);
    Colour text = slide->theme->roles[ROLE_TEXT];

    pen_box(slide->pen, card, corner_radius * card.width, slide_fill(slide, PATCH_NOTHING));
    draw_numbers(slide->pen, card, &names, text);
    draw_arrow(slide->pen, card, (Point){-1, 0}, text);
}
