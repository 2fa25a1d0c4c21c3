/* What --help prints. */
#ifndef KARST_CLI_HELP_H
#define KARST_CLI_HELP_H

#include "cli/arguments.h"

/* Prints the page of the command that was named, or an overview if none was. */
bool help_print(const Arguments *arguments, Error *error);

#endif
