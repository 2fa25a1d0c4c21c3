/* A level drawn on a canvas of its own, with no game around it. */
#ifndef KARST_TESTS_VIEW_MAP_SAMPLE_H
#define KARST_TESTS_VIEW_MAP_SAMPLE_H

#include "view/map/map.h"

typedef struct {
    Level level;
    Scene scene;
    Theme theme;
    Canvas canvas;
    Camera camera;
    Backdrop backdrop;
    Search *searches[2];
    Path path;
    Text text;
} Sample;

/* Of a level file's text, 80 by 20 characters, in the dark theme at 256 colours. */
Sample *sample_new(const char *level);
void sample_free(Sample *sample);

/* Adds a search, or a second one, after this many expansions. A path found joins the scene. */
void sample_search(Sample *sample, Algorithm algorithm, uint64_t expansions);

Pane sample_pane(Sample *sample);
void sample_draw(Sample *sample, int rung);

/* The character in the middle of a node. */
const Cell *sample_cell(Sample *sample, Node node);

/* The rows, each ending in a newline. Valid until the next call. */
const char *sample_text(Sample *sample);

/* Whether box-drawing lines of this colour lead from one node to the other, behind any text. */
bool sample_joins(Sample *sample, Node from, Node to, Colour colour);

#endif
