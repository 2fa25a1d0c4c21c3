/* Every command, once. Parsing, --help, the manual and the completions all read this table. */
#ifndef KARST_CLI_COMMAND_TABLE_H
#define KARST_CLI_COMMAND_TABLE_H

#include "cli/arguments.h"

/* The first row is the default command. A row with no name ends the table. */
extern const Command command_table[];

const Command *command_find(const char *name); /* or NULL */

#endif
