/* The main loop: wait, apply all the input there is, let time pass, draw once. */
#include "tui/tui.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "game/game.h"
#include "game/saving.h"
#include "tui/config.h"
#include "tui/link.h"
#include "tui/signals.h"
#include "view/view.h"

enum {
    FRAME_MS = 33,
    INPUT_FRAME_MS = 12,   /* input is answered sooner than the next frame is due */
    WORK_MS = 14,          /* how long to search before looking at input again */
    LONGEST_TICK_MS = 250, /* a later tick is cut short, so that a stall skips no animation */
    IDLE_GRACE_SECONDS = 10,
    QUIET_LOAD_MS = 150, /* a level that takes less shows no progress */
};

typedef struct {
    Launch launch;      /* with the configuration applied */
    TuiOptions options; /* likewise */
    Config config;
    Link link;
    View view;
    Session session;
    bool cancelled; /* the player quit while a level was loading */

    bool changed;   /* the game has moved on since it was drawn */
    bool unsent;    /* the terminal lacks part of what was drawn */
    bool key_waits; /* the effect of a key has not been sent yet */
    int64_t drawn_ms, ticked_ms, input_ms, woken_ms;
} Loop;

static bool is_cut_off(const Loop *loop)
{
    return loop->link.terminal.lost || signals_fatal();
}

static bool fit_window(Loop *loop, Point fit[MODE_COUNT])
{
    Point size = terminal_size(&loop->link.terminal);

    loop->changed = true;
    if (!view_resize(&loop->view, size) || !screen_reset(&loop->link.screen, size.x, size.y))
        return false;
    view_fit(&loop->view, settings_has(&loop->launch.request.settings, SETTING_VERSUS), fit);
    return true;
}

static void set_display(Loop *loop)
{
    Probe *probe = &loop->link.probe;

    probe->changed = false;
    view_set_display(&loop->view, probe->theme, probe->depth, probe->ascii);
}

/* Deals with signals and with the terminal's answers. False if memory has run out. */
static bool follow_terminal(Loop *loop)
{
    Link *link = &loop->link;
    Signals signals = signals_take();

    signals.suspend |= link->suspend_typed;
    if (signals.suspend) {
        terminal_leave(&link->terminal);
        signals_suspend(link->suspend_typed);
        link->suspend_typed = false;
        signals_take();
    }
    if ((signals.suspend || signals.continued) && !link_enter(link))
        return false;
    if (!signals.suspend && !signals.continued && !signals.resized && !link->probe.changed &&
        !loop->view.wants_repaint)
        return true;
    loop->view.wants_repaint = false;
    set_display(loop);
    return fit_window(loop, loop->session.host.fit);
}

static bool report_progress(void *context, int percent)
{
    Loop *loop = context;
    int64_t now_ms = terminal_clock_ms();
    Inputs inputs;

    if (now_ms - loop->woken_ms < QUIET_LOAD_MS || now_ms - loop->drawn_ms < FRAME_MS)
        return !is_cut_off(loop);
    if ((!loop->link.terminal.entered && !link_enter(&loop->link)) || !follow_terminal(loop))
        return false;

    loop->drawn_ms = now_ms;
    view_draw_progress(&loop->view, percent);
    link_show(&loop->link, &loop->view.canvas, false);
    link_receive(&loop->link, 0, &inputs);
    for (size_t i = 0; i < inputs.count; i++) {
        Keymap keymap = view_basic_keys(&loop->view);
        const Binding *row = keymap_row_for_key(&keymap, inputs.items[i].key);

        loop->cancelled |= row && row->kind == ACT_QUIT;
    }
    return !loop->cancelled && !is_cut_off(loop);
}

static int until(int64_t moment_ms)
{
    return (int)CLAMP(moment_ms - terminal_clock_ms(), 0, INT32_MAX);
}

/* How long after the last tick the next is due, or -1. A game that cannot be seen stands still. */
static int tick_interval(const Loop *loop)
{
    int due_ms = loop->view.layout.too_small ? -1 : game_next_tick(&loop->session);

    return due_ms < 0 ? -1 : MAX(due_ms, FRAME_MS);
}

