#include "view/map/map.h"

#include <stdlib.h>

#include "view/map/graph_painter.h"
#include "view/map/grid_painter.h"
#include "view/map/markers.h"

static void paint_in_own_rock(Pane pane, const Scene *scene)
{
    Theme theme = *pane.theme;

    theme_set_rock(&theme, scene->rock);
    pane.theme = &theme;
    grid_paint(&pane, scene);
}

void map_draw(const Pane *pane, const Scene *scene)
{
    const World *world = scene_world(scene);
    const Revision *revision = scene->revision ? scene->revision : &(Revision){0};
    Priority priority = pane->canvas->priority;

    pane->canvas->priority = PRIORITY_SCENERY;
    if (world->is_graph)
        graph_paint(pane, scene);
    else if (backdrop_update(pane->backdrop, pane->camera, &world->grid, scene->fog, revision))
        paint_in_own_rock(*pane, scene);
    pane->canvas->priority = priority;
}

Camera map_whole_camera(const World *world, Point size)
{
    Camera camera = {0};

    camera_set(&camera, world, size, camera_best_rung(world, size, &(Zoom){ZOOM_TILES}));
    if (world->is_graph || !camera_shows_all(&camera))
        camera_set(&camera, world, size, camera_best_rung(world, size, &(Zoom){ZOOM_OVERVIEW}));
    return camera;
}

void map_draw_whole(const Theme *theme, Canvas *canvas, Rect area, const Scene *scene)
{
    Camera camera = map_whole_camera(scene_world(scene), (Point){area.width, area.height});
    Backdrop backdrop = {0};
    Pane pane = {theme, canvas, area, &camera, &backdrop};

    map_draw(&pane, scene);
    markers_draw(&pane, scene);
    backdrop_free(&backdrop);
}

/* The graph's node nearest to a spot, or NO_NODE if the spot is beyond the reach of any label. */
static Node nearest_node(const Camera *camera, const World *world, Point spot)
{
    enum { ROW_WEIGHT = 3 }; /* in columns; labels are wide and flat */
    Node best = NO_NODE;
    int best_distance = camera->label_reach + 2;

    for (Node node = 0; node < world_size(world); node++) {
        Point place = camera_spot_of(camera, world, node);
        int distance = abs(place.x - spot.x) + ROW_WEIGHT * abs(place.y - spot.y);

        if (distance < best_distance) {
            best = node;
            best_distance = distance;
        }
    }
    return best;
}

/*
 * A character of the overview covers several cells. A goal or the start is chosen first, then
 * floor that a player knows of, then the top left cell.
 */
static Node likeliest_cell(const Camera *camera, const Scene *scene, Point spot)
{
    const Grid *grid = scene->fog ? &scene->fog->certain.grid : &scene_world(scene)->grid;
    int shrink = camera->shrink;
    Rect cells = {spot.x * shrink, spot.y * shrink, shrink,
                  shrink * (camera->zoom == ZOOM_OVERVIEW ? 2 : 1)};
    Goals goals = level_goals(scene->level);

    for (size_t i = 0; i <= goals_count(goals); i++) {
        Node node = i < goals_count(goals) ? goals_at(goals, i) : scene->level->start;
        Point end = grid_point(grid, node);

        if (rect_contains(cells, end.x, end.y) && grid_is_open(grid, end.x, end.y))
            return node;
    }
    for (int i = 0; scene->player != NO_NODE && i < cells.width * cells.height; i++) {
        int x = cells.x + i % cells.width;
        int y = cells.y + i / cells.width;

        if (grid_is_open(grid, x, y))
            return grid_node(grid, x, y);
    }
    return grid_node(grid, cells.x, cells.y);
}

Node map_node_at(const Camera *camera, const Scene *scene, Point character)
{
    Point spot = camera_from_pane(camera, character);

    if (!camera_shows(camera, spot))
        return NO_NODE;
    return scene_world(scene)->is_graph ? nearest_node(camera, scene_world(scene), spot)
                                        : likeliest_cell(camera, scene, spot);
}
