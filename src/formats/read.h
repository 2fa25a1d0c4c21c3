/* Reads a level in any format that karst knows, telling them apart by content alone. */
#ifndef KARST_FORMATS_READ_H
#define KARST_FORMATS_READ_H

#include "world/level.h"

typedef enum { FORMAT_AUTO, FORMAT_KARST, FORMAT_MOVINGAI, FORMAT_MAZE, FORMAT_MATRIX } Format;
extern const char *const format_names[]; /* NULL-terminated */

typedef enum { SPACING_AUTO, SPACING_TIGHT, SPACING_SPACED } Spacing;
extern const char *const spacing_names[]; /* NULL-terminated */

/* Overrides for what would be guessed: --format, --wall, --floor and --spacing. Zero is none. */
typedef struct {
    Format format;
    Spacing spacing;
    const char *wall, *floor; /* each a list of glyphs */
    bool ends_given; /* by --from and --to, so that doubtful ones in the file do not matter */
} ReadOptions;

typedef struct {
    Format format;
    char remark[200]; /* how a foreign file was understood, safe to show; otherwise empty */
} Reading;

/*
 * Both initialise `level`, and leave nothing to free when they fail. An error begins with the
 * name, then the line and column if there are any. The path "-" is standard input.
 */
bool read_level_bytes(const char *name, const char *bytes, size_t length,
                      const ReadOptions *options, Level *level, Reading *reading, Error *error);
bool read_level_file(const char *path, const ReadOptions *options, Level *level, Reading *reading,
                     Error *error);

#endif
