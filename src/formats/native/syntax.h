/* What the readers and the writer of karst's own format share. */
#ifndef KARST_FORMATS_NATIVE_SYNTAX_H
#define KARST_FORMATS_NATIVE_SYNTAX_H

#include "formats/source.h"
#include "world/level.h"

enum { NATIVE_VERSION = 2, NATIVE_COMMENT = ';', GLYPH_START = 'S', GLYPH_GOAL = 'G' };

/* Faults that a reader is told to let pass, as a set of bits. */
enum {
    ALLOW_LONE_PORTAL = 1,  /* the level is an unfinished drawing */
    ALLOW_SECOND_START = 2, /* the caller will place the start itself */
};

/* Names something in the level that version 1 cannot hold. NULL if there is nothing. */
static inline const char *native_needs_version_2(const Level *level)
{
    const Graph *graph = &level->world.graph;

    return level->other_goals.count ? "a second goal"
           : graph->has_one_way     ? "an 'arc' line"
           : graph->has_estimates   ? "an 'h' line"
           : graph->laid_out        ? "a node with no position"
                                    : NULL;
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
