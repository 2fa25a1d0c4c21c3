#include "game/race/race.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "game/level_picker.h"

enum { QUICK_RETRY_MS = 100, SLOW_RETRY_MS = 500 };

const Entrant *race_own_entrant(const Session *session)
{
    const BoardEntry *entry = &race_state(session)->entry;

    return entry->state == ENTRY_SAVED
               ? standings_find(&race_state(session)->standings, entry->name)
               : NULL;
}

void race_describe_place(const Standings *standings, const Entrant *entrant, Text *text)
{
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    int place = entrant->place;
    int ending = place % 10 > 3 || place % 100 / 10 == 1 ? 0 : place % 10;

    text_printf(text, "%d%s of %zu", place, endings[ending], standings->entrants.count);
}

/* The player's options are ignored, since everyone must walk by the same rules. */
static bool ask_for_cave(Session *session, Recipe recipe, const BoardEntry *entry, Error *error)
{
    Request request = {.recipe = recipe, .settings = SETTINGS_DEFAULT};

    if (!session_ask_level(session, &request, MODE_RACE, error))
        return false;

    Race *next = session_hand_over(session, MODE_RACE);
    next->entry = *entry;
    return true;
}

static Recipe random_cave(Session *session)
{
    Recipe recipe = recipe_default();

    recipe.seed = session_fresh_seed(session);
    return recipe;
}

/*
 * Asks for the day's cave. Returns false while the board is locked, but after a long wait it gives
 * up and asks for a random cave to practise in.
 */
static bool leave_lobby(Session *session, BoardEntry *entry, int locked_ms)
{
    Recipe recipe = random_cave(session);

    if (!entry_find_seed(entry, date_at(session->launch->clock()), ENTRY_WAIT_MS)) {
        if (locked_ms < BOARD_LONG_WAIT_MS)
            return false;
        entry->state = ENTRY_PRACTICE;
    }
    if (entry->state == ENTRY_STARTING)
        recipe.seed = entry->seed;
    return ask_for_cave(session, recipe, entry, &session->notice.text);
}

static bool first_level(Session *session, Error *error)
{
    const Launch *launch = session->launch;
    BoardEntry entry = {.board = launch->board};

    if (!launch->board)
        return error_set(error, launch->kiosk
                                    ? "This kiosk has no board to race on"
                                    : "A race needs a board to share: karst race --board FILE");
    snprintf(entry.name, sizeof entry.name, "%s", launch->name ? launch->name : "");
    return (launch->name && leave_lobby(session, &entry, 0)) ||
           ask_for_cave(session, random_cave(session), &entry, error);
}

static void select_mode(Session *session)
{
    first_level(session, &session->notice.text);
}

static void start_rerun(Race *race, const Level *level, const Entrant *own, const Path *rival)
{
    Rerun *rerun = &race->rerun;
    Cost cost;

    rerun_free(rerun);
    ranking_copy_walk(&race->explore.walk.player, rerun_add(rerun));
    *rerun_add(rerun) = *rival;
    race->ghosts[TRACK_RIVAL] = standings_find(&race->standings, RIVAL_NAME);
    for (size_t i = 0; i < race->standings.entrants.count && rerun->count < RERUN_TRACKS; i++) {
        const Entrant *entrant = &race->standings.entrants.items[i];

        if (entrant->run && entrant != own) {
            race->ghosts[rerun->count] = entrant;
            rerun->tracks[rerun->count].unpaired = !entrant->run->paired;
            run_replay(entrant->run, level, rerun_add(rerun), &cost);
        }
    }
}

/* Returns false if the board is locked. If it cannot be read at all, A* is the only entrant. */
static bool read_standings(Session *session, int wait_ms)
{
    Race *race = race_state(session);
    const BoardEntry *entry = &race->entry;
    RaceRuns runs = {0};
    Path rival = {0};

    race->unread.message[0] = '\0';
    if (*entry->date.text && board_read((Board){entry->board, wait_ms}, entry->date, &runs,
                                        &race->unread) == BOARD_LOCKED)
        return false;
    standings_free(&race->standings);
    if (!ranking_make(&race->standings, runs, session_level(session), &rival))
        error_memory(&race->unread);
    if (race->finished) {
        start_rerun(race, session_level(session), race_own_entrant(session), &rival);
        revision_note(&session->revision, EVERYWHERE);
    } else {
        free(rival.items);
    }
    return true;
}

/* Tells the board of the run's start and of its end, as far as it has not heard of them. */
static bool send_run(Session *session, int wait_ms)
{
    Race *race = race_state(session);
    Path walk = {0};
    bool ended = race->finished && ranking_copy_walk(&race->explore.walk.player, &walk);
    bool sent = ended
                    ? entry_send_route(&race->entry, &session_world(session)->grid, &walk, wait_ms)
                    : entry_send_start(&race->entry, wait_ms);

    entry_settle_game(&race->entry, &race->explore.saved.game, SAVE_DONE, race->finished);
    free(walk.items);
    return sent;
}

