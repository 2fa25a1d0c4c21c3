/*
 * A drawing of a few obstacles among spaces, with no outer wall. Every space in it is a cell, even
 * at the end of a line or in a line of nothing else, since a path may need it to get round.
 */
#ifndef KARST_FORMATS_MAZE_OPEN_FIELD_H
#define KARST_FORMATS_MAZE_OPEN_FIELD_H

#include "formats/maze/drawing.h"

bool open_field_detect(const Source *source, const MazeOutline *outline);

/* Whether the lines are all padded to one width, and so show where the field ends. */
bool open_field_is_padded(const Source *source, LineRange rows);

/* Draws a character to a cell, with the indentation. An empty line inside is a row of floor. */
bool open_field_draw(MazeDrawing *drawing, const MazeOutline *outline);

#endif
