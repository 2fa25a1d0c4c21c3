/* What `solve` prints about the course of a search, under --trace and --explain. */
#ifndef KARST_CLI_PRINT_NARRATION_H
#define KARST_CLI_PRINT_NARRATION_H

#include "search/search.h"

/* Prints a line of JSON for each event of the step. False if memory ran out. */
bool narration_print_events(const World *world, const Step *step);

/* Prints why the step was taken, what it opened, and the open list. False if memory ran out. */
bool narration_print_step(const Search *search, const Step *step);

/* Prints the table that textbooks show: each node's state, g, h, f (or depth) and previous node. */
void narration_print_nodes(const World *world, const Search *search, Algorithm algorithm);

#endif
