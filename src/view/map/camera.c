#include "view/map/camera.h"

#include <string.h>

enum { SHRINK_STEP = 3, MOST_LABEL = 8, GRAPH_BORDER = 6, ROOMY_GRAPH = 76 };

static const struct {
    Zoom zoom;
    Point spot;
    int graph_scale;
} rungs[] = {
    [RUNG_OVERVIEW] = {ZOOM_OVERVIEW, {1, 1}, 1},       [RUNG_TILES] = {ZOOM_TILES, {2, 2}, 1},
    [RUNG_LARGE_TILES] = {ZOOM_TILES, {4, 4}, 1},       [RUNG_NUMBERS] = {ZOOM_NUMBERS, {10, 6}, 1},
    [RUNG_LARGE_NUMBERS] = {ZOOM_NUMBERS, {14, 10}, 3},
};

static int divide_up(int a, int b)
{
    return (a + b - 1) / b;
}

static Point spot_size(const World *world, int rung)
{
    Point spot = rungs[MAX(rung, RUNG_OVERVIEW)].spot;

    /* A small map at classroom costs has short whole numbers. */
    if (rung == RUNG_NUMBERS && world->rules.costs == COSTS_10_14 && grid_size(&world->grid) <= 400)
        spot.x = 7;
    return spot;
}

static int whole_shrink(const Grid *grid, Point pane)
{
    return MAX(divide_up(grid->width, pane.x), divide_up(grid->height, 2 * pane.y));
}

static int lowest_rung(const World *world, Point pane)
{
    int rung = RUNG_OVERVIEW;

    for (int shrink = 1; !world->is_graph && shrink < whole_shrink(&world->grid, pane);
         shrink *= SHRINK_STEP)
        rung--;
    return rung;
}

/* Whether every node's name, its given h and its sum would leave the edges in plain view. */
static bool has_room_for_sums(const Graph *graph, Point pane)
{
    enum { SUM_COLUMNS = 10, H_COLUMNS = 5, SHARE_OF_PANE = 5 };
    size_t columns = 0;

    for (size_t i = 0; i < graph->nodes.count; i++)
        columns += strlen(graph->nodes.items[i].name) + SUM_COLUMNS +
                   (graph->has_estimates ? H_COLUMNS : 0);
    return columns * SHARE_OF_PANE <= (size_t)pane.x * (size_t)pane.y;
}

static bool shows_whole(const World *world, Point pane, int rung)
{
    if (world->is_graph)
        return rung != RUNG_LARGE_TILES && rungs[rung].graph_scale == 1;
    Point spot = spot_size(world, rung);
    return world->grid.width * spot.x <= pane.x && world->grid.height * spot.y <= 2 * pane.y;
}

int camera_best_rung(const World *world, Point pane, const Zoom *zoom)
{
    int smallest = RUNG_OVERVIEW;

    for (int rung = RUNG_LARGE_NUMBERS; rung >= RUNG_OVERVIEW; rung--) {
        if (zoom && rungs[rung].zoom != *zoom)
            continue;
        if (!zoom && rung == RUNG_NUMBERS && world->is_graph &&
            !has_room_for_sums(&world->graph, pane))
            continue;
        if (shows_whole(world, pane, rung))
            return rung;
        smallest = rung;
    }
    /* A cave a little too large is better followed by the camera than blurred. */
    if (smallest > RUNG_OVERVIEW || (!zoom && whole_shrink(&world->grid, pane) <= 2))
        return smallest;
    return lowest_rung(world, pane);
}

int camera_next_rung(const Camera *camera, const World *world, int direction)
{
    int lowest = lowest_rung(world, camera->pane);

    for (int rung = camera->rung + direction; rung >= lowest && rung <= RUNG_LARGE_NUMBERS;
         rung += direction) {
        bool optional =
            rung == RUNG_LARGE_TILES || (rung == RUNG_LARGE_NUMBERS && !world->is_graph);

        if (!optional || shows_whole(world, camera->pane, rung))
            return rung;
    }
    return camera->rung;
}

static void measure_graph(Camera *camera, const Graph *graph)
{
    const GraphNode *nodes = graph->nodes.items;
    int64_t right = camera->left = nodes[0].x;
    int64_t bottom = camera->top = nodes[0].y;

    camera->label = 0;
    for (size_t i = 0; i < graph->nodes.count; i++) {
        camera->left = MIN(camera->left, nodes[i].x);
        camera->top = MIN(camera->top, nodes[i].y);
        right = MAX(right, nodes[i].x);
        bottom = MAX(bottom, nodes[i].y);
        camera->label = MAX(camera->label, (int)strlen(nodes[i].name) / 2 + 2);
    }
    camera->label = MIN(CLAMP(camera->label, 5, MOST_LABEL), camera->pane.x / 4);
    camera->across = right - camera->left;
    camera->down = bottom - camera->top;

    /* Stretched to fill the pane, but to no more than twice or half its true proportions. */
    double shape = 2.0 * (double)MAX(camera->across, 1) / (double)MAX(camera->down, 1);
    double columns = MIN(camera->pane.x, 2 * shape * camera->pane.y + 2 * camera->label + 1);

    /* Close up, a narrow pane scrolls rather than run the names together. */
    if (camera->rung > RUNG_OVERVIEW && columns == camera->pane.x)
        columns =
            MAX(columns, (double)MIN(graph->nodes.count * (size_t)camera->label, ROOMY_GRAPH));

    double rows = MIN(camera->pane.y, 2 * MAX(columns, camera->pane.x) / shape + 3);
    int scale = rungs[camera->rung].graph_scale;

    camera->size = (Point){(int)columns * scale, (int)rows * scale};
    camera->spot = (Point){1, 2};
}

