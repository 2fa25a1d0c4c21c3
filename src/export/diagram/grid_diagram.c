#include "export/diagram/grid_diagram.h"

#include <math.h>
#include <stdio.h>

enum { NUMBER_WIDTH = 4 }; /* characters */

/* Lengths within a card are fractions of its side. */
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

static void draw_card(const Slide *slide, Extent card, Node node)
{
    const Theme *theme = slide->theme;
    const Grid *grid = &scene_world(slide->scene)->grid;
    uint8_t glyph = grid->cells[node];
    double radius = 0.06 * card.width;

    if (glyph == GLYPH_WALL) {
        pen_box(slide->pen, card, radius, theme->roles[ROLE_ROCK_RIM]);
        return;
    }

    PatchKind state = slide_is_on_path(slide, node) ? PATCH_PATH : slide_state(slide, node);
    Visit visit = scene_visit(slide->scene, node);
    NodeNumbers numbers = slide_numbers(slide, node, NUMBER_WIDTH);
    Ink ink = theme_on(theme, slide_fill(slide, state));

    if (glyph_is_terrain(glyph)) {
        Colour ground = patch_colour(theme, grid->kinds, (Patch){PATCH_FLOOR, 0, glyph});

        /* Once the cell is reached, its terrain is left showing as a patch in the corner. */
        if (state == PATCH_NOTHING)
            ink = theme_on(theme, ground);
        pen_box(slide->pen, card, radius, ink.bg);
        pen_box(slide->pen,
                extent_around(extent_point(card, 0.82, 0.82), 0.26 * card.width, 0.26 * card.width),
                radius, ground);
        pen_text(
            slide->pen, extent_point(card, 0.82, 0.82),
            (TextStyle){0.22 * card.width, theme_on(theme, ground).fg, .anchor = ANCHOR_MIDDLE},
            (char[]){(char)glyph, '\0'});
    } else {
        ink.fg = state == PATCH_NOTHING ? theme->roles[ROLE_MUTED] : ink.fg;
        pen_box(slide->pen, card, radius, ink.bg);
    }
    draw_numbers(slide->pen, card, &numbers, ink.fg);
    if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE) {
        Point from = grid_point(grid, node), to = grid_point(grid, visit.parent);

        draw_arrow(slide->pen, card, (Point){to.x - from.x, to.y - from.y}, ink.fg);
    }
    if (glyph_is_portal(glyph))
        slide_badge(slide, extent_point(card, 0.81, 0.81), 0.28 * card.width, ROLE_PORTAL,
                    (char)glyph);
    if (state == PATCH_NOTHING)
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

void grid_diagram_draw(const Slide *slide, Extent area)
{
    const Grid *grid = &scene_world(slide->scene)->grid;
    double side = 0.95 * area.width / grid->width; /* which leaves a gap between cards */

    draw_coordinates(slide, area, grid);
    for (Node node = 0; node < grid_size(grid); node++) {
        Point at = grid_point(grid, node);
        Position centre =
            extent_point(area, (at.x + 0.5) / grid->width, (at.y + 0.5) / grid->height);

        draw_card(slide, extent_around(centre, side, side), node);
    }
}

void grid_diagram_draw_key(const Slide *slide, Extent card)
{
    NodeNumbers names = slide_number_names(slide);
    Colour text = slide->theme->roles[ROLE_TEXT];

    pen_box(slide->pen, card, 0.06 * card.width, slide_fill(slide, PATCH_NOTHING));
    draw_numbers(slide->pen, card, &names, text);
    draw_arrow(slide->pen, card, (Point){-1, 0}, text);
}
