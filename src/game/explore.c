#include "game/explore.h"

#include <stdio.h>
#include <string.h>

#include "formats/scores.h"
#include "game/session.h"

enum { RIVAL_STEPS_A_SLICE = 16 };

void explore_take_help(Session *session)
{
    session->expedition.helped = true;
    if (!session->player.guided)
        walker_guide(&session->player, NULL, 0);
}

/* Stored scores are filed under this, so it must never change. */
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
    return hash;
}

int64_t explore_score(const Session *session)
{
    Cost cost = session->player.cost;
    Cost unit = session_world(session)->unit;

    return cost / unit * SCORE_UNIT + (cost % unit * SCORE_UNIT + unit / 2) / unit;
}

static void record_score(Session *session)
{
    const Level *level = &session->stage.level;
    Score score = {fingerprint(level), explore_score(session), text_string(&level->name)};
    ScoreReport report;
    Error error;

    if (!scores_record(session->launch.state_dir, &score, &report, &error)) {
        session_notify(session, "Your result was not kept: %s", error.message);
        return;
    }
    session->expedition.recorded = true;
    session->expedition.record = report.previous;
    session->notice = report.warning;
}

void explore_end(Session *session)
{
    Expedition *expedition = &session->expedition;
    const Level *level = &session->stage.level;

    session_clear_notice(session);
    expedition->ended = true;
    session->stroll.gait = GAIT_MANUAL;
    session->stroll.steps_due = 0;
    revision_note(&session->revision, EVERYWHERE);
    query_cancel(&session->stroll.pointer);
    query_ask(&session->best, &level->world, level->start, level->goal);
    if (walker_init(&expedition->rival, &level->world, level->start, level->goal, true))
        walker_guide(&expedition->rival, NULL, 0);
    else
        error_memory(&session->notice);
    if (session_has_arrived(session) && !expedition->helped && session->launch.state_dir)
        record_score(session);
}

bool explore_rival_is_walking(const Expedition *expedition)
{
    return walker_is_planning(&expedition->rival) || walker_next(&expedition->rival) != NO_NODE;
}

bool explore_work(Expedition *expedition, uint64_t budget)
{
    Walker *rival = &expedition->rival;

    walker_work(rival, budget);
    for (int i = 0; i < RIVAL_STEPS_A_SLICE && walker_next(rival) != NO_NODE; i++) {
        if (!walker_step(rival, walker_next(rival)))
            rival->route.path.count = 0; /* out of memory */
    }
    return explore_rival_is_walking(expedition);
}

void explore_free(Expedition *expedition)
{
    walker_free(&expedition->rival);
    *expedition = (Expedition){0};
}
