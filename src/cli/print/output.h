/* Writing to standard output. Whether the writes worked is checked once, in main. */
#ifndef KARST_CLI_PRINT_OUTPUT_H
#define KARST_CLI_PRINT_OUTPUT_H

#include "base/text.h"
#include "world/world.h"

enum { OUTPUT_DECIMALS = 5 }; /* of a cost, in text for people */

/* Writes and frees it; false if memory ran out while it was being put together. */
bool output_page(Text *page, Error *error);

/* One line on standard error, or nothing if `note` is empty. It must be safe to show already. */
void output_note(const char *note);

/* Text from a file or an argument, with anything that could harm a terminal replaced. */
void output_safe_text(const char *text);

/* The same, then a newline. Empties `line`; false if memory ran out while it was put together. */
bool output_line(Text *line);

void output_node(const World *world, Node node);

/* The line "2 (5.0%) longer than the best, 40". */
void output_excess(const World *world, Cost cost, Cost best);

void output_json_string(const char *text);

/* A whole number, or one with six decimals. */
void output_json_cost(const World *world, Cost cost);

/* These three begin with a comma and the field's name. */
void output_json_flag(const char *field, bool value);
void output_json_text_field(const char *field, const char *text);
void output_json_cost_field(const char *field, const World *world, bool known, Cost cost);

/* [X,Y] or a node's name. */
void output_json_node(const World *world, Node node);
void output_json_path(const World *world, const Path *path);

#endif
