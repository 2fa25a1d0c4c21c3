/*
 * Reads the mazes and matrices that have no header to say what they are. The outline finds the
 * rows, they become a drawing, the legend gives its glyphs their roles, and it is unfolded into a
 * grid.
 */
#ifndef KARST_FORMATS_MAZE_MAZE_H
#define KARST_FORMATS_MAZE_MAZE_H

#include "formats/format.h"
#include "formats/source.h"

Confidence maze_detect(const Source *source, const ReadOptions *options);
bool maze_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