static int until_tick(const Loop *loop)
{
    int interval_ms = tick_interval(loop);

    return interval_ms < 0 ? -1 : until(loop->ticked_ms + interval_ms);
}

static void pass_time(Loop *loop)
{
    int64_t now_ms = terminal_clock_ms();

    if (until_tick(loop) != 0)
        return;
    game_tick(&loop->session,
              (int)MIN(now_ms - loop->ticked_ms, tick_interval(loop) + LONGEST_TICK_MS));
    loop->ticked_ms = now_ms;
    loop->changed = true;
}

/* Searches for a slice of time. Returns 0 if there is more to do, or -1. */
static int work(Loop *loop, bool *busy)
{
    int64_t stop_ms = terminal_clock_ms() + WORK_MS;

    loop->changed |= *busy;
    do
        *busy = game_work(&loop->session);
    while (*busy && until(stop_ms) > 0);
    return *busy ? 0 : -1;
}

/* Sends a frame if one is due. Returns the milliseconds until the next attempt, or -1. */
static int draw(Loop *loop, bool busy)
{
    int wait_ms = until(loop->drawn_ms + (busy && !loop->key_waits ? FRAME_MS : INPUT_FRAME_MS));

    if (!loop->changed && !loop->unsent)
        return -1;
    if (wait_ms > 0)
        return wait_ms;
    loop->link.pacer.bandwidth = loop->session.launch.bandwidth; /* the menu can change it */
    if (!link_is_ready(&loop->link, loop->key_waits))
        return link_patience(&loop->link);

    loop->drawn_ms = terminal_clock_ms();
    if (loop->changed)
        view_draw(&loop->view, &loop->session, loop->drawn_ms);
    loop->unsent = !link_show(&loop->link, &loop->view.canvas, loop->key_waits);
    loop->changed = loop->key_waits = false;
    return loop->unsent ? INPUT_FRAME_MS : -1;
}

static void note_activity(Loop *loop)
{
    loop->input_ms = terminal_clock_ms();
    /* A guest who stops reading can leave karst stuck in a write, where only a signal ends it. */
    if (loop->options.idle_seconds && !signals_fatal())
        alarm((unsigned)loop->options.idle_seconds + IDLE_GRACE_SECONDS);
}

static void take_input(Loop *loop, int timeout_ms)
{
    bool at_rest = tick_interval(loop) < 0;
    Inputs inputs;

    link_receive(&loop->link, timeout_ms, &inputs);
    loop->woken_ms = terminal_clock_ms();
    if (at_rest)
        loop->ticked_ms = loop->woken_ms;
    for (size_t i = 0;
         i < inputs.count && !loop->session.over && !loop->cancelled && !is_cut_off(loop); i++) {
        view_input(&loop->view, &loop->session, inputs.items[i]);
        loop->changed = true;
        loop->key_waits |= inputs.items[i].key != MOUSE_HOVER;
    }
    if (inputs.count)
        note_activity(loop);
}

static int until_idle(const Loop *loop)
{
    int seconds = loop->options.idle_seconds;

    return seconds ? until(loop->input_ms + 1000LL * seconds) : -1;
}

static bool play(Loop *loop, Error *error)
{
    bool busy = true;

    if (!loop->link.terminal.entered && !link_enter(&loop->link))
        return error_memory(error);
    note_activity(loop);
    loop->ticked_ms = terminal_clock_ms();
    while (!loop->session.over && !is_cut_off(loop) && until_idle(loop) != 0) {
        if (!follow_terminal(loop))
            return error_memory(error);
        if (is_cut_off(loop))
            break;

        pass_time(loop);

        int wait_ms = work(loop, &busy);
        wait_ms = tick_sooner(wait_ms, draw(loop, busy));
        take_input(loop, tick_sooner(wait_ms, tick_sooner(until_tick(loop), until_idle(loop))));
        if (loop->cancelled) {
            loop->cancelled = false;
            game_act(&loop->session, (Action){ACT_QUIT, 0, NO_NODE});
        }
    }
    return true;
}

