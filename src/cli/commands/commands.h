/* What each command does once its arguments have been checked. One file each. */
#ifndef KARST_CLI_COMMANDS_COMMANDS_H
#define KARST_CLI_COMMANDS_COMMANDS_H

#include "cli/arguments.h"

Status play_command(const Arguments *arguments, Error *error); /* any mode with a screen */
Status generate_command(const Arguments *arguments, Error *error);
Status export_command(const Arguments *arguments, Error *error);
Status solve_command(const Arguments *arguments, Error *error);
Status check_command(const Arguments *arguments, Error *error);
Status bench_command(const Arguments *arguments, Error *error);
Status board_command(const Arguments *arguments, Error *error);
Status levels_command(const Arguments *arguments, Error *error);

#endif
