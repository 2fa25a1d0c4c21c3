#include "tui/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

#include "tui/signals.h"

#define QUESTION "\033[5n"
#define REPLY "\033[0n"

/* Clicks, drags and plain motion, in the encoding that has no limit on the column. */
#define MOUSE_ON "\033[?1000h\033[?1002h\033[?1003h\033[?1006h"
#define MOUSE_OFF "\033[?1003l\033[?1002l\033[?1000l\033[?1006l"

enum {
    REPLY_WAIT_MS = 3000,       /* on leaving, for a terminal that is known to answer */
    FIRST_REPLY_WAIT_MS = 1500, /* from the first question, for one that may not */
    WRITE_WAIT_MS = 500,        /* once karst is on its way out */
};

int64_t terminal_clock_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static bool locale_is_utf8(const char *name)
{
    return setlocale(LC_CTYPE, name) && strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

/* SSH forwards the name of a locale that the server may lack; the name still tells the encoding. */
static bool choose_locale(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};

    if (locale_is_utf8(""))
        return true;
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *name = getenv(variables[i]);

        if (name && *name)
            return (strstr(name, "UTF-8") || strstr(name, "utf8") || strstr(name, "utf-8") ||
                    strstr(name, "UTF8")) &&
                   (locale_is_utf8("C.UTF-8") || locale_is_utf8("en_US.UTF-8"));
    }
    return false;
}

static void compose_greetings(Terminal *terminal)
{
    const Terminfo *info = &terminal->info;

    terminfo_add(&terminal->hello, info->enter);
    terminfo_add(&terminal->hello, info->hide_cursor);
    text_puts(&terminal->hello, terminal->mouse ? MOUSE_ON : "");

    text_puts(&terminal->goodbye, terminal->mouse ? MOUSE_OFF : "");
    terminfo_add(&terminal->goodbye, info->plain);
    terminfo_add(&terminal->goodbye, info->clear);
    terminfo_add(&terminal->goodbye, info->show_cursor);
    terminfo_add(&terminal->goodbye, info->leave);
}

bool terminal_open(Terminal *terminal, bool mouse, bool may_suspend, Error *error)
{
    *terminal = (Terminal){.in = -1, .out = STDOUT_FILENO, .may_suspend = may_suspend};
    if (isatty(terminal->out))
        terminal->in =
            isatty(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDWR | O_NOCTTY);
    if (terminal->in < 0)
        return error_set(
            error,
            "this needs a terminal: connect with 'ssh -t', or use 'karst solve' for plain output");
    if (!terminfo_load(&terminal->info, getenv("TERM"), getenv("COLORTERM"), terminal->out,
                       error)) {
        close(terminal->in);
        return false;
    }
    terminal->unicode = choose_locale();
    terminal->mouse = mouse && terminal->info.ansi;
    compose_greetings(terminal);
    return true;
}

void terminal_close(Terminal *terminal)
{
    terminfo_unload();
    text_free(&terminal->hello);
    text_free(&terminal->goodbye);
    close(terminal->in);
}

Point terminal_size(const Terminal *terminal)
{
    struct winsize size;

    if (ioctl(terminal->out, TIOCGWINSZ, &size) == 0 && size.ws_col && size.ws_row)
        return (Point){size.ws_col, size.ws_row};
    return (Point){terminal->info.columns > 0 ? terminal->info.columns : 80,
                   terminal->info.rows > 0 ? terminal->info.rows : 24};
}

/* select rather than poll, which does not work on terminals under macOS. */
static bool wait_for(int fd, bool writing, int other_fd, int timeout_ms)
{
    struct timeval timeout = {timeout_ms / 1000, timeout_ms % 1000 * 1000};
    fd_set set;

    FD_ZERO(&set);
    FD_SET(fd, &set);
    if (other_fd >= 0)
        FD_SET(other_fd, &set);
    return select(MAX(fd, other_fd) + 1, writing ? NULL : &set, writing ? &set : NULL, NULL,
                  timeout_ms < 0 ? NULL : &timeout) > 0 &&
           FD_ISSET(fd, &set);
}

