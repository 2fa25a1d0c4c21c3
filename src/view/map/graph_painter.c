#include "view/map/graph_painter.h"

#include <stdio.h>
#include <string.h>

#include "view/words.h"
#include "world/line.h"

/* Past this the roads would be a solid mass, and take longer to draw than a frame lasts. */
enum { MOST_ROADS = 3000 };

typedef struct {
    const Pane *pane;
    const World *world;
    const Scene *scene;
    bool crowded; /* there is no room for names and figures */
} Chart;

static Point place_of(const Chart *chart, Node node)
{
    Point at = camera_to_pane(chart->pane->camera,
                              camera_spot_of(chart->pane->camera, chart->world, node));

    return (Point){chart->pane->area.x + at.x, chart->pane->area.y + at.y};
}

static void draw_road(const Chart *chart, Node a, Node b, uint32_t glyph, Ink ink)
{
    Point from = place_of(chart, MIN(a, b)); /* the same dots whichever way it is travelled */
    Point to = place_of(chart, MAX(a, b));

    for (int step = 1; step < line_steps(from, to); step++) {
        Point at = line_point(from, to, step);

        if (rect_contains(chart->pane->area, at.x, at.y))
            canvas_put(chart->pane->canvas, at.x, at.y, glyph, ink);
    }
}

static void draw_road_as(const Chart *chart, Node a, Node b, Patch patch)
{
    const Theme *theme = chart->pane->theme;
    bool settled = patch.kind < PATCH_LEFT_OPEN;
    Ink ink = {patch_colour(theme, NULL, settled ? (Patch){patch.kind, RAMP_LAST, 0} : patch),
               theme->roles[ROLE_PAGE], 0};

    if (theme->filled)
        draw_road(chart, a, b, patch.kind >= PATCH_TRAIL ? U'●' : U'•', ink);
    else
        draw_road(chart, a, b, settled ? ':' : patch_glyph(patch), patch_ink(theme, NULL, patch));
}

/* Centred on a point, and moved or cut to stay in the pane. */
static Line place_label(const Chart *chart, Point at, const char *text)
{
    Rect area = chart->pane->area;
    int most =
        rect_contains(area, at.x, at.y) ? MIN(area.width, 2 * chart->pane->camera->label + 8) : 0;
    int width = MIN(text_columns(chart->pane->canvas, text), most);
    int x = CLAMP(at.x - width / 2, area.x, area.x + area.width - width);

    return (Line){chart->pane->canvas, x, at.y, x + width};
}

/* Part of a number is a wrong number, so one that would touch another is left out. */
static void draw_figure(const Chart *chart, Point at, Role role, const char *text)
{
    Line line = place_label(chart, at, text);
    Rect area = chart->pane->area;

    if (line.end - line.x < (int)strlen(text))
        return;
    for (int x = MAX(line.x - 1, area.x); x < MIN(line.end + 1, area.x + area.width); x++) {
        if (canvas_cell(line.canvas, x, line.y)->priority > PRIORITY_SCENERY)
            return;
    }
    draw_text(&line, theme_text(chart->pane->theme, role), text);
}

static void draw_roads(const Chart *chart)
{
    const Graph *graph = &chart->world->graph;
    const Scene *scene = chart->scene;
    size_t shown = graph->roads.count <= MOST_ROADS ? graph->roads.count : 0;

    for (size_t i = 0; i < shown; i++)
        draw_road(chart, graph->roads.items[i].a, graph->roads.items[i].b, U'·',
                  theme_text(chart->pane->theme, ROLE_MUTED));
    for (Node node = 0; shown && scene->search && node < graph->nodes.count; node++) {
        Visit visit = search_visit(scene->search, node);

        if (visit.state != VISIT_UNSEEN && visit.parent != NO_NODE)
            draw_road_as(chart, visit.parent, node, scene_patch(scene, &visit));
    }
    for (const Strand *strand = scene->strands; strand < scene->strands + scene->strand_count;
         strand++) {
        for (size_t i = 0; i + 1 < strand->count; i++)
            draw_road_as(chart, strand->nodes[i], strand->nodes[i + 1],
                         (Patch){(uint8_t)strand->kind, 0, 0});
        if (strand->kind == PATCH_TRAIL)
            draw_road_as(chart, strand->nodes[strand->count - 1], scene->player,
                         (Patch){PATCH_TRAIL, 0, 0});
    }
}

