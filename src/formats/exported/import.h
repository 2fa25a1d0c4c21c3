/* The steps that reading `json` and reading `tmj` have in common. */
#ifndef KARST_FORMATS_EXPORTED_IMPORT_H
#define KARST_FORMATS_EXPORTED_IMPORT_H

#include "formats/exported/json_tree.h"

/* A level that is being read. Meanwhile each cell holds its cost, and 0 for a wall. */
typedef struct {
    const Source *source;
    const JsonValue *root;
    Level *level;
    Grid *grid;
    Node portals[PORTAL_COUNT][2];
    int portal_ends[PORTAL_COUNT]; /* how many of each pair have been read */
} Import;

/* Finds a field that must be there, and must be a list, an object or a number. */
bool import_field(const Import *import, const JsonValue *object, const char *key, JsonKind kind,
                  const JsonValue **field);

/* Reads a field that must be a whole number within the range. */
bool import_whole(const Import *import, const JsonValue *object, const char *key, int least,
                  int most, int64_t *value);

/* Makes the grid, from the fields `width` and `height`. */
bool import_size(Import *import);

/* Reads a cost as it is exported, where a wall is -1. */
bool import_cost(const Import *import, Substring number, uint8_t *cell);

/* Each rule is under the name of its option. One that is absent keeps its default. */
bool import_rule(Import *import, Setting rule, const JsonValue *value);

/* The command becomes a comment, as it is in a generated level. */
void import_command(Import *import, const JsonValue *value);

/* Adds the start or a goal. `at` is its place in the file. */
bool import_end(Import *import, bool is_start, Node cell, const char *at);

/* Whether the file is an object, and somewhere has both a field with that key and that text. */
Confidence import_detect(const Source *source, const char *quoted_key, const char *text);

/* Parses the file, has `read` take the level out of it, and lays the terrain and the portals. */
bool import_level(const Source *source, bool (*read)(Import *), Level *level);

#endif
