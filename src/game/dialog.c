#include "game/dialog.h"

#include <string.h>

#include "base/utf8.h"

enum { TEXT_MAX = 1000 };

void dialog_close(Dialog *dialog)
{
    text_free(&dialog->text);
    level_free(&dialog->preview);
    *dialog = (Dialog){0};
}

void dialog_ask(Dialog *dialog, const Prompt *prompt, const char *text)
{
    dialog_close(dialog);
    dialog->kind = DIALOG_PROMPT;
    dialog->prompt = prompt;
    text_puts(&dialog->text, text);
}

/* Removes the last character, which may be several bytes of UTF-8. */
static void erase_character(Text *text)
{
    for (bool whole = false; !whole && text->count > 0;) {
        whole = (text->items[--text->count] & 0xc0) != 0x80;
        text->items[text->count] = '\0';
    }
}

/* Returns whether the player has accepted the line. */
static bool edit_line(Text *text, Action action)
{
    char bytes[UTF8_MAX];

    if (action.kind == ACT_TYPE && text->count < TEXT_MAX &&
        utf8_is_harmless((uint32_t)action.value))
        text_add(text, bytes, utf8_encode((uint32_t)action.value, bytes));
    else if (action.kind == ACT_UNDO)
        text_free(text);
    else if (action.kind == ACT_BACK)
        erase_character(text);
    return action.kind == ACT_ADVANCE && text->count;
}

/*
 * Returns the answer that the action gives, or 0. Only y and n may be typed in either case. Any
 * other answer must match exactly, so a harmful one can be a capital that is hard to hit by
 * accident.
 */
static int letter_of(const Prompt *prompt, Action action)
{
    int letter = action.value == 'Y' ? 'y' : action.value == 'N' ? 'n' : action.value;

    return action.kind == ACT_TYPE && letter < 0x80 && strchr(prompt->letters, letter) ? letter : 0;
}

static void act_in_prompt(Dialog *dialog, Action action, Session *session)
{
    int letter = dialog_takes_text(dialog) ? 0 : letter_of(dialog->prompt, action);

    if (dialog_takes_text(dialog) ? !edit_line(&dialog->text, action) : !letter)
        return;

    Dialog asked = *dialog;
    *dialog = (Dialog){0};
    asked.prompt->answer(session, text_string(&asked.text), letter);
    dialog_close(&asked);
}

static void select_row(Dialog *dialog, int row, Error *error)
{
    dialog->index = row;
    if (dialog->list->preview) {
        level_free(&dialog->preview);
        dialog->list->preview(row, &dialog->preview, error);
    }
}

void dialog_open(Dialog *dialog, DialogKind kind, const ListDialog *list, Session *session,
                 Error *error)
{
    dialog_close(dialog);
    dialog->kind = kind;
    dialog->list = list;
    if (list)
        select_row(dialog, list->first_row ? list->first_row(session) : 0, error);
}

static Action shortcut_of(const ListDialog *list, const Session *session, int row)
{
    ListRow described = {.shortcut = NO_ACTION};

    if (!list->open && !list->change)
        list->describe(session, row, &described);
    return described.shortcut;
}

bool dialog_offers(const Dialog *dialog, const Session *session, Action action)
{
    for (int row = 0; dialog->list && row < dialog->list->count(session); row++) {
        Action shortcut = shortcut_of(dialog->list, session, row);

        if (shortcut.kind != ACT_NONE && shortcut.kind == action.kind &&
            shortcut.value == action.value)
            return true;
    }
    return false;
}

/* A click changes a row at once, but opens it only if it was selected already. */
static Action act_in_list(Dialog *dialog, Action action, Session *session, Error *error)
{
    const ListDialog *list = dialog->list;
    int row = dialog->index;

    if (dialog_offers(dialog, session, action)) {
        dialog_close(dialog);
        return action;
    }
    if (!list->change &&
        (action.kind == ACT_ADVANCE || (action.kind == ACT_PRESS && action.value == row))) {
        dialog_close(dialog);
        if (list->open)
            list->open(session, row);
        return shortcut_of(list, session, row);
    }
    if (list->change && (action.kind == ACT_ADVANCE || action.kind == ACT_DIALOG)) {
        dialog_close(dialog);
    } else if (action.kind == ACT_PRESS) {
        select_row(dialog, action.value, error);
        if (list->change)
            list->change(session, action.value, 1);
    } else if (action.kind == ACT_MOVE && action.value <= NORTH) {
        Point way = grid_directions[action.value];
        int count = list->count(session);

        if (way.y)
            select_row(dialog, (row + count + way.y) % count, error);
        else if (list->change)
            list->change(session, row, way.x);
    }
    return NO_ACTION;
}

Action dialog_act(Dialog *dialog, Action action, Session *session, Error *error)
{
    if (dialog->kind == DIALOG_HELP && action.kind == ACT_MOVE)
        dialog->index += grid_directions[action.value].x + grid_directions[action.value].y;
    else if (action.kind == ACT_CANCEL || dialog->kind == DIALOG_HELP)
        dialog_close(dialog);
    else if (dialog->list)
        return act_in_list(dialog, action, session, error);
    else
        act_in_prompt(dialog, action, session);
    return NO_ACTION;
}
