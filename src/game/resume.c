#include "game/resume.h"

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "board/day.h"

/* The setup is the options for the level and its rules. A cave's seed and size are kept apart. */
static GameOrigin origin_of(const Request *request, bool has_seed)
{
    const char *words = request_seed_text(request);
    GameOrigin origin = {.has_seed = has_seed,
                         .seed = request->recipe.seed,
                         .width = request->recipe.width,
                         .height = request->recipe.height};
    Request rest = *request;
    Text options = {0};

    rest.settings.given &= (2U << SETTING_LAST_RULE) - (1U << SETTING_MOVES);
    rest.recipe.seed = 0;
    rest.recipe.width = recipe_default().width;
    rest.recipe.height = recipe_default().height;
    request_describe(&rest, &options);

    const char *setup = text_string(&options);
    if (!request->level && options.count)
        setup += strlen("--seed 0");
    snprintf(origin.setup, sizeof origin.setup, "%s", setup + (*setup == ' '));
    snprintf(origin.seed_text, sizeof origin.seed_text, "%s", words ? words : "");
    text_free(&options);
    return origin;
}

GameOrigin resume_origin(const Session *session)
{
    const Document *document = &session->document;

    return origin_of(&document->request,
                     session_is_generated(session) && !document->journal.changes.count);
}

bool resume_latest_cave(Session *session, const char *kind, Request *request, uint64_t *key)
{
    GameOrigin origin = origin_of(request, true);

    if (session->launch->fit)
        origin.width = origin.height = 0;
    if (!saved_game_find_latest(resume_own_shelf(session, kind), &origin, key,
                                &session->notice.text) ||
        MIN(origin.width, origin.height) < RECIPE_MIN_SIDE ||
        MAX(origin.width, origin.height) > GRID_MAX_SIDE)
        return false;
    snprintf(request->seed_text, sizeof request->seed_text, "%s", origin.seed_text);
    request->recipe.seed = origin.seed;
    request->recipe.width = origin.width;
    request->recipe.height = origin.height;
    return true;
}

/* Its seed is a date. Today's is known even when it is given as the number that the date makes. */
static bool is_daily_cave(const Launch *launch, const Request *request)
{
    const char *words = request_seed_text(request);

    return (words && fnmatch("[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]", words, 0) == 0) ||
           (launch->clock &&
            request->recipe.seed == random_seed_from_text(date_at(launch->clock()).text));
}

bool resume_is_daily_cave(const Session *session)
{
    return session_is_generated(session) &&
           is_daily_cave(session->launch, &session->document.request);
}

/* The note is a saved game with no moves, filed under the cave whatever its ends and rules. */
static SavedGame open_note(const Launch *launch, const Request *request)
{
    GameShelf shelf = {.kind = "seen", .state_dir = launch->state_dir};
    GameOrigin origin = origin_of(request, true);
    SavedGame note;
    Text cave = {0};

    recipe_describe(&request->recipe, &cave);
    saved_game_open(&note, shelf, random_hash(0, cave.items, cave.count), &origin, &(Error){0});
    text_free(&cave);
    return note;
}

void resume_note_request_seen(const Launch *launch, const Request *request)
{
    if (request->level || !is_daily_cave(launch, request))
        return;

    SavedGame note = open_note(launch, request);
    saved_game_add(&note, "", &(Error){0});
    saved_game_close(&note);
}

void resume_note_cave_seen(const Session *session)
{
    if (session_is_generated(session))
        resume_note_request_seen(session->launch, &session->document.request);
}

bool resume_cave_was_seen(const Session *session)
{
    if (!resume_is_daily_cave(session))
        return false;

    SavedGame note = open_note(session->launch, &session->document.request);
    bool seen = saved_game_is_kept(&note);
    saved_game_close(&note);
    return seen;
}
