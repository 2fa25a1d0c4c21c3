#include "tui/link.h"

#include <string.h>
#include <unistd.h>

#include <curses.h>

#include "game/mode.h"
#include "tui/mouse.h"
#include "tui/signals.h"

#define BEGIN_SYNCHRONISED "\033[?2026h"
#define END_SYNCHRONISED "\033[?2026l"

/* ncurses turns application mode on, in which terminals disagree about what the keypad sends. */
#define NUMERIC_KEYPAD "\033>"

static Terminal *to_restore; /* for the crash handler */

static void restore_after_crash(void)
{
    terminal_leave(to_restore);
}

static bool is_suspend_key(const TerminalLink *link, Input input)
{
    cc_t key = link->terminal.shell_modes.c_cc[VSUSP];

    return !link->terminal.guest && key != _POSIX_VDISABLE && input.key == key;
}

static void add_input(InputBatch *inputs, Input input)
{
    bool motion = input.key == MOUSE_HOVER || input.key == MOUSE_DRAG;

    if (motion && inputs->count && inputs->items[inputs->count - 1].key == input.key)
        inputs->count--;
    inputs->items[inputs->count++] = input;
}

/* Called by the filter. A sequence is either a reply to one of karst's questions, or input. */
static void take_sequence(void *context, const char *sequence)
{
    TerminalLink *link = context;

    if (link->filter.escape_delivered)
        add_input(link->received, (Input){.key = INPUT_NOT_ESCAPE});
    if (strcmp(sequence, TERMINAL_STATUS_REPORT) == 0 || probe_take_answer(&link->probe, sequence))
        return;

    if (mouse_is_report(sequence) && !link->terminal.mouse) /* another program left it on */
        return;

    Input input = keyboard_decode(&link->keyboard, sequence, terminal_clock_ms());
    if (is_suspend_key(link, input))
        link->suspend_typed = true;
    else if (input.key)
        add_input(link->received, input);
}

bool link_open(TerminalLink *link, const TuiOptions *options, bool guest, Error *error)
{
    *link = (TerminalLink){.filter = {.deliver = take_sequence, .context = link}};
    if (!terminal_open(&link->terminal, guest, error))
        return false;
    link->terminal.mouse = !options->no_mouse;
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

void link_close(TerminalLink *link)
{
    terminal_leave(&link->terminal);
    signals_remove();
    terminal_close(&link->terminal);
    keyboard_close(&link->keyboard);
    screen_free(&link->screen);
}

static void ask_questions(TerminalLink *link)
{
    Text questions = {0};

    probe_add_questions(&link->probe, &questions);
    terminal_write(&link->terminal, text_string(&questions));
    text_free(&questions);
}

bool link_enter(TerminalLink *link)
{
    Terminal *terminal = &link->terminal;
    bool first = !terminal->curses, was_entered = terminal->entered;

    if (!terminal_enter(terminal, link->keyboard.source))
        return false;
    link->screen.cleared = false;
    if (!terminal->entered)
        return true;
    if (first) {
        keyboard_start();
        ask_questions(link);
    }
    terminal_write(terminal, NUMERIC_KEYPAD);
    if (was_entered)
        return true;
    filter_reset(&link->filter);
    terminal_request_status(terminal);
    pacer_start(&link->pacer, terminal->unanswered > 0, terminal_clock_ms());
    return true;
}

bool link_handle_signals(TerminalLink *link, bool *disturbed)
{
    PendingSignals signals = signals_take();
    bool suspend = signals.suspend || link->suspend_typed;
    bool was_stopped = suspend || signals.continued;

    if (suspend) {
        terminal_leave(&link->terminal);
        signals_suspend(link->suspend_typed);
        link->suspend_typed = false;
        signals_take(); /* entering again deals with all that came meanwhile */
    }
    *disturbed = was_stopped || signals.resized;
    return !was_stopped || link_enter(link);
}

/*
 * mosh hides the link. What the player is waiting for goes at once, so that a fast link is not
 * spoilt, and only animation is held to a rate that a slow one can carry.
 */
static size_t find_allowance(TerminalLink *link, bool for_key, int64_t now_ms)
{
    link->picture_owed |= for_key || !link->screen.cleared;
    link->pacer.modest = link->probe.mosh && !link->picture_owed;
    return pacer_allowance(&link->pacer, for_key, now_ms);
}

bool link_is_ready(TerminalLink *link, bool for_key)
{
    return find_allowance(link, for_key, terminal_clock_ms()) > 0;
}

int link_retry_ms(const TerminalLink *link)
{
    return pacer_retry_ms(&link->pacer, terminal_clock_ms());
}

/*
 * Sends changed cells of priority `least` and above, and adds their size to `*bytes`, the size of
 * the frame so far. Returns whether there was room for all of them.
 */
static bool send_cells(TerminalLink *link, const Canvas *canvas, Priority least, size_t allowance,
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

/* The terminal's reply to the status request tells the pacer that the frame has arrived. */
static void end_frame(TerminalLink *link, size_t bytes, int64_t now_ms)
{
    if (link->probe.synchronised) {
        terminal_write(&link->terminal, END_SYNCHRONISED);
        bytes += strlen(BEGIN_SYNCHRONISED END_SYNCHRONISED);
    }
    if (pacer_sent(&link->pacer, bytes + strlen(TERMINAL_STATUS_REQUEST), now_ms))
        terminal_request_status(&link->terminal);
}

bool link_show(TerminalLink *link, const Canvas *canvas, bool for_key)
{
    int64_t now_ms = terminal_clock_ms();
    size_t allowance = find_allowance(link, for_key, now_ms);
    size_t bytes = 0;

    if (allowance == 0 || !link->terminal.entered)
        return false;

    /* doupdate goes from top to bottom, so what answers a key is sent ahead of the rest. */
    if (for_key)
        send_cells(link, canvas, PRIORITY_VITAL, allowance, &bytes);

    bool complete = send_cells(link, canvas, PRIORITY_SCENERY, allowance, &bytes);
    if (bytes)
        end_frame(link, bytes, now_ms);
    link->picture_owed &= !complete;
    return complete;
}

void link_receive(TerminalLink *link, int timeout_ms, InputBatch *inputs)
{
    Terminal *terminal = &link->terminal;
    InputFilter *filter = &link->filter;
    int unanswered = terminal->unanswered;
    uint8_t bytes[LINK_READ_SIZE];

    inputs->count = 0;
    if (!terminal->entered)
        return;
    filter->reply_due = terminal_expects_report(terminal);
    timeout_ms = tick_sooner(timeout_ms, filter_timeout_ms(filter, terminal_clock_ms()));

    size_t length = terminal_read(terminal, timeout_ms, signals_fd(), bytes, sizeof bytes);
    int64_t now_ms = terminal_clock_ms();

    for (; unanswered > terminal->unanswered; unanswered--)
        pacer_answered(&link->pacer, now_ms);
    link->received = inputs;
    for (size_t i = 0; i < length; i++)
        filter_feed(filter, bytes[i], now_ms);
    if (filter_timeout_ms(filter, now_ms) == 0)
        filter_expire(filter);
    link->received = NULL;
}
