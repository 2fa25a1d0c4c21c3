#include "export/diagram/graph_diagram.h"

#include <math.h>
#include <stdio.h>

#include "view/phrases.h"

/* With more edges than these, costs are left out, and then the edges, which would be one blot. */
enum { MOST_COSTED = 160, MOST_EDGES = 50000 };

enum {
    LARGEST_EM = 22,
    MODEST_EM = 13,
    SMALLEST_EM = 7,
    DOT_EM = 3
};                         /* the size of the lettering */
enum { NUMBER_WIDTH = 7 }; /* characters */

/* In ems. */
static const double widest_name = 14, padding = 0.5, numbers_size = 0.92;

typedef struct {
    const Slide *slide;
    const World *world;
    Extent area;
    Position low, high; /* the corners of the box around all nodes, in the graph's coordinates */
    bool named, numbered;
    double em;

    /* In ems. They hold for the whole search, so that nothing moves from one step to the next. */
    double widths[GRAPH_DIAGRAM_MOST_NAMED], widest, height;

    Extent costs[MOST_COSTED]; /* the labels of the edges so far */
} GraphDiagram;

static double spread(double value, double low, double high)
{
    return high > low ? (value - low) / (high - low) : 0.5;
}

static Position place_of(const GraphDiagram *graph, Node node)
{
    Position at = world_position(graph->world, node);
    Extent room = extent_around(extent_point(graph->area, 0.5, 0.5),
                                graph->area.width - graph->widest * graph->em,
                                graph->area.height - graph->height * graph->em);

    return extent_point(room, spread(at.x, graph->low.x, graph->high.x),
                        spread(at.y, graph->low.y, graph->high.y));
}

static Extent box_of(const GraphDiagram *graph, Node node)
{
    return extent_around(place_of(graph, node),
                         (graph->named ? graph->widths[node] : graph->widest) * graph->em,
                         graph->height * graph->em);
}

static bool overlap(Extent a, Extent b, double gap)
{
    return a.x < b.x + b.width + gap && b.x < a.x + a.width + gap &&
           a.y < b.y + b.height + gap / 2 && b.y < a.y + a.height + gap / 2;
}

/* Whether two boxes are too close for a cost to go between them. */
static bool is_crowded(const GraphDiagram *graph)
{
    for (Node a = 0; a < world_size(graph->world); a++) {
        for (Node b = 0; b < a; b++) {
            if (overlap(box_of(graph, a), box_of(graph, b), 1.4 * graph->em))
                return true;
        }
    }
    return false;
}

/* Whether an edge is mostly covered by its own two boxes, or runs under that of another node. */
static bool hides_an_edge(const GraphDiagram *graph)
{
    enum { SAMPLES = 24 };
    const Road *roads = graph->world->graph.roads.items;

    for (size_t i = 0; i < MIN(graph->world->graph.roads.count, MOST_COSTED); i++) {
        Position from = place_of(graph, roads[i].a), to = place_of(graph, roads[i].b);

        if (roads[i].a != roads[i].b &&
            overlap(box_of(graph, roads[i].a), box_of(graph, roads[i].b), 3 * graph->em))
            return true;
        for (Node node = 0; node < world_size(graph->world); node++) {
            Extent box = box_of(graph, node);

            for (int j = 1; j < SAMPLES && node != roads[i].a && node != roads[i].b; j++) {
                Position at = position_between(from, to, (double)j / SAMPLES);

                if (overlap(box, (Extent){at.x, at.y, 0, 0}, 0.6 * graph->em))
                    return true;
            }
        }
    }
    return false;
}

/* "140+253=393" where f is that sum. Otherwise each number has its name: "g 140, depth 2". */
static const char *numbers_text(const Slide *slide, NodeNumbers numbers, char out[2 * PHRASE_SIZE])
{
    if (*numbers.g && *numbers.h)
        snprintf(out, 2 * (size_t)PHRASE_SIZE, "%s+%s=%s", numbers.g, numbers.h, numbers.f);
    else if (*numbers.f)
        snprintf(out, 2 * (size_t)PHRASE_SIZE, "%s%s%s%s %s", *numbers.g ? "g " : "", numbers.g,
                 *numbers.g ? ", " : "", slide->algorithm->f_name, numbers.f);
    else
        snprintf(out, 2 * (size_t)PHRASE_SIZE, "%s%s", *numbers.h ? "h " : "", numbers.h);
    return out;
}

/* About as wide as any node's numbers become in the course of the search, in ems. */
static double numbers_width(const Slide *slide)
{
    const History *history = slide->scene->history;
    const World *world = scene_world(slide->scene);
    NodeNumbers numbers = slide_number_names(slide);
    char text[2 * PHRASE_SIZE];

    if (!history)
        return numbers_size * lettering_width("h 000");

    const Cost *high = history_outcome(history)->high;
    if (*numbers.g)
        phrase_cost(world, high[SHADE_G], NUMBER_WIDTH, numbers.g);
    if (*numbers.h)
        phrase_cost(world, high[SHADE_H], NUMBER_WIDTH, numbers.h);
    phrase_cost(world, high[SHADE_F], NUMBER_WIDTH, numbers.f);
    return numbers_size * lettering_width(numbers_text(slide, numbers, text));
}

