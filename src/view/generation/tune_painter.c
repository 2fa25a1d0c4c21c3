#include "view/generation/tune_painter.h"

#include <stdio.h>
#include <stdlib.h>

#include "view/generation/shading.h"
#include "view/map/map.h"
#include "view/map/markers.h"

typedef struct {
    const Theme *theme;
    Canvas *canvas;
    const Tune *tune;
    bool *on_path; /* for each cell of the recording */
} TunePainter;

/* A single octave is stretched to the range of the whole noise, and has no floor cut from it. */
static Shading shade_noise(const void *context, const Theme *theme, Node cell)
{
    const Tune *tune = ((const TunePainter *)context)->tune;
    const Recording *recording = &tune->recording;
    int height = recording->heights[cell];
    int octaves = recording->field.noise.octaves;

    if (!tune_octave(tune))
        return shading_of_height(theme, height, recording->field.cut);

    /* Each octave weighs half as much as the one before. One alone swings wider than their mix. */
    int total_weight = (1 << octaves) - 1;
    int weight = 1 << (octaves - tune_octave(tune));
    return shading_of_height(theme, height * total_weight / weight * 2 / 3, NO_CUT);
}

/*
 * Shades the cave by the noise under it. The path, terrain, and floor that later stages dug stay as
 * the map drew them. So does rock, if there are too few colours to tell its heights from those.
 */
static Shading shade_both(const void *context, const Theme *theme, Node cell)
{
    const TunePainter *painter = context;
    const Recording *recording = &painter->tune->recording;
    const Grid *grid = &painter->tune->level.world.grid;
    Node recorded = recording_cell(recording, grid_point(grid, cell));
    int height = recording->heights[recorded];

    if (painter->on_path[recorded] && grid->cells[cell] != GLYPH_WALL)
        return (Shading){.kept = true};
    if (grid->cells[cell] == GLYPH_WALL && (!theme->filled || theme->depth >= DEPTH_256))
        return shading_of_height(theme, height, NO_CUT);
    if (grid->cells[cell] != GLYPH_FLOOR || height < recording->field.cut)
        return (Shading){0};
    return shading_of_height(theme, height, recording->field.cut);
}

static void draw_label(const TunePainter *painter, Rect area, const char *text)
{
    TextLine line = text_line(painter->canvas, area, 0);

    painter->canvas->priority = PRIORITY_TEXT;
    draw_textf(&line, theme_text(painter->theme, ROLE_TEXT), " %s ", text);
}

/* The part of the area that the whole of a grid would cover. */
static Rect covered_by(const Grid *grid, Rect area)
{
    Camera camera = map_whole_camera(&(World){.grid = *grid}, (Point){area.width, area.height});

    return (Rect){area.x + camera.margin.x, area.y + camera.margin.y, camera.span.x * camera.spot.x,
                  (camera.span.y * camera.spot.y + 1) / 2};
}

static void draw_noise(const TunePainter *painter, Rect area)
{
    const Recording *recording = &painter->tune->recording;
    int octave = tune_octave(painter->tune);
    int octaves = recording->field.noise.octaves;
    Camera camera =
        map_whole_camera(&(World){.grid = recording->grid}, (Point){area.width, area.height});
    char label[64] = "noise";

    shading_draw(&(Pane){painter->theme, painter->canvas, area, &camera, NULL}, &recording->grid,
                 shade_noise, painter);
    if (octave)
        snprintf(label, sizeof label, "octave %d of %d: %d/%d of the height", octave, octaves,
                 1 << (octaves - octave), (1 << octaves) - 1);
    draw_label(painter, covered_by(&recording->grid, area), label);
}

static void draw_cave(TunePainter *painter, Rect area, bool over_noise)
{
    const Tune *tune = painter->tune;
    const Grid *grid = &tune->level.world.grid;
    const Path *path = tune->shortest.state == QUERY_FOUND ? &tune->shortest.path : &(Path){0};
    Camera camera = map_whole_camera(&tune->level.world, (Point){area.width, area.height});
    Backdrop backdrop = {0};
    Pane pane = {painter->theme, painter->canvas, area, &camera, &backdrop};
    Scene scene = scene_of(&tune->level);

    scene_add_path(&scene, path, 0, PATCH_PATH);
    map_draw(&pane, &scene);
    painter->on_path = over_noise ? calloc(grid_size(&tune->recording.grid), sizeof(bool)) : NULL;
    if (painter->on_path) {
        for (size_t i = 0; i < path->count; i++)
            painter->on_path[recording_cell(&tune->recording, grid_point(grid, path->items[i]))] =
                true;
        shading_draw(&pane, grid, shade_both, painter);
    }
    painter->canvas->priority = PRIORITY_VITAL;
    markers_draw(&pane, &scene);
    if (style_uses_noise(tune->recording.style))
        draw_label(painter, area, over_noise ? "cave on its noise" : "cave");
    free(painter->on_path);
    backdrop_free(&backdrop);
}

/* Places two pictures next to each other, if there is room for a pixel for every cell in both. */
static bool split(Rect area, const Grid *grid, Rect *first, Rect *second)
{
    enum { GAP = 2 };
    bool beside = 2 * grid->width + GAP <= area.width && grid->height <= 2 * area.height;
    Rect half = area;

    if (beside)
        half.width = (area.width - GAP) / 2;
    else
        half.height = (area.height - GAP / 2) / 2;
    if (grid->width > half.width || grid->height > 2 * half.height)
        return false;

    *first = *second = covered_by(grid, half);
    if (beside) {
        first->x = area.x + half.width - first->width;
        second->x = area.x + half.width + GAP;
    } else {
        first->y = area.y + half.height - first->height;
        second->y = area.y + half.height + GAP / 2;
    }
    return true;
}

void tune_paint(const Theme *theme, Canvas *canvas, Rect area, const Tune *tune)
{
    TunePainter painter = {theme, canvas, tune, NULL};
    const Grid *grid = &tune->level.world.grid;
    bool noisy = tune->recording.field.noise.octaves;
    Rect first, second;

    if (!tune->made && !noisy)
        return;
    if (!noisy || (tune->made && tune->layer == LAYER_CAVE)) {
        draw_cave(&painter, covered_by(grid, area), false);
    } else if (!tune->made || tune->layer != LAYER_BOTH) {
        draw_noise(&painter, area);
    } else if (split(area, grid, &first, &second)) {
        draw_noise(&painter, first);
        draw_cave(&painter, second, false);
    } else {
        draw_cave(&painter, covered_by(grid, area), true);
    }
}
