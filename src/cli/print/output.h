/* Writing to standard output. Whether the writes worked is checked once, in main. */
#ifndef KARST_CLI_PRINT_OUTPUT_H
#define KARST_CLI_PRINT_OUTPUT_H

#include "base/json_writer.h"
#include "world/world.h"

enum { OUTPUT_DECIMALS = 5 }; /* of a cost, in text for people */

/* Prints the page and empties it. Fails if memory ran out while it was being put together. */
bool output_page(Text *page, Error *error);

/* Prints a line on standard error, unless `note` is empty. It must hold no control characters. */
void output_note(const char *note);

/* Prints text from a file or an argument, with `?` for anything that could harm a terminal. */
void output_safe_text(const char *text);

/* Prints the line as safe text and empties it. False if memory ran out while it was made. */
bool output_line(Text *line);

void output_node(const World *world, Node node);

/* Prints a line such as "2 (5.0%) longer than the best, 40". */
void output_excess(const World *world, Cost cost, Cost best);

/* Ends the line of JSON and prints it, as output_page does. */
bool output_json_line(JsonWriter *json, Error *error);

/* Adds a cost as a whole number, or with six decimals. */
void output_json_cost(JsonWriter *json, const char *key, const World *world, Cost cost);

/* Adds the cost if it is `known`, and null otherwise. */
void output_json_cost_if(JsonWriter *json, const char *key, const World *world, bool known,
                         Cost cost);

/* Adds a cell as [x,y], or a graph's node as its name. */
void output_json_node(JsonWriter *json, const char *key, const World *world, Node node);

/* A path may have millions of nodes, so this prints the line so far whenever it grows long. */
void output_json_path(JsonWriter *json, const char *key, const World *world, const Path *path);

#endif
