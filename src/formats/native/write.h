/* Writes a level in karst's own format, such that reading it back gives the same level. */
#ifndef KARST_FORMATS_NATIVE_WRITE_H
#define KARST_FORMATS_NATIVE_WRITE_H

#include "world/level.h"

/* Appends to `out`. Refuses what the format cannot hold, such as a lone portal. */
bool write_level_text(const Level *level, Text *out, Error *error);

/* The same for unfinished work: keeps a lone portal, and leaves out an end that is in a wall. */
void write_level_draft(const Level *level, Text *out);

#endif
