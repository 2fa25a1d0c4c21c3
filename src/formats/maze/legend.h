/* Decides from a whole drawing which of its glyphs are wall, floor, start and goal. */
#ifndef KARST_FORMATS_MAZE_LEGEND_H
#define KARST_FORMATS_MAZE_LEGEND_H

#include "formats/maze/drawing.h"

/* Gives every symbol a role, or refuses the drawing and names the symbol that is in doubt. */
bool legend_decide(MazeDrawing *drawing, const ReadOptions *options);

#endif
