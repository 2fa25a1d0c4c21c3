#include "view/map/legend.h"

#include <stdio.h>

#include "game/document/paint.h"
#include "search/method.h"
#include "view/phrases.h"

/* In columns. */
enum { GRADIENT_WIDTH = 7, GAP = 2, RANGE_DIGITS = 3 };

typedef struct {
    const Pane *pane;
    const Scene *scene;
    Rect area;
    Point at;   /* where the next entry goes, within `area` */
    bool brief; /* there is no room for a gradient */
} Legend;

/* Adds a swatch and its label. Entries wrap like words, and one that finds no room is left out. */
static void add_entry(Legend *legend, Patch patch, int swatch_width, const char *label)
{
    const Pane *pane = legend->pane;
    const Terrain *kinds = scene_world(legend->scene)->grid.kinds;
    int width = swatch_width + (swatch_width > 0) + text_columns(pane->canvas, label);

    if (legend->at.x > 0 && legend->at.x + width >= legend->area.width) {
        if (legend->at.y + 1 >= legend->area.height)
            return;
        legend->at = (Point){0, legend->at.y + 1};
    }

    TextLine line = text_line(pane->canvas, legend->area, legend->at.y);
    line.x += legend->at.x;
    for (int i = 0; i < swatch_width; i++) {
        uint32_t glyph = patch_has_terrain(patch) ? patch.glyph
                         : pane->theme->filled    ? ' '
                                                  : patch_glyph(patch);

        if (patch_has_terrain(patch) && i > 0) /* the second column shows it once searched */
            patch.kind = PATCH_CLOSED;
        if (swatch_width == GRADIENT_WIDTH)
            patch.tone = (uint8_t)(i * RAMP_LAST / (GRADIENT_WIDTH - 1));
        line.x += canvas_put(pane->canvas, line.x, line.y, glyph,
                             patch_texture(pane->theme, kinds, patch));
    }
    line.x += swatch_width > 0;
    draw_text(&line, theme_text(pane->theme, ROLE_MUTED), label);
    legend->at.x += width + GAP;
}

static void add_kind(Legend *legend, PatchKind kind, const char *label)
{
    add_entry(legend, patch_of_kind(kind), legend->pane->theme->filled ? 2 : 1, label);
}

static void add_closed(Legend *legend)
{
    const Scene *scene = legend->scene;
    const World *world = scene_world(scene);
    uint8_t kind = scene->ended ? PATCH_EBB : PATCH_CLOSED;
    char low[DECIMAL_SIZE], high[DECIMAL_SIZE], label[PHRASE_SIZE];

    if (legend->pane->theme->depth < DEPTH_256 || !scene->search || legend->brief) {
        add_entry(legend, (Patch){kind, RAMP_LAST / 3, 0}, legend->pane->theme->filled ? 2 : 1,
                  "closed");
        return;
    }
    snprintf(label, sizeof label, "closed, %s %s to %s",
             setting_choices(SETTING_SHADE)[scene->shade],
             phrase_cost(world, scene->low, RANGE_DIGITS, low),
             phrase_cost(world, scene->high, RANGE_DIGITS, high));
    add_entry(legend, (Patch){kind, 0, 0}, GRADIENT_WIDTH, label);
}

static void add_terrain(Legend *legend, const Grid *grid)
{
    uint8_t glyphs[GLYPH_COUNT];
    char label[PHRASE_SIZE];

    for (int i = 0, count = paint_brushes(grid, glyphs); i < count; i++) {
        const Terrain *kind = &grid->kinds[glyphs[i]];

        if (!glyph_is_terrain(glyphs[i]) || !grid->census[glyphs[i]])
            continue;
        phrase_terrain(scene_world(legend->scene), kind, label);
        add_entry(legend, (Patch){PATCH_FLOOR, 0, glyphs[i]},
                  legend->pane->theme->depth >= DEPTH_256 ? 2 : 1, label);
    }
}

