#include "export/picture/render_graph.h"

#include <math.h>

#include "export/picture/font.h"

/* With more than this there is no room for names, or for costs. */
enum { MOST_NAMED = 120, MOST_COSTED = 80, MOST_LARGE_NAMED = 40 };

/* With more than this the edges would be a solid mass. */
enum { MOST_EDGES = 50000 };

typedef struct {
    Bitmap *bitmap;
    const Theme *theme;
    const Scene *scene;
    const Graph *graph;
    int scale; /* pixels to a dot of the lettering; 0 if there is none */
    Position low, high;
    Rect room; /* for the centres of nodes */
} Chart;

static void measure(Chart *chart)
{
    const World *world = scene_world(chart->scene);
    const Bitmap *bitmap = chart->bitmap;
    size_t count = world_size(world);
    Point margin = {bitmap->width / 12, bitmap->height / 12};

    chart->scale = count > MOST_NAMED ? 0 : bitmap->width / (count > MOST_LARGE_NAMED ? 900 : 450);
    chart->room =
        (Rect){margin.x, margin.y, bitmap->width - 2 * margin.x, bitmap->height - 2 * margin.y};
    chart->low = chart->high = world_position(world, 0);
    for (Node node = 1; node < count; node++) {
        Position at = world_position(world, node);

        chart->low = (Position){fmin(chart->low.x, at.x), fmin(chart->low.y, at.y)};
        chart->high = (Position){fmax(chart->high.x, at.x), fmax(chart->high.y, at.y)};
    }
}

static int spread(double value, double low, double high, int room)
{
    return high > low ? (int)lround((value - low) / (high - low) * room) : room / 2;
}

static Point place_of(const Chart *chart, Node node)
{
    Position at = world_position(scene_world(chart->scene), node);

    return (Point){chart->room.x + spread(at.x, chart->low.x, chart->high.x, chart->room.width),
                   chart->room.y + spread(at.y, chart->low.y, chart->high.y, chart->room.height)};
}

static Point between(const Chart *chart, Node a, Node b, int percent)
{
    Point from = place_of(chart, a);
    Point to = place_of(chart, b);

    return (Point){from.x + (to.x - from.x) * percent / 100,
                   from.y + (to.y - from.y) * percent / 100};
}

static void draw_edge(const Chart *chart, Node a, Node b, int radius, Colour colour)
{
    bitmap_line(chart->bitmap, place_of(chart, a), place_of(chart, b), radius, colour);
}

static void draw_arrowhead(const Chart *chart, const Road *road)
{
    Point from = place_of(chart, road->a);
    Point tip = between(chart, road->a, road->b, 78);
    double back = atan2(from.y - tip.y, from.x - tip.x);
    int length = 4 + 4 * chart->scale;

    for (int side = -1; side <= 1; side += 2) {
        Point end = {tip.x + (int)lround(length * cos(back + side * 0.5)),
                     tip.y + (int)lround(length * sin(back + side * 0.5))};

        bitmap_line(chart->bitmap, tip, end, chart->scale / 2, chart->theme->roles[ROLE_TEXT]);
    }
}

static void draw_label(const Chart *chart, Point at, const char *text, int padding, Ink ink)
{
    Rect box = font_bounds(at, chart->scale, text);
    int shift = CLAMP(box.x, padding, chart->bitmap->width - padding - box.width) - box.x;

    box = (Rect){box.x + shift - padding, box.y - padding, box.width + 2 * padding,
                 box.height + 2 * padding};
    bitmap_fill(chart->bitmap, box, ink.bg);
    font_draw(chart->bitmap, (Point){at.x + shift, at.y}, chart->scale, text, ink.fg);
}

static void draw_edges(const Chart *chart)
{
    const Scene *scene = chart->scene;
    const Road *roads = chart->graph->roads.items;
    size_t count = chart->graph->roads.count <= MOST_EDGES ? chart->graph->roads.count : 0;
    char cost[DECIMAL_SIZE];

    for (size_t i = 0; i < count; i++)
        draw_edge(chart, roads[i].a, roads[i].b, chart->scale / 2, chart->theme->roles[ROLE_FAINT]);
    for (Node node = 0; count && node < chart->graph->nodes.count; node++) {
        Visit visit = scene_visit(scene, node);

        if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE)
            draw_edge(chart, visit.parent, node, chart->scale,
                      patch_colour(chart->theme, NULL, scene_patch(scene, node)));
    }
    for (size_t i = 1; scene->path_count && i < scene->paths[0].count; i++)
        draw_edge(chart, scene->paths[0].nodes[i - 1], scene->paths[0].nodes[i], chart->scale + 1,
                  chart->theme->roles[ROLE_PATH]);
    for (size_t i = 0; i < count; i++) {
        if (roads[i].one_way)
            draw_arrowhead(chart, &roads[i]);

        /* A one-way edge's cost is nearer its arrow, which keeps it clear of the way back. */
        if (chart->scale && count <= MOST_COSTED)
            draw_label(chart, between(chart, roads[i].a, roads[i].b, roads[i].one_way ? 62 : 50),
                       world_format_cost(scene_world(scene), roads[i].cost, 2, cost), chart->scale,
                       theme_text(chart->theme, ROLE_MUTED));
    }
}

static void draw_node(const Chart *chart, Node node, Colour colour)
{
    if (chart->scale)
        draw_label(chart, place_of(chart, node), chart->graph->nodes.items[node].name,
                   3 * chart->scale, theme_on(chart->theme, colour));
    else
        bitmap_disc(chart->bitmap, place_of(chart, node), chart->bitmap->width / 400, colour);
}

static void draw_nodes(const Chart *chart)
{
    const Scene *scene = chart->scene;
    const Colour *roles = chart->theme->roles;
    Goals goals = level_goals(scene->level);

    for (Node node = 0; node < chart->graph->nodes.count; node++) {
        Visit visit = scene_visit(scene, node);

        draw_node(chart, node,
                  visit.state == VISIT_UNSEEN
                      ? roles[ROLE_ROCK_RIM]
                      : patch_colour(chart->theme, NULL, scene_patch(scene, node)));
    }
    for (size_t i = 0; scene->path_count && i < scene->paths[0].count; i++)
        draw_node(chart, scene->paths[0].nodes[i], roles[ROLE_PATH]);
    draw_node(chart, scene->level->start, roles[ROLE_START]);
    for (size_t i = 0; i < goals_count(goals); i++)
        draw_node(chart, goals_at(goals, i), roles[ROLE_GOAL]);
}

void render_graph(Bitmap *bitmap, const Theme *theme, const Scene *scene)
{
    Chart chart = {
        .bitmap = bitmap, .theme = theme, .scene = scene, .graph = &scene_world(scene)->graph};

    measure(&chart);
    bitmap_fill(bitmap, (Rect){0, 0, bitmap->width, bitmap->height}, theme->roles[ROLE_PAGE]);
    draw_edges(&chart);
    draw_nodes(&chart);
}
