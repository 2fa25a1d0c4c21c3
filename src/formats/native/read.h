/* Reads karst's own level format, which docs/levels.md describes. */
#ifndef KARST_FORMATS_NATIVE_READ_H
#define KARST_FORMATS_NATIVE_READ_H

#include "formats/native/grid.h"

/* Whether the file opens with a karst header. */
bool native_detect(const Source *source);

/* Reads a whole file, and overwrites parts of its lines. `allowed` is a set of ALLOW_ bits. */
bool native_read(const Source *source, unsigned allowed, Level *level);

#endif
