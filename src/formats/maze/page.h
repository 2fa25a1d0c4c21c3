/* A maze or matrix together with the text around it: what the readers of such files share. */
#ifndef KARST_FORMATS_MAZE_PAGE_H
#define KARST_FORMATS_MAZE_PAGE_H

#include "formats/maze/caption.h"
#include "formats/maze/list.h"

typedef struct {
    const Source *source;
    const ReadOptions *options;
    List list;
    Outline outline;
    Drawing drawing;
    bool is_table; /* its cells are fields of a line or items of a list, not characters */
    int columns;   /* of text to a cell */
    Ends ends;
} Page;

/* Finds the list or the rows of the maze. The page must be freed whether or not that succeeds. */
bool page_open(Page *page, const Source *source, const ReadOptions *options);
void page_free(Page *page);

/* Fills in the drawing, which then has at least one cell. */
bool page_draw(Page *page);

/*
 * Opens and draws a file as a table of numbers, to find out what it is: nothing is reported. False
 * if the file is no such table, or if the options say that it is a maze.
 */
bool page_peek_numbers(Page *page, const Source *source, const ReadOptions *options);

/* Once the level has its grid: checks the stated size, and takes the ends and the title. */
bool page_read_captions(Page *page, Axes axes, Level *level);

/* Appends to a remark where the ends came from and what was skipped. */
void page_describe(const Page *page, Text *details);

#endif
