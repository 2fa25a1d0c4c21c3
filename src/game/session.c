#include "game/session.h"

#include <string.h>

#include "search/method.h"

/* A guest's undo starts afresh after this many changes, so that it cannot fill memory. */
enum { GUEST_UNDO_LIMIT = 20000 };

void session_ask(Session *session, TransitionKind kind, Mode mode)
{
    document_free(&session->next.document);
    memset(session->next_state, 0, session->state_size);
    session->next = (Transition){.kind = kind, .mode = mode};
}

void session_ask_document(Session *session, const Document *document, Mode mode)
{
    session_ask(session, NEXT_LEVEL, mode);
    session->next.document = *document;
}

bool session_ask_level(Session *session, const Request *request, Mode mode, Error *error)
{
    LoadedLevel loaded;

    if (!request_open(request, &session->host.progress, &loaded, error))
        return false;

    Settings *settings = &loaded.settings;
    Settings configured = session->preferences.settings;
    configured.given &= ~settings->given;
    settings_overlay(settings, &configured);

    Document document = document_new(request, &loaded);
    session_ask_document(session, &document, mode);
    return true;
}

uint64_t session_fresh_seed(Session *session)
{
    return random_below(&session->random, RECIPE_SHORT_SEEDS);
}

Request session_cave_request(const Session *session, uint64_t seed, Mode mode)
{
    const Launch *launch = session->launch;
    bool from_cave =
        session->visits.count && session_is_generated(session) && !session->ops->has_stand_in;
    Request request = from_cave ? session->document.request : launch->request;
    int largest = launch->kiosk ? KIOSK_MAX_SIDE : GRID_MAX_SIDE;

    request.level = request.from = request.to = NULL;
    request.read_options = (ReadOptions){0};
    request.recipe.seed = seed;
    request.record = launch->dig;

    /* A table of h belongs to its own level, so a new cave cannot use it. */
    if (heuristic_info(request.settings.method.heuristic)->given)
        request.settings.method.heuristic = HEURISTIC_AUTO;
    if (launch->fit) {
        request.recipe.width = CLAMP(session->host.fit[mode].x, RECIPE_MIN_SIDE, largest);
        request.recipe.height = CLAMP(session->host.fit[mode].y, RECIPE_MIN_SIDE, largest);
    }
    return request;
}

bool session_note_edits(Session *session)
{
    Journal *journal = &session->document.journal;
    ChangeSummary edits = journal->unreported;

    journal->unreported = (ChangeSummary){0};
    if (edits.any)
        revision_note(&session->revision, edits.cells);
    if (edits.failed)
        error_memory(&session->notice.text);
    if (session->launch->kiosk && journal->changes.count > GUEST_UNDO_LIMIT)
        journal_free(journal);
    return edits.any;
}
