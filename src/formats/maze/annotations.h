/* What the words and numbers around a plain maze say about its glyphs and its ends. */
#ifndef KARST_FORMATS_MAZE_ANNOTATIONS_H
#define KARST_FORMATS_MAZE_ANNOTATIONS_H

#include "formats/maze/drawing.h"

/* Gives their roles to the glyphs that a key such as "0 = wall, 1 = path" explains. */
void annotations_read_key(const MazeOutline *outline, MazeDrawing *drawing);

/* How a file's coordinates lie on the grid: its (x, y) is at origin + x * across + y * down. */
typedef struct {
    Point origin, across, down;
    bool x_first; /* two bare numbers are known to be X,Y, and not row and column */
} FileAxes;

/* For a file that counts the grid's own cells from the top left. */
#define AXES_OF_CELLS ((FileAxes){.across = {1, 0}, .down = {0, 1}})

static inline Point file_axes_locate(FileAxes axes, Point numbers)
{
    return (Point){axes.origin.x + numbers.x * axes.across.x + numbers.y * axes.down.x,
                   axes.origin.y + numbers.x * axes.across.y + numbers.y * axes.down.y};
}

/* Where a level's ends came from, if not from marks in the maze. */
typedef struct {
    const char *how;        /* words that follow "ends" in the remark, or NULL */
    bool from_bare_numbers; /* they were on lines with nothing but numbers */
} EndsOrigin;

/* Whether the file has just two pairs of bare numbers, and they are ends, with no size before. */
bool annotations_are_two_bare_ends(const MazeOutline *outline, FileAxes axes, const Level *level);

/*
 * Sets the missing ends that the text names, as in "start: (1, 2)", or lists as bare numbers.
 * Refuses unless just one order of the numbers puts them on floor.
 */
bool annotations_place_ends(const Source *source, const ReadOptions *options,
                            const MazeOutline *outline, FileAxes axes, Level *level,
                            EndsOrigin *origin);

#endif
