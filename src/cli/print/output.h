/* Writing to standard output. Whether the writes worked is checked once, in main. */
#ifndef KARST_CLI_PRINT_OUTPUT_H
#define KARST_CLI_PRINT_OUTPUT_H

#include "base/text.h"
#include "world/world.h"

/* Writes and frees it; false if memory ran out while it was being put together. */
bool output_page(Text *page, Error *error);

/* One line on standard error, or nothing if `note` is empty. It must be safe to show already. */
void output_note(const char *note);

/* Text from a file or an argument, with anything that could harm a terminal replaced. */
void output_safe_text(const char *text);

void output_json_string(const char *text);

/* A whole number, or one with six decimals. */
void output_json_cost(const World *world, Cost cost);

/* [X,Y] or a node's name. */
void output_json_node(const World *world, Node node);

#endif