static void send_bytes(Terminal *terminal, const char *bytes, size_t length)
{
    while (length > 0 && !terminal->lost) {
        /* A terminal that has stopped reading must not keep karst from ending. */
        bool leaving = !terminal->entered || signals_fatal();

        if (leaving && !wait_for(terminal->out, true, -1, WRITE_WAIT_MS))
            return;

        ssize_t written = write(terminal->out, bytes, leaving ? MIN(length, 256) : length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) {
            wait_for(terminal->out, true, -1, WRITE_WAIT_MS);
        } else if (errno != EINTR) {
            terminal->lost = true;
        }
    }
}

static void note_question(Terminal *terminal)
{
    terminal->unanswered++;
    terminal->asked_ms = terminal_clock_ms();
}

static void ask_now(Terminal *terminal)
{
    note_question(terminal);
    send_bytes(terminal, QUESTION, strlen(QUESTION));
}

void terminal_write(Terminal *terminal, Text *bytes, bool ask)
{
    if (ask) {
        note_question(terminal);
        text_puts(bytes, QUESTION);
    }
    send_bytes(terminal, bytes->items, bytes->count);
}

size_t terminal_read(Terminal *terminal, int timeout_ms, int other_fd, uint8_t *bytes, size_t size)
{
    if (terminal->lost || !wait_for(terminal->in, false, other_fd, timeout_ms))
        return 0;

    ssize_t count = read(terminal->in, bytes, size);
    if (count <= 0) {
        terminal->lost = count == 0 || (errno != EINTR && errno != EAGAIN);
        return 0;
    }
    for (ssize_t i = 0; i < count; i++) {
        if (terminal->entered && terminal->may_suspend && bytes[i] != _POSIX_VDISABLE &&
            bytes[i] == terminal->saved.c_cc[VSUSP])
            terminal->suspend_typed = true;
        terminal->matched = (char)bytes[i] == REPLY[terminal->matched] ? terminal->matched + 1
                                                                       : (char)bytes[i] == REPLY[0];
        if (!REPLY[terminal->matched]) {
            terminal->matched = 0;
            terminal->unanswered -= terminal->unanswered > 0;
            terminal->has_answered = true;
        }
    }
    return (size_t)count;
}

void terminal_enter(Terminal *terminal)
{
    /* In the background this stops until `fg`. Before that, the modes are the shell's own. */
    while (!signals_fatal() && tcdrain(terminal->in) != 0 && errno == EINTR)
        continue;
    if (signals_fatal())
        return;
    if (!terminal->entered)
        tcgetattr(terminal->in, &terminal->saved);

    /* Without NOFLSH, Ctrl-C would throw away replies, and cut output off in mid-sequence. */
    struct termios modes = terminal->saved;
    modes.c_iflag &= ~(tcflag_t)(IXON | ICRNL | INLCR | ISTRIP);
    modes.c_lflag = (modes.c_lflag & ~(tcflag_t)(ICANON | ECHO | IEXTEN)) | ISIG | NOFLSH;
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;

    /* Ctrl-Z is read as a key: the signal would stop a parent script before karst had tidied up. */
    modes.c_cc[VSUSP] = _POSIX_VDISABLE;
    if (!terminal->may_suspend)
        modes.c_cc[VQUIT] = _POSIX_VDISABLE;
    tcsetattr(terminal->in, TCSANOW, &modes);

    terminal->entered = true;
    terminal_write(terminal, &terminal->hello, false);
    if (terminal->info.ansi && !terminal->unanswered)
        ask_now(terminal);
}

void terminal_leave(Terminal *terminal)
{
    if (!terminal->entered)
        return;
    terminal->entered = false;
    send_bytes(terminal, terminal->goodbye.items, terminal->goodbye.count);
    if (terminal->has_answered)
        ask_now(terminal); /* its reply comes after the last report of the mouse */

    while (terminal->unanswered > 0 && !terminal->lost) {
        int64_t left_ms = terminal->asked_ms - terminal_clock_ms() +
                          (terminal->has_answered ? REPLY_WAIT_MS : FIRST_REPLY_WAIT_MS);
        uint8_t byte; /* one at a time, to leave what is typed next for the shell */

        if (left_ms <= 0)
            break;
        terminal_read(terminal, (int)left_ms, -1, &byte, 1);
    }
    terminal->unanswered = 0;
    tcsetattr(terminal->in, TCSANOW, &terminal->saved);
}
