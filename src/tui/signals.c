#include "tui/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#ifndef SIGWINCH /* hidden by strict POSIX on the BSDs */
#define SIGWINCH 28
#endif

/*
 * The kinds of signal, each with the value of its sigaction flags: one that the loop only has to
 * notice, one that ends karst in good order and so must interrupt system calls, and a crash.
 */
enum { NOTICE = SA_RESTART, END = 0, CRASH = SA_ONSTACK };

/* ncurses is not safe in a signal handler, so tidying up after a crash is given a time limit. */
enum { CRASH_SECONDS = 5 };

static const struct {
    int number, flags;
} handled[] = {{SIGWINCH, NOTICE}, {SIGCONT, NOTICE}, {SIGTSTP, NOTICE}, {SIGINT, END},
               {SIGTERM, END},     {SIGHUP, END},     {SIGQUIT, END},    {SIGXCPU, END},
               {SIGALRM, END},     {SIGUSR1, END},    {SIGUSR2, END},    {SIGSEGV, CRASH},
               {SIGBUS, CRASH},    {SIGFPE, CRASH},   {SIGILL, CRASH},   {SIGABRT, CRASH},
               {SIGTRAP, CRASH},   {SIGSYS, CRASH}};

static struct sigaction previous[COUNT_OF(handled)];
static volatile sig_atomic_t resized, suspend, continued, fatal;
static int wake[2] = {-1, -1};
static void (*crash_hook)(void);
static char crash_stack[1 << 16]; /* for when the crash is a stack overflow */

/*
 * ncurses retries an interrupted write for ever, so a terminal that has stopped reading could keep
 * karst from ending. Once a fatal signal has come, this checks for that every second.
 */
static void discard_output_if_stuck(void)
{
    fd_set writable;

    FD_ZERO(&writable);
    FD_SET(STDOUT_FILENO, &writable);
    if (select(STDOUT_FILENO + 1, NULL, &writable, NULL, &(struct timeval){0}) == 0)
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
}

static void on_fatal_signal(int number)
{
    if (fatal)
        discard_output_if_stuck();
    else
        fatal = number;
    alarm(1);
}

static void on_signal(int number)
{
    int saved = errno;

    if (number == SIGWINCH)
        resized = 1;
    else if (number == SIGTSTP)
        suspend = 1;
    else if (number == SIGCONT)
        continued = 1;
    else
        on_fatal_signal(number);

    ssize_t written = write(wake[1], "", 1); /* a full pipe is already readable */
    (void)written;
    errno = saved;
}

static void restore_actions(void)
{
    for (size_t i = 0; i < COUNT_OF(handled); i++)
        sigaction(handled[i].number, &previous[i], NULL);
}

static void on_crash_signal(int number)
{
    restore_actions();
    alarm(CRASH_SECONDS);
    crash_hook();
    raise(number);
}

bool signals_install(bool may_suspend, void (*on_crash)(void), Error *error)
{
    if (pipe(wake) != 0)
        return error_set(error, "cannot make a pipe: %s", strerror(errno));
    fcntl(wake[0], F_SETFL, O_NONBLOCK);
    fcntl(wake[1], F_SETFL, O_NONBLOCK);
    crash_hook = on_crash;

    stack_t stack;
    if (sigaltstack(NULL, &stack) == 0 && stack.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = crash_stack, .ss_size = sizeof crash_stack}, NULL);

    for (size_t i = 0; i < COUNT_OF(handled); i++) {
        int number = handled[i].number;
        struct sigaction action = {.sa_flags = handled[i].flags};

        action.sa_handler = handled[i].flags == CRASH ? on_crash_signal : on_signal;
        if (number == SIGTSTP && !may_suspend)
            action.sa_handler = SIG_IGN;
        sigemptyset(&action.sa_mask);
        sigaction(number, NULL, &previous[i]);
        if (previous[i].sa_handler != SIG_IGN || number == SIGWINCH || number == SIGCONT)
            sigaction(number, &action, NULL);
    }
    return true;
}

void signals_remove(void)
{
    if (fatal)
        alarm(0);
    restore_actions();
    close(wake[0]);
    close(wake[1]);
}

int signals_fd(void)
{
    return wake[0];
}

static bool take(volatile sig_atomic_t *flag)
{
    if (!*flag)
        return false;
    *flag = 0;
    return true;
}

PendingSignals signals_take(void)
{
    char bytes[64];

    while (read(wake[0], bytes, sizeof bytes) > 0)
        continue;
    return (PendingSignals){take(&resized), take(&suspend), take(&continued)};
}

int signals_fatal(void)
{
    return fatal;
}

void signals_suspend(bool whole_job)
{
    struct sigaction ours;

    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    kill(whole_job ? 0 : getpid(), SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
}