static void write_exit_message(Loop *loop, Text *exit_message)
{
    Session *session = &loop->session;
    Error error;

    if (!session->over && saving_rescue(session, &error))
        text_puts(exit_message,
                  "Your unsaved drawing is safe, and will be offered when karst next starts.\n");
    else if (!session->over && *error.message)
        text_printf(exit_message, "Your unsaved drawing could not be kept: %s\n", error.message);
    if (!session->over && until_idle(loop) == 0)
        text_printf(exit_message, "The game ended after %d seconds without a key.\n",
                    loop->options.idle_seconds);
    game_exit_message(session, exit_message);
}

static void report_configuration(Loop *loop)
{
    const char *complaint = loop->config.first_complaint.message;
    Notice earlier = loop->session.notice;

    if (*complaint)
        notice_set(&loop->session.notice, "%s%s%s", complaint, notice_text(&earlier) ? "; " : "",
                   earlier.text.message);
}

static bool run(Loop *loop, Text *exit_message, Error *error)
{
    Host host = {.progress = {report_progress, loop}};

    set_display(loop);
    loop->link.pacer.bandwidth = loop->options.bandwidth;
    loop->woken_ms = terminal_clock_ms();
    if (!fit_window(loop, host.fit))
        return error_memory(error);
    if (!game_open(&loop->session, &loop->launch, host, error))
        return loop->cancelled || is_cut_off(loop);

    report_configuration(loop);

    bool played = play(loop, error);
    write_exit_message(loop, exit_message);
    return played;
}

/* If the level is unreadable as well as the terminal unusable, the level is reported. */
static void prefer_level_error(const Launch *launch, Error *error)
{
    LoadedLevel loaded;
    Error own;

    if (!launch->request.level || strcmp(launch->request.level, "-") == 0)
        return;
    if (request_open(&launch->request, NULL, &loaded, &own))
        level_free(&loaded.level);
    else
        *error = own;
}

static bool bind_key(void *view, const char *key, const char *action, Error *error)
{
    return view_bind(view, key, action, error);
}

static void read_configuration(Loop *loop)
{
    Config *config = &loop->config;
    Text path = {0};

    *config = (Config){.bind = bind_key, .context = &loop->view, .settings = SETTINGS_DEFAULT};
    if (!loop->launch.kiosk)
        config_find_path(&path);
    if (path.count && !path.failed)
        config_read(config, path.items);
    text_free(&path);

    config_apply(config, &loop->options);
    loop->launch.configured = config->settings;
    loop->launch.bandwidth = loop->options.bandwidth;
}

static bool run_on_terminal(Loop *loop, Text *exit_message, Error *error)
{
    const Launch *launch = &loop->launch;

    if (!isatty(STDOUT_FILENO) && launch->kiosk && launch->command)
        return error_set(error, "this needs a terminal: use '%s'", launch->command);
    if (!link_open(&loop->link, &loop->options, launch->kiosk, error)) {
        prefer_level_error(launch, error);
        return false;
    }

    bool succeeded = run(loop, exit_message, error);
    terminal_leave(&loop->link.terminal);
    if (loop->link.terminal.lost)
        text_free(exit_message); /* nobody is there to read it */
    else if (succeeded)
        fputs(text_string(&loop->config.complaints), stderr);
    if (signals_fatal()) {
        fputs(text_string(exit_message), stdout);
        fflush(stdout);
    }
    link_close(&loop->link);
    game_free(&loop->session);
    return succeeded;
}

bool tui_run(const Launch *launch, const TuiOptions *options, Text *exit_message, Error *error)
{
    Loop *loop = calloc(1, sizeof *loop);

    if (!loop)
        return error_memory(error);
    loop->launch = *launch;
    loop->options = *options;
    view_init(&loop->view, THEME_DARK, DEPTH_NONE, true); /* set_display corrects these */
    read_configuration(loop);

    bool succeeded = run_on_terminal(loop, exit_message, error);
    view_free(&loop->view);
    text_free(&loop->config.complaints);
    free(loop);
    if (signals_fatal())
        raise(signals_fatal());
    return succeeded;
}