/* Does whatever is due: finding the day's cave, or sending the run and reading the standings. */
static void visit_board(Session *session, int wait_ms)
{
    Race *race = race_state(session);

    race->board_is_due = race->started
                             ? !send_run(session, wait_ms) || !read_standings(session, wait_ms)
                             : !leave_lobby(session, &race->entry, race->locked_ms);
    if (!race->board_is_due)
        race->locked_ms = 0;
    race->retry_ms = race->locked_ms < BOARD_LONG_WAIT_MS ? QUICK_RETRY_MS : SLOW_RETRY_MS;
}

static void take_name(Session *session, const char *text, int letter);

static const Prompt name_prompt = {.title = "Your name: up to 12 letters, digits or dashes",
                                   .keys = "Enter start  Esc back",
                                   .answer = take_name};

static void take_name(Session *session, const char *text, int letter)
{
    BoardEntry *entry = &race_state(session)->entry;

    (void)letter;
    if (!entry_accepts_name(text, &session->notice.text)) {
        dialog_ask(&session->dialog, &name_prompt, text);
        return;
    }
    snprintf(entry->name, sizeof entry->name, "%s", text);
    visit_board(session, ENTRY_WAIT_MS);
}

/* Saves the latest steps, ends a run that has grown too long, and reports its end to the board. */
static void record_progress(Session *session)
{
    Race *race = race_state(session);
    Explore *explore = &race->explore;
    Error error;

    if (!explore->ended && explore->walk.player.trail.count >= RUN_MAX_STEPS) {
        explore_act(explore, session, (Action){EXPLORE_GIVE_UP, 0, NO_NODE});
        notice_set(&session->notice, "A run ends after %d steps", RUN_MAX_STEPS);
    }

    SaveResult saved = saved_walk_add_steps(&explore->saved, &explore->walk.player, &error);
    if (saved == SAVE_DONE && explore->ended && !walker_has_arrived(&explore->walk.player))
        saved = saved_walk_add_mark(&explore->saved, MARK_GAVE_UP, &error);
    if (saved == SAVE_FAILED)
        session->notice.text = error;
    entry_settle_game(&race->entry, &explore->saved.game, saved, explore->ended);
    if (explore->ended && !race->finished) {
        race->finished = true;
        visit_board(session, ENTRY_WAIT_MS);
    }
}

/* A saved run may have reached its end already, if the board could not be told at the time. */
static void start_or_resume(Session *session)
{
    Race *race = race_state(session);
    Explore *explore = &race->explore;
    bool sound = entry_open_game(&race->entry, &explore->saved.game, &session->notice.text);

    explore->walk.player.most_steps = RUN_MAX_STEPS;
    saved_walk_resume(&explore->saved, sound, &explore->walk.player, &session->notice);
    if (saved_walk_has_mark(&explore->saved, MARK_GAVE_UP))
        explore_act(explore, session, (Action){EXPLORE_GIVE_UP, 0, NO_NODE});
    explore_work(explore, session); /* which notices an arrival */
    record_progress(session);
    if (!race->finished)
        visit_board(session, ENTRY_WAIT_MS);
}

/* This never fails, because play would then take over and show the whole cave. */
static bool enter(Session *session)
{
    Race *race = race_state(session);
    const BoardEntry *entry = &race->entry;

    race->explore.unscored = true;
    if (!*entry->name)
        dialog_ask(&session->dialog, &name_prompt, "");
    else if (entry->state == ENTRY_NO_CAVE)
        race->board_is_due = true;
    else if ((race->started = explore_enter(&race->explore, session)))
        start_or_resume(session);
    return true;
}

/* If the board stays locked, the saved game tells it the rest when the run is resumed. */
static void make_last_try(Session *session)
{
    Race *race = race_state(session);

    if (race->started && !send_run(session, BOARD_LONG_WAIT_MS) &&
        !saved_game_is_kept(&race->explore.saved.game))
        race->entry.state = ENTRY_PRACTICE;
}

static void leave(Session *session)
{
    Race *race = race_state(session);

    if (!race->has_quit)
        make_last_try(session);
    standings_free(&race->standings);
    rerun_free(&race->rerun);
    explore_leave(&race->explore, session);
}

static const char *warning(const Session *session, Action action)
{
    const Race *race = race_state(session);
    const Explore *explore = &race->explore;

    if (explore_is_left_by(explore, action) && race->started && !race->finished)
        return saved_game_is_kept(&explore->saved.game)
                   ? "Leave the race? You can go on with it later today."
                   : "Leave the race, and give up this walk?";
    return action.kind == EXPLORE_GIVE_UP ? explore_warning(explore, action) : NULL;
}

