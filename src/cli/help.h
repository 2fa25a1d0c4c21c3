/* What --help prints. */
#ifndef KARST_CLI_HELP_H
#define KARST_CLI_HELP_H

#include "cli/arguments.h"

/* The named command's page, or else an overview. */
bool help_print(const Arguments *arguments, Error *error);

#endif