/* Finds the graph's bounds, and the largest lettering that keeps its boxes apart. */
static void measure(GraphDiagram *graph)
{
    const World *world = graph->world;
    double least_width = graph->numbered ? numbers_width(graph->slide) : 1;

    graph->low = graph->high = world_position(world, 0);
    for (Node node = 1; node < world_size(world); node++) {
        Position at = world_position(world, node);

        graph->low = (Position){fmin(graph->low.x, at.x), fmin(graph->low.y, at.y)};
        graph->high = (Position){fmax(graph->high.x, at.x), fmax(graph->high.y, at.y)};
    }
    graph->widest = graph->height = 2;
    graph->em = DOT_EM;
    if (!graph->named)
        return;

    for (Node node = 0; node < world_size(world); node++) {
        double name = lettering_width(world->graph.nodes.items[node].name);

        graph->widths[node] = MAX(MIN(1.05 * name, widest_name), least_width) + 2 * padding;
        graph->widest = MAX(graph->widest, graph->widths[node]);
    }
    graph->height = graph->numbered ? 2.7 : 1.9;
    graph->em = LARGEST_EM;
    while (graph->em > SMALLEST_EM &&
           (is_crowded(graph) || (graph->em > MODEST_EM && hides_an_edge(graph))))
        graph->em--;
}

static bool has_arc(const Graph *graph, Node from, Node to)
{
    for (size_t i = 0; i < graph->roads.count; i++) {
        const Road *road = &graph->roads.items[i];

        if (road->one_way && road->a == from && road->b == to)
            return true;
    }
    return false;
}

/* From centre to centre. Two one-way edges that run opposite ways each keep to their right. */
static PenStroke line_of(const GraphDiagram *graph, Node a, Node b)
{
    const Graph *roads = &graph->world->graph;
    Position from = place_of(graph, a), to = place_of(graph, b);
    double length = hypot(to.x - from.x, to.y - from.y);

    if (length == 0 || roads->roads.count > MOST_COSTED || !has_arc(roads, b, a))
        return (PenStroke){from, to};

    double aside = 0.55 * graph->em / length;
    double dx = (from.y - to.y) * aside, dy = (to.x - from.x) * aside;
    return (PenStroke){{from.x + dx, from.y + dy}, {to.x + dx, to.y + dy}};
}

/* The point at which a line from `inside` towards `other` leaves the box. */
static Position leave_box(Extent box, Position inside, Position other)
{
    Position corner = extent_point(box, other.x > inside.x, other.y > inside.y);
    double beyond = fmax((other.x - inside.x) / (corner.x - inside.x),
                         (other.y - inside.y) / (corner.y - inside.y));

    return position_between(inside, other, 1 / fmax(beyond, 1));
}

/* The part of an edge that shows between its two boxes. */
static PenStroke visible_part(const GraphDiagram *graph, Node a, Node b)
{
    PenStroke line = line_of(graph, a, b);

    return (PenStroke){leave_box(box_of(graph, a), line.from, line.to),
                       leave_box(box_of(graph, b), line.to, line.from)};
}

static void draw_edge(const GraphDiagram *graph, Node a, Node b, double ems, ColourRole role)
{
    PenStroke line = line_of(graph, a, b);

    pen_line(graph->slide->pen, line.from, line.to, ems * graph->em,
             graph->slide->theme->roles[role]);
}

/* Whether a label would cover a node, or one of the first `count` costs. */
static bool is_taken(const GraphDiagram *graph, Extent label, size_t count)
{
    for (Node node = 0; node < world_size(graph->world); node++) {
        if (overlap(label, box_of(graph, node), 0))
            return true;
    }
    for (size_t i = 0; i < count; i++) {
        if (overlap(label, graph->costs[i], 0))
            return true;
    }
    return false;
}

/*
 * A cost goes in the middle of its edge if there is room, or else further along, or else beside it.
 * That of a one-way edge is nearer its head, since another may run the opposite way.
 */
