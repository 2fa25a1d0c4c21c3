/* Reads karst's own level format, which docs/formats.md describes. */
#ifndef KARST_FORMATS_NATIVE_H
#define KARST_FORMATS_NATIVE_H

#include "formats/source.h"
#include "world/level.h"

enum { NATIVE_VERSION = 1, NATIVE_COMMENT = ';', GLYPH_START = 'S', GLYPH_GOAL = 'G' };

/* Whether the file opens with a karst header. */
bool native_detect(const Source *source);

/* Whether these lines are a grid in karst's own glyphs and nothing else. */
bool native_detect_grid(const Source *source, Span rows);

/* A whole file, which is cut up in the reading. Only a draft may have a lone portal. */
bool native_read(const Source *source, bool draft, Level *level);

/* Its parts. `kinds` is NULL for the default terrain. */
bool native_read_grid(const Source *source, Span rows, const Terrain *kinds, bool draft,
                      Level *level);
bool native_read_graph(const Source *source, Span lines, Level *level);

/* If the rest of a line is a comment, keeps it in the level and returns true. */
bool native_take_comment(char *text, Level *level);

#endif
