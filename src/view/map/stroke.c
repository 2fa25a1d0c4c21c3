#include "view/map/stroke.h"

#include "world/line.h"

enum { ARM_EAST = 1, ARM_SOUTH = 2, ARM_WEST = 4, ARM_NORTH = 8, ARM_SETS = 16 };

/*
 * A box-drawing glyph has an arm towards each neighbour that it joins. These are indexed by arms.
 */
static const uint32_t thin[] = U" ╶╷╭╴─╮┬╵╰│├╯┴┤┼";
static const uint32_t heavy[] = U" ╺╻┏╸━┓┳╹┗┃┣┛┻┫╋";
static const uint32_t plain[] = U"   + -++ +|+++++";

static int sign(int value)
{
    return (value > 0) - (value < 0);
}

Point segment_point(Segment segment, int step)
{
    int steps = MAX(segment_steps(segment), 1);
    int across = segment.to.x - segment.from.x;
    int down = segment.to.y - segment.from.y;
    int rows = (int)((2LL * abs(down) * step + steps) / (2LL * steps));

    return (Point){segment.from.x + sign(across) * (step - rows),
                   segment.from.y + sign(down) * rows};
}

bool segment_contains(Segment segment, Point at)
{
    int step = segment_steps((Segment){segment.from, at});
    Point there = segment_point(segment, step);

    return step <= segment_steps(segment) && there.x == at.x && there.y == at.y;
}

static int arm_towards(Point from, Point to)
{
    if (to.y != from.y)
        return to.y > from.y ? ARM_SOUTH : ARM_NORTH;
    return to.x > from.x ? ARM_EAST : to.x < from.x ? ARM_WEST : 0;
}

static int arms_of(const uint32_t *glyphs, uint32_t glyph)
{
    for (int arms = 0; arms < ARM_SETS; arms++) {
        if (glyphs[arms] == glyph)
            return arms;
    }
    return 0;
}

bool stroke_is_junction(uint32_t glyph)
{
    return glyph == '+' || bits_set((unsigned)arms_of(thin, glyph)) > 2;
}

/* Whether a line may be drawn here. Text is known by having a higher priority than the line. */
static bool is_free(const Pane *pane, Point at)
{
    return rect_contains(pane->area, at.x, at.y) &&
           canvas_cell(pane->canvas, at.x, at.y)->priority <= pane->canvas->priority;
}

static void draw_line(const Pane *pane, Segment segment, const uint32_t *glyphs, Ink ink)
{
    for (int step = 0, steps = segment_steps(segment); step <= steps; step++) {
        Point at = segment_point(segment, step);

        if (!is_free(pane, at))
            continue;

        int arms = arms_of(glyphs, canvas_cell(pane->canvas, at.x, at.y)->glyph) |
                   arm_towards(at, segment_point(segment, MAX(step - 1, 0))) |
                   arm_towards(at, segment_point(segment, MIN(step + 1, steps)));
        pane_stamp(pane, at, glyphs[arms], ink);
    }
}

void stroke_thin(const Pane *pane, Segment segment, Colour colour)
{
    draw_line(pane, segment, pane->canvas->ascii ? plain : thin, (Ink){.fg = colour});
}

void stroke_path(const Pane *pane, Segment segment, PatchKind kind)
{
    Patch patch = patch_of_kind(kind);
    Ink ink = {.fg = patch_colour(pane->theme, NULL, patch)};

    /* Without colour, lines would all look alike, so only the path and the trail are lines. */
    if (!pane->canvas->ascii &&
        (pane->theme->filled || kind == PATCH_PATH || kind == PATCH_TRAIL)) {
        draw_line(pane, segment, kind == PATCH_TRAIL ? thin : heavy, ink);
        return;
    }
    for (int step = 0; step <= segment_steps(segment); step++) {
        if (is_free(pane, segment_point(segment, step)))
            pane_stamp(pane, segment_point(segment, step), patch_glyph(patch), ink_bold(ink));
    }
}

static bool is_figure(uint32_t glyph)
{
    return glyph != ' ' && glyph != UPPER_HALF && glyph != LOWER_HALF && glyph != FULL_BLOCK;
}

void stroke_pixels(const Pane *pane, Point from, Point to, PatchKind kind)
{
    Patch patch = patch_of_kind(kind);
    Colour colour = patch_colour(pane->theme, NULL, patch);
    bool has_halves = pane->theme->filled && !pane->canvas->ascii;

    for (int step = 0; step <= line_steps(from, to); step++) {
        Point pixel = line_point(from, to, step);
        Point at = {pixel.x, divide_down(pixel.y, 2)};

        if (!is_free(pane, at))
            continue;

        const Cell *cell = canvas_cell(pane->canvas, at.x, at.y);
        bool lower = pixel.y % 2;
        if (pane->camera->zoom == ZOOM_NUMBERS && is_figure(cell->glyph)) {
            if (pane->theme->filled)
                canvas_put(pane->canvas, at.x, at.y, cell->glyph, theme_on(pane->theme, colour));
        } else if (has_halves) {
            canvas_put_halves(pane->canvas, at.x, at.y, lower ? cell_half(cell, false) : colour,
                              lower ? colour : cell_half(cell, true));
        } else {
            pane_stamp(pane, at, patch_glyph(patch), ink_bold((Ink){.fg = colour}));
        }
    }
}
