/*
 * The main loop, which joins the game to the terminal. The game (src/game) and its pictures
 * (src/view) know nothing of terminals or clocks, so this is where they are given keys and time:
 *
 *     keys, mouse -> view_input -> game_act --+
 *           time passing -------> game_tick --+-> view_draw -> canvas -> link_show -> ncurses
 *           spare time ---------> game_work --+
 *
 * There is one thread, and no step takes long, so a key is answered at once even in the middle of a
 * huge search. When nothing moves, the loop sleeps until a key or a signal comes.
 *
 * The loop comes first, then its steps in order, then starting and finishing. All times are in
 * milliseconds, and a wait of -1 means that there is nothing to wait for.
 */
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
    FRAME_MS = 33,           /* between the frames of an animation */
    INPUT_FRAME_MS = 12,     /* the least time between two frames, as when a key is answered */
    WORK_MS = 14,            /* how long to search before looking at input again */
    LONGEST_STALL_MS = 250,  /* the game is told of no more lateness, so it skips no animation */
    QUIET_LOAD_MS = 150,     /* a level that loads in less time shows no progress bar */
    IDLE_GRACE_SECONDS = 10, /* from the idle limit to the alarm that enforces it */
};

typedef struct {
    Launch launch;      /* what to play, with the configuration file applied */
    TuiOptions options; /* how to show it, with the configuration file applied */
    Config config;
    Session session;   /* the game */
    View view;         /* turns keys into the game's actions, and the game into a picture */
    TerminalLink link; /* carries pictures to the terminal, and keys from it */

    bool busy;           /* the game has more searching to do */
    bool changed;        /* the game has moved on since it was drawn */
    bool unsent;         /* part of what was drawn has not been sent yet */
    bool key_unanswered; /* the effect of a key has not been sent yet */
    bool cancelled;      /* the player quit while a level was loading */

    int64_t drawn_ms;  /* when the last frame was drawn */
    int64_t ticked_ms; /* when the game was last told that time had passed */
    int64_t input_ms;  /* when the player last did anything */
    int64_t woken_ms;  /* when the last wait for input ended */
} Loop;

static bool follow_terminal(Loop *loop);
static void pass_time(Loop *loop);
static void work(Loop *loop);
static int draw(Loop *loop);
static void take_input(Loop *loop, int frame_wait_ms);
static bool is_cut_off(const Loop *loop);
static int until_idle_limit(const Loop *loop);

/* Plays until the player leaves, is cut off or has been idle too long. False without memory. */
static bool main_loop(Loop *loop)
{
    while (!loop->session.over && !is_cut_off(loop) && until_idle_limit(loop) != 0) {
        if (!follow_terminal(loop))
            return false;
        if (is_cut_off(loop)) /* as can happen while karst is suspended */
            break;

        pass_time(loop);
        work(loop);

        int frame_wait_ms = draw(loop);
        take_input(loop, frame_wait_ms);
    }
    return true;
}

/* Whether the terminal has gone, or a signal has asked karst to end. */
static bool is_cut_off(const Loop *loop)
{
    return loop->link.terminal.lost || signals_fatal();
}

/* The time left before a moment, or 0 if it has passed. */
static int until(int64_t moment_ms)
{
    return (int)CLAMP(moment_ms - terminal_clock_ms(), 0, INT32_MAX);
}

/* Step 1: follow the terminal. */

/*
 * Gives the view the terminal's colours and size, and has everything drawn again. `fit` gets the
 * size of the level that would fill the window in each mode. False without memory.
 */
static bool fit_terminal(Loop *loop, Point fit[MODE_COUNT])
{
    Probe *probe = &loop->link.probe;
    Point size = terminal_size(&loop->link.terminal);

    probe->changed = false;
    loop->changed = true;
    view_set_display(&loop->view, probe->theme, probe->depth, probe->ascii);
    if (!view_resize(&loop->view, size) || !screen_reset(&loop->link.screen, size.x, size.y))
        return false;
    view_fit(&loop->view, settings_has(&loop->launch.request.settings, SETTING_VERSUS), fit);
    return true;
}

/*
 * Starts the picture afresh if the window was resized, karst was suspended, the terminal has said
 * what it can show, or the player asked for that. False without memory.
 */
