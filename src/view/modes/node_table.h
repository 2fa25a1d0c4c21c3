/* The tables of the side panel: the head of the open list, or every node as a textbook has them. */
#ifndef KARST_VIEW_MODES_NODE_TABLE_H
#define KARST_VIEW_MODES_NODE_TABLE_H

#include "view/frame.h"

enum { NODE_TABLE_HEAD_ROWS = 2 };

/* The columns that a table of all the world's nodes would like, or 0 if it is to have none. */
int node_table_width(const World *world);

/* Each takes the heading's rows and as many more as it can use. */
void node_table_draw_open(const Frame *frame, Rect area, const Search *search, const char *aside);
void node_table_draw_all(const Frame *frame, Rect area, const Search *search);

/* A bold word with a quiet remark after it. */
void node_table_draw_heading(const Frame *frame, Rect area, const char *heading, const char *aside);

#endif
