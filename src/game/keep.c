#include "game/keep.h"

#include <sys/stat.h>
#include <unistd.h>

#include "formats/write.h"
#include "game/session.h"
#include "game/stage.h"

bool keep_is_needed(const Session *session)
{
    return session->editor.in_earnest && !journal_is_saved(&session->editor.journal) &&
           !session->launch.kiosk;
}

/* The rules in force are the ones that the drawing was made under, so they go into its header. */
static const Level *level_to_store(Session *session)
{
    Settings rules = session->stage.settings;

    rules.given &= 1U << SETTING_MOVES | 1U << SETTING_CORNERS | 1U << SETTING_COSTS;
    settings_overlay(&session->stage.level.settings, &rules);
    return &session->stage.level;
}

static void forget_recovery(Editor *editor)
{
    if (editor->recovered.count)
        recovery_discard(editor->recovered.items);
    text_free(&editor->recovered);
}

static bool same_file(const struct stat *file, const char *path)
{
    struct stat other;

    return stat(path, &other) == 0 && other.st_dev == file->st_dev && other.st_ino == file->st_ino;
}

void keep_save_as(Session *session, const char *path, bool may_replace, Action then)
{
    Editor *editor = &session->editor;
    struct stat file;
    Error error;

    if (!may_replace && stat(path, &file) == 0 &&
        !(editor->owns_target && same_file(&file, text_string(&editor->target)))) {
        dialog_ask(session, DIALOG_REPLACE, path, then);
        return;
    }
    if (!write_level_file(level_to_store(session), path, &error)) {
        session_notify(session, "Not saved: %s", error.message);
        return;
    }

    Text target = {0};
    text_puts(&target, path); /* which may be the old target's own text */
    text_free(&editor->target);
    editor->target = target;
    editor->owns_target = editor->has_saved = true;
    editor->journal.saved = editor->journal.done;
    journal_end_stroke(&editor->journal);
    forget_recovery(editor);
    session_notify(session, "Saved %s", text_string(&target));
    if (then.kind != ACT_NONE)
        session_act(session, then);
}

void keep_save(Session *session, Action then)
{
    if (session->editor.target.count)
        keep_save_as(session, session->editor.target.items, false, then);
    else
        dialog_ask(session, DIALOG_SAVE_AS, "", then);
}

void keep_abandon(Session *session, Action then)
{
    unsigned opened = session->opened;

    forget_recovery(&session->editor);
    session->editor.in_earnest = false;
    session_act(session, then);
    if (session->opened == opened && !session->over)
        session->editor.in_earnest = true; /* it is still here after all */
}

bool session_rescue(Session *session, Error *error)
{
    error->message[0] = '\0';
    if (!keep_is_needed(session))
        return false;
    if (!session->launch.state_dir)
        return error_set(error, "there is no state folder");

    /* The next game may well start in another folder. */
    const char *target = text_string(&session->editor.target);
    char folder[4096];
    Text path = {0};

    if (*target && *target != '/' && getcwd(folder, sizeof folder))
        text_printf(&path, "%s/", folder);
    text_puts(&path, target);

    bool stored = recovery_store(session->launch.state_dir, level_to_store(session),
                                 text_string(&path), error);
    if (stored)
        forget_recovery(&session->editor);
    text_free(&path);
    return stored;
}

void keep_restore(Session *session, Recovery *recovery)
{
    Request request = {.recipe = session->request.recipe, .settings = SETTINGS_DEFAULT};
    LoadedLevel stage = {
        .level = recovery->level, .settings = recovery->level.settings, .origin = ORIGIN_DRAWN};

    if (stage.level.world.is_graph || stage.level.start == NO_NODE || stage.level.goal == NO_NODE) {
        session_notify(session, "%s is not a drawing that karst made",
                       text_string(&recovery->file));
        return;
    }
    level_init(&recovery->level);
    stage_adopt(session, &request, &stage, MODE_EDIT);
    session->editor.journal.saved = SIZE_MAX;
    text_puts(&session->editor.target, text_string(&recovery->target));
    text_puts(&session->editor.recovered, text_string(&recovery->file));
    session_notify(session, "Recovered, but not yet saved");
}
