#include "game/session.h"

#include "game/stage.h"

/* Expansions in a slice of work: enough for any cave that fits a window. */
enum { SLICE = 8192 };

static bool open_first_level(Session *session, Error *error)
{
    const Launch *launch = &session->launch;
    Request request = launch->request;

    if (launch->blank) {
        LoadedLevel stage;

        if (!edit_blank_stage(&request, &stage, error))
            return false;
        stage_adopt(session, &request, &stage, MODE_EDIT);
        return true;
    }
    session->watch.own_level = request.level != NULL;
    if (!request.level)
        request.recipe = stage_cave_request(session, request.recipe.seed, launch->mode).recipe;
    return stage_open(session, &request, launch->mode, error);
}

bool session_open(Session *session, const Launch *launch, Host host, Error *error)
{
    *session = (Session){.launch = *launch, .host = host};

    /* What `watch` shows follows from its first seed, so that --seed repeats it. */
    session->random.state =
        launch->mode == MODE_WATCH ? launch->request.recipe.seed : launch->entropy;
    if (!open_first_level(session, error))
        return false;
    if (launch->new_file)
        text_puts(&session->editor.target, launch->new_file);
    if (launch->mode != MODE_WATCH)
        dialog_offer_recovery(session);
    session_work(session);
    return true;
}

void session_free(Session *session)
{
    stage_clear(session);
    dialog_close(&session->dialog);
    edit_free(&session->editor);
    level_free(&session->stage.level);
}

void session_tick(Session *session, int ms)
{
    bool was_moving = session_next_tick(session) >= 0;
    unsigned opened = session->opened;

    if (session->dialog.kind != DIALOG_NONE)
        return;
    if (session->mode == MODE_WATCH) {
        watch_tick(session, ms);
    } else {
        playback_tick(&session->playback, ms);
        stroll_tick(session, ms);
    }

    bool ended = was_moving && (session_next_tick(session) < 0 || session_has_arrived(session));
    if (session->notice_is_slight && (ended || session->opened != opened))
        session_clear_notice(session);
}

int session_next_tick(const Session *session)
{
    if (session->dialog.kind != DIALOG_NONE)
        return -1;
    if (session->mode == MODE_WATCH)
        return watch_next_tick(session);
    return playback_is_moving(&session->playback) ? 0 : stroll_next_tick(session);
}

bool session_work(Session *session)
{
    const Query *const queries[] = {&session->best, &session->player.plan,
                                    &session->stroll.pointer};

    playback_work(&session->playback, SLICE);
    query_work(&session->best, SLICE);
    stroll_work(session, SLICE);

    bool busy = explore_work(&session->expedition, SLICE) || playback_is_busy(&session->playback);
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        busy |= queries[i]->state == QUERY_WAITING;
        if (queries[i]->state == QUERY_NO_MEMORY)
            error_memory(&session->notice);
    }
    return busy;
}

bool session_optimum(const Session *session, Cost *cost)
{
    const Playback *playback = &session->playback;

    if (playback->measured && !playback->lanes[0].doubt) {
        const Outcome *outcome = history_outcome(playback->lanes[0].history);

        *cost = outcome->cost;
        return outcome->status == SEARCH_FOUND;
    }
    *cost = session->best.cost;
    return session->best.state == QUERY_FOUND;
}