static void draw_costs(const Chart *chart)
{
    const Graph *graph = &chart->world->graph;

    for (size_t i = 0; i < graph->roads.count; i++) {
        const Road *road = &graph->roads.items[i];
        Point from = place_of(chart, MIN(road->a, road->b));
        Point to = place_of(chart, MAX(road->a, road->b));

        draw_figure(chart, line_point(from, to, line_steps(from, to) / 2), ROLE_TEXT,
                    COST_TEXT(chart->world, road->cost));
    }
}

static void draw_sum(const Chart *chart, Node node)
{
    Visit visit = search_visit(chart->scene->search, node);
    Point at = place_of(chart, node);
    char g[DECIMAL_SIZE], h[DECIMAL_SIZE], f[DECIMAL_SIZE], text[WORDS_SIZE];

    if (visit.state == VISIT_UNSEEN)
        return;
    snprintf(text, sizeof text, visit.f == visit.g + visit.h ? "%s+%s=%s" : "%s %s %s",
             words_cost(chart->world, visit.g, 4, g), words_cost(chart->world, visit.h, 4, h),
             words_cost(chart->world, visit.f, 4, f));
    draw_figure(chart, (Point){at.x, at.y + 1}, visit.state == VISIT_OPEN ? ROLE_OPEN : ROLE_MUTED,
                text);
}

static void draw_node(const Chart *chart, Node node, Patch patch)
{
    const Scene *scene = chart->scene;
    const Theme *theme = chart->pane->theme;
    Ink ink = theme_on(theme, patch_colour(theme, NULL, patch));
    char text[NODE_NAME_SIZE + 8];

    if (node == scene->cursor)
        ink = theme_on(theme, theme->roles[ROLE_POINTER]);
    else if (node == scene->level->goal)
        ink = theme_on(theme, theme->roles[ROLE_GOAL]);
    if (!theme->filled && patch.kind == PATCH_ROCK && node != scene->cursor)
        ink.attributes = ATTR_UNDERLINE;

    const char *tag = node == scene->player         ? "@ "
                      : node == scene->level->goal  ? "G "
                      : node == scene->level->start ? "S "
                                                    : " ";
    if (chart->crowded)
        snprintf(text, sizeof text, "%c", *tag);
    else
        snprintf(text, sizeof text, "%s%s%s", tag, chart->world->graph.nodes.items[node].name,
                 theme->filled || patch.kind != PATCH_OPEN ? " " : "?");
    Line line = place_label(chart, place_of(chart, node), text);
    draw_text(&line, node == scene->player ? ink_bold(ink) : ink, text);
}

static void draw_nodes(const Chart *chart)
{
    const Scene *scene = chart->scene;
    Patch for_player = {PATCH_CURRENT, 0, 0};

    for (Node node = 0; node < world_size(chart->world); node++) {
        Visit visit = scene_visit(scene, node);

        draw_node(chart, node,
                  visit.state == VISIT_UNSEEN ? (Patch){PATCH_ROCK, ROCK_RIM, 0}
                                              : scene_patch(scene, &visit));
    }
    for (const Strand *strand = scene->strands; strand < scene->strands + scene->strand_count;
         strand++) {
        for (size_t i = 0; i < strand->count; i++)
            draw_node(chart, strand->nodes[i], (Patch){(uint8_t)strand->kind, 0, 0});
    }
    if (scene->player != NO_NODE)
        draw_node(chart, scene->player, for_player);
}

void graph_paint(const Pane *pane, const Scene *scene)
{
    const World *world = scene_world(scene);
    const Camera *camera = pane->camera;
    size_t room = (size_t)camera->size.x * (size_t)camera->size.y;
    Chart chart = {pane, world, scene, world_size(world) > room / 16};

    pane->canvas->priority = PRIORITY_SCENERY;
    draw_roads(&chart);
    pane->canvas->priority = PRIORITY_TEXT; /* which also marks the places that labels have taken */
    draw_nodes(&chart);
    if (!chart.crowded && camera->zoom != ZOOM_OVERVIEW && world->graph.roads.count <= room / 10)
        draw_costs(&chart);
    if (!chart.crowded && camera->zoom == ZOOM_NUMBERS && scene->search) {
        for (Node node = 0; node < world_size(world); node++)
            draw_sum(&chart, node);
    }
}
