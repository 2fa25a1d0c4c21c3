/* Refuses options that are each well formed, but make no sense for the command or together. */
#ifndef KARST_CLI_VALIDATE_H
#define KARST_CLI_VALIDATE_H

#include "cli/arguments.h"

bool validate_arguments(const Arguments *arguments, Error *error);

#endif
