/* Decides from a whole drawing which of its glyphs are wall, floor, start and goal. */
#ifndef KARST_FORMATS_MAZE_LEGEND_H
#define KARST_FORMATS_MAZE_LEGEND_H

#include "formats/maze/drawing.h"

/* Gives every symbol a role, or says which is in doubt. */
bool legend_decide(MazeDrawing *drawing, const ReadOptions *options);

bool legend_is_box_drawing(uint32_t code);

#endif
