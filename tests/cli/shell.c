#include "shell.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static char folder[] = "/tmp/karst-test-XXXXXX";
static Text out, err;

static const char *slurp(FILE *file, Text *text)
{
    char block[4096];

    text->count = 0;
    rewind(file);
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;)
        text_add(text, block, length);
    fclose(file);
    return text_string(text);
}

Ran shell_run(const char *format, ...)
{
    char command[4096];
    va_list args;
    int status = 0;

    va_start(args, format);
    vsnprintf(command, sizeof command, format, args);
    va_end(args);

    FILE *out_file = tmpfile();
    FILE *err_file = tmpfile();
    assert_true(out_file && err_file);
    pid_t child = fork();
    if (child == 0) {
        setsid(); /* away from the terminal of whoever runs the tests */
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(fileno(out_file), STDOUT_FILENO);
        dup2(fileno(err_file), STDERR_FILENO);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    assert_int_equal(waitpid(child, &status, 0), child);
    return (Ran){WIFEXITED(status) ? WEXITSTATUS(status) : -1, slurp(out_file, &out),
                 slurp(err_file, &err)};
}

const char *shell_output(const char *command)
{
    Ran ran = shell_run("%s", command);

    if (ran.status != 0)
        fail_msg("%s: status %d: %s%s", command, ran.status, ran.out, ran.err);
    return ran.out;
}

void shell_expect_refusal(const char *command, const char *cause)
{
    Ran ran = shell_run("%s", command);
    const char *newline = strchr(ran.err, '\n');

    if (ran.status != 2 || ran.out[0] || !newline || newline[1] || !strstr(ran.err, cause))
        fail_msg("%s: wanted \"%s\", got status %d: %s%s", command, cause, ran.status, ran.out,
                 ran.err);
}

void shell_require(const char *command)
{
    if (shell_run("%s", command).status != 0)
        skip();
}

int shell_set_up(void **state)
{
    Text path = {0};

    (void)state;
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return -1;
    text_printf(&path, "%s/bin:%s:/usr/sbin", folder, getenv("PATH"));
    setenv("PATH", text_string(&path), 1);
    text_free(&path);
    setenv("XDG_STATE_HOME", folder, 1);
    unsetenv("SSH_ORIGINAL_COMMAND");
    return shell_run("mkdir bin && ln -s \"$KARST_BINARY\" bin/karst && "
                     "ln -s \"$KARST_SOURCE/tests/cases\" cases")
        .status;
}

int shell_tear_down(void **state)
{
    int status = shell_run("cd / && rm -rf %s", folder).status;

    (void)state;
    text_free(&out);
    text_free(&err);
    return status;
}
