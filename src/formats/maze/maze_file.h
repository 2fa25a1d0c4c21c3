/* A maze or matrix together with the text around it: what the readers of such files share. */
#ifndef KARST_FORMATS_MAZE_MAZE_FILE_H
#define KARST_FORMATS_MAZE_MAZE_FILE_H

#include "formats/maze/annotations.h"
#include "formats/maze/matrix.h"

typedef struct {
    const Source *source;
    const ReadOptions *options;
    RowList list;
    MazeOutline outline;
    MazeDrawing drawing;
    bool is_table; /* its cells are fields of a line or items of a list, not characters */
    int columns;   /* how many columns of text a cell takes */
    EndsOrigin ends;
} MazeFile;

/* Finds the list or the rows of the maze. `file` must be freed whether or not that succeeds. */
bool maze_file_open(MazeFile *file, const Source *source, const ReadOptions *options);
void maze_file_free(MazeFile *file);

/* Fills in the drawing, which then has at least one cell. */
bool maze_file_draw(MazeFile *file);

/*
 * Opens and draws a file as a table of numbers, to find out what it is: nothing is reported. False
 * if the file is no such table, or if the options say that it is a maze.
 */
bool maze_file_peek_numbers(MazeFile *file, const Source *source, const ReadOptions *options);

/* Checks any stated size, and takes the ends and the title. The level must have its grid. */
bool maze_file_read_margins(MazeFile *file, FileAxes axes, Level *level);

/* Appends to a remark where the ends came from and what was skipped. */
void maze_file_describe(const MazeFile *file, Text *details);

#endif
