/* What the words and numbers around a plain maze say about its glyphs and its ends. */
#ifndef KARST_FORMATS_MAZE_CAPTION_H
#define KARST_FORMATS_MAZE_CAPTION_H

#include "formats/maze/drawing.h"
#include "formats/maze/outline.h"

/* Gives their roles to the glyphs that a key such as "0 = wall, 1 = path" explains. */
void caption_read_key(const Outline *outline, Drawing *drawing);

/*
 * Sets the missing ends that the text names, as in "start: (1, 2)", or lists after the size.
 * Refuses unless just one order of the numbers fits, and then points `how` to words that say which.
 */
bool caption_place_ends(const Source *source, const Outline *outline, Level *level,
                        const char **how);

#endif
