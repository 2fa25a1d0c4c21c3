/* The command line once it has been read, as a command is given it. */
#ifndef KARST_CLI_ARGUMENTS_H
#define KARST_CLI_ARGUMENTS_H

#include "cli/options.h"
#include "game/launch.h"
#include "tui/config.h"

typedef struct Arguments Arguments;

/* The exit status. STATUS_NEGATIVE is no path or a wrong answer. Only a refusal has an Error. */
typedef enum { STATUS_DONE, STATUS_NEGATIVE, STATUS_REFUSED } ExitStatus;

/* What a command's first operand is. */
typedef enum {
    OPERAND_NONE,
    OPERAND_LEVEL,
    OPERAND_LEVEL_OR_NEW_FILE,
    OPERAND_FILE,
} Operand;

typedef struct {
    const char *name;
    const char *usage; /* its operands, as --help shows them */
    const char *help;
    ExitStatus (*run)(const Arguments *arguments, Error *error);
    OptionSet options; /* the ones that it takes */
    Operand operand;
    int required;      /* how many operands it must have; otherwise one is optional */
    const char *needs; /* those operands in words, for when they are missing */
    Mode mode;         /* the mode that it opens, if it has a screen */
    bool needs_board;  /* it cannot run without --board */

    /* Version 1.0 took this command's name for a file or a seed, and that must still work. */
    bool newer_than_1_0;
} Command;

struct Arguments {
    const Command *command;
    bool command_named;              /* false if it is `play` only by default */
    const char *given[OPTION_COUNT]; /* each value as typed; "" for a switch; NULL if absent */
    int numbers[OPTION_COUNT];       /* each whole number, or the index of each choice */
    Request request;                 /* its `level` is the first operand, whatever the command */
    const char *second_operand;
    bool fit;       /* --size fit */
    char today[16]; /* the UTC date under --daily, such as 2030-01-31 */
};

/* The name of the first option in the set that was given, or NULL. */
const char *arguments_any(const Arguments *arguments, OptionSet set);

TuiOptions arguments_tui_options(const Arguments *arguments);

/* Whether the operand names no file and no bundled level. */
bool arguments_level_is_missing(const Arguments *arguments);

static inline bool command_takes(const Command *command, Option option)
{
    return option_is_in(option, command->options);
}

static inline bool command_has_screen(const Command *command)
{
    return command_takes(command, OPTION_NO_MOUSE);
}

#endif