static bool follow_terminal(Loop *loop)
{
    bool disturbed;

    if (!link_handle_signals(&loop->link, &disturbed))
        return false;
    if (!disturbed && !loop->link.probe.changed && !loop->view.wants_repaint)
        return true;
    loop->view.wants_repaint = false;
    return fit_terminal(loop, loop->session.host.fit);
}

/* Step 2: let time pass. */

/* The time from the last tick to the next, or -1. In a window too small to show it, play stops. */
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

/* If a tick is due, tells the game how much time has passed. This is what moves an animation. */
static void pass_time(Loop *loop)
{
    int64_t now_ms = terminal_clock_ms();

    if (until_tick(loop) != 0)
        return;

    int64_t elapsed_ms = MIN(now_ms - loop->ticked_ms, tick_interval(loop) + LONGEST_STALL_MS);
    game_tick(&loop->session, (int)elapsed_ms);
    loop->ticked_ms = now_ms;
    loop->changed = true;
}

/* Step 3: work. */

/* Gives a slice of time to whatever searches the game has waiting. */
static void work(Loop *loop)
{
    int64_t stop_ms = terminal_clock_ms() + WORK_MS;

    loop->changed |= loop->busy;
    do
        loop->busy = game_work(&loop->session);
    while (loop->busy && until(stop_ms) > 0);
}

/* Step 4: draw. */

/*
 * Draws and sends a frame, if there is anything new and the link has room. On a slow link one
 * picture may take several frames. Returns how long to wait before trying again, or -1.
 */
static int draw(Loop *loop)
{
    /* Drawing less often leaves more time for a search, but the answer to a key never waits. */
    int interval_ms = loop->busy && !loop->key_unanswered ? FRAME_MS : INPUT_FRAME_MS;
    int wait_ms = until(loop->drawn_ms + interval_ms);

    if (!loop->changed && !loop->unsent)
        return -1;
    if (wait_ms > 0)
        return wait_ms;
    loop->link.pacer.bandwidth = loop->session.preferences.bandwidth; /* the menu can change it */
    if (!link_is_ready(&loop->link, loop->key_unanswered))
        return link_retry_ms(&loop->link);

    loop->drawn_ms = terminal_clock_ms();
    if (loop->changed)
        view_draw(&loop->view, &loop->session, loop->drawn_ms);
    loop->unsent = !link_show(&loop->link, &loop->view.canvas, loop->key_unanswered);
    loop->changed = loop->key_unanswered = false;
    return loop->unsent ? INPUT_FRAME_MS : -1;
}

/* Step 5: wait for input. */

/* The time left before the game is ended for want of a key, or -1 if there is no such limit. */
static int until_idle_limit(const Loop *loop)
{
    int seconds = loop->options.idle_seconds;

    return seconds ? until(loop->input_ms + 1000LL * seconds) : -1;
}

static void restart_idle_clock(Loop *loop)
{
    loop->input_ms = terminal_clock_ms();

    /* A guest who stops reading can leave karst stuck in a write, where only a signal ends it. */
    if (loop->options.idle_seconds && !signals_fatal())
        alarm((unsigned)loop->options.idle_seconds + IDLE_GRACE_SECONDS);
}

static void apply_inputs(Loop *loop, const InputBatch *inputs)
{
    for (size_t i = 0; i < inputs->count; i++) {
        if (loop->session.over || loop->cancelled || is_cut_off(loop))
            break;
        view_input(&loop->view, &loop->session, inputs->items[i]);
        loop->changed = true;
        loop->key_unanswered |= inputs->items[i].key != MOUSE_HOVER;
    }
    if (inputs->count)
        restart_idle_clock(loop);

    /* The key that stopped a level from loading was read by show_progress, not by the game. */
    if (loop->cancelled) {
        loop->cancelled = false;
        game_act(&loop->session, (Action){ACT_QUIT, 0, NO_NODE});
    }
}

/*
 * Sleeps until there is input or something else is due. All the input that has come is applied
 * before the next frame, so a held key cannot build up a backlog of pictures.
 */
