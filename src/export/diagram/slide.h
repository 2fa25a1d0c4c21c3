/* One moment of a search as a diagram shows it: the colour and the numbers of each node. */
#ifndef KARST_EXPORT_DIAGRAM_SLIDE_H
#define KARST_EXPORT_DIAGRAM_SLIDE_H

#include "export/diagram/pen.h"
#include "search/algorithm.h"
#include "view/map/scene.h"

typedef struct {
    const Pen *pen;
    const Theme *theme;
    const Scene *scene;
    const AlgorithmInfo *algorithm;
    const Search *guesses; /* gives the h of nodes that are not reached; NULL if there is no h */
} Slide;

/* A number that is not shown is empty. `f` is whatever the algorithm orders its open list by. */
typedef struct {
    char g[DECIMAL_SIZE], h[DECIMAL_SIZE], f[DECIMAL_SIZE];
} NodeNumbers;

/* Each in at most `width` characters. A node that is not reached has at most an h. */
NodeNumbers slide_numbers(const Slide *slide, Node node, int width);

/* The letters that stand for a reached node's numbers, for a legend. */
NodeNumbers slide_number_names(const Slide *slide);

/* Of an any-angle path, only the turns count. This is slow, so it is for small levels. */
bool slide_is_on_path(const Slide *slide, Node node);

/* Open, closed, just taken and so on, or PATCH_NOTHING if the node is not reached. */
PatchKind slide_state(const Slide *slide, Node node);

/* For a state or PATCH_PATH. Unlike the screen's it has one shade, and does not dim at the end. */
Colour slide_fill(const Slide *slide, PatchKind state);

/* A disc with a letter in it, which marks the start, a goal or a portal. */
void slide_badge(const Slide *slide, Position centre, double diameter, ColourRole role,
                 char letter);

/* Marks the node with its badge, if it is the start or a goal. */
void slide_mark_end(const Slide *slide, Node node, Position centre, double diameter);

#endif
