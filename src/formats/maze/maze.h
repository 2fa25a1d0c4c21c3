/*
 * Reads the mazes and matrices that have no header to say what they are. The steps are:
 *   1. outline.c finds the rows among any titles and notes, or matrix.c finds a list of them;
 *   2. drawing.c or matrix.c makes them a drawing, which has a glyph in each cell;
 *   3. legend.c decides which glyphs are wall, floor, start and goal;
 *   4. unfold.c makes the grid;
 *   5. annotations.c takes any ends that are still missing from the text around the rows.
 * maze_file.c runs the steps that the readers of cost grids and of rooms need too.
 */
#ifndef KARST_FORMATS_MAZE_MAZE_H
#define KARST_FORMATS_MAZE_MAZE_H

#include "formats/format.h"
#include "formats/source.h"

Confidence maze_detect(const Source *source, const ReadOptions *options);
bool maze_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
