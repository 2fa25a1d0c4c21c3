/* What the words and numbers around a plain maze say about its glyphs and its ends. */
#ifndef KARST_FORMATS_MAZE_STATED_ENDS_H
#define KARST_FORMATS_MAZE_STATED_ENDS_H

#include "formats/maze/drawing.h"
#include "formats/maze/outline.h"

/* Gives their roles to the glyphs that a key such as "0 = wall, 1 = path" explains. */
void caption_read_key(const MazeOutline *outline, MazeDrawing *drawing);

/* Where the numbers (x, y) of a caption are in the grid: at origin + x * across + y * down. */
typedef struct {
    Point origin, across, down;
    bool x_first; /* two bare numbers are known to be X,Y, and not row and column */
} FileAxes;

#define AXES_OF_CELLS ((FileAxes){.across = {1, 0}, .down = {0, 1}})

static inline Point file_axes_locate(FileAxes axes, Point numbers)
{
    return (Point){axes.origin.x + numbers.x * axes.across.x + numbers.y * axes.down.x,
                   axes.origin.y + numbers.x * axes.across.y + numbers.y * axes.down.y};
}

/* Where a level's ends came from, if not from marks in the maze. */
typedef struct {
    const char *how; /* words for the remark, or NULL */
    bool listed;     /* they were lines of bare numbers */
} EndsOrigin;

/* Whether the file has just two pairs of bare numbers, and they are ends, with no size before. */
bool stated_ends_are_the_only_pairs(const MazeOutline *outline, FileAxes axes, const Level *level);

/*
 * Sets the missing ends that the text names, as in "start: (1, 2)", or lists as bare numbers.
 * Refuses unless just one order of the numbers puts them on floor.
 */
bool stated_ends_apply(const Source *source, const ReadOptions *options, const MazeOutline *outline,
                       FileAxes axes, Level *level, EndsOrigin *ends);

#endif
