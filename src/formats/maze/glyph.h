/*
 * What stands in one cell of a text maze: a character, or a whole number. A number that takes more
 * than one character, such as -1 or 255, has a code in one of Unicode's private planes.
 */
#ifndef KARST_FORMATS_MAZE_GLYPH_H
#define KARST_FORMATS_MAZE_GLYPH_H

#include "base/utf8.h"

/* The letters that commonly mark an end: start, A and player; goal, end, B and finish. */
#define START_LETTERS "SsAaPp"
#define GOAL_LETTERS "GgEeBbFf"

enum { GLYPH_MAX_NUMBER = 32000, GLYPH_SPELLING_SIZE = 8 };

/* Whether the glyph is in a UTF-8 list, which may be NULL. */
bool glyph_in(uint32_t code, const char *list);

bool glyph_is_box_drawing(uint32_t code);

uint32_t glyph_from_number(int number); /* within GLYPH_MAX_NUMBER of 0 */
bool glyph_is_number(uint32_t code);
bool glyph_is_long_number(uint32_t code); /* any number but 0 to 9 */
int glyph_to_number(uint32_t code);

/* Writes the glyph as a file would have it. Returns `out`. */
char *glyph_spell(uint32_t code, char out[GLYPH_SPELLING_SIZE]);

#endif
