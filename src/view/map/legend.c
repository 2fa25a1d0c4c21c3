#include "view/map/legend.h"

#include <stdio.h>

#include "game/document/paint.h"
#include "view/words.h"

enum { GRADIENT_WIDTH = 7, GAP = 2 };

typedef struct {
    const Pane *pane;
    const Scene *scene;
    Rect area;
    Point at; /* within it */
    bool brief;
} Flow;

/* Entries run on like words. One that finds no room is left out. */
static void add_entry(Flow *flow, Patch patch, int swatch_width, const char *label)
{
    const Pane *pane = flow->pane;
    const Terrain *kinds = scene_world(flow->scene)->grid.kinds;
    int width = swatch_width + (swatch_width > 0) + text_columns(pane->canvas, label);

    if (flow->at.x > 0 && flow->at.x + width > flow->area.width) {
        if (flow->at.y + 1 >= flow->area.height)
            return;
        flow->at = (Point){0, flow->at.y + 1};
    }

    Line line = text_line(pane->canvas, flow->area, flow->at.y);
    line.x += flow->at.x;
    for (int i = 0; i < swatch_width; i++) {
        uint32_t glyph = patch_has_terrain(patch) ? patch.glyph
                         : pane->theme->filled    ? ' '
                                                  : patch_glyph(patch);

        if (patch_has_terrain(patch) && i > 0) /* and as it looks once searched */
            patch.kind = PATCH_CLOSED;
        if (swatch_width == GRADIENT_WIDTH)
            patch.tone = (uint8_t)(i * RAMP_LAST / (GRADIENT_WIDTH - 1));
        line.x +=
            canvas_put(pane->canvas, line.x, line.y, glyph, patch_ink(pane->theme, kinds, patch));
    }
    line.x += swatch_width > 0;
    draw_text(&line, theme_text(pane->theme, ROLE_MUTED), label);
    flow->at.x += width + GAP;
}

static void add_look(Flow *flow, PatchKind look, const char *label)
{
    add_entry(flow, (Patch){(uint8_t)look, 0, 0}, flow->pane->theme->filled ? 2 : 1, label);
}

static void add_closed(Flow *flow, const Scene *scene)
{
    const World *world = scene_world(scene);
    char low[DECIMAL_SIZE], high[DECIMAL_SIZE], label[WORDS_SIZE];

    if (flow->pane->theme->depth < DEPTH_256 || !scene->search || flow->brief) {
        add_entry(flow, (Patch){PATCH_CLOSED, RAMP_LAST / 3, 0}, flow->pane->theme->filled ? 2 : 1,
                  "closed");
        return;
    }
    snprintf(label, sizeof label, "closed, %s %s to %s",
             setting_choices(SETTING_SHADE)[scene->shade], words_cost(world, scene->low, 3, low),
             words_cost(world, scene->high, 3, high));
    add_entry(flow, (Patch){PATCH_CLOSED, 0, 0}, GRADIENT_WIDTH, label);
}

static void add_terrain(Flow *flow, const Grid *grid)
{
    uint8_t glyphs[GLYPH_COUNT];
    char label[WORDS_SIZE];

    for (int i = 0, count = paint_brushes(grid, glyphs); i < count; i++) {
        const Terrain *kind = &grid->kinds[glyphs[i]];

        if (!glyph_is_terrain(glyphs[i]) || !grid->census[glyphs[i]])
            continue;
        snprintf(label, sizeof label, "%s ×%d", kind->name, kind->cost);
        add_entry(flow, (Patch){PATCH_FLOOR, 0, glyphs[i]},
                  flow->pane->theme->depth >= DEPTH_256 ? 2 : 1, label);
    }
}

void legend_draw(const Pane *pane, const Scene *scene, Rect area)
{
    const World *world = scene_world(scene);
    Algorithm algorithm = scene->method.algorithm;
    bool cards = pane->camera->zoom == ZOOM_NUMBERS && !world->is_graph;
    Flow flow = {pane, scene, area, {0, 0}, cards && area.height == 1};

    if (cards)
        add_entry(&flow, (Patch){0}, 0, "g+h over f  ↖ parent");
    /* In a single row, terrain is what a player could not guess. */
    if (!world->is_graph && area.height == 1)
        add_terrain(&flow, &world->grid);
    add_look(&flow, scene->ended ? PATCH_LEFT_OPEN : PATCH_OPEN, "open");
    if (algorithm == ALGORITHM_JPS) {
        add_look(&flow, PATCH_FRESH, "jump point");
        add_look(&flow, PATCH_JUMP, "jumped over");
    } else {
        add_closed(&flow, scene);
    }
    if (algorithm == ALGORITHM_BIDIRECTIONAL)
        add_entry(&flow, (Patch){PATCH_CLOSED_BACK, RAMP_LAST / 2, 0}, 2, "from the goal");
    if (area.height > 2 || (cards && !scene->ended)) {
        add_look(&flow, PATCH_CURRENT, "taken");
        add_look(&flow, PATCH_IMPROVED, "improved");
    }
    if (scene->fresh && pane->theme->filled && algorithm != ALGORITHM_JPS)
        add_look(&flow, PATCH_FRESH, "just closed");
    add_look(&flow, PATCH_PATH, "path");
    add_look(&flow, PATCH_TRAIL, "walked");
    if (!world->is_graph && area.height > 1)
        add_terrain(&flow, &world->grid);
}
