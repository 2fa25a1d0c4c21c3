/* The command line, read and checked. */
#ifndef KARST_CLI_ARGUMENTS_H
#define KARST_CLI_ARGUMENTS_H

#include "cli/table.h"
#include "tui/tui.h"

typedef struct {
    Command command;
    bool command_named;              /* rather than being `play` by default */
    const char *given[OPTION_COUNT]; /* each value as typed; "" for a switch; NULL if absent */
    Request request;                 /* its `level` is the operand, whatever the command */
    TuiOptions tui;
    bool fit;       /* --size fit */
    char today[16]; /* the UTC date under --daily, such as 2030-01-31 */
} Arguments;

/* Refuses what is mistyped, and values out of range. The strings stay in argv. */
bool arguments_parse(Arguments *arguments, int argc, char **argv, Error *error);

/* Refuses what makes no sense together. */
bool arguments_check(const Arguments *arguments, Error *error);

/* The first of the options from `first` to `last` that was given, by name, or NULL. */
const char *arguments_any(const Arguments *arguments, Option first, Option last);

/* Whether the operand names no file and no bundled level. */
bool arguments_level_is_missing(const Arguments *arguments);

#endif
