#include "view/preview.h"

/* The real painters draw it, from a game in which nothing has happened yet. */
void preview_draw(const Frame *frame, Rect area, const Level *level)
{
    const World *world = &level->world;
    const Session still = {.stage.level = *level,
                           .player = {.at = level->start, .goal = level->goal},
                           .cursor = NO_NODE};
    const Layout layout = {.pane_count = 1, .panes = {area}};
    Point pane = {area.width, area.height};
    Camera camera = {0};
    Backdrop backdrop = {0};
    Frame own = {&still, frame->theme, &layout, &camera, &backdrop, frame->canvas, false};

    if (level->start == NO_NODE || level->goal == NO_NODE || area.width < 8 || area.height < 2)
        return;

    int rung = camera_best_rung(world, pane, &(Zoom){ZOOM_TILES});
    camera_set(&camera, world, pane, rung);
    if (world->is_graph || camera.span.x < camera.size.x || camera.span.y < camera.size.y)
        camera_set(&camera, world, pane, camera_best_rung(world, pane, &(Zoom){ZOOM_OVERVIEW}));

    if (world->is_graph)
        draw_graph(&own, 0);
    else if (backdrop_update(&backdrop, &camera, &world->grid, NULL, &still.revision))
        draw_grid(&own, 0);
    draw_markers(&own, 0);
    backdrop_free(&backdrop);
}
