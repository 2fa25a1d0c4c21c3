/* Writes a level as a picture, an animation or another tool's map. */
#ifndef KARST_EXPORT_EXPORT_H
#define KARST_EXPORT_EXPORT_H

#include "export/options.h"
#include "world/level.h"

extern const char *const export_type_names[]; /* NULL-terminated */

/*
 * Refuses options that are sure to fail. Call it before making the level, so that nobody waits for
 * a huge cave only to be refused. `size` is the grid's, or zero if that is not known yet.
 */
bool export_check(const ExportOptions *options, Point size, Error *error);

/*
 * Writes the file, or appends to `output` the bytes that are meant for standard output. The search
 * is the one in level->settings. `note` gets a line if the type could not hold all of the level.
 */
bool export_level(const Level *level, const ExportOptions *options, Text *output, Text *note,
                  Error *error);

/* Whether these options write a picture, so that their `cell` has a meaning. */
bool export_makes_picture(const ExportOptions *options);

/* Whether the path ends like a file that `export` writes and `generate` does not. */
bool export_claims_path(const char *path);

#endif
