#include "game/level_picker.h"

#include "formats/bundled.h"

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

/* A lesson opens as its header says, whatever was asked of the level before it. */
static void ask_for_bundled(Session *session, int index)
{
    ask_for(session, &(Request){.level = bundled_levels[index].name,
                                .bundled_only = true,
                                .recipe = session->document.request.recipe,
                                .settings = SETTINGS_DEFAULT});
}

void level_picker_next(Session *session)
{
    const LoadedLevel *loaded = &session->document.loaded;

    if (loaded->origin == ORIGIN_BUNDLED && loaded->bundled + 1 < bundled_count) {
        ask_for_bundled(session, loaded->bundled + 1);
    } else {
        Request request =
            session_cave_request(session, session_fresh_seed(session), next_mode(session));

        ask_for(session, &request);
    }
}

static void take_seed(Session *session, const char *text, int letter)
{
    Request request = session_cave_request(session, 0, MODE_PLAY);

    (void)letter;

    /* A seed means the same cave on every terminal, so this one is not fitted to the window. */
    request.recipe.width = session->launch->request.recipe.width;
    request.recipe.height = session->launch->request.recipe.height;
    if (request_parse_seed(&request, text, &session->notice.text))
        ask_for(session, &request);
}

void level_picker_ask_seed(Session *session)
{
    static const Prompt seed = {
        .title = "Seed: a number or any words", .keys = "Enter go  Esc back", .answer = take_seed};

    dialog_ask(&session->dialog, &seed, "");
}

static void choose_row(Session *session, int index)
{
    const Bundled *bundled = &bundled_levels[index];
    Dialog *dialog = &session->dialog;

    dialog->index = index;
    level_free(&dialog->preview);
    read_level_bytes(bundled->name, bundled->bytes, bundled->length, &(ReadOptions){0},
                     &dialog->preview, &(Reading){0}, &session->notice.text);
}

void level_picker_open(Session *session)
{
    const LoadedLevel *loaded = &session->document.loaded;

    session->dialog.kind = DIALOG_LEVELS;
    choose_row(session, loaded->origin == ORIGIN_BUNDLED ? loaded->bundled : 0);
}

void level_picker_act(Session *session, Action action)
{
    int index = session->dialog.index;

    if (action.kind == ACT_ADVANCE || (action.kind == ACT_PRESS && action.value == index)) {
        dialog_close(&session->dialog);
        ask_for_bundled(session, index);
    } else if (action.kind == ACT_PRESS) {
        choose_row(session, action.value);
    } else if (action.kind == ACT_MOVE && action.value <= NORTH) {
        choose_row(session,
                   (index + bundled_count + grid_directions[action.value].y) % bundled_count);
    }
}
