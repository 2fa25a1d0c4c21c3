/* Turns a picture into a grid. Some ways of drawing fold two rows of cells into one of text. */
#ifndef KARST_FORMATS_MAZE_UNFOLD_H
#define KARST_FORMATS_MAZE_UNFOLD_H

#include "formats/maze/picture.h"

/* Makes the level's grid and sets the ends that are marked. Every ink must have its role. */
bool unfold_picture(const Picture *picture, Level *level);

#endif
