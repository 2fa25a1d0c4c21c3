/* Reads the rows of a map in karst's own glyphs. */
#ifndef KARST_FORMATS_NATIVE_GRID_H
#define KARST_FORMATS_NATIVE_GRID_H

#include "formats/native/syntax.h"

/* Whether these lines are a grid in karst's own glyphs and nothing else. */
bool native_detect_grid(const Source *source, LineRange rows);

/* `kinds` is NULL for the default terrain. `allowed` is a set of ALLOW_ bits. */
bool native_read_grid(const Source *source, LineRange rows, const Terrain *kinds, unsigned allowed,
                      Level *level);

#endif