static void add_search(Legend *legend, bool cards)
{
    const Scene *scene = legend->scene;
    const AlgorithmInfo *algorithm = algorithm_info(scene->method.algorithm);

    add_kind(legend, scene->ended ? PATCH_LEFT_OPEN : PATCH_OPEN, "open");
    if (algorithm->jumps) {
        add_kind(legend, PATCH_FRESH, "jump point");
        add_kind(legend, PATCH_JUMP, "jumped over");
    } else {
        add_closed(legend);
    }
    if (algorithm->two_sided)
        add_entry(legend,
                  (Patch){scene->ended ? PATCH_EBB_BACK : PATCH_CLOSED_BACK, RAMP_LAST / 2, 0}, 2,
                  "from the goal");
    if (!scene->ended && (legend->area.height > 2 || cards)) {
        add_kind(legend, PATCH_CURRENT, "taken");
        if (algorithm->improves)
            add_kind(legend, PATCH_IMPROVED, "improved");
        if (method_resolve(scene_world(scene), scene->method).reopen == REOPEN_YES)
            add_kind(legend, PATCH_REOPENED, "reopened");
    }
    if (scene->fresh && legend->pane->theme->depth > DEPTH_8 && !algorithm->jumps)
        add_kind(legend, PATCH_FRESH, "just closed");
    if (scene->highlight)
        add_kind(legend, PATCH_TIED, "as short");
    if (scene->ended || !scene->search) {
        add_kind(legend, PATCH_PATH, "path");
        add_kind(legend, PATCH_TRAIL, "walked");
    }
}

/* An entry that names the first (0) or the second (1) of two searches that share the map. */
static void add_named(Legend *legend, PatchKind kind, int which, const char *suffix)
{
    const char *name = legend->scene->names[which];
    char label[2 * PHRASE_SIZE];

    snprintf(label, sizeof label, "%s%s", name ? name : which ? "second" : "first", suffix);
    add_kind(legend, kind, label);
}

static void add_comparison(Legend *legend)
{
    add_named(legend, PATCH_FIRST_ONLY, 0, " only");
    add_kind(legend, PATCH_BOTH, "both");
    add_named(legend, PATCH_SECOND_ONLY, 1, " only");
    add_named(legend, legend->scene->ended ? PATCH_PATH : PATCH_OPEN, 0,
              legend->scene->ended ? " path" : " open");
    if (search_status(legend->scene->second) == SEARCH_RUNNING)
        add_named(legend, PATCH_SECOND_OPEN, 1, " open");
    else
        add_named(legend, PATCH_RIVAL, 1, " path");
}

static void add_plain_search(Legend *legend, bool cards)
{
    const Scene *scene = legend->scene;
    const AlgorithmInfo *algorithm = algorithm_info(scene->method.algorithm);
    int width = legend->pane->theme->filled ? 2 : 1;

    if (cards || algorithm->jumps || algorithm->two_sided) {
        add_search(legend, cards);
        return;
    }
    add_entry(legend, (Patch){scene->ended ? PATCH_EBB : PATCH_CLOSED, RAMP_LAST / 2, 0}, width,
              "where the water has searched");
    if (scene->ended)
        add_kind(legend, PATCH_LEFT_OPEN, "where it had no need to go");
    else
        add_kind(legend, PATCH_OPEN, "where it could go next");
    add_kind(legend, PATCH_PATH, "the way to the goal");
    add_kind(legend, PATCH_TRAIL, "where you have walked");
}

/* Returns the rows that it took. */
static int draw_legend(const Pane *pane, const Scene *scene, Rect area, bool plain)
{
    const World *world = scene_world(scene);
    bool is_grid = !world->is_graph;
    bool cards = is_grid && pane->camera->zoom == ZOOM_NUMBERS;
    bool one_row = area.height == 1;
    bool terrain_first = (one_row || (plain && area.height == 2)) &&
                         !scene->second; /* since it is the hardest to guess */
    Legend legend = {.pane = pane,
                     .scene = scene,
                     .area = area,
                     .brief = one_row && is_grid && (cards || grid_has_terrain(&world->grid))};

    if (cards)
        add_entry(&legend, (Patch){0}, 0, "g+h over f  ↖ parent");
    if (is_grid && terrain_first)
        add_terrain(&legend, &world->grid);
    if (scene->wear)
        add_entry(&legend, (Patch){PATCH_WORN, RAMP_LAST, 0}, 2, "worn");
    if (scene->second)
        add_comparison(&legend);
    else if (plain)
        add_plain_search(&legend, cards);
    else
        add_search(&legend, cards);
    if (is_grid && !terrain_first)
        add_terrain(&legend, &world->grid);
    if (is_grid && grid_has_portals(&world->grid) && pane->theme->filled)
        add_kind(&legend, PATCH_PORTAL_SPARK, "portal");
    return legend.at.y + 1;
}

void legend_draw(const Pane *pane, const Scene *scene, Rect area)
{
    draw_legend(pane, scene, area, false);
}

int legend_draw_plain(const Pane *pane, const Scene *scene, Rect area)
{
    return draw_legend(pane, scene, area, true);
}
