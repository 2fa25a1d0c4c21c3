#include "game/explore/explore.h"

#include <stdio.h>
#include <string.h>

#include "game/exit_message.h"
#include "game/level_picker.h"
#include "game/resume.h"
#include "store/scores.h"

#define SAVED_KIND "explore"

/* Stored scores and saved walks are filed under this, so it must never change. */
static uint64_t fingerprint(const Level *level)
{
    const Grid *grid = &level->world.grid;
    const Rules *rules = &level->world.rules;
    char facts[96];

    snprintf(facts, sizeof facts, "%dx%d %lu %lu %d %d %d", grid->width, grid->height,
             (unsigned long)level->start, (unsigned long)level->goal, (int)rules->moves,
             (int)rules->corners, (int)rules->costs);

    uint64_t hash = random_hash(random_hash(0, facts, strlen(facts)), grid->cells, grid_size(grid));
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        if (grid->census[glyph])
            hash = random_hash(hash, &grid->kinds[glyph].cost, 1);
    }
    for (size_t i = 0; i < level->other_goals.count; i++) {
        snprintf(facts, sizeof facts, " %lu", (unsigned long)level->other_goals.items[i]);
        hash = random_hash(hash, facts, strlen(facts));
    }
    if (rules->terrain_cost == TERRAIN_COST_ADD && grid_has_terrain(grid))
        hash = random_hash(hash, "add", strlen("add"));
    return hash;
}

int64_t explore_score(const Explore *explore)
{
    Cost cost = explore->walk.player.cost;
    Cost unit = explore->walk.player.world->unit;

    return cost / unit * SCORE_UNIT + (cost % unit * SCORE_UNIT + unit / 2) / unit;
}

static void record_score(Explore *explore, Session *session)
{
    const Level *level = session_level(session);
    Score score = {fingerprint(level), explore_score(explore), text_string(&level->name)};
    ScoreReport report;
    Error error;

    if (!scores_record(session->launch->state_dir, &score, &report, &error)) {
        notice_set(&session->notice, "Your result was not kept: %s", error.message);
        return;
    }
    explore->recorded = true;
    explore->record = report.previous;
    session->notice.text = report.warning;
}

static void end_run(Explore *explore, Session *session)
{
    const Level *level = session_level(session);

    explore->ended = true;
    explore->helped |= resume_cave_was_seen(session); /* perhaps in another window */
    resume_note_cave_seen(session);
    notice_clear(&session->notice);
    walk_stop(&explore->walk);
    revision_note(&session->revision, EVERYWHERE);
    path_query_ask(&explore->best, &level->world, level->start, level_goals(level));
    if (!rival_start(&explore->rival, level))
        error_memory(&session->notice.text);
    if (walker_has_arrived(&explore->walk.player) && !explore->helped && !explore->unscored &&
        session->launch->state_dir)
        record_score(explore, session);
}

static void end_run_on_arrival(Explore *explore, Session *session)
{
    if (!explore->ended && walker_has_arrived(&explore->walk.player))
        end_run(explore, session);
}

/* Asks for the cave that resume_latest_cave has found. */
static bool ask_to_resume(Session *session, const Request *request, uint64_t key, Error *error)
{
    if (!session_ask_level(session, request, MODE_EXPLORE, error))
        return false;
    if (fingerprint(&session->next.document.loaded.level) != key)
        saved_game_remove_damaged(resume_own_shelf(session, SAVED_KIND), key,
                                  &session->notice.text);
    return true;
}

static bool first_level(Session *session, Error *error)
{
    const Launch *launch = session->launch;
    Request request = launch->request;
    uint64_t key;

    if (launch->any_seed && !request.level &&
        resume_latest_cave(session, SAVED_KIND, &request, &key))
        return ask_to_resume(session, &request, key, error);
    return level_picker_first(session, error);
}

/* The player has seen the open cave, so a new one is made, unless they have edited this one. */
static void select_mode(Session *session)
{
    if (!session_is_generated(session) || session->document.journal.changes.count) {
        session_ask(session, NEXT_MODE, MODE_EXPLORE);
        return;
    }

    Request request = session_cave_request(session, session_fresh_seed(session), MODE_EXPLORE);
    uint64_t key;

    if (resume_latest_cave(session, SAVED_KIND, &request, &key))
        ask_to_resume(session, &request, key, &session->notice.text);
    else if (session_ask_level(session, &request, MODE_EXPLORE, &session->notice.text) &&
             !notice_text(&session->notice))
        notice_set(&session->notice,
                   "A new cave, since you have seen that one. Find the goal by torchlight.");
}

