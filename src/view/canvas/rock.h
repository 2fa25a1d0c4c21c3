/* Other kinds of rock than limestone, for the deeper caves of the descent. */
#ifndef KARST_VIEW_CANVAS_ROCK_H
#define KARST_VIEW_CANVAS_ROCK_H

#include "view/canvas/theme.h"

typedef enum { ROCK_LIMESTONE, ROCK_MOSSY, ROCK_AMETHYST, ROCK_BASALT, ROCK_KIND_COUNT } RockKind;

/* Recolours the rock, in the dark and light themes and with 256 colours or more. */
void theme_set_rock(Theme *theme, RockKind kind);

#endif
