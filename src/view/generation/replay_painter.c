#include "view/generation/replay_painter.h"

#include "view/generation/shading.h"
#include "view/map/map.h"
#include "view/map/markers.h"

/* How long each lasts, in moments of the replay. */
enum {
    NOISE_FADE = 700, /* the noise sweeping away */
    FLASH = 70,       /* a cell that has just changed */
    GLOW = 650,       /* new floor standing as water */
};

/* From 0 to 99: when a diagonal front that crosses the grid reaches the cell. */
static int sweep_percent(const Grid *grid, Node cell)
{
    Point at = grid_point(grid, cell);

    return 100 * (at.x + at.y) / (grid->width + grid->height);
}

/* The noise sweeps in, stays while it is cut, and then sweeps away to leave the bare level. */
static bool shows_noise(const GenerationReplay *replay, Node cell)
{
    int sweep = sweep_percent(&replay->grid, cell);
    int since_cut = replay->moment - replay->ends[STAGE_THRESHOLD];

    if (replay->stage == STAGE_NOISE)
        return sweep < replay->percent * 3 / 2; /* it is all there two thirds of the way through */
    return replay_has_stage(replay, STAGE_NOISE) && sweep >= 100 * since_cut / NOISE_FADE;
}

/*
 * Gives a maze's walls their tone from the start. The map itself would recognise the maze only once
 * much of it was dug.
 */
static Shading shade_maze_rock(const Theme *theme, const Grid *grid, Node cell)
{
    Point at = grid_point(grid, cell);
    bool dug_beside = false;

    for (int i = 0; i < DIRECTION_COUNT; i++)
        dug_beside |= grid_is_open(grid, at.x + grid_directions[i].x, at.y + grid_directions[i].y);

    Patch rock = {.kind = PATCH_ROCK, .tone = dug_beside ? ROCK_WALL : ROCK_DEEP};
    return (Shading){.colour = patch_colour(theme, NULL, rock), .glyph = '#'};
}

/*
 * New floor flashes, stands as water and then drains. New rock and marked cells are gold. Nothing
 * fades gradually, since each change of colour has to be sent to the terminal.
 */
static Shading shade_cell(const void *context, const Theme *theme, Node cell)
{
    const GenerationReplay *replay = context;
    uint8_t glyph = replay->grid.cells[cell];
    int age = replay->changed_at[cell] ? replay->moment - replay->changed_at[cell] : GLOW;

    if (replay->marked[cell] || (glyph == GLYPH_WALL && age < 2 * FLASH))
        return (Shading){.colour = theme->roles[ROLE_PATH], .glyph = '*'};
    if (age < FLASH)
        return (Shading){.colour = theme->roles[ROLE_OPEN], .glyph = 'o'};
    if (glyph == GLYPH_FLOOR && age < GLOW)
        return (Shading){.colour = theme->ramps[RAMP_WAVE][RAMP_LAST / 2], .glyph = U'·'};
    if (shows_noise(replay, cell))
        return shading_of_height(theme, replay->recording->heights[cell],
                                 glyph == GLYPH_WALL ? NO_CUT : replay->recording->field.cut);
    if (glyph == GLYPH_WALL && !replay_has_stage(replay, STAGE_NOISE) && theme->depth >= DEPTH_256)
        return shade_maze_rock(theme, &replay->grid, cell);
    return (Shading){0};
}

void replay_paint(const Theme *theme, Canvas *canvas, Rect area, const GenerationReplay *replay)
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
