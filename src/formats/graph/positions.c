#include "formats/graph/positions.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "formats/remark.h"

#define KM_PER_DEGREE 111.195

typedef enum { AXES_UNKNOWN, AXES_PLANE, AXES_LATITUDE_FIRST, AXES_LONGITUDE_FIRST } Axes;

static const char *const axis_words[] = {
    [AXES_PLANE] = "x",
    [AXES_LATITUDE_FIRST] = "lat latitude latitud",
    [AXES_LONGITUDE_FIRST] = "lon lng long longitude longitud",
};

/* What the first word that names an axis says, in a comment or a row with no numbers. */
static Axes axes_from_headings(const Sheet *sheet)
{
    for (size_t i = 0; i < sheet->rows.count; i++) {
        const Row *row = &sheet->rows.items[i];
        Axes first = AXES_UNKNOWN;

        for (Field word = {.text = row->text}; !row_count_numbers(row) && *word.text;) {
            for (word.length = 0; isalpha((uint8_t)word.text[word.length]); word.length++)
                continue;
            if (first == AXES_PLANE && field_is_one_of(&word, "y"))
                return first;
            for (Axes axes = AXES_PLANE; axes <= AXES_LONGITUDE_FIRST; axes++) {
                if (!field_is_one_of(&word, axis_words[axes]))
                    continue;
                if (first > AXES_PLANE && axes > AXES_PLANE && axes != first)
                    return first;
                first = axes;
            }
            word.text += MAX(word.length, 1);
        }
    }
    return AXES_UNKNOWN;
}

static bool fit_the_globe(const Graph *graph, Axes axes)
{
    for (size_t i = 0; i < graph->nodes.count; i++) {
        const GraphNode *node = &graph->nodes.items[i];
        int64_t latitude = axes == AXES_LATITUDE_FIRST ? node->x : node->y;
        int64_t longitude = axes == AXES_LATITUDE_FIRST ? node->y : node->x;

        if (llabs(latitude) > 90LL * GRAPH_UNIT || llabs(longitude) > 180LL * GRAPH_UNIT)
            return false;
    }
    return true;
}

/* Degrees have two decimals or more, and unlike points drawn on a page they are not near 0, 0. */
static bool look_like_degrees(const Graph *graph)
{
    size_t precise = 0, far = 0;

    for (size_t i = 0; i < graph->nodes.count; i++) {
        const GraphNode *node = &graph->nodes.items[i];

        precise += node->x % (GRAPH_UNIT / 10) || node->y % (GRAPH_UNIT / 10);
        far += llabs(node->x) + llabs(node->y) > 10LL * GRAPH_UNIT;
    }
    return 2 * precise > graph->nodes.count && far == graph->nodes.count;
}

static Axes choose_axes(const Sheet *sheet, const Graph *graph)
{
    Axes axes = axes_from_headings(sheet);

    if (axes == AXES_UNKNOWN && look_like_degrees(graph))
        axes =
            fit_the_globe(graph, AXES_LATITUDE_FIRST) ? AXES_LATITUDE_FIRST : AXES_LONGITUDE_FIRST;
    return axes > AXES_PLANE && fit_the_globe(graph, axes) ? axes : AXES_PLANE;
}

void positions_project(const Sheet *sheet, Graph *graph, Reading *reading)
{
    Axes axes = choose_axes(sheet, graph);
    bool latitude_first = axes == AXES_LATITUDE_FIRST;
    GraphNode *nodes = graph->nodes.items;
    double latitudes = 0;

    remark_add(reading, "positions as %s",
               axes == AXES_PLANE ? "x, y"
               : latitude_first   ? "latitude, longitude"
                                  : "longitude, latitude");
    if (axes == AXES_PLANE)
        return;
    for (size_t i = 0; i < graph->nodes.count; i++)
        latitudes += (double)(latitude_first ? nodes[i].x : nodes[i].y) / GRAPH_UNIT;

    /* Meridians draw together towards the poles. The scale is true at the mean latitude. */
    double narrowing = cos(latitudes / (double)graph->nodes.count * M_PI / 180);
    for (size_t i = 0; i < graph->nodes.count; i++) {
        double latitude = (double)(latitude_first ? nodes[i].x : nodes[i].y);
        double longitude = (double)(latitude_first ? nodes[i].y : nodes[i].x);

        nodes[i].x = llround(longitude * KM_PER_DEGREE * narrowing);
        nodes[i].y = llround(-latitude * KM_PER_DEGREE);
    }
}
