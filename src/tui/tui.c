/* The main loop: wait, apply all the input there is, let time pass, draw once. */
#include "tui/tui.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "game/keep.h"
#include "tui/link.h"
#include "tui/signals.h"
#include "tui/view.h"

enum {
    FRAME_MS = 33,
    INPUT_FRAME_MS = 12,   /* input is answered sooner than the next frame is due */
    WORK_MS = 14,          /* of searching, before input is looked at again */
    LONGEST_TICK_MS = 250, /* more than was expected means that karst itself was held up */
    IDLE_GRACE_SECONDS = 10,
    QUIET_LOAD_MS = 150, /* a level that takes less shows no progress */
};

/* A window is only ever used up to this size, so that a guest cannot claim one that fills memory.
 */
static const Point largest_window = {1000, 400};
static const Point largest_guest_window = {200, 56};

typedef struct {
    const Launch *launch;
    const TuiOptions *options;
    Link link;
    View view;
    Game game;
    bool cancelled; /* by q, while a level was loading */

    bool changed;   /* the game has moved on since it was drawn */
    bool unsent;    /* the terminal lacks part of what was drawn */
    bool key_waits; /* for its effect to be sent */
    int64_t drawn_ms, ticked_ms, input_ms, turn_ms;
} Session;

static bool is_cut_off(const Session *session)
{
    return session->link.terminal.lost || signals_fatal();
}

static bool fit_window(Session *session, Point fit[MODE_COUNT])
{
    Point size = terminal_size(&session->link.terminal);
    Point most = session->launch->kiosk ? largest_guest_window : largest_window;

    size = (Point){MIN(size.x, most.x), MIN(size.y, most.y)};
    session->changed = true;
    if (!view_resize(&session->view, size) || !screen_reset(&session->link.screen, size.x, size.y))
        return false;
    view_fit(&session->view, settings_has(&session->launch->request.settings, SETTING_VERSUS), fit);
    return true;
}

/* False if there is no memory for a window of the new size. */
static bool attend_to_signals(Session *session)
{
    Terminal *terminal = &session->link.terminal;
    Signals signals = signals_take();

    signals.suspend |= terminal->suspend_typed;
    if (signals.suspend) {
        terminal_leave(terminal);
        signals_suspend(terminal->suspend_typed);
        terminal->suspend_typed = false;
        signals_take();
    }
    if (signals.suspend || signals.continued)
        link_enter(&session->link);
    if (!signals.suspend && !signals.continued && !signals.resized && !session->view.wants_repaint)
        return true;
    session->view.wants_repaint = false;
    return fit_window(session, session->game.host.fit);
}

static bool report_progress(void *context, int percent)
{
    Session *session = context;
    int64_t now_ms = terminal_clock_ms();
    Input inputs[LINK_MOST_INPUTS];

    if (now_ms - session->turn_ms < QUIET_LOAD_MS || now_ms - session->drawn_ms < FRAME_MS)
        return !is_cut_off(session);
    if (!session->link.terminal.entered)
        link_enter(&session->link);
    if (!attend_to_signals(session))
        return false;

    session->drawn_ms = now_ms;
    view_draw_progress(&session->view, percent);
    link_show(&session->link, &session->view.canvas, false);
    for (size_t i = 0, count = link_receive(&session->link, 0, inputs); i < count; i++)
        session->cancelled |= inputs[i].key == 'q';
    return !session->cancelled && !is_cut_off(session);
}

static int until(int64_t moment_ms)
{
    return (int)CLAMP(moment_ms - terminal_clock_ms(), 0, INT32_MAX);
}

/* How long after the last tick the next is due, or -1. A game that cannot be seen stands still. */
static int tick_interval(const Session *session)
{
    int due_ms = session->view.layout.too_small ? -1 : game_next_tick(&session->game);

    return due_ms < 0 ? -1 : MAX(due_ms, FRAME_MS);
}

static int until_tick(const Session *session)
{
    int interval_ms = tick_interval(session);

    return interval_ms < 0 ? -1 : until(session->ticked_ms + interval_ms);
}

static void pass_time(Session *session)
{
    int64_t now_ms = terminal_clock_ms();

    if (until_tick(session) != 0)
        return;
    game_tick(&session->game,
              (int)MIN(now_ms - session->ticked_ms, tick_interval(session) + LONGEST_TICK_MS));
    session->ticked_ms = now_ms;
    session->changed = true;
}

/* Returns how long until there is more to do. */
static int work(Session *session, bool *busy)
{
    int64_t stop_ms = terminal_clock_ms() + WORK_MS;

    session->changed |= *busy;
    do
        *busy = game_work(&session->game);
    while (*busy && until(stop_ms) > 0);
    return *busy ? 0 : -1;
}

