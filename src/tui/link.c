#include "tui/link.h"

#include "tui/signals.h"

static Terminal *to_restore; /* for the crash handler */

static void restore_after_crash(void)
{
    terminal_leave(to_restore);
}

bool link_open(Link *link, bool mouse, bool may_suspend, Error *error)
{
    *link = (Link){.screen.info = &link->terminal.info};
    if (!terminal_open(&link->terminal, mouse, may_suspend, error))
        return false;
    to_restore = &link->terminal;
    if (signals_install(may_suspend, restore_after_crash, error))
        return true;
    terminal_close(&link->terminal);
    return false;
}

void link_close(Link *link)
{
    terminal_leave(&link->terminal);
    signals_remove();
    terminal_close(&link->terminal);
    screen_free(&link->screen);
    text_free(&link->bytes);
}

void link_enter(Link *link)
{
    bool fresh = !link->terminal.entered;

    terminal_enter(&link->terminal);
    if (fresh) {
        pacer_init(&link->pacer, link->terminal.unanswered > 0, terminal_clock_ms());
        link->decoder = (Decoder){0};
    }
    link->screen.known = false;
}

bool link_is_ready(Link *link, bool for_key)
{
    return pacer_allowance(&link->pacer, for_key, terminal_clock_ms()) > 0;
}

int link_patience(const Link *link)
{
    return pacer_patience(&link->pacer, terminal_clock_ms());
}

bool link_show(Link *link, const Canvas *canvas, bool for_key)
{
    int64_t now_ms = terminal_clock_ms();
    size_t allowance = pacer_allowance(&link->pacer, for_key, now_ms);

    if (allowance == 0)
        return false;
    link->bytes.count = 0;

    bool complete = screen_update(&link->screen, canvas, allowance, &link->bytes);
    if (link->bytes.failed) { /* out of memory: start again with whatever there is */
        text_free(&link->bytes);
        link->screen.known = false;
    } else if (link->bytes.count) {
        terminal_write(&link->terminal, &link->bytes,
                       pacer_sent(&link->pacer, link->bytes.count, now_ms));
    }
    return complete;
}

static bool is_motion(Input input)
{
    return input.key == MOUSE_HOVER || input.key == MOUSE_DRAG;
}

size_t link_receive(Link *link, int timeout_ms, Input inputs[LINK_MOST_INPUTS])
{
    Terminal *terminal = &link->terminal;
    bool reply_due = terminal->has_answered && terminal->unanswered > 0;
    int unanswered = terminal->unanswered;
    uint8_t bytes[LINK_READ_SIZE];
    size_t count = 0;

    timeout_ms =
        wait_sooner(timeout_ms, input_patience(&link->decoder, reply_due, terminal_clock_ms()));

    size_t length = terminal_read(terminal, timeout_ms, signals_fd(), bytes, sizeof bytes);
    int64_t now_ms = terminal_clock_ms();

    for (; unanswered > terminal->unanswered; unanswered--)
        pacer_answered(&link->pacer, now_ms);
    for (size_t i = 0; i < length; i++) {
        count += (size_t)input_feed(&link->decoder, bytes[i], now_ms, &inputs[count]);
        if (count >= 2 && is_motion(inputs[count - 1]) &&
            inputs[count - 2].key == inputs[count - 1].key) {
            inputs[count - 2] = inputs[count - 1];
            count--;
        }
    }
    if (input_patience(&link->decoder, reply_due, now_ms) == 0)
        inputs[count++] = input_expire(&link->decoder);
    return count;
}
