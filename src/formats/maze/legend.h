/* Decides from a whole picture which of its glyphs are wall, floor, start and goal. */
#ifndef KARST_FORMATS_MAZE_LEGEND_H
#define KARST_FORMATS_MAZE_LEGEND_H

#include "formats/maze/picture.h"

/* Gives every ink a role, or says which glyph is in doubt and which option would settle it. */
bool legend_decide(Picture *picture, const ReadOptions *options);

/* Appends words such as "wall #, floor space, start A". */
void legend_describe(const Picture *picture, Text *out);

bool legend_is_box_drawing(uint32_t code);

#endif
