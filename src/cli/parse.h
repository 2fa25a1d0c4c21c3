/* Reads the words of the command line. */
#ifndef KARST_CLI_PARSE_H
#define KARST_CLI_PARSE_H

#include "cli/arguments.h"

/* Refuses what is mistyped, and values out of range. The strings stay in argv. */
bool parse_arguments(Arguments *arguments, int argc, char **argv, Error *error);

#endif
