/* Turns a drawing into a grid. Some ways of drawing fold two rows of cells into one of text. */
#ifndef KARST_FORMATS_MAZE_UNFOLD_H
#define KARST_FORMATS_MAZE_UNFOLD_H

#include "formats/maze/drawing.h"

/* Makes the level's grid and sets the ends that are marked. Every symbol must have its role. */
bool unfold_drawing(const MazeDrawing *drawing, Level *level);

#endif