static void measure_grid(Camera *camera, const World *world)
{
    const Grid *grid = &world->grid;

    for (int rung = camera->rung; rung < RUNG_OVERVIEW; rung++)
        camera->shrink = MIN(camera->shrink * SHRINK_STEP, whole_shrink(grid, camera->pane));
    camera->size =
        (Point){divide_up(grid->width, camera->shrink), divide_up(grid->height, camera->shrink)};
    camera->spot = spot_size(world, camera->rung);
}

static int rescale(int value, int from, int to)
{
    return from ? (int)((int64_t)value * to / from) : 0;
}

void camera_set(Camera *camera, const World *world, Point pane, int rung)
{
    Point old_size = camera->size;
    Point middle = {camera->origin.x + camera->span.x / 2, camera->origin.y + camera->span.y / 2};

    camera->pane = pane;
    camera->rung = MAX(rung, lowest_rung(world, pane));
    camera->zoom = rungs[MAX(rung, RUNG_OVERVIEW)].zoom;
    camera->shrink = 1;
    if (world->is_graph)
        measure_graph(camera, &world->graph);
    else
        measure_grid(camera, world);

    camera->span.x = MIN(camera->size.x, pane.x / camera->spot.x);
    camera->span.y = MIN(camera->size.y, 2 * pane.y / camera->spot.y);
    camera->margin.x = (pane.x - camera->span.x * camera->spot.x) / 2;
    camera->margin.y = (2 * pane.y - camera->span.y * camera->spot.y) / 4;
    camera_centre(camera, (Point){rescale(middle.x, old_size.x, camera->size.x),
                                  rescale(middle.y, old_size.y, camera->size.y)});
}

void camera_place(Camera *camera, Point spot, Point character)
{
    Point there = camera_from_pane(camera, character);

    camera->origin.x =
        CLAMP(camera->origin.x + spot.x - there.x, 0, camera->size.x - camera->span.x);
    camera->origin.y =
        CLAMP(camera->origin.y + spot.y - there.y, 0, camera->size.y - camera->span.y);
}

void camera_centre(Camera *camera, Point spot)
{
    camera_place(camera, spot, (Point){camera->pane.x / 2, camera->pane.y / 2});
}

static bool near_edge(int at, int origin, int span, int size)
{
    int border = span / 5;

    return (origin > 0 && at < origin + border) ||
           (origin + span < size && at >= origin + span - border);
}

bool camera_is_losing(const Camera *camera, Point spot)
{
    return near_edge(spot.x, camera->origin.x, camera->span.x, camera->size.x) ||
           near_edge(spot.y, camera->origin.y, camera->span.y, camera->size.y);
}

static int spread(int64_t offset, int64_t extent, int room)
{
    return extent ? (int)((offset * MAX(room, 0) + extent / 2) / extent) : room / 2;
}

Point camera_spot_of(const Camera *camera, const World *world, Node node)
{
    if (!world->is_graph) {
        Point cell = grid_point(&world->grid, node);

        return (Point){cell.x / camera->shrink, cell.y / camera->shrink};
    }

    /* A border is left for the labels of the outermost nodes, and at least the last row. */
    const GraphNode *place = &world->graph.nodes.items[node];
    Point border = {MAX(MIN(camera->label, GRAPH_BORDER), camera->pane.x / 12),
                    camera->pane.y / 21};
    border = (Point){MIN(border.x, camera->size.x / 4), MIN(border.y, camera->size.y / 8)};
    return (Point){
        border.x +
            spread(place->x - camera->left, camera->across, camera->size.x - 1 - 2 * border.x),
        border.y + spread(place->y - camera->top, camera->down, camera->size.y - 2 - 2 * border.y)};
}

Point camera_to_pane(const Camera *camera, Point spot)
{
    return (Point){camera->margin.x + (spot.x - camera->origin.x) * camera->spot.x,
                   camera->margin.y + divide_down((spot.y - camera->origin.y) * camera->spot.y, 2)};
}

Point camera_from_pane(const Camera *camera, Point character)
{
    return (Point){camera->origin.x + divide_down(character.x - camera->margin.x, camera->spot.x),
                   camera->origin.y +
                       divide_down(2 * (character.y - camera->margin.y), camera->spot.y)};
}
