#include "view/map/graph_painter.h"

#include <stdio.h>
#include <string.h>

#include "view/map/label.h"
#include "view/map/paths.h"
#include "view/phrases.h"

enum {
    MOST_EDGES = 3000, /* more would be a solid mass, and take longer to draw than a frame lasts */
    MOST_NAMED = 512,
    LONGEST_NAME = 20,
    ROOM_FOR_NAME = 16, /* nodes are named only if the picture has this many characters each */
    ROOM_FOR_COST = 10, /* and edges show their costs only if it has this many for each */
};

typedef struct {
    const Pane *pane;
    const World *world;
    const Scene *scene;
    size_t named;           /* how many nodes have names on show: all or none */
    Rect names[MOST_NAMED]; /* where they are; no width if there was no room */
} GraphPainter;

static Point place_of(const GraphPainter *painter, Node node)
{
    return pane_middle_of(painter->pane, painter->world, node);
}

/* An edge takes the same characters whichever way it is travelled. */
static Segment segment_of(const GraphPainter *painter, Node a, Node b)
{
    return (Segment){place_of(painter, MIN(a, b)), place_of(painter, MAX(a, b))};
}

static void draw_edges(const GraphPainter *painter)
{
    const Graph *graph = &painter->world->graph;
    const Theme *theme = painter->pane->theme;

    for (size_t i = 0; i < graph->roads.count; i++)
        stroke_thin(painter->pane,
                    segment_of(painter, graph->roads.items[i].a, graph->roads.items[i].b),
                    theme->roles[ROLE_EDGE]);
    for (Node node = 0; node < graph->nodes.count; node++) {
        Visit visit = scene_visit(painter->scene, node);

        if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE)
            stroke_thin(painter->pane, segment_of(painter, visit.parent, node),
                        theme->roles[ROLE_TREE]);
    }
}

static void draw_path_edge(void *context, PathStep step)
{
    const GraphPainter *painter = context;

    stroke_path(painter->pane, segment_of(painter, step.from, step.to), step.move_kind);
}

/* The step along an edge's segment that is `distance` steps short of the node that it leads to. */
static int step_before_end(const Road *road, Segment segment, int distance)
{
    return road->b > road->a ? segment_steps(segment) - distance : distance;
}

/*
 * The head goes as near the end as it can, on a character that no other line shares and where the
 * staircase runs in the edge's main direction. Failing that, it goes halfway.
 */
static void draw_arrowhead(const GraphPainter *painter, const Road *road)
{
    const Pane *pane = painter->pane;
    Segment segment = segment_of(painter, road->a, road->b);
    bool horizontal = abs(segment.to.x - segment.from.x) > 2 * abs(segment.to.y - segment.from.y);

    for (int distance = 1; distance < segment_steps(segment); distance++) {
        Point at = segment_point(segment, step_before_end(road, segment, distance));
        Point next = segment_point(segment, step_before_end(road, segment, distance - 1));
        bool halfway = 2 * (distance + 1) >= segment_steps(segment);

        if (!rect_contains(pane->area, at.x, at.y))
            return;

        const Cell *cell = canvas_cell(pane->canvas, at.x, at.y);
        bool alone = !stroke_is_junction(cell->glyph) && cell->priority == PRIORITY_SCENERY;
        if (halfway || (alone && horizontal == (next.y == at.y))) {
            pane_stamp(pane, at,
                       next.y == at.y ? (next.x > at.x ? U'►' : U'◄')
                                      : (next.y > at.y ? U'▼' : U'▲'),
                       theme_text(pane->theme, ROLE_TEXT));
            return;
        }
    }
}

static void write_at(const GraphPainter *painter, Rect place, Ink ink, const char *text)
{
    TextLine line = text_line(painter->pane->canvas, place, 0);

    if (place.width)
        draw_text(&line, ink, text);
}

/* The cost of a one-way edge is nearer its head, since another may run the opposite way. */
static void draw_cost(const GraphPainter *painter, const Road *road)
{
    Segment segment = segment_of(painter, road->a, road->b);
    const char *text = COST_TEXT(painter->world, road->cost);
    int step = step_before_end(road, segment, segment_steps(segment) / (road->one_way ? 3 : 2));

    write_at(painter, label_along(painter->pane, segment, step, (int)strlen(text)),
             theme_text(painter->pane->theme, ROLE_TEXT), text);
}

/* The node's dot and its name, if that has a place, in the colour of its state. */
static void draw_node(const GraphPainter *painter, Node node, Patch patch)
{
    const Theme *theme = painter->pane->theme;
    bool reached = patch.kind != PATCH_NOTHING;
    Colour colour = reached ? patch_colour(theme, NULL, patch) : theme->roles[ROLE_ROCK_LIT];
    Ink name = reached ? theme_on(theme, colour) : (Ink){colour, theme->roles[ROLE_PAGE], 0};
    uint32_t dot = reached ? U'●' : U'○';

    if (node == painter->scene->cursor) {
        name = theme_on(theme, theme->roles[ROLE_CURRENT]);
        name.attributes |= ATTR_UNDERLINE;
    } else if (!theme->filled && reached && !patch_is_closed(patch)) {
        /* Without colour, an open node is underlined, and one that matters more is inverted. */
        name.attributes =
            patch.kind < PATCH_IMPROVED ? ATTR_BOLD | ATTR_UNDERLINE : ATTR_BOLD | ATTR_REVERSE;
    }
    pane_stamp(painter->pane, place_of(painter, node), dot,
               (Ink){.fg = patch_is_closed(patch) ? theme->roles[ROLE_TREE] : colour});
    if (node < painter->named)
        write_at(painter, painter->names[node], name, painter->world->graph.nodes.items[node].name);
}

