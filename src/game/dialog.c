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

static void erase_character(Text *text)
{
    for (bool whole = false; !whole && text->count > 0;) {
        whole = (text->items[--text->count] & 0xc0) != 0x80;
        text->items[text->count] = '\0';
    }
}

/* Returns whether the line is finished. */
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

/* Only y and n are taken in either case: a capital is how a harmful answer is kept hard to hit. */
static int letter_of(const Prompt *prompt, Action action)
{
    int letter = action.value == 'Y' ? 'y' : action.value == 'N' ? 'n' : action.value;

    return action.kind == ACT_TYPE && letter < 0x80 && strchr(prompt->letters, letter) ? letter : 0;
}

void dialog_answer(Dialog *dialog, Action action, Session *session)
{
    int letter = dialog_takes_text(dialog) ? 0 : letter_of(dialog->prompt, action);

    if (dialog_takes_text(dialog) ? !edit_line(&dialog->text, action) : !letter)
        return;

    Dialog asked = *dialog;
    *dialog = (Dialog){0};
    asked.prompt->answer(session, text_string(&asked.text), letter);
    dialog_close(&asked);
}
