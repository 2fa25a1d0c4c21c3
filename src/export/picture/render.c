#include "export/picture/render.h"

#include <stdlib.h>
#include <string.h>

#include "export/diagram/pen.h"
#include "export/picture/font.h"
#include "view/map/map.h"
#include "view/map/overlay.h"
#include "view/map/paths.h"

enum { USUAL_SIDE = 960, LARGEST_USUAL_CELL = 32 };                 /* pixels */
enum { LEAST_MARKER = 5 };                                          /* pixels */
enum { GRAPH_WIDTH = 80, GRAPH_HEIGHT = 50, BAND_CELLS = 1 << 22 }; /* cells */

Point render_size(const World *world)
{
    return world_has_cells(world) ? (Point){world->grid.width, world->grid.height}
                                  : (Point){GRAPH_WIDTH, GRAPH_HEIGHT};
}

int render_default_cell(Point size)
{
    return CLAMP(USUAL_SIDE / MAX(MAX(size.x, size.y), 1), 1, LARGEST_USUAL_CELL);
}

void render_theme(Theme *theme, ThemeId id, Bitmap *bitmap)
{
    theme_init(theme, id, DEPTH_DIRECT);
    bitmap->grey = theme->depth == DEPTH_NONE;
    if (theme->depth != DEPTH_DIRECT)
        theme_init(theme, THEME_DARK, DEPTH_DIRECT);
}

bool render_init(Render *render, const Level *level, int cell, ThemeId theme, Error *error)
{
    Point size = render_size(&level->world);

    *render = (Render){.cell = cell};
    if (!bitmap_init(&render->bitmap, size.x * cell, size.y * cell, error))
        return false;
    render_theme(&render->theme, theme, &render->bitmap);
    return canvas_resize(&render->band, size.x, (MIN(size.y, BAND_CELLS / size.x) + 1) / 2) ||
           error_memory(error);
}

void render_free(Render *render)
{
    bitmap_free(&render->bitmap);
    canvas_free(&render->band);
    backdrop_free(&render->backdrop);
    free(render->drawn);
}

static void draw_marker(Bitmap *bitmap, Rect area, const Theme *theme, ColourRole role,
                        uint8_t letter)
{
    Ink ink = theme_on(theme, theme->roles[role]);
    Point centre = {area.x + (area.width + 1) / 2, area.y + (area.height + 1) / 2};

    bitmap_fill(bitmap, area, ink.bg);
    font_draw(bitmap, centre, area.height / (FONT_HEIGHT + 2), (char[]){(char)letter, '\0'},
              ink.fg);
}

void render_tile(Bitmap *bitmap, Rect area, const Theme *theme, const Terrain *kinds, uint8_t glyph)
{
    Patch rock = {.kind = PATCH_ROCK, .tone = ROCK_RIM, .glyph = glyph};
    Patch floor = {.kind = PATCH_FLOOR, .glyph = glyph};

    if (glyph_is_portal(glyph))
        draw_marker(bitmap, area, theme, ROLE_PORTAL, glyph);
    else
        bitmap_fill(bitmap, area, patch_colour(theme, kinds, glyph == GLYPH_WALL ? rock : floor));
}

/* On a large level a marker spreads beyond its cell, or it would not be seen. */
static void mark_cell(Render *render, const Grid *grid, Node node, ColourRole role, uint8_t letter)
{
    Point at = grid_point(grid, node);
    int cell = render->cell;
    bool large = MAX(render->bitmap.width, render->bitmap.height) > USUAL_SIDE / 2;
    int spread = large ? MAX(LEAST_MARKER - cell, 0) / 2 : 0;
    Rect area = {at.x * cell - spread, at.y * cell - spread, cell + 2 * spread, cell + 2 * spread};

    draw_marker(&render->bitmap, area, &render->theme, role, letter);
}

static void draw_markers(Render *render, const Level *level)
{
    const Grid *grid = &level->world.grid;
    Goals goals = level_goals(level);

    for (int i = 0; i < 2 * PORTAL_COUNT; i++) {
        Node portal = grid->portals[i / 2][i % 2];

        if (portal != NO_NODE)
            mark_cell(render, grid, portal, ROLE_PORTAL, grid->cells[portal]);
    }
    mark_cell(render, grid, level->start, ROLE_START, 'S');
    for (size_t i = 0; i < goals_count(goals); i++)
        mark_cell(render, grid, goals_at(goals, i), ROLE_GOAL, 'G');
}

