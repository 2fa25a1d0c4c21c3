/* Finds and reads a list of rows in JSON, Python, C or MATLAB, however it is laid out. */
#ifndef KARST_FORMATS_MAZE_LIST_H
#define KARST_FORMATS_MAZE_LIST_H

#include "formats/maze/drawing.h"

typedef struct {
    Substring text;    /* from its opening bracket, which is NULL if the file has no list */
    const char *rival; /* another list that is as likely to be the maze, or NULL */
    bool of_costs;     /* its name is "costs" */
} RowList;

/* Of several lists, the one that is most like a maze. */
RowList list_find(const Source *source);

bool list_read(const RowList *list, MazeDrawing *drawing);

#endif