static bool is_unaided_move(int kind)
{
    return kind == ACT_MOVE || kind == ACT_RUN || kind == ACT_BACK || kind == ACT_HOVER ||
           kind == ACT_PRESS || kind == ACT_CANCEL || kind == EXPLORE_GIVE_UP;
}

/* Every action that is not named here is ignored, so that none can give a hint or show the seed. */
static bool act(Session *session, Action action)
{
    Race *race = race_state(session);

    if (action.kind == ACT_NEXT_LEVEL)
        return race->started && !race->finished;
    if (action.kind == ACT_QUIT) {
        make_last_try(session);
        race->has_quit = true;
    } else if (explore_is_left_by(&race->explore, action)) {
        level_picker_new_cave(session); /* since play would show the whole of this one */
    } else if (!*race->entry.name && action.kind == ACT_ADVANCE) {
        dialog_ask(&session->dialog, &name_prompt, "");
    } else if (race->finished && action.kind == ACT_REPLAY) {
        race->explore.paused = false;
        visit_board(session, ENTRY_WAIT_MS);
    } else if (race->finished && action.kind == ACT_PAUSE) {
        race->explore.paused = !race->explore.paused;
    } else if (race->started && is_unaided_move(action.kind)) {
        explore_act(&race->explore, session, action);
        record_progress(session);
    }
    return action.kind != ACT_QUIT && !(action.kind == ACT_DIALOG && action.value == DIALOG_HELP);
}

static void tick(Session *session, int ms)
{
    Race *race = race_state(session);

    if (!race->explore.paused && !race->explore.walk.event.ms_left)
        rerun_tick(&race->rerun, session_world(session), ms);
    if (race->board_is_due) {
        race->locked_ms = MIN(race->locked_ms + ms, BOARD_LONG_WAIT_MS);
        race->retry_ms -= ms;
        if (race->retry_ms <= 0)
            visit_board(session, ENTRY_WAIT_MS);
    }
    if (race->started) {
        explore_tick(&race->explore, session, ms);
        record_progress(session);
    }
}

static int next_tick(const Session *session)
{
    const Race *race = race_state(session);

    return tick_sooner(tick_sooner(race->board_is_due ? race->retry_ms : -1,
                                   race->explore.paused ? -1 : rerun_next_tick(&race->rerun)),
                       explore_next_tick(&race->explore));
}

static bool work(Session *session)
{
    Race *race = race_state(session);

    if (!race->started)
        return false;

    bool busy = explore_work(&race->explore, session);
    record_progress(session);
    return busy;
}

static void describe_run(const Session *session, Text *line)
{
    const Race *race = race_state(session);
    const BoardEntry *entry = &race->entry;
    const Walker *player = &race->explore.walk.player;
    const Entrant *rival = standings_find(&race->standings, RIVAL_NAME);
    const Entrant *own = race_own_entrant(session);
    char cost[DECIMAL_SIZE];

    text_printf(line, "karst race%s%s: %s ", *entry->date.text ? " " : "", entry->date.text,
                entry->name);
    if (!walker_has_arrived(player)) {
        text_puts(line, "got lost in the dark");
        return;
    }
    text_printf(line, "crossed in %s", world_format_cost(player->world, player->cost, 1, cost));
    if (rival)
        text_printf(line, " (A* %s)", world_format_cost(player->world, rival->cost, 1, cost));
    if (own) {
        text_puts(line, ", ");
        race_describe_place(&race->standings, own, line);
    }
}

/* The line is for sharing, so it gives away neither the seed nor the route. */
static void exit_message(const Session *session, Text *line)
{
    const Launch *launch = session->launch;
    const Race *race = race_state(session);

    if (!race->started)
        return;
    if (saved_game_is_kept(&race->explore.saved.game)) {
        entry_say_how_to_resume(&race->entry, launch, line);
        return;
    }
    if (race->entry.state == ENTRY_PRACTICE)
        text_printf(line, "This run does not count: %s.\n", race->entry.trouble.message);
    describe_run(session, line);
    text_printf(line,
                "%s. Your turn: ", race->entry.state == ENTRY_PRACTICE ? ", in practice" : "");
    entry_describe_command(&race->entry, launch, line);
    text_puts(line, "\n");
}

const ModeOps race_mode = {
    .state_size = sizeof(Race),
    .unattended = true, /* a recovered drawing would take the place of the run */
    .first_level = first_level,
    .select = select_mode,
    .enter = enter,
    .leave = leave,
    .warning = warning,
    .act = act,
    .tick = tick,
    .next_tick = next_tick,
    .work = work,
    .exit_message = exit_message,
};
