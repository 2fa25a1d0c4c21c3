#include "game/saving.h"

static void take_name(Session *session, const char *path, int letter);

static const Prompt save_as = {
    .title = "Save as", .keys = "Enter save  Ctrl-U clear  Esc back", .answer = take_name};

static void write_file(Session *session, const char *path)
{
    Error error;

    if (document_save(&session->document, path, &error))
        notice_set(&session->notice, "Saved %s", text_string(&session->document.path));
    else
        notice_set(&session->notice, "Not saved: %s", error.message);
}

static void answer_overwrite(Session *session, const char *path, int letter)
{
    if (letter == 'y')
        write_file(session, path);
    else
        dialog_ask(&session->dialog, &save_as, path);
}

#define OVERWRITE(question)                                                                 \
    {                                                                                       \
        "Overwrite?", "", question, "yn", "y replace  n rename  Esc back", answer_overwrite \
    }

static void take_name(Session *session, const char *path, int letter)
{
    static const Prompt questions[] = {
        [CONFLICT_OTHER_FILE] = OVERWRITE(" already exists. Replace it?"),
        [CONFLICT_OTHER_FORMAT] =
            OVERWRITE(" is in another format. Replace it with a karst level?"),
        [CONFLICT_CHANGED] = OVERWRITE(" has been changed by another program. Replace it?"),
    };
    Conflict conflict = document_conflict(&session->document, path);

    (void)letter;
    if (conflict == CONFLICT_NONE)
        write_file(session, path);
    else
        dialog_ask(&session->dialog, &questions[conflict], path);
}

void saving_ask_name(Session *session)
{
    if (session->launch->kiosk)
        notice_set(&session->notice, "Guests cannot save here");
    else
        dialog_ask(&session->dialog, &save_as, text_string(&session->document.path));
}

void saving_save(Session *session)
{
    if (session->document.path.count && !session->launch->kiosk)
        take_name(session, session->document.path.items, 0);
    else
        saving_ask_name(session);
}

static void answer_unsaved(Session *session, const char *text, int letter)
{
    (void)text;
    if (letter == 'y')
        saving_save(session);
    else
        session->next.discards = true;
}

void saving_ask_before_leaving(Session *session)
{
    static const Prompt unsaved = {"Unsaved work", "Save your drawing first?",    "",
                                   "yn",           "y save  n discard  Esc back", answer_unsaved};

    dialog_ask(&session->dialog, &unsaved, "");
}

bool saving_rescue(Session *session, Error *error)
{
    error->message[0] = '\0';
    if (session->over || !session_has_unsaved_work(session))
        return false;
    if (!session->launch->state_dir)
        return error_set(error, "there is no state folder");
    return document_put_aside(&session->document, session->launch->state_dir, error);
}

/* While the question is open, the recovered drawing waits as the next document. */
static void answer_recovery(Session *session, const char *text, int letter)
{
    Document *found = &session->next.document;

    (void)text;
    if (letter == 'y') {
        session->next.kind = NEXT_LEVEL;
        notice_set(&session->notice, "Recovered, but not yet saved");
        return;
    }
    if (letter == 'X')
        document_forget_recovery(found);
    document_free(found);
}

#define RECOVER(what)                                                                         \
    {                                                                                         \
        "Recover?", "An earlier game was cut off with " what, ". Open that work now?", "ynX", \
            "y open  n later  X delete", answer_recovery                                      \
    }

void saving_offer_recovery(Session *session)
{
    static const Prompt named = RECOVER("unsaved changes to ");
    static const Prompt unnamed = RECOVER("an unsaved drawing");
    Document *found = &session->next.document;

    if (!session->launch->state_dir || !document_recover(found, session->launch->state_dir))
        return;
    found->request.recipe = session->document.request.recipe;
    session->next.mode = MODE_EDIT;
    dialog_ask(&session->dialog, found->path.count ? &named : &unnamed, text_string(&found->path));
}
