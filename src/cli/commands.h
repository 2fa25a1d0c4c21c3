/* What each command does once its arguments have been checked. One file each. */
#ifndef KARST_CLI_COMMANDS_H
#define KARST_CLI_COMMANDS_H

#include "cli/arguments.h"

/* The exit status. Only STATUS_REFUSED comes with an Error. */
typedef enum { STATUS_DONE, STATUS_NEGATIVE, STATUS_REFUSED } Status;

Status help_command(const Arguments *arguments, Error *error);
Status play_command(const Arguments *arguments, Error *error); /* also watch, explore and edit */
Status generate_command(const Arguments *arguments, Error *error);
Status solve_command(const Arguments *arguments, Error *error);
Status bench_command(const Arguments *arguments, Error *error);
Status levels_command(const Arguments *arguments, Error *error);

#endif
