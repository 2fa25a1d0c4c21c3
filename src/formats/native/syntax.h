/* What the readers and the writer of karst's own format share. */
#ifndef KARST_FORMATS_NATIVE_SYNTAX_H
#define KARST_FORMATS_NATIVE_SYNTAX_H

#include "formats/source.h"
#include "world/level.h"

enum { NATIVE_VERSION = 3, NATIVE_COMMENT = ';', GLYPH_START = 'S', GLYPH_GOAL = 'G' };

/* Faults that a reader is told to let pass, as a set of bits. */
enum {
    ALLOW_LONE_PORTAL = 1,  /* the level is an unfinished drawing */
    ALLOW_SECOND_START = 2, /* the caller will place the start itself */
};

/* The oldest version of the format that can hold a level, and what in the level decides it. */
typedef struct {
    int number;
    const char *feature; /* NULL for version 1 */
} NativeVersion;

static inline NativeVersion native_version_needed(const Level *level)
{
    const Graph *graph = &level->world.graph;

    return level->task.tool != TOOL_NONE ? (NativeVersion){3, "a task"}
           : level->other_goals.count    ? (NativeVersion){2, "a second goal"}
           : graph->has_one_way          ? (NativeVersion){2, "an 'arc' line"}
           : graph->has_estimates        ? (NativeVersion){2, "an 'h' line"}
           : graph->laid_out             ? (NativeVersion){2, "a node with no position"}
                                         : (NativeVersion){1, NULL};
}

/* If the rest of a line is a comment, keeps it in the level and returns true. */
static inline bool native_take_comment(char *text, Level *level)
{
    text = source_skip_blanks(text);
    if (*text != NATIVE_COMMENT)
        return false;
    text_printf(&level->comments, "%s\n", text + 1);
    return true;
}

#endif
