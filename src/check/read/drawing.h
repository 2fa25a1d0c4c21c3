/* Reads a path given as the map, drawn again in any glyphs with the path's cells marked. */
#ifndef KARST_CHECK_READ_DRAWING_H
#define KARST_CHECK_READ_DRAWING_H

#include "check/answer.h"
#include "formats/source.h"

enum { MOST_SYMBOLS = 255, SYMBOL_SIZE = 12 };

/* What a drawing shows in some of its cells: a character or a short word. */
typedef struct {
    char text[SYMBOL_SIZE];
    size_t on_walls, on_ground; /* how many cells of each kind show it, leaving out the ends */
} DrawnSymbol;

typedef struct {
    uint8_t *cells; /* an index into `symbols` for each of the map's; NULL if there is no drawing */
    DrawnSymbol symbols[MOST_SYMBOLS]; /* the first stands for any cell that is plainly unmarked */
    size_t symbol_count;
    bool marks_only_rooms; /* the gaps between rooms are too narrow to be marked */
    const char *text;
} RedrawnMap;

/*
 * Finds the last block of lines that has the shape of the level's grid. Blanks every such block, so
 * that its numbers are not taken for cells. `map` must be zeroed. Fails only for want of memory.
 */
bool drawing_take(char *text, const Level *level, RedrawnMap *map);

/* If the map has marks, replaces the answer with the path through them, or refuses them. */
bool drawing_read(const Source *source, const RedrawnMap *map, const CheckProblem *problem,
                  Answer *answer);

#endif
