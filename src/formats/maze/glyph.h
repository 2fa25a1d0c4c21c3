/*
 * What stands in one cell of a text maze: a character, or a whole number. A number that takes more
 * than one character, such as -1 or 255, has a code in one of Unicode's private planes.
 */
#ifndef KARST_FORMATS_MAZE_GLYPH_H
#define KARST_FORMATS_MAZE_GLYPH_H

#include "base/utf8.h"

enum { GLYPH_MAX_NUMBER = 32000, GLYPH_SPELLING_SIZE = 8 };

/* Whether the glyph is in a UTF-8 list, which may be NULL. */
bool glyph_in(uint32_t code, const char *list);

uint32_t glyph_from_number(int number); /* within GLYPH_MAX_NUMBER of 0 */
bool glyph_is_number(uint32_t code);
bool glyph_is_long_number(uint32_t code); /* and not a digit */
int glyph_to_number(uint32_t code);

/* The glyph as a file has it. Returns `out`. */
char *glyph_spell(uint32_t code, char out[GLYPH_SPELLING_SIZE]);

#endif
