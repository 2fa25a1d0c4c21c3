/* Reads a level in any format that karst knows, telling them apart by content alone. */
#ifndef KARST_FORMATS_READ_H
#define KARST_FORMATS_READ_H

#include "formats/format.h"

/* Both are NULL-terminated, and in the order of their enums. */
extern const char *const format_names[];
extern const char *const spacing_names[];

/*
 * Both initialise `level`, and leave nothing to free when they fail. An error begins with the
 * name, then the line and column if there are any. The path "-" is standard input.
 */
bool read_level_bytes(const char *name, const char *bytes, size_t length,
                      const ReadOptions *options, Level *level, Reading *reading, Error *error);
bool read_level_file(const char *path, const ReadOptions *options, Level *level, Reading *reading,
                     Error *error);

#endif
