#include "export/picture/render_graph.h"

#include <math.h>

#include "export/picture/font.h"

/* With more nodes than these, names are drawn small, and then not at all. */
enum { MOST_LARGE_NAMED = 40, MOST_NAMED = 120 };

/* With more edges than these, costs are left out, and then the edges, which would be one blot. */
enum { MOST_COSTED = 80, MOST_EDGES = 50000 };

/* How far along an edge things are drawn, in percent. */
enum { COST_AT = 50, ONE_WAY_COST_AT = 62, ARROW_AT = 78 };

typedef struct {
    Bitmap *bitmap;
    const Theme *theme;
    const Scene *scene;
    const Graph *graph;
    int scale;          /* pixels to a dot of the lettering; 0 if there is none */
    Position low, high; /* the corners of the box around all nodes, in the graph's coordinates */
    Rect room;          /* the pixels onto which that box is stretched */
} GraphPicture;

static void measure(GraphPicture *picture)
{
    const World *world = scene_world(picture->scene);
    const Bitmap *bitmap = picture->bitmap;
    size_t count = world_size(world);
    Point margin = {bitmap->width / 12, bitmap->height / 12};

    picture->scale =
        count > MOST_NAMED ? 0 : bitmap->width / (count > MOST_LARGE_NAMED ? 900 : 450);
    picture->room =
        (Rect){margin.x, margin.y, bitmap->width - 2 * margin.x, bitmap->height - 2 * margin.y};
    picture->low = picture->high = world_position(world, 0);
    for (Node node = 1; node < count; node++) {
        Position at = world_position(world, node);

        picture->low = (Position){fmin(picture->low.x, at.x), fmin(picture->low.y, at.y)};
        picture->high = (Position){fmax(picture->high.x, at.x), fmax(picture->high.y, at.y)};
    }
}

static int spread(double value, double low, double high, int room)
{
    return high > low ? (int)lround((value - low) / (high - low) * room) : room / 2;
}

static Point place_of(const GraphPicture *picture, Node node)
{
    Position at = world_position(scene_world(picture->scene), node);

    return (Point){
        picture->room.x + spread(at.x, picture->low.x, picture->high.x, picture->room.width),
        picture->room.y + spread(at.y, picture->low.y, picture->high.y, picture->room.height)};
}

static Point between(const GraphPicture *picture, Node a, Node b, int percent)
{
    Point from = place_of(picture, a);
    Point to = place_of(picture, b);

    return (Point){from.x + (to.x - from.x) * percent / 100,
                   from.y + (to.y - from.y) * percent / 100};
}

static void draw_edge(const GraphPicture *picture, Node a, Node b, int radius, Colour colour)
{
    bitmap_line(picture->bitmap, place_of(picture, a), place_of(picture, b), radius, colour);
}

static void draw_arrowhead(const GraphPicture *picture, const Road *road)
{
    Point from = place_of(picture, road->a);
    Point tip = between(picture, road->a, road->b, ARROW_AT);
    double back = atan2(from.y - tip.y, from.x - tip.x);
    int length = 4 + 4 * picture->scale;

    for (int side = -1; side <= 1; side += 2) {
        Point end = {tip.x + (int)lround(length * cos(back + side * 0.5)),
                     tip.y + (int)lround(length * sin(back + side * 0.5))};

        bitmap_line(picture->bitmap, tip, end, picture->scale / 2,
                    picture->theme->roles[ROLE_TEXT]);
    }
}

static void draw_label(const GraphPicture *picture, Point at, const char *text, int padding,
                       Ink ink)
{
    Rect box = font_bounds(at, picture->scale, text);
    int shift = CLAMP(box.x, padding, picture->bitmap->width - padding - box.width) - box.x;

    box = (Rect){box.x + shift - padding, box.y - padding, box.width + 2 * padding,
                 box.height + 2 * padding};
    bitmap_fill(picture->bitmap, box, ink.bg);
    font_draw(picture->bitmap, (Point){at.x + shift, at.y}, picture->scale, text, ink.fg);
}

static void draw_edges(const GraphPicture *picture)
{
    const Scene *scene = picture->scene;
    const Road *roads = picture->graph->roads.items;
    size_t count = picture->graph->roads.count <= MOST_EDGES ? picture->graph->roads.count : 0;
    char cost[DECIMAL_SIZE];

    for (size_t i = 0; i < count; i++)
        draw_edge(picture, roads[i].a, roads[i].b, picture->scale / 2,
                  picture->theme->roles[ROLE_FAINT]);
    for (Node node = 0; count && node < picture->graph->nodes.count; node++) {
        Visit visit = scene_visit(scene, node);

        if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE)
            draw_edge(picture, visit.parent, node, picture->scale,
                      patch_colour(picture->theme, NULL, scene_patch(scene, node)));
    }
    for (size_t i = 1; scene->path_count && i < scene->paths[0].count; i++)
        draw_edge(picture, scene->paths[0].nodes[i - 1], scene->paths[0].nodes[i],
                  picture->scale + 1, picture->theme->roles[ROLE_PATH]);
    for (size_t i = 0; i < count; i++) {
        if (roads[i].one_way)
            draw_arrowhead(picture, &roads[i]);

        /* A one-way edge's cost is off centre, so that it does not cover the opposite edge's. */
        if (picture->scale && count <= MOST_COSTED)
            draw_label(picture,
                       between(picture, roads[i].a, roads[i].b,
                               roads[i].one_way ? ONE_WAY_COST_AT : COST_AT),
                       world_format_cost(scene_world(scene), roads[i].cost, 2, cost),
                       picture->scale, theme_text(picture->theme, ROLE_MUTED));
    }
}

static void draw_node(const GraphPicture *picture, Node node, Colour colour)
{
    if (picture->scale)
        draw_label(picture, place_of(picture, node), picture->graph->nodes.items[node].name,
                   3 * picture->scale, theme_on(picture->theme, colour));
    else
        bitmap_disc(picture->bitmap, place_of(picture, node), picture->bitmap->width / 400, colour);
}

static void draw_nodes(const GraphPicture *picture)
{
    const Scene *scene = picture->scene;
    const Colour *roles = picture->theme->roles;
    Goals goals = level_goals(scene->level);

    for (Node node = 0; node < picture->graph->nodes.count; node++) {
        Visit visit = scene_visit(scene, node);

        draw_node(picture, node,
                  visit.state == VISIT_UNSEEN
                      ? roles[ROLE_ROCK_RIM]
                      : patch_colour(picture->theme, NULL, scene_patch(scene, node)));
    }
    for (size_t i = 0; scene->path_count && i < scene->paths[0].count; i++)
        draw_node(picture, scene->paths[0].nodes[i], roles[ROLE_PATH]);
    draw_node(picture, scene->level->start, roles[ROLE_START]);
    for (size_t i = 0; i < goals_count(goals); i++)
        draw_node(picture, goals_at(goals, i), roles[ROLE_GOAL]);
}

void render_graph(Bitmap *bitmap, const Theme *theme, const Scene *scene)
{
    GraphPicture picture = {
        .bitmap = bitmap, .theme = theme, .scene = scene, .graph = &scene_world(scene)->graph};

    measure(&picture);
    bitmap_fill(bitmap, (Rect){0, 0, bitmap->width, bitmap->height}, theme->roles[ROLE_PAGE]);
    draw_edges(&picture);
    draw_nodes(&picture);
}