bool explore_enter(Explore *explore, Session *session)
{
    explore->helped = session->document.seen;
    revision_note(&session->revision, EVERYWHERE);
    if (!walk_init(&explore->walk, session_level(session), true, &session->revision,
                   &session->notice))
        return error_set(&session->notice.text,
                         "Not enough memory to explore this level in the dark");
    end_run_on_arrival(explore, session);
    return true;
}

void explore_leave(Explore *explore, Session *session)
{
    saved_game_close(&explore->saved.game);
    walk_free(&explore->walk);
    walker_free(&explore->rival);
    path_query_free(&explore->best);
    revision_note(&session->revision, EVERYWHERE);
}

static void take_help(Explore *explore)
{
    explore->helped = true;
    explore->paused = false;
    if (!explore->walk.player.guided)
        walker_guide(&explore->walk.player, NULL, 0);
}

static bool act_in_the_dark(Explore *explore, Session *session, Action action)
{
    /* Enter is too easily pressed by accident to count as asking for help. */
    if (action.kind == EXPLORE_HINT || action.kind == ACT_FOLLOW)
        take_help(explore);

    if (action.kind == EXPLORE_GIVE_UP)
        end_run(explore, session);
    else if (action.kind == ACT_PAUSE)
        explore->paused = !explore->paused;
    else if (action.kind == ACT_ADVANCE && !explore->walk.player.guided)
        notice_set(&session->notice,
                   "Enter walks along the hint. H shows one, which counts as help.");
    else if (!walk_act(&explore->walk, action))
        return false;
    end_run_on_arrival(explore, session);
    return true;
}

const char *explore_warning(const Explore *explore, Action action)
{
    if (explore->ended || !explore->walk.player.trail.count)
        return NULL;
    if (action.kind == EXPLORE_GIVE_UP)
        return "Give up this walk, and see the cave?";
    if (action.kind == EXPLORE_HINT && !explore->helped)
        return "Take a hint? This walk will then count as helped, and set no record.";
    if (action.kind == ACT_REPLAY)
        return "Give up this walk, and start the cave again?";
    if (action.kind == ACT_NEXT_LEVEL || action.kind == ACT_ASK_SEED ||
        (action.kind == ACT_DIALOG && action.value == DIALOG_LEVELS))
        return "Give up this walk for another level?";
    return action.kind == ACT_MODE ? "Give up this walk for another mode?" : NULL;
}

bool explore_act(Explore *explore, Session *session, Action action)
{
    if (action.kind != ACT_REPLAY)
        return !explore->ended && act_in_the_dark(explore, session, action);
    session_ask(session, NEXT_MODE, session->mode);
    return true;
}

void explore_tick(Explore *explore, Session *session, int ms)
{
    walk_tick(&explore->walk, ms, explore->paused);
    end_run_on_arrival(explore, session);
}

int explore_next_tick(const Explore *explore)
{
    return walk_next_tick(&explore->walk, explore->paused);
}

bool explore_work(Explore *explore, Session *session)
{
    const Walker *player = &explore->walk.player;
    bool busy = walk_work(&explore->walk, WORK_SLICE);

    end_run_on_arrival(explore, session);
    path_query_work(&explore->best, WORK_SLICE);
    if (player->trail.count && !rival_start(&explore->rival, session_level(session)))
        error_memory(&session->notice.text);
    busy |= rival_work(&explore->rival, explore->ended ? INT64_MAX : player->cost);
    if (explore->best.state == QUERY_NO_MEMORY)
        error_memory(&session->notice.text);
    return busy || explore->best.state == QUERY_WAITING;
}

