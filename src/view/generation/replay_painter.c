#include "view/generation/replay_painter.h"

#include "view/generation/height_map.h"
#include "view/map/map.h"
#include "view/map/markers.h"

/* In moments of the replay. */
enum { NOISE_FADE = 700, FLASH = 70, GLOW = 650 };

/* From 0 to 99: when a diagonal front that crosses the grid reaches the cell. */
static int sweep_percent(const Grid *grid, Node cell)
{
    Point at = grid_point(grid, cell);

    return 100 * (at.x + at.y) / (grid->width + grid->height);
}

/* The noise sweeps in, stays while it is cut, and then sweeps away to leave the bare level. */
static bool shows_noise(const Replay *replay, Node cell)
{
    int sweep = sweep_percent(&replay->grid, cell);
    int since_cut = replay->moment - replay->ends[STAGE_THRESHOLD];

    if (replay->stage == STAGE_NOISE)
        return sweep < replay->percent * 3 / 2;
    return replay_has_stage(replay, STAGE_NOISE) && sweep >= 100 * since_cut / NOISE_FADE;
}

/* New floor flashes and then drains away like water. New rock and marks are gold. */
static Shading shade_cell(const void *context, const Theme *theme, Node cell)
{
    const Replay *replay = context;
    uint8_t glyph = replay->grid.cells[cell];
    int age = replay->changed_at[cell] ? replay->moment - replay->changed_at[cell] : GLOW;
    bool ending = replay->moment == REPLAY_END;

    if (replay->marked[cell] || (glyph == GLYPH_WALL && age < 2 * FLASH && !ending))
        return (Shading){theme->roles[ROLE_PATH], '*'};
    if (age < FLASH && !ending)
        return (Shading){theme->roles[ROLE_OPEN], 'o'};
    if (glyph == GLYPH_FLOOR && age < GLOW && !ending)
        return (Shading){theme->ramps[RAMP_WAVE][RAMP_LAST * (GLOW - age) / GLOW], U'·'};
    if (shows_noise(replay, cell))
        return height_map_shade(theme, replay->recording->heights[cell],
                                glyph == GLYPH_WALL ? INT16_MAX : replay->cut);
    return (Shading){0};
}

void replay_paint(const Theme *theme, Canvas *canvas, Rect area, const Replay *replay)
{
    Level level = {.world.grid = replay->grid,
                   .start = replay->recording->start,
                   .goal = replay->recording->goal};
    Camera camera = map_whole_camera(&level.world, (Point){area.width, area.height});
    Backdrop backdrop = {0};
    Pane pane = {theme, canvas, area, &camera, &backdrop};
    Scene scene = scene_of(&level);

    if (replay->stage == STAGE_ENDS && replay->percent < 100)
        scene.effect = (Effect){EFFECT_FOUND, level.goal, NO_NODE, replay->percent};
    map_draw(&pane, &scene);
    shading_draw(&pane, &replay->grid, shade_cell, replay);
    if (replay->stage >= STAGE_ENDS)
        markers_draw(&pane, &scene);
    backdrop_free(&backdrop);
}
