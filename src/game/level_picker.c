#include "game/level_picker.h"

#include <stdio.h>
#include <string.h>

#include "formats/bundled.h"

/* The mode in which a newly chosen level opens. */
static Mode next_mode(const Session *session)
{
    return session->ops->keeps_mode ? session->mode : MODE_PLAY;
}

static void ask_for(Session *session, const Request *request)
{
    session_ask_level(session, request, next_mode(session), &session->notice.text);
}

bool level_picker_first_as(Session *session, Request request, Error *error)
{
    const Launch *launch = session->launch;

    request.record |= launch->dig;
    if (!request.level)
        request.recipe = session_cave_request(session, request.recipe.seed, launch->mode).recipe;
    return session_ask_level(session, &request, launch->mode, error);
}

bool level_picker_first(Session *session, Error *error)
{
    return level_picker_first_as(session, session->launch->request, error);
}

/* A lesson opens with the settings in its own header, and inherits none from the level before. */
static void ask_for_bundled(Session *session, int index)
{
    ask_for(session, &(Request){.level = bundled_levels[index].name,
                                .bundled_only = true,
                                .recipe = session->document.request.recipe,
                                .settings = SETTINGS_DEFAULT});
}

void level_picker_new_cave(Session *session)
{
    Request request =
        session_cave_request(session, session_fresh_seed(session), next_mode(session));

    ask_for(session, &request);
}

void level_picker_next(Session *session)
{
    const LoadedLevel *loaded = &session->document.loaded;

    if (loaded->origin == ORIGIN_BUNDLED && loaded->bundled + 1 < bundled_count)
        ask_for_bundled(session, loaded->bundled + 1);
    else
        level_picker_new_cave(session);
}

bool level_picker_parse_seed(Request *request, const char *text, Error *error)
{
    Text seed = {0};

    /* A space on either side cannot be seen, and would make a different cave. */
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    text_add(&seed, text, length);

    bool parsed = request_parse_seed(request, text_string(&seed), error);
    text_free(&seed);
    return parsed;
}

static void take_seed(Session *session, const char *text, int letter)
{
    Request request = session_cave_request(session, 0, MODE_PLAY);

    (void)letter;

    /* A seed means the same cave on every terminal, so this one is not fitted to the window. */
    request.recipe.width = session->launch->request.recipe.width;
    request.recipe.height = session->launch->request.recipe.height;
    if (level_picker_parse_seed(&request, text, &session->notice.text))
        ask_for(session, &request);
}

void level_picker_ask_seed(Session *session)
{
    static const Prompt seed = SEED_PROMPT(take_seed);

    dialog_ask(&session->dialog, &seed, "");
}

static int count_levels(const Session *session)
{
    (void)session;
    return bundled_count;
}

static void describe_level(const Session *session, int row, ListRow *out)
{
    const char *mark = ticks_has(session->ticks, row) ? "✓" : bundled_has_task(row) ? "○" : " ";

    snprintf(out->text, sizeof out->text, "%s %2d %s", mark, row + 1, bundled_levels[row].name);
}

/* The lesson that is open, or else the first whose task is still to do. */
static int row_to_start_at(const Session *session)
{
    const LoadedLevel *loaded = &session->document.loaded;

    if (loaded->origin == ORIGIN_BUNDLED)
        return loaded->bundled;
    for (int row = 0; row < bundled_count; row++) {
        if (bundled_has_task(row) && !ticks_has(session->ticks, row))
            return row;
    }
    return 0;
}

static void read_preview(int row, Level *level, Error *error)
{
    const Bundled *bundled = &bundled_levels[row];

    read_level_bytes(bundled->name, bundled->bytes, bundled->length, &(ReadOptions){0}, level,
                     &(Reading){0}, error);
}

const ListDialog level_picker_list = {
    .title = "Lessons and levels",
    .keys = "↑↓ choose  Enter open  Esc back    ○ has a task  ✓ solved",
    .count = count_levels,
    .describe = describe_level,
    .first_row = row_to_start_at,
    .open = ask_for_bundled,
    .preview = read_preview,
};
