#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/kiosk.h"
#include "cli/seed.h"

static Status run(int argc, char **argv, Error *error)
{
    static Status (*const commands[COMMAND_COUNT])(const Arguments *, Error *) = {
        [COMMAND_PLAY] = play_command,         [COMMAND_WATCH] = play_command,
        [COMMAND_EXPLORE] = play_command,      [COMMAND_EDIT] = play_command,
        [COMMAND_GENERATE] = generate_command, [COMMAND_SOLVE] = solve_command,
        [COMMAND_BENCH] = bench_command,       [COMMAND_LEVELS] = levels_command,
    };
    Arguments arguments;

    if (!arguments_parse(&arguments, argc, argv, error))
        return STATUS_REFUSED;
    if (arguments.given[OPTION_HELP])
        return help_command(&arguments, error);
    if (arguments.given[OPTION_VERSION]) {
        puts("karst " KARST_VERSION);
        return STATUS_DONE;
    }
    if (!arguments_check(&arguments, error) ||
        (arguments.given[OPTION_KIOSK] && !kiosk_admit(&arguments, error)))
        return STATUS_REFUSED;
    seed_choose(&arguments);
    return commands[arguments.command](&arguments, error);
}

int main(int argc, char **argv)
{
    Error error;

    signal(SIGPIPE, SIG_DFL); /* `| head` ends us quietly, even if our parent ignores it */
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is reported like a full disk */

    Status status = run(argc, argv, &error);
    if (status != STATUS_REFUSED && (fflush(stdout) != 0 || ferror(stdout))) {
        error_set(&error, "cannot write to standard output: %s", strerror(errno));
        status = STATUS_REFUSED;
    }
    if (status == STATUS_REFUSED)
        fprintf(stderr, "karst: %s\n", error.message);
    return (int)status;
}
