/* What each command does once its arguments have been checked. One file each. */
#ifndef KARST_CLI_COMMANDS_COMMANDS_H
#define KARST_CLI_COMMANDS_COMMANDS_H

#include "cli/arguments.h"

ExitStatus play_command(const Arguments *arguments, Error *error); /* any mode with a screen */
ExitStatus generate_command(const Arguments *arguments, Error *error);
ExitStatus export_command(const Arguments *arguments, Error *error);
ExitStatus seeds_command(const Arguments *arguments, Error *error);
ExitStatus solve_command(const Arguments *arguments, Error *error);
ExitStatus check_command(const Arguments *arguments, Error *error);
ExitStatus bench_command(const Arguments *arguments, Error *error);
ExitStatus board_command(const Arguments *arguments, Error *error);
ExitStatus levels_command(const Arguments *arguments, Error *error);

/* Tells later games that a command has printed its cave, in case that is a daily one. */
void play_note_cave_printed(const Arguments *arguments);

#endif
