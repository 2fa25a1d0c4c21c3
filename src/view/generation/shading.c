#include "view/generation/shading.h"

#include <string.h>

typedef struct {
    const Pane *pane;
    const Grid *grid;
    Shader shader;
    const void *context;
} ShadingPainter;

/* A pixel is half a character. `column` and `row` count from the pane's corner. */
static Shading shade_pixel(const ShadingPainter *painter, int column, int row)
{
    const Camera *camera = painter->pane->camera;
    int x = camera->origin.x + divide_down(column - camera->margin.x, camera->spot.x);
    int y = camera->origin.y + divide_down(row - 2 * camera->margin.y, camera->spot.y);

    if (!grid_contains(painter->grid, x * camera->shrink, y * camera->shrink))
        return (Shading){0};
    return painter->shader(painter->context, painter->pane->theme,
                           grid_node(painter->grid, x * camera->shrink, y * camera->shrink));
}

static void draw_character(const Pane *pane, Point at, Shading upper, Shading lower)
{
    const Cell *under = canvas_cell(pane->canvas, at.x, at.y);
    Shading chief = upper.glyph ? upper : lower;

    if ((upper.kept || lower.kept) && (!pane->theme->filled || pane->canvas->ascii))
        return;
    if (!pane->theme->filled)
        canvas_put(pane->canvas, at.x, at.y, chief.glyph,
                   (Ink){chief.colour, pane->theme->roles[ROLE_PAGE], 0});
    else if (pane->canvas->ascii)
        canvas_put_halves(pane->canvas, at.x, at.y, chief.colour, chief.colour);
    else
        canvas_put_halves(pane->canvas, at.x, at.y,
                          upper.glyph ? upper.colour : cell_half(under, false),
                          lower.glyph ? lower.colour : cell_half(under, true));
}

void shading_draw(const Pane *pane, const Grid *grid, Shader shader, const void *context)
{
    ShadingPainter painter = {pane, grid, shader, context};
    Priority priority = pane->canvas->priority;

    pane->canvas->priority = PRIORITY_SCENERY;
    for (int y = 0; y < pane->area.height; y++) {
        for (int x = 0; x < pane->area.width; x++) {
            Shading upper = shade_pixel(&painter, x, 2 * y);
            Shading lower = shade_pixel(&painter, x, 2 * y + 1);

            if (upper.glyph || lower.glyph)
                draw_character(pane, (Point){pane->area.x + x, pane->area.y + y}, upper, lower);
        }
    }
    pane->canvas->priority = priority;
}

enum {
    LOWEST = -3200, /* heights seldom leave this range */
    HIGHEST = 3200,
    DEEPEST = 2200, /* floor is darkest this far beyond the cut */
};

Shading shading_of_height(const Theme *theme, int height, int cut)
{
    /*
     * Floor takes this many from one end of the ramp and rock from the other, clear of the blend.
     */
    enum { TONES = 21 };
    static const char rock_glyphs[] = ".:-=+*#";
    const Colour *ramp = theme->ramps[RAMP_HEIGHT];

    if (height >= cut)
        return (Shading){.colour = ramp[MAX(TONES - 1 - (height - cut) * TONES / DEEPEST, 0)],
                         .glyph = ' '};

    int tone = CLAMP((height - LOWEST) * TONES / (HIGHEST - LOWEST), 0, TONES - 1);
    return (Shading){.colour = ramp[RAMP_LAST + 1 - TONES + tone],
                     .glyph = (uint32_t)rock_glyphs[(size_t)tone * strlen(rock_glyphs) / TONES]};
}
