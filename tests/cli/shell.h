/* Runs shell commands in a scratch folder, with the karst under test first on the PATH. */
#ifndef KARST_TESTS_CLI_SHELL_H
#define KARST_TESTS_CLI_SHELL_H

#include "base/text.h"
#include "check.h"

typedef struct {
    int status;
    const char *out, *err; /* valid until the next command */
} Ran;

/* A group's set-up and tear-down. The scratch folder has `cases`, a link to tests/cases. */
int shell_set_up(void **state);
int shell_tear_down(void **state);

Ran shell_run(const char *format, ...) PRINTF_LIKE(1, 2);

/* Requires status 0, and returns the output. */
const char *shell_output(const char *command);

/* Requires status 2, no output, and one line on standard error that holds `cause`. */
void shell_expect_refusal(const char *command, const char *cause);

/* Skips the test unless the command succeeds. */
void shell_require(const char *command);

#endif
