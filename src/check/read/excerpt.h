/*
 * Tells the path from the other things that a program printed. What is not wanted is overwritten
 * with spaces, so that an error can still name its line and column.
 */
#ifndef KARST_CHECK_READ_EXCERPT_H
#define KARST_CHECK_READ_EXCERPT_H

#include "formats/source.h"
#include "world/graph.h"

/* The source as one string, with newlines between its lines. */
char *excerpt_join_lines(Source *source);

/* The value of the first "path" field of some JSON, with the rest of the text cut off; or NULL. */
char *excerpt_json_path(char *text);

/* The first line that is part of a traceback or the like, or NULL. */
const char *excerpt_find_crash(char *text);

/* Blanks each line that says that there is no path. True if there was one. */
bool excerpt_take_denial(char *text);

/*
 * Returns the first label such as "Path:" or "route =", and sets `after` to what follows it. If
 * there is none, returns the end of the text and sets `after` to NULL.
 */
char *excerpt_find_label(char *text, char **after);

/*
 * Blanks the numbers of lines, figures such as "cost: 12", and lists of other places, such as those
 * visited. A name of one of the graph's nodes is never taken for a remark.
 */
void excerpt_blank_remarks(char *text, const Graph *graph);

#endif
