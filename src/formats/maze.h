/*
 * Reads the mazes and matrices that have no header to say what they are. The outline finds the
 * rows, they become a picture, the legend gives its glyphs their roles, and it unfolds to a grid.
 */
#ifndef KARST_FORMATS_MAZE_H
#define KARST_FORMATS_MAZE_H

#include "formats/read.h"
#include "formats/source.h"

bool maze_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