static void draw_cost(GraphDiagram *graph, size_t index)
{
    static const double shifts[] = {0, 0.12, -0.12, 0.24, -0.24};
    const Road *road = &graph->world->graph.roads.items[index];
    const Theme *theme = graph->slide->theme;
    const char *text = COST_TEXT(graph->world, road->cost);
    PenStroke line = visible_part(graph, road->a, road->b);
    double em = graph->em, width = (lettering_width(text) + 0.3) * em, height = 1.05 * em;
    double along = road->one_way ? 0.62 : 0.5;
    Position centre = position_between(line.from, line.to, along);
    Extent *label = &graph->costs[index];
    size_t tried = 0;

    do {
        *label = extent_around(position_between(line.from, line.to, along + shifts[tried]), width,
                               height);
    } while (is_taken(graph, *label, index) && ++tried < COUNT_OF(shifts));
    if (tried == COUNT_OF(shifts))
        *label = extent_around(centre, width, height);

    /* It would hide all of a short edge that runs up the page, so it steps aside from that. */
    if (hypot(line.to.x - line.from.x, line.to.y - line.from.y) < 2.2 * em &&
        fabs(line.to.y - line.from.y) > fabs(line.to.x - line.from.x))
        label->x += width / 2 + 0.25 * em;
    pen_box(graph->slide->pen, *label, 0.3 * em, theme->roles[ROLE_PAGE]);
    pen_text(graph->slide->pen, extent_point(*label, 0.5, 0.5),
             (TextStyle){numbers_size * em, theme->roles[ROLE_TEXT], .anchor = ANCHOR_MIDDLE},
             text);
}

static void draw_edges(GraphDiagram *graph)
{
    const Scene *scene = graph->slide->scene;
    const Road *roads = graph->world->graph.roads.items;
    size_t count = graph->world->graph.roads.count;

    if (count > MOST_EDGES)
        return;
    for (size_t i = 0; i < count; i++)
        draw_edge(graph, roads[i].a, roads[i].b, 0.11, ROLE_EDGE);
    for (Node node = 0; node < world_size(graph->world); node++) {
        Visit visit = scene_visit(scene, node);

        if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE)
            draw_edge(graph, visit.backward ? node : visit.parent,
                      visit.backward ? visit.parent : node, 0.2, ROLE_TREE);
    }
    for (size_t i = 1; scene->path_count && i < scene->paths[0].count; i++)
        draw_edge(graph, scene->paths[0].nodes[i - 1], scene->paths[0].nodes[i], 0.34, ROLE_PATH);
    for (size_t i = 0; graph->named && count <= MOST_COSTED && i < count; i++)
        draw_cost(graph, i);
    for (size_t i = 0; i < count; i++) {
        PenStroke line = visible_part(graph, roads[i].a, roads[i].b);

        if (roads[i].one_way)
            pen_arrowhead(graph->slide->pen, line_of(graph, roads[i].a, roads[i].b).from, line.to,
                          MAX(0.75 * graph->em, 4), graph->slide->theme->roles[ROLE_TEXT]);
    }
}

static void draw_node(const GraphDiagram *graph, Node node, PatchKind state)
{
    const Slide *slide = graph->slide;
    Extent box = box_of(graph, node);
    Ink ink = theme_on(slide->theme, slide_fill(slide, state));
    Colour rim = state == PATCH_NOTHING ? slide->theme->roles[ROLE_EDGE] : ink.bg;
    double em = graph->em, line = 0.09 * em;
    TextStyle style = {em, ink.fg, ANCHOR_MIDDLE, true, box.width - padding * em};
    char text[2 * PHRASE_SIZE];

    pen_box(slide->pen, box, (graph->named ? 0.5 : 1) * em, rim);
    if (!graph->named)
        return;
    pen_box(slide->pen,
            (Extent){box.x + line, box.y + line, box.width - 2 * line, box.height - 2 * line},
            0.5 * em - line, ink.bg);
    numbers_text(slide, slide_numbers(slide, node, NUMBER_WIDTH), text);
    pen_text(slide->pen, extent_point(box, 0.5, *text ? 0.28 : 0.5), style,
             graph->world->graph.nodes.items[node].name);
    style.size *= numbers_size;
    style.bold = false;
    pen_text(slide->pen, extent_point(box, 0.5, 0.73), style, text);
}

void graph_diagram_draw(const Slide *slide, Extent area)
{
    const Scene *scene = slide->scene;
    size_t count = world_size(scene_world(scene));
    GraphDiagram graph = {slide, scene_world(scene), area,
                          .named = count <= GRAPH_DIAGRAM_MOST_NAMED,
                          .numbered = scene->search || slide->guesses};

    measure(&graph);
    draw_edges(&graph);
    for (Node node = 0; node < count; node++) {
        if (!graph.named || !slide_is_on_path(slide, node))
            draw_node(&graph, node, slide_state(slide, node));
    }
    for (size_t i = 0; scene->path_count && i < scene->paths[0].count; i++)
        draw_node(&graph, scene->paths[0].nodes[i], PATCH_PATH);
    for (Node node = 0; node < count; node++) {
        Extent box = box_of(&graph, node);

        slide_mark_end(slide, node, (Position){box.x - 0.1 * graph.em, box.y},
                       MAX(1.1 * graph.em, 14));
    }
}
