#include "tui/emulator.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/utf8.h"
#include "check.h"

enum { PATIENCE_SECONDS = 30, PUMP_MS = 5 };

static int on_property(VTermProp property, VTermValue *value, void *context)
{
    Emulator *emulator = context;

    if (property == VTERM_PROP_ALTSCREEN)
        emulator->alternate_screen = value->boolean;
    else if (property == VTERM_PROP_CURSORVISIBLE)
        emulator->cursor_hidden = !value->boolean;
    else if (property == VTERM_PROP_MOUSE)
        emulator->mouse = value->number != VTERM_PROP_MOUSE_NONE;
    return 1;
}

static void change_environment(const char *const *changes)
{
    for (; changes && *changes; changes++) {
        if (strchr(*changes, '='))
            putenv((char *)*changes);
        else
            unsetenv(*changes);
    }
}

static void become_command(const Emulator *emulator, EmulatorSetup setup)
{
    static const int inherited[] = {SIGINT, SIGQUIT, SIGHUP, SIGTSTP, SIGPIPE};

    setsid();
    ioctl(emulator->slave, TIOCSCTTY, 0);
    for (int fd = 0; fd <= 2; fd++)
        dup2(emulator->slave, fd);
    for (size_t i = 0; i < COUNT_OF(inherited); i++)
        signal(inherited[i], SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    change_environment(WORDS("TERM=xterm-256color", "LC_ALL=C.UTF-8", "COLORTERM", "NO_COLOR",
                             "LINES", "COLUMNS", "STY", "TMUX", "XDG_STATE_HOME=/dev/null",
                             "XDG_CONFIG_HOME=/dev/null"));
    change_environment(setup.env);
    execvp(setup.argv[0], (char *const *)setup.argv);
    _exit(127);
}

Emulator *emulator_start(EmulatorSetup setup)
{
    static const VTermScreenCallbacks callbacks = {.settermprop = on_property};
    Emulator *emulator = calloc(1, sizeof *emulator);

    if (!emulator)
        abort();
    emulator->mute = setup.mute;
    emulator->answers = setup.answers;
    emulator->direct_colour = setup.direct_colour;
    emulator->master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(emulator->master >= 0 && grantpt(emulator->master) == 0 &&
                unlockpt(emulator->master) == 0);
    emulator->slave = open(ptsname(emulator->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_int_equal(tcgetattr(emulator->slave, &emulator->modes), 0);
    fcntl(emulator->master, F_SETFD, FD_CLOEXEC);

    emulator->vterm = vterm_new(24, 80);
    vterm_set_utf8(emulator->vterm, !setup.latin1);

    VTermScreen *screen = vterm_obtain_screen(emulator->vterm);
    vterm_screen_set_callbacks(screen, &callbacks, emulator);
    vterm_screen_enable_altscreen(screen, 1);
    vterm_screen_reset(screen, 1);
    emulator_resize(emulator, setup.columns ? setup.columns : 80, setup.rows ? setup.rows : 24);

    emulator->pid = fork();
    assert_true(emulator->pid >= 0);
    if (emulator->pid == 0)
        become_command(emulator, setup);
    return emulator;
}

void emulator_free(Emulator *emulator)
{
    if (!emulator->ended) {
        kill(emulator->pid, SIGKILL);
        waitpid(emulator->pid, NULL, 0);
    }
    emulator_hang_up(emulator);
    vterm_free(emulator->vterm);
    text_free(&emulator->output);
    text_free(&emulator->screen);
    free(emulator);
}

void emulator_hang_up(Emulator *emulator)
{
    close(emulator->master);
    close(emulator->slave);
    emulator->master = emulator->slave = -1;
}

void emulator_type(Emulator *emulator, const char *keys)
{
    assert_int_equal(write(emulator->master, keys, strlen(keys)), strlen(keys));
}

void emulator_resize(Emulator *emulator, int columns, int rows)
{
    struct winsize size = {.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns};

    vterm_set_size(emulator->vterm, rows, columns);
    assert_int_equal(ioctl(emulator->master, TIOCSWINSZ, &size), 0);
}

static void drop_colour_report(char *replies)
{
    char *start = strstr(replies, "\033P1$r");
    char *end = start ? strstr(start, "\033\\") : NULL;

    if (end)
        memmove(start, end + 2, strlen(end + 2) + 1);
}

static void send_replies(Emulator *emulator)
{
    char replies[4096];

    replies[vterm_output_read(emulator->vterm, replies, sizeof replies - 1)] = '\0';
    if (!emulator->direct_colour)
        drop_colour_report(replies);
    if (!*replies || emulator->mute)
        return;
    if (emulator->answers)
        emulator_type(emulator, emulator->answers);
    emulator->answers = NULL;
    emulator_type(emulator, replies);
}

void emulator_paste(Emulator *emulator, const char *text)
{
    vterm_keyboard_start_paste(emulator->vterm);
    send_replies(emulator);
    emulator_type(emulator, text);
    vterm_keyboard_end_paste(emulator->vterm);
    send_replies(emulator);
}

static bool take_output(Emulator *emulator, int timeout_ms)
{
    struct pollfd wanted = {emulator->master, POLLIN, 0};
    char bytes[65536];
    ssize_t count =
        poll(&wanted, 1, timeout_ms) > 0 ? read(emulator->master, bytes, sizeof bytes) : 0;

    if (count <= 0)
        return false;
    text_add(&emulator->output, bytes, (size_t)count);
    vterm_input_write(emulator->vterm,
                      text_string(&emulator->output) + emulator->output.count - count,
                      (size_t)count);
    send_replies(emulator);
    return true;
}

void emulator_pump(Emulator *emulator)
{
    bool gone =
        emulator->ended || waitpid(emulator->pid, &emulator->status, WNOHANG) == emulator->pid;

    take_output(emulator, PUMP_MS);
    while (gone && take_output(emulator, 0))
        continue;
    emulator->ended = gone;
}

static VTermScreenCell cell_at(Emulator *emulator, int x, int y)
{
    VTermScreenCell cell;

    vterm_screen_get_cell(vterm_obtain_screen(emulator->vterm), (VTermPos){.row = y, .col = x},
                          &cell);
    return cell;
}

const char *emulator_screen(Emulator *emulator)
{
    Text *screen = &emulator->screen;
    int rows, columns;

    vterm_get_size(emulator->vterm, &rows, &columns);
    screen->count = 0;
    for (int y = 0; y < rows; y++) {
        for (int x = 0; x < columns; x++) {
            uint32_t code = cell_at(emulator, x, y).chars[0];
            char bytes[UTF8_MAX];

            if (code < UTF8_INVALID) /* or it is the second half of a wide character */
                text_add(screen, bytes, utf8_encode(code ? code : ' ', bytes));
        }
        while (screen->count && screen->items[screen->count - 1] == ' ')
            screen->count--;
        text_puts(screen, "\n");
    }
    return text_string(screen);
}

bool emulator_shows(Emulator *emulator, const char *text)
{
    return strstr(emulator_screen(emulator), text) != NULL;
}

Point emulator_find(Emulator *emulator, char glyph, int first_row)
{
    int rows, columns;

    vterm_get_size(emulator->vterm, &rows, &columns);
    for (int y = first_row; y < rows; y++) {
        for (int x = 0; x < columns; x++) {
            if (cell_at(emulator, x, y).chars[0] == (uint32_t)glyph)
                return (Point){x, y};
        }
    }
    return (Point){-1, -1};
}

int emulator_background(Emulator *emulator, Point at)
{
    VTermColor colour = cell_at(emulator, at.x, at.y).bg;

    return VTERM_COLOR_IS_INDEXED(&colour) ? colour.indexed.idx : -1;
}

bool emulator_has_direct_colour(Emulator *emulator)
{
    int rows, columns;

    vterm_get_size(emulator->vterm, &rows, &columns);
    for (int i = 0; i < rows * columns; i++) {
        VTermColor colour = cell_at(emulator, i % columns, i / columns).bg;

        if (VTERM_COLOR_IS_RGB(&colour) && !VTERM_COLOR_IS_DEFAULT_BG(&colour))
            return true;
    }
    return false;
}

bool emulator_received(const Emulator *emulator, const char *bytes)
{
    return strstr(text_string(&emulator->output), bytes) != NULL;
}

long emulator_clock(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (long)now.tv_sec;
}

void emulator_check_patience(Emulator *emulator, long since, const char *awaited)
{
    if (emulator_clock() - since <= PATIENCE_SECONDS)
        return;
    fputs(emulator_screen(emulator), stderr);
    fail_msg("gave up waiting for: %s", awaited);
}

void emulator_wait_for(Emulator *emulator, const char *text)
{
    for (long since = emulator_clock(); !emulator_shows(emulator, text); emulator_pump(emulator))
        emulator_check_patience(emulator, emulator->ended ? -PATIENCE_SECONDS - 1 : since, text);
}

int emulator_wait_for_end(Emulator *emulator)
{
    emulator_wait_until(emulator, emulator->ended);
    return emulator->status;
}

void emulator_assert_restored(Emulator *emulator)
{
    struct termios modes;
    char left[64];

    assert_false(emulator->alternate_screen);
    assert_false(emulator->cursor_hidden);
    assert_false(emulator->mouse);
    vterm_keyboard_start_paste(emulator->vterm);
    assert_int_equal(vterm_output_read(emulator->vterm, left, sizeof left), 0);
    assert_int_equal(tcgetattr(emulator->slave, &modes), 0);
    assert_int_equal(modes.c_lflag, emulator->modes.c_lflag);
    assert_int_equal(modes.c_iflag, emulator->modes.c_iflag);
    assert_int_equal(modes.c_oflag, emulator->modes.c_oflag);
    assert_memory_equal(modes.c_cc, emulator->modes.c_cc, sizeof modes.c_cc);

    /* Half a line can only be read with line editing off. */
    modes.c_lflag &= ~(tcflag_t)ICANON;
    modes.c_cc[VMIN] = modes.c_cc[VTIME] = 0;
    tcsetattr(emulator->slave, TCSANOW, &modes);
    assert_int_equal(read(emulator->slave, left, sizeof left), 0);
    tcsetattr(emulator->slave, TCSANOW, &emulator->modes);
}