static void describe_run(const Session *session, Text *line)
{
    const Explore *explore = explore_state(session);
    const Walker *player = &explore->walk.player;
    const World *world = player->world;
    char number[DECIMAL_SIZE];

    if (!walker_has_arrived(player)) {
        text_puts(line, "I got lost in the dark");
        return;
    }
    text_printf(line, "I crossed it in the dark in %s",
                world_format_cost(world, player->cost, 1, number));

    /* Without a state folder, as in a kiosk, karst cannot know that the daily cave was new. */
    if (explore->helped)
        text_puts(line, ", with help");
    else if (session->launch->state_dir || !resume_is_daily_cave(session))
        text_puts(line, ", unaided");
    if (explore->rival.guided && walker_has_arrived(&explore->rival) &&
        explore->best.state == QUERY_FOUND) {
        text_printf(line, " (A* %s,", world_format_cost(world, explore->rival.cost, 1, number));
        text_printf(line, " shortest %s)", world_format_cost(world, explore->best.cost, 1, number));
    }
}

static void exit_message(const Session *session, Text *line)
{
    Text preamble = {0};

    if (explore_is_daily(session))
        text_printf(&preamble, "Daily cave %s: ", session->launch->daily);
    if (saved_game_is_kept(&explore_state(session)->saved.game)) {
        text_puts(&preamble, "Your walk is kept. To go on:\n");
    } else {
        describe_run(session, &preamble);
        text_puts(&preamble, ". Your turn: ");
    }
    exit_message_add(session, text_string(&preamble), "explore", line);
    text_free(&preamble);
}

/* Brings the saved walk up to date. One that has ended is not kept. */
static void save(Session *session)
{
    Explore *explore = explore_state(session);
    const Walker *player = &explore->walk.player;
    Error *error = &session->notice.text;

    if (explore->ended)
        saved_game_discard(&explore->saved.game);
    if (player->guided)
        saved_walk_add_mark(&explore->saved, MARK_HINTED, error);
    else if (explore->helped && player->trail.count)
        saved_walk_add_mark(&explore->saved, MARK_SEEN, error);
    saved_walk_add_steps(&explore->saved, player, error);
}

static bool enter(Session *session)
{
    Explore *explore = explore_state(session);
    GameOrigin origin = resume_origin(session);

    if (!explore_enter(explore, session))
        return false;

    bool sound =
        saved_game_open(&explore->saved.game, resume_own_shelf(session, SAVED_KIND),
                        fingerprint(session_level(session)), &origin, &session->notice.text);
    saved_walk_resume(&explore->saved, sound, &explore->walk.player, &session->notice);
    if (saved_walk_has_mark(&explore->saved, MARK_HINTED))
        take_help(explore);
    explore->helped |=
        saved_walk_has_mark(&explore->saved, MARK_SEEN) || resume_cave_was_seen(session);
    return true;
}

/* Leaving for another level or mode gives the walk up, and what it showed has been seen. */
static void leave(Session *session)
{
    Explore *explore = explore_state(session);

    if (!session->over && explore->walk.player.trail.count)
        resume_note_cave_seen(session);
    if (!session->over)
        saved_game_discard(&explore->saved.game);
    explore_leave(explore, session);
}

/* Esc turns the lights on, which spoils the cave of the day even before the first step. */
static const char *warning(const Session *session, Action action)
{
    const Explore *explore = explore_state(session);

    if (explore_is_left_by(explore, action) && !explore->ended &&
        (explore->walk.player.trail.count || explore_is_daily(session)))
        return "Give up this walk, and turn the lights on?";
    return explore_warning(explore, action);
}

static bool act(Session *session, Action action)
{
    Explore *explore = explore_state(session);
    bool taken = !explore_is_left_by(explore, action) && explore_act(explore, session, action);

    save(session);
    return taken;
}

static void tick(Session *session, int ms)
{
    Explore *explore = explore_state(session);

    if (explore_is_replaying(explore))
        rival_replay_tick(&explore->replay, &explore->rival, ms);
    explore_tick(explore, session, ms);
    save(session);
}

static int next_tick(const Session *session)
{
    const Explore *explore = explore_state(session);

    return explore_is_replaying(explore) ? rival_replay_next_tick(&explore->replay, &explore->rival)
                                         : explore_next_tick(explore);
}

static bool work(Session *session)
{
    bool busy = explore_work(explore_state(session), session);

    save(session);
    return busy;
}

const ModeOps explore_mode = {
    .state_size = sizeof(Explore),
    .needs_cells = "explored in the dark",
    .keeps_mode = true,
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