/* Returns how long until it should be tried again. */
static int draw(Session *session, bool busy)
{
    int wait_ms =
        until(session->drawn_ms + (busy && !session->key_waits ? FRAME_MS : INPUT_FRAME_MS));

    if (!session->changed && !session->unsent)
        return -1;
    if (wait_ms > 0)
        return wait_ms;
    if (!link_is_ready(&session->link, session->key_waits))
        return link_patience(&session->link);

    session->drawn_ms = terminal_clock_ms();
    if (session->changed)
        view_draw(&session->view, &session->game, session->drawn_ms);
    session->unsent = !link_show(&session->link, &session->view.canvas, session->key_waits);
    session->changed = session->key_waits = false;
    return session->unsent ? INPUT_FRAME_MS : -1;
}

static void note_activity(Session *session)
{
    session->input_ms = terminal_clock_ms();
    /* A guest who stops reading can leave karst stuck in a write, where only a signal ends it. */
    if (session->options->idle_seconds)
        alarm((unsigned)session->options->idle_seconds + IDLE_GRACE_SECONDS);
}

static void take_input(Session *session, int timeout_ms)
{
    Input inputs[LINK_MOST_INPUTS];
    bool at_rest = tick_interval(session) < 0;
    size_t count = link_receive(&session->link, timeout_ms, inputs);

    session->turn_ms = terminal_clock_ms();
    if (at_rest)
        session->ticked_ms = session->turn_ms;
    for (size_t i = 0;
         i < count && !session->game.over && !session->cancelled && !is_cut_off(session); i++) {
        view_input(&session->view, &session->game, inputs[i]);
        session->changed = true;
        session->key_waits |= inputs[i].key != MOUSE_HOVER;
    }
    if (count)
        note_activity(session);
}

static int until_idle(const Session *session)
{
    int seconds = session->options->idle_seconds;

    return seconds ? until(session->input_ms + 1000LL * seconds) : -1;
}

static bool play(Session *session, Error *error)
{
    bool busy = true;

    link_enter(&session->link);
    note_activity(session);
    session->ticked_ms = terminal_clock_ms();
    while (!session->game.over && !is_cut_off(session) && until_idle(session) != 0) {
        if (!attend_to_signals(session))
            return error_memory(error);
        if (is_cut_off(session))
            break;

        pass_time(session);

        int wait_ms = work(session, &busy);
        wait_ms = wait_sooner(wait_ms, draw(session, busy));
        take_input(session,
                   wait_sooner(wait_ms, wait_sooner(until_tick(session), until_idle(session))));
        if (session->cancelled) {
            session->cancelled = false;
            game_act(&session->game, (Action){ACT_QUIT, 0, NO_NODE});
        }
    }
    return true;
}

static void take_leave(Session *session, Text *farewell)
{
    Game *game = &session->game;
    Error error;

    if (!game->over && keep_rescue(game, &error))
        text_puts(farewell,
                  "Your unsaved drawing is safe, and will be offered when karst next starts.\n");
    else if (!game->over && *error.message)
        text_printf(farewell, "Your unsaved drawing could not be kept: %s\n", error.message);
    if (!game->over && until_idle(session) == 0)
        text_printf(farewell, "The game ended after %d seconds without a key.\n",
                    session->options->idle_seconds);
    game_farewell(game, farewell);
}

static bool run(Session *session, Text *farewell, Error *error)
{
    const TuiOptions *options = session->options;
    const Terminal *terminal = &session->link.terminal;
    const char *no_colour = getenv("NO_COLOR");
    bool colourless = no_colour && *no_colour && !options->theme_given;
    Host host = {.progress = {report_progress, session}};

    view_init(&session->view, colourless ? THEME_MONO : options->theme, terminal->info.depth,
              options->ascii || !terminal->unicode);
    session->turn_ms = terminal_clock_ms();
    if (!fit_window(session, host.fit))
        return error_memory(error);
    if (!game_open(&session->game, session->launch, host, error))
        return session->cancelled || is_cut_off(session);

    bool played = play(session, error);
    take_leave(session, farewell);
    return played;
}

/* A level that cannot be read is the likelier mistake, and the one to hear of first. */
static void prefer_level_error(const Launch *launch, Error *error)
{
    Stage stage;
    Error own;

    if (!launch->request.level || strcmp(launch->request.level, "-") == 0)
        return;
    if (request_open(&launch->request, NULL, &stage, &own))
        level_free(&stage.level);
    else
        *error = own;
}

bool tui_run(const Launch *launch, const TuiOptions *options, Text *farewell, Error *error)
{
    Session *session = calloc(1, sizeof *session);

    if (!session)
        return error_memory(error);
    session->launch = launch;
    session->options = options;
    if (!link_open(&session->link, !options->no_mouse, !launch->kiosk, error)) {
        prefer_level_error(launch, error);
        free(session);
        return false;
    }

    bool succeeded = run(session, farewell, error);
    if (session->link.terminal.lost)
        text_free(farewell); /* nobody is there to read it */
    link_close(&session->link);
    view_free(&session->view);
    game_free(&session->game);
    free(session);

    if (signals_fatal()) {
        fputs(text_string(farewell), stdout);
        fflush(stdout);
        raise(signals_fatal());
    }
    return succeeded;
}
