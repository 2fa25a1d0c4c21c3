/* Works out which --wall and --floor might help with a maze that has been refused. */
#ifndef KARST_FORMATS_MAZE_SUGGEST_H
#define KARST_FORMATS_MAZE_SUGGEST_H

#include "formats/maze/drawing.h"

/* Suggests that the symbols with no role, and `doubtful` if not NULL, are all floor or all wall. */
void suggest_roles(MazeDrawing *drawing, const Symbol *doubtful);

/* Suggests that this symbol alone is the wall. */
void suggest_only_wall(const MazeDrawing *drawing, const Symbol *wall);

/* If the file is a block of a few kinds of character, suggests the commonest as the wall. */
void suggest_common_glyphs(const Source *source);

#endif
