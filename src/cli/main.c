#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "cli/command_table.h"
#include "cli/commands/commands.h"
#include "cli/help.h"
#include "cli/kiosk.h"
#include "cli/parse.h"
#include "cli/print/output.h"
#include "cli/seed.h"
#include "cli/validate.h"

static ExitStatus run(int argc, char **argv, Error *error)
{
    Arguments arguments;

    if (!parse_arguments(&arguments, argc, argv, error))
        return STATUS_REFUSED;
    if (arguments.given[OPTION_HELP])
        return help_print(&arguments, error) ? STATUS_DONE : STATUS_REFUSED;
    if (arguments.given[OPTION_VERSION]) {
        puts("karst " KARST_VERSION);
        return STATUS_DONE;
    }
    if (!validate_arguments(&arguments, error) ||
        (arguments.given[OPTION_KIOSK] && !kiosk_admit(&arguments, error)))
        return STATUS_REFUSED;
    seed_choose(&arguments);

    /* This comes first, since a closed pipe may end a command that has printed half a cave. */
    if (arguments.command->run != play_command && command_takes(arguments.command, OPTION_SEED))
        play_note_cave_printed(&arguments);
    return arguments.command->run(&arguments, error);
}

int main(int argc, char **argv)
{
    Error error;

    signal(SIGPIPE, SIG_DFL); /* `| head` ends us quietly, even if our parent ignores it */
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is reported like a full disk */

    ExitStatus status = run(argc, argv, &error);
    if (status != STATUS_REFUSED && (fflush(stdout) != 0 || ferror(stdout))) {
        error_set(&error, "cannot write to standard output: %s", strerror(errno));
        status = STATUS_REFUSED;
    }
    if (status == STATUS_REFUSED)
        output_note(error.message);
    return (int)status;
}