/*
 * Copies the band into the bitmap. Each character holds two cells, in its upper and lower halves.
 */
static void enlarge_band(Render *render, const Camera *camera)
{
    int cell = render->cell;

    for (int y = 0; y < camera->span.y; y++) {
        for (int x = 0; x < camera->span.x; x++) {
            const Cell *pair = canvas_cell(&render->band, x, y / 2);
            Rect area = {x * cell, (camera->origin.y + y) * cell, cell, cell};

            bitmap_fill(&render->bitmap, area, cell_half(pair, y % 2));
        }
    }
}

/* A film has only one path. */
static bool has_lines(const Scene *scene)
{
    return scene->path_count && scene->paths[0].lines;
}

static void draw_line(void *context, PathLine line)
{
    Render *render = context;
    Pen pen = {.bitmap = &render->bitmap, .scale = render->cell, .shades = 1};
    double width = MAX(0.3, 1.5 / render->cell); /* in cells */

    pen_line(&pen, (Position){line.from.x + 0.5, line.from.y + 0.5},
             (Position){line.to.x + 0.5, line.to.y + 0.5}, width, render->theme.roles[ROLE_PATH]);
}

/* Sets the camera on the first band. */
static Pane band_pane(Render *render, const Scene *scene, Camera *camera)
{
    Rect area = {0, 0, render->band.width, render->band.height};

    *camera = (Camera){0};
    camera_set(camera, scene_world(scene), (Point){area.width, area.height}, RUNG_OVERVIEW);
    return (Pane){&render->theme, &render->band, area, camera, &render->backdrop};
}

bool render_scene(Render *render, const Scene *scene, Error *error)
{
    Camera camera;
    Pane pane = band_pane(render, scene, &camera);

    Scene cells = *scene;
    if (has_lines(scene))
        cells.path_count = 0;
    for (int top = 0; top < camera.size.y; top += camera.span.y) {
        camera_place(&camera, (Point){0, top}, (Point){0, 0});
        map_draw(&pane, &cells);
        if (!render->backdrop.shrink) /* the painter could not allocate its backdrop */
            return error_memory(error);
        enlarge_band(render, &camera);
    }
    paths_paint_lines(scene, draw_line, render);
    draw_markers(render, scene->level);
    return true;
}

/* Rock never changes, so what the screen's painter adds to its patches can be ignored here. */
static void draw_changed_cells(Render *render, const Scene *scene)
{
    const Grid *grid = &scene_world(scene)->grid;
    int cell = render->cell;
    Camera camera;
    Pane pane = band_pane(render, scene, &camera);
    const Patch *patches = overlay_scene(&pane, scene);

    for (int y = 0; y < grid->height; y++) {
        const Patch *row = patches + grid_node(grid, 0, y);
        Patch *drawn = render->drawn + grid_node(grid, 0, y);

        if (memcmp(row, drawn, (size_t)grid->width * sizeof *row) == 0)
            continue;
        for (int x = 0; x < grid->width; x++) {
            if (row[x].kind != drawn[x].kind || row[x].tone != drawn[x].tone)
                bitmap_fill(&render->bitmap, (Rect){x * cell, y * cell, cell, cell},
                            patch_colour(&render->theme, grid->kinds, drawn[x] = row[x]));
        }
    }
    draw_markers(render, scene->level);
}

bool render_frame(Render *render, const Scene *scene, Error *error)
{
    const World *world = scene_world(scene);
    size_t bytes = world_size(world) * sizeof *render->drawn;

    if (has_lines(scene))
        return render_scene(render, scene, error);
    if (render->drawn) {
        draw_changed_cells(render, scene);
        return true;
    }
    if (!render_scene(render, scene, error))
        return false;

    /* Only a grid that fits in one band has all its patches in the backdrop. */
    if (render->backdrop.patches.count == world_size(world) && (render->drawn = malloc(bytes)))
        memcpy(render->drawn, render->backdrop.overlay.items, bytes);
    return true;
}
