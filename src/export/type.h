/* The types of file that a level can be exported as. Each is a row of EXPORT_TYPES and a file. */
#ifndef KARST_EXPORT_TYPE_H
#define KARST_EXPORT_TYPE_H

#include "export/options.h"
#include "world/level.h"

#define EXPORT_TYPES(ROW) \
    ROW(png) ROW(gif) ROW(json) ROW(csv) ROW(map) ROW(tmj) ROW(level) ROW(text)

typedef struct {
    const Level *level;
    const ExportOptions *options;
    const char *path; /* NULL for standard output */
    int cell;         /* pixels along a cell's side, in a picture */
    Text *out;
    Error *error;
} ExportJob;

/* What a type can hold beyond walls, floor, a start and a goal. */
enum {
    HOLDS_TERRAIN = 1 << 0,
    HOLDS_PORTALS = 1 << 1,
    HOLDS_MORE_GOALS = 1 << 2,
    HOLDS_GRAPHS = 1 << 3,
    HOLDS_SEARCH = 1 << 4,
    HOLDS_LEVEL = HOLDS_TERRAIN | HOLDS_PORTALS | HOLDS_MORE_GOALS | HOLDS_GRAPHS,
};

typedef struct {
    const char *ending;
    unsigned holds;
    int64_t most_pixels;         /* of a picture; 0 for a type that is text */
    bool has_tileset;            /* a picture, in a second file beside the first */
    const char *missing_library; /* that this build lacks, or NULL */

    /* Appends to job->out; the caller checks whether that ran out of memory. */
    bool (*write)(const ExportJob *job);
} ExportType;

#define EXPORT_TYPE_DECLARATION(name) extern const ExportType export_type_##name;
EXPORT_TYPES(EXPORT_TYPE_DECLARATION)

#endif
