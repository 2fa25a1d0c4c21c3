#include "tui/link.h"

#include <string.h>
#include <unistd.h>

#include <curses.h>

#include "game/mode.h"
#include "tui/signals.h"

#define BEGIN_SYNCHRONISED "\033[?2026h"
#define END_SYNCHRONISED "\033[?2026l"

static Terminal *to_restore; /* for the crash handler */

static void restore_after_crash(void)
{
    terminal_leave(to_restore);
}

static bool is_suspend_key(const Link *link, Input input)
{
    cc_t key = link->terminal.shell_modes.c_cc[VSUSP];

    return !link->terminal.guest && key != _POSIX_VDISABLE && input.key == key;
}

static void add_input(Inputs *inputs, Input input)
{
    bool motion = input.key == MOUSE_HOVER || input.key == MOUSE_DRAG;

    if (motion && inputs->count && inputs->items[inputs->count - 1].key == input.key)
        inputs->count--;
    inputs->items[inputs->count++] = input;
}

static void take_sequence(void *context, const char *sequence)
{
    Link *link = context;

    if (strcmp(sequence, TERMINAL_STATUS_REPORT) == 0 || probe_take_answer(&link->probe, sequence))
        return;

    Input input = keyboard_decode(&link->keyboard, sequence, terminal_clock_ms());
    if (is_suspend_key(link, input))
        link->suspend_typed = true;
    else if (input.key)
        add_input(link->received, input);
}

bool link_open(Link *link, const TuiOptions *options, bool guest, Error *error)
{
    *link =
        (Link){.filter = {.deliver = take_sequence, .context = link}, .mouse = !options->no_mouse};
    if (!terminal_open(&link->terminal, guest, error))
        return false;
    probe_init(&link->probe, &link->terminal.info, options);
    to_restore = &link->terminal;
    if (keyboard_open(&link->keyboard, error)) {
        if (signals_install(!guest, restore_after_crash, error))
            return true;
        keyboard_close(&link->keyboard);
    }
    terminal_close(&link->terminal);
    return false;
}

void link_close(Link *link)
{
    terminal_leave(&link->terminal);
    signals_remove();
    terminal_close(&link->terminal);
    keyboard_close(&link->keyboard);
    screen_free(&link->screen);
}

static void ask_questions(Link *link)
{
    Text questions = {0};

    probe_add_questions(&link->probe, &questions);
    terminal_write(&link->terminal, text_string(&questions));
    text_free(&questions);
}

bool link_enter(Link *link)
{
    Terminal *terminal = &link->terminal;
    bool first = !terminal->curses, was_entered = terminal->entered;

    if (!terminal_enter(terminal, link->keyboard.source))
        return false;
    link->screen.cleared = false;
    if (was_entered || !terminal->entered)
        return true;
    if (first) {
        keyboard_start(link->mouse);
        ask_questions(link);
    }
    filter_reset(&link->filter);
    terminal_request_status(terminal);
    pacer_start(&link->pacer, terminal->unanswered > 0, terminal_clock_ms());
    return true;
}

bool link_is_ready(Link *link, bool for_key)
{
    return pacer_allowance(&link->pacer, for_key, terminal_clock_ms()) > 0;
}

int link_patience(const Link *link)
{
    return pacer_patience(&link->pacer, terminal_clock_ms());
}

/* Adds cells to the frame that has `*bytes` so far. Returns whether there was room for all. */
static bool send_cells(Link *link, const Canvas *canvas, Priority least, size_t allowance,
                       size_t *bytes)
{
    ScreenUpdate update =
        screen_update(&link->screen, canvas, least, allowance - MIN(*bytes, allowance));

    if (update.bytes == 0)
        return update.complete;
    if (*bytes == 0 && link->probe.synchronised)
        terminal_write(&link->terminal, BEGIN_SYNCHRONISED);
    wnoutrefresh(stdscr);
    doupdate();
    *bytes += update.bytes;
    return update.complete;
}

static void end_frame(Link *link, size_t bytes, int64_t now_ms)
{
    if (link->probe.synchronised) {
        terminal_write(&link->terminal, END_SYNCHRONISED);
        bytes += strlen(BEGIN_SYNCHRONISED END_SYNCHRONISED);
    }
    if (pacer_sent(&link->pacer, bytes + strlen(TERMINAL_STATUS_REQUEST), now_ms))
        terminal_request_status(&link->terminal);
}

bool link_show(Link *link, const Canvas *canvas, bool for_key)
{
    int64_t now_ms = terminal_clock_ms();
    size_t allowance = pacer_allowance(&link->pacer, for_key, now_ms);
    size_t bytes = 0;

    if (allowance == 0 || !link->terminal.entered)
        return false;

    /* doupdate goes from top to bottom, so what answers a key is sent ahead of the rest. */
    if (for_key)
        send_cells(link, canvas, PRIORITY_VITAL, allowance, &bytes);

    bool complete = send_cells(link, canvas, PRIORITY_SCENERY, allowance, &bytes);
    if (bytes)
        end_frame(link, bytes, now_ms);
    return complete;
}

void link_receive(Link *link, int timeout_ms, Inputs *inputs)
{
    Terminal *terminal = &link->terminal;
    Filter *filter = &link->filter;
    int unanswered = terminal->unanswered;
    uint8_t bytes[LINK_READ_SIZE];

    inputs->count = 0;
    if (!terminal->entered)
        return;
    filter->reply_due = terminal_expects_report(terminal);
    timeout_ms = tick_sooner(timeout_ms, filter_patience(filter, terminal_clock_ms()));

    size_t length = terminal_read(terminal, timeout_ms, signals_fd(), bytes, sizeof bytes);
    int64_t now_ms = terminal_clock_ms();

    for (; unanswered > terminal->unanswered; unanswered--)
        pacer_answered(&link->pacer, now_ms);
    link->received = inputs;
    for (size_t i = 0; i < length; i++)
        filter_feed(filter, bytes[i], now_ms);
    if (filter_patience(filter, now_ms) == 0)
        filter_expire(filter);
    link->received = NULL;
}
