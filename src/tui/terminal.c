#include "tui/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

#include <curses.h>

#include "tui/mouse.h"
#include "tui/signals.h"

#define BRACKETED_PASTE_ON "\033[?2004h"
#define BRACKETED_PASTE_OFF "\033[?2004l"

enum {
    REPORT_WAIT_MS = 3000,       /* on leaving, for a terminal that is known to answer */
    FIRST_REPORT_WAIT_MS = 1500, /* from the first request, for one that may not */
};

static const Point largest_window = {1000, 400};
static const Point largest_guest_window = {200, 56};

int64_t terminal_clock_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

bool terminal_open(Terminal *terminal, bool guest, Error *error)
{
    const char *term = getenv("TERM");
    const char *const names[] = {term ? term : "", "xterm-256color", "xterm", "vt100", NULL};

    *terminal = (Terminal){.in = -1, .guest = guest};
    if (isatty(STDOUT_FILENO))
        terminal->in =
            isatty(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDWR | O_NOCTTY);
    if (terminal->in < 0)
        return error_set(
            error,
            "this needs a terminal: connect with 'ssh -t', or use 'karst solve' for plain output");
    if (terminfo_choose(&terminal->info, names, STDOUT_FILENO, error))
        return true;
    close(terminal->in);
    return false;
}

void terminal_close(Terminal *terminal)
{
    if (terminal->curses)
        delscreen(terminal->curses);
    close(terminal->in);
}

Point terminal_size(const Terminal *terminal)
{
    const Terminfo *info = &terminal->info;
    Point most = terminal->guest ? largest_guest_window : largest_window;
    Point size = {info->columns > 0 ? info->columns : 80, info->rows > 0 ? info->rows : 24};
    struct winsize window;

    if (ioctl(terminal->in, TIOCGWINSZ, &window) == 0 && window.ws_col && window.ws_row)
        size = (Point){window.ws_col, window.ws_row};
    return (Point){MIN(size.x, most.x), MIN(size.y, most.y)};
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

void terminal_write(Terminal *terminal, const char *sequence)
{
    while (*sequence && terminal->info.ansi && !terminal->lost) {
        ssize_t written = write(STDOUT_FILENO, sequence, strlen(sequence));

        if (written >= 0)
            sequence += written;
        else if (errno == EAGAIN)
            wait_for(STDOUT_FILENO, true, -1, -1);
        else if (errno != EINTR)
            terminal->lost = true;
    }
}

void terminal_request_status(Terminal *terminal)
{
    terminal->unanswered += terminal->info.ansi;
    terminal->asked_ms = terminal_clock_ms();
    terminal_write(terminal, TERMINAL_STATUS_REQUEST);
}

bool terminal_expects_report(const Terminal *terminal)
{
    return terminal->unanswered > 0 &&
           (terminal->has_answered ||
            terminal_clock_ms() - terminal->asked_ms < FIRST_REPORT_WAIT_MS);
}

/* Looks for status reports in the input, a byte at a time. */
static void count_reports(Terminal *terminal, char byte)
{
    static const char report[] = TERMINAL_STATUS_REPORT;

    terminal->matched =
        byte == report[terminal->matched] ? terminal->matched + 1 : byte == report[0];
    if (!report[terminal->matched]) {
        terminal->matched = 0;
        terminal->unanswered -= terminal->unanswered > 0;
        terminal->has_answered = true;
    }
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
    for (ssize_t i = 0; i < count; i++)
        count_reports(terminal, (char)bytes[i]);
    return (size_t)count;
}

/*
 * Sets the terminal's modes for play. This is done before ncurses starts, so that endwin goes back
 * to these and not to the shell's, and reports that arrive after endwin are not echoed.
 */
static void set_modes(Terminal *terminal)
{
    struct termios modes = terminal->shell_modes;

    /* Without NOFLSH, Ctrl-C would throw away reports, and cut output off in mid-sequence. */
    modes.c_iflag &= ~(tcflag_t)(IXON | ICRNL | INLCR | ISTRIP);
    modes.c_lflag = (modes.c_lflag & ~(tcflag_t)(ICANON | ECHO | IEXTEN)) | ISIG | NOFLSH;
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;

    /* Ctrl-Z is read as a key: the signal would stop a parent script before karst had tidied up. */
    modes.c_cc[VSUSP] = _POSIX_VDISABLE;
    if (terminal->guest)
        modes.c_cc[VQUIT] = _POSIX_VDISABLE;
    tcsetattr(terminal->in, TCSANOW, &modes);
}

static void set_number(const char *variable, int number)
{
    char text[16];

    snprintf(text, sizeof text, "%d", number);
    setenv(variable, text, 1);
}

static bool start_curses(Terminal *terminal, FILE *keys)
{
    setenv("NCURSES_NO_PADDING", "1", 1); /* padding would only clog a link */
    terminal->curses = newterm((char *)terminal->info.name, stdout, keys);
    if (!terminal->curses)
        return false;
    if (has_colors()) {
        start_color();
        use_default_colors();
    }
    curs_set(0);
    idcok(stdscr, FALSE);
    return true;
}

bool terminal_enter(Terminal *terminal, FILE *keys)
{
    /*
     * A background job stops here until `fg`. Reading the modes any sooner would give those that
     * the shell uses for editing its own command line.
     */
    while (!signals_fatal() && tcdrain(terminal->in) != 0 && errno == EINTR)
        continue;
    if (signals_fatal())
        return true;
    if (terminal->entered)
        endwin(); /* karst was stopped without warning, so all has to be set up again */
    else
        tcgetattr(terminal->in, &terminal->shell_modes);
    set_modes(terminal);

    /*
     * ncurses believes these variables over the window's size, and inherited ones may be stale or
     * huge.
     */
    Point size = terminal_size(terminal);
    set_number("COLUMNS", size.x);
    set_number("LINES", size.y);

    if (!terminal->curses && !start_curses(terminal, keys)) {
        tcsetattr(terminal->in, TCSANOW, &terminal->shell_modes);
        return false;
    }
    terminal->entered = true;
    erase();
    refresh();
    terminal_write(terminal, BRACKETED_PASTE_ON);
    if (terminal->mouse)
        terminal_write(terminal, MOUSE_REPORTS_ON);
    return true;
}

static void wait_for_reports(Terminal *terminal)
{
    while (terminal->unanswered > 0 && !terminal->lost) {
        int64_t left_ms = terminal->asked_ms - terminal_clock_ms() +
                          (terminal->has_answered ? REPORT_WAIT_MS : FIRST_REPORT_WAIT_MS);
        uint8_t byte; /* one at a time, to leave what is typed next for the shell */

        if (left_ms <= 0)
            break;
        terminal_read(terminal, (int)left_ms, -1, &byte, 1);
    }
    terminal->unanswered = 0;
}

void terminal_leave(Terminal *terminal)
{
    if (!terminal->entered)
        return;
    terminal->entered = false;
    if (terminal->mouse)
        terminal_write(terminal, MOUSE_REPORTS_OFF);
    clear(); /* for a terminal that has no alternate screen */
    refresh();
    endwin();
    terminal_write(terminal, BRACKETED_PASTE_OFF);
    if (terminal->has_answered)
        terminal_request_status(terminal); /* its reply comes after the last mouse report */
    wait_for_reports(terminal);
    tcsetattr(terminal->in, TCSANOW, &terminal->shell_modes);
}
