#include "view/map/camera.h"

#include <string.h>

enum {
    SHRINK_STEP = 3, /* each rung below the overview multiplies a spot's side by this */
    SMALL_MAP_CELLS = 400,
    STEPS_TO_SPARE = 5, /* after a jump to show the way ahead, before the next */
    EDGE_PARTS = 5,     /* the outer fifth of the view counts as near its edge */
};

/* For graphs, in columns. */
enum {
    LEAST_LABEL_REACH = 5,
    MOST_LABEL_REACH = 8,
    GRAPH_BORDER = 6,
    ROOMY_GRAPH = 76, /* the widest that a picture is made for the sake of its names */
};

static const struct {
    Zoom zoom;
    Point spot;      /* of a grid */
    int graph_scale; /* how many panes wide and high a graph is drawn */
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

    /* A small map whose moves cost 10 and 14 has short whole numbers, which need less room. */
    if (rung == RUNG_NUMBERS && world->rules.costs == COSTS_10_14 &&
        grid_size(&world->grid) <= SMALL_MAP_CELLS)
        spot.x = NARROW_CARD;
    return spot;
}

/* The fewest cells along a spot's side with which the whole grid fits the pane. */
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

/* Whether the names and sums of all the nodes would cover little enough of the pane. */
static bool has_room_for_sums(const Graph *graph, Point pane)
{
    enum { SUM_COLUMNS = 10, MOST_PERCENT = 28 };
    size_t columns = 0;

    for (size_t i = 0; i < graph->nodes.count; i++)
        columns += strlen(graph->nodes.items[i].name) + SUM_COLUMNS;
    return 100 * columns <= MOST_PERCENT * (size_t)pane.x * (size_t)pane.y;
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
        /* These only enlarge the rung below, which is no use if the level then does not fit. */
        bool optional =
            rung == RUNG_LARGE_TILES || (rung == RUNG_LARGE_NUMBERS && !world->is_graph);

        if (!optional || shows_whole(world, camera->pane, rung))
            return rung;
    }
    return camera->rung;
}

static void find_graph_bounds(Camera *camera, const Graph *graph)
{
    const GraphNode *nodes = graph->nodes.items;
    int64_t right = camera->left = nodes[0].x;
    int64_t bottom = camera->top = nodes[0].y;
    int reach = LEAST_LABEL_REACH;

    for (size_t i = 0; i < graph->nodes.count; i++) {
        camera->left = MIN(camera->left, nodes[i].x);
        camera->top = MIN(camera->top, nodes[i].y);
        right = MAX(right, nodes[i].x);
        bottom = MAX(bottom, nodes[i].y);
        reach = MAX(reach, (int)strlen(nodes[i].name) / 2 + 2);
    }
    camera->label_reach = MIN(MIN(reach, MOST_LABEL_REACH), camera->pane.x / 4);
    camera->across = right - camera->left;
    camera->down = bottom - camera->top;
}

/* A graph is stretched to fill the pane, but to no more than twice or half its true proportions. */
static void measure_graph(Camera *camera, const Graph *graph)
{
    find_graph_bounds(camera, graph);

    /* Columns for each row at its true proportions, since a character is twice as tall as wide. */
    double shape = 2.0 * (double)MAX(camera->across, 1) / (double)MAX(camera->down, 1);
    double columns = MIN(camera->pane.x, 2 * shape * camera->pane.y + 2 * camera->label_reach + 1);

    /* Close up, a narrow pane scrolls rather than run the names together. */
    size_t for_names = MIN(graph->nodes.count * (size_t)camera->label_reach, ROOMY_GRAPH);
    if (camera->rung > RUNG_OVERVIEW && columns == camera->pane.x)
        columns = MAX(columns, (double)for_names);

    /* Even a flat graph has three rows: its own, and one on each side for labels. */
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

/* Along one axis. An edge of the view does not count where the picture ends there too. */
static bool near_edge(int at, int origin, int span, int size)
{
    int border = span / EDGE_PARTS;

    return (origin > 0 && at < origin + border) ||
           (origin + span < size && at >= origin + span - border);
}

bool camera_is_losing(const Camera *camera, Point spot)
{
    return near_edge(spot.x, camera->origin.x, camera->span.x, camera->size.x) ||
           near_edge(spot.y, camera->origin.y, camera->span.y, camera->size.y);
}

/* How many spots there are ahead, along one axis, after a jump. It keeps clear of the rear edge. */
static int room_ahead(int span, int reach)
{
    return CLAMP(reach + STEPS_TO_SPARE, span / 2, MAX(span - 2 - span / EDGE_PARTS, span / 2));
}

/* Along one axis. A view too small for all of `reach` settles for what a jump could show. */
static bool hides_way_ahead(int at, int heading, int reach, int origin, int span)
{
    int farthest = at + heading * MIN(reach, room_ahead(span, reach) - 1);

    return heading && (farthest < origin || farthest >= origin + span);
}

static int origin_looking_ahead(int at, int heading, int reach, int span, int size)
{
    int ahead = room_ahead(span, reach);
    int before = heading < 0 ? ahead : heading > 0 ? span - 1 - ahead : span / 2;

    return CLAMP(at - before, 0, size - span);
}

bool camera_look_ahead(Camera *camera, Point spot, Point heading, Point reach)
{
    Point was = camera->origin;

    if (camera_is_losing(camera, spot) ||
        hides_way_ahead(spot.x, heading.x, reach.x, was.x, camera->span.x) ||
        hides_way_ahead(spot.y, heading.y, reach.y, was.y, camera->span.y))
        camera->origin = (Point){
            origin_looking_ahead(spot.x, heading.x, reach.x, camera->span.x, camera->size.x),
            origin_looking_ahead(spot.y, heading.y, reach.y, camera->span.y, camera->size.y)};
    return camera->origin.x != was.x || camera->origin.y != was.y;
}

/* Scales an offset within `extent` to one within `room`. With no extent, it is the middle. */
static int spread(int64_t offset, int64_t extent, int room)
{
    return extent ? (int)((offset * MAX(room, 0) + extent / 2) / extent) : room / 2;
}

/* The spots left clear at each side of a graph, for the labels of its outermost nodes. */
static Point graph_border(const Camera *camera)
{
    enum { PANE_COLUMNS_EACH = 12, PANE_ROWS_EACH = 21 }; /* a larger pane has a wider border */
    int columns = MAX(MIN(camera->label_reach, GRAPH_BORDER), camera->pane.x / PANE_COLUMNS_EACH);
    int rows = camera->pane.y / PANE_ROWS_EACH;

    /* It never takes more than half of the picture's width, or a quarter of its height. */
    return (Point){MIN(columns, camera->size.x / 4), MIN(rows, camera->size.y / 8)};
}

Point camera_spot_of(const Camera *camera, const World *world, Node node)
{
    if (!world->is_graph) {
        Point cell = grid_point(&world->grid, node);

        return (Point){cell.x / camera->shrink, cell.y / camera->shrink};
    }

    /* The last row is left for labels even where there is no border. */
    const GraphNode *place = &world->graph.nodes.items[node];
    Point border = graph_border(camera);
    Point room = {camera->size.x - 1 - 2 * border.x, camera->size.y - 2 - 2 * border.y};
    return (Point){border.x + spread(place->x - camera->left, camera->across, room.x),
                   border.y + spread(place->y - camera->top, camera->down, room.y)};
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