static void draw_path_node(void *context, PathStep step)
{
    draw_node(context, step.from, patch_of_kind(step.kind));
}

/* Reserves a place for the node's name. If there is no room for all of it, it is cut short. */
static void place_name(GraphPainter *painter, Node node)
{
    const Pane *pane = painter->pane;
    const char *name = painter->world->graph.nodes.items[node].name;
    Point at = place_of(painter, node);
    Rect *place = &painter->names[node];
    int width = rect_contains(pane->area, at.x, at.y) ? text_columns(pane->canvas, name) : 0;

    for (width = MIN(width, LONGEST_NAME); width > 0 && !place->width; width = width * 2 / 3)
        *place = label_near(pane, (Rect){at.x, at.y, 1, 1}, width);
    canvas_fill(pane->canvas, *place, ' ', theme_text(pane->theme, ROLE_TEXT));
}

/* Writes next to the node's name or, failing that, next to its dot. */
static void annotate(const GraphPainter *painter, Node node, ColourRole role, const char *text)
{
    Point at = place_of(painter, node);
    int width = (int)strlen(text);

    if (!painter->names[node].width)
        return;

    Rect place = label_near(painter->pane, painter->names[node], width);
    if (!place.width)
        place = label_near(painter->pane, (Rect){at.x, at.y, 1, 1}, width);
    write_at(painter, place, theme_text(painter->pane->theme, role), text);
}

static bool has_sum(const GraphPainter *painter, Visit visit)
{
    return painter->pane->camera->zoom == ZOOM_NUMBERS && visit.state != VISIT_UNSEEN;
}

/* The h that the level gives for the node. It is left out where the node's sum shows the same. */
static void draw_estimate(const GraphPainter *painter, Node node)
{
    const GraphNode *vertex = &painter->world->graph.nodes.items[node];
    Visit visit = scene_visit(painter->scene, node);
    char text[PHRASE_SIZE];

    snprintf(text, sizeof text, "h%s", COST_TEXT(painter->world, vertex->estimate));
    if (vertex->has_estimate && !(has_sum(painter, visit) && visit.h == vertex->estimate))
        annotate(painter, node, ROLE_MUTED, text);
}

/* "g+h=f", or the three numbers alone where f is not their plain sum. */
static void draw_sum(const GraphPainter *painter, Node node)
{
    Visit visit = scene_visit(painter->scene, node);
    char g[DECIMAL_SIZE], h[DECIMAL_SIZE], f[DECIMAL_SIZE], text[3 * DECIMAL_SIZE];

    if (!has_sum(painter, visit))
        return;

    /* All three have the same decimals, so that the sum looks right. */
    int decimals = visit.f < 10 * painter->world->unit ? 2 : 1;
    snprintf(text, sizeof text, visit.f == visit.g + visit.h ? "%s+%s=%s" : "%s %s %s",
             world_format_cost(painter->world, visit.g, decimals, g),
             world_format_cost(painter->world, visit.h, decimals, h),
             world_format_cost(painter->world, visit.f, decimals, f));
    if (painter->scene->hides_f)
        text[strlen(g) + 1 + strlen(h)] = '\0';
    annotate(painter, node, visit.state == VISIT_OPEN ? ROLE_OPEN : ROLE_MUTED, text);
}

/* Costs and names are placed before anything that depends on the search, so they never move. */
void graph_paint(const Pane *pane, const Scene *scene)
{
    const World *world = scene_world(scene);
    const Graph *graph = &world->graph;
    const Camera *camera = pane->camera;
    size_t room = (size_t)camera->size.x * (size_t)camera->size.y;
    size_t edges = graph->roads.count <= MOST_EDGES ? graph->roads.count : 0;
    bool named = graph->nodes.count <= MIN(room / ROOM_FOR_NAME, MOST_NAMED);
    bool costed = named && camera->zoom != ZOOM_OVERVIEW && edges <= room / ROOM_FOR_COST;
    GraphPainter painter = {.pane = pane, .world = world, .scene = scene};

    pane->canvas->priority = PRIORITY_SCENERY;
    canvas_fill(pane->canvas, pane->area, ' ', theme_text(pane->theme, ROLE_TEXT));
    if (edges)
        draw_edges(&painter);
    pane->canvas->priority = PRIORITY_TEXT; /* which also marks the places that labels have taken */
    for (size_t i = 0; i < edges; i++) {
        if (graph->roads.items[i].one_way)
            draw_arrowhead(&painter, &graph->roads.items[i]);
    }
    for (Node node = 0; node < graph->nodes.count; node++)
        pane_stamp(pane, place_of(&painter, node), LABEL_ANCHOR, (Ink){0});
    for (size_t i = 0; costed && i < edges; i++)
        draw_cost(&painter, &graph->roads.items[i]);
    for (; named && painter.named < graph->nodes.count; painter.named++)
        place_name(&painter, (Node)painter.named);
    for (Node node = 0; node < painter.named; node++)
        draw_sum(&painter, node);
    for (Node node = 0; camera->zoom != ZOOM_OVERVIEW && node < painter.named; node++)
        draw_estimate(&painter, node);
    for (Node node = 0; node < graph->nodes.count; node++)
        draw_node(&painter, node, scene_patch(scene, node));
    paths_paint(pane, scene, draw_path_node, &painter);
    pane->canvas->priority = PRIORITY_SCENERY;
    paths_paint(pane, scene, draw_path_edge, &painter);
}
