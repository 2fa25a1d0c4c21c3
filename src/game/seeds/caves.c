#include "game/seeds/caves.h"

#include <stdio.h>
#include <string.h>

NamedCave caves_name(const Request *request)
{
    NamedCave cave = {.recipe = request->recipe};
    const char *words = request_seed_text(request);

    snprintf(cave.words, sizeof cave.words, "%s", words ? words : "");
    return cave;
}

Request caves_request(const Session *session, const NamedCave *cave)
{
    Request request = session_cave_request(session, cave->recipe.seed, MODE_PLAY);

    request.recipe = cave->recipe;
    snprintf(request.seed_text, sizeof request.seed_text, "%s", cave->words);
    return request;
}

void caves_keep(Session *session, const NamedCave *cave, bool keep, KeptCaves *kept)
{
    const Launch *launch = session->launch;
    Notice *notice = &session->notice;

    if (launch->kiosk)
        notice_set(notice, "A kiosk keeps nothing. On leaving, it says how to get the cave back.");
    else if (!launch->state_dir)
        notice_set(notice, "There is nowhere to keep a cave: set HOME or XDG_STATE_HOME.");
    else if (kept_change(launch->state_dir, cave, keep, kept, &notice->text))
        notice_set(notice, "%s. You have %zu kept cave%s.", keep ? "Kept" : "No longer kept",
                   kept->caves.count, kept->caves.count == 1 ? "" : "s");
}

void caves_keep_open_one(Session *session)
{
    NamedCave cave = caves_name(&session->document.request);
    KeptCaves kept = {0};

    if (!session_is_generated(session))
        notice_set(&session->notice, "Only a generated cave can be kept.");
    else if (session->document.journal.done > 0)
        notice_set(&session->notice,
                   "This cave has been changed. To keep it, save it in the editor.");
    else
        caves_keep(session, &cave, true, &kept);
    kept_free(&kept);
}

/* Whether the open level is the last of the recent caves. */
static bool is_latest(const Session *session)
{
    const CaveMemory *memory = &session->caves;

    return session_is_generated(session) && memory->recent_count &&
           recipe_equal(&memory->recent[memory->recent_count - 1].recipe,
                        &session->document.request.recipe);
}

void caves_note_played(Session *session)
{
    CaveMemory *memory = &session->caves;

    if (!session_is_generated(session) || is_latest(session))
        return;
    if (memory->recent_count == RECENT_CAVES)
        memmove(memory->recent, memory->recent + 1, --memory->recent_count * sizeof(NamedCave));
    memory->recent[memory->recent_count++] = caves_name(&session->document.request);
}

void caves_go_back(Session *session)
{
    CaveMemory *memory = &session->caves;
    size_t earlier = memory->recent_count - is_latest(session);

    if (!earlier) {
        notice_set(&session->notice, "No cave came before this one.");
        return;
    }

    Request request = caves_request(session, &memory->recent[earlier - 1]);
    if (session_ask_level(session, &request, MODE_PLAY, &session->notice.text))
        memory->recent_count = earlier;
}