static void take_input(Loop *loop, int frame_wait_ms)
{
    int wait_ms = tick_sooner(frame_wait_ms, tick_sooner(until_tick(loop), until_idle_limit(loop)));
    bool at_rest = tick_interval(loop) < 0;
    InputBatch inputs;

    link_receive(&loop->link, loop->busy ? 0 : wait_ms, &inputs);
    loop->woken_ms = terminal_clock_ms();
    if (at_rest) /* time spent waiting for the player is not owed to the next animation */
        loop->ticked_ms = loop->woken_ms;
    apply_inputs(loop, &inputs);
}

/* Loading a level. */

/* The terminal is taken over as late as possible, so that an early error leaves it untouched. */
static bool ensure_entered(Loop *loop)
{
    return loop->link.terminal.entered || link_enter(&loop->link);
}

/*
 * Making a huge level is the one job that the main loop waits for, so the game calls this meanwhile
 * to show a progress bar and look for the quit key. Returning false stops the job.
 */
static bool show_progress(void *context, int percent)
{
    Loop *loop = context;
    int64_t now_ms = terminal_clock_ms();
    InputBatch inputs;

    if (now_ms - loop->woken_ms < QUIET_LOAD_MS || now_ms - loop->drawn_ms < FRAME_MS)
        return !is_cut_off(loop);
    if (!ensure_entered(loop) || !follow_terminal(loop))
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

/* Starting and finishing. */

static bool play(Loop *loop)
{
    if (!ensure_entered(loop))
        return false;
    restart_idle_clock(loop);
    loop->ticked_ms = terminal_clock_ms();
    loop->busy = true;
    return main_loop(loop);
}

/* If the player did not choose to leave, this also puts any unsaved drawing aside. */
static void write_exit_message(Loop *loop, Text *exit_message)
{
    Session *session = &loop->session;
    Error error;

    if (!session->over && saving_rescue(session, &error))
        text_puts(exit_message,
                  "Your unsaved drawing is safe, and will be offered when karst next starts.\n");
    else if (!session->over && *error.message)
        text_printf(exit_message, "Your unsaved drawing could not be kept: %s\n", error.message);
    if (!session->over && until_idle_limit(loop) == 0)
        text_printf(exit_message, "The game ended after %d seconds without a key.\n",
                    loop->options.idle_seconds);
    game_exit_message(session, exit_message);
}

/* Puts the configuration file's first error on the screen, ahead of any other notice. */
static void show_configuration_error(Loop *loop)
{
    const char *complaint = loop->config.first_complaint.message;
    Notice earlier = loop->session.notice;

    if (*complaint)
        notice_set(&loop->session.notice, "%s%s%s", complaint, notice_text(&earlier) ? "; " : "",
                   earlier.text.message);
}

static bool open_and_play(Loop *loop, Text *exit_message, Error *error)
{
    GameHost host = {.progress = {show_progress, loop}};

    loop->link.pacer.bandwidth = loop->options.bandwidth;
    loop->woken_ms = terminal_clock_ms();
    if (!fit_terminal(loop, host.fit))
        return error_memory(error);
    loop->view.theme_chosen = loop->options.theme_given;
    if (!game_open(&loop->session, &loop->launch, host, error))
        return loop->cancelled || is_cut_off(loop);

    show_configuration_error(loop);

    bool played = play(loop) || error_memory(error);
    write_exit_message(loop, exit_message);
    return played;
}

/* When both the terminal and the level are unusable, the level's error is the one to report. */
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
    loop->launch.preferences = (Preferences){config->settings, loop->options.bandwidth};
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

    bool succeeded = open_and_play(loop, exit_message, error);
    terminal_leave(&loop->link.terminal);
    if (loop->link.terminal.lost)
        text_free(exit_message); /* nobody is there to read it */
    else if (succeeded)
        fputs(text_string(&loop->config.complaints), stderr);
    if (signals_fatal()) { /* tui_run will not return, so its caller cannot print this */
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
    view_init(&loop->view, THEME_DARK, DEPTH_NONE, true); /* fit_terminal corrects these */
    read_configuration(loop);

    bool succeeded = run_on_terminal(loop, exit_message, error);
    view_free(&loop->view);
    text_free(&loop->config.complaints);
    free(loop);
    if (signals_fatal())
        raise(signals_fatal());
    return succeeded;
}
