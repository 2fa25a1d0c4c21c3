/* Whatever is asked or shown on top of the game. While one is open, no time passes. */
#ifndef KARST_GAME_DIALOG_H
#define KARST_GAME_DIALOG_H

#include "game/mode.h"
#include "world/level.h"

typedef enum { DIALOG_NONE, DIALOG_HELP, DIALOG_SETTINGS, DIALOG_LEVELS, DIALOG_PROMPT } DialogKind;

/* A question that one letter answers, or a line of text to type. */
typedef struct {
    const char *title;
    const char *before, *after; /* the question, on either side of the dialog's text */
    const char *letters;        /* the answers; NULL for a line of text */
    const char *keys;           /* for the foot of the box */

    /* Called once the dialog has closed, so it may open another. */
    void (*answer)(Session *, const char *text, int letter);
} Prompt;

/* A zeroed Dialog is closed. */
typedef struct {
    DialogKind kind;
    int index; /* the row chosen in a list, or pages turned in the help */
    const Prompt *prompt;
    Text text;     /* what has been typed, or the file in question */
    Level preview; /* of the chosen level */
} Dialog;

void dialog_ask(Dialog *dialog, const Prompt *prompt, const char *text);
void dialog_close(Dialog *dialog);

/* Applies an action to an open prompt, and calls its `answer` when there is one. */
void dialog_answer(Dialog *dialog, Action action, Session *session);

static inline bool dialog_takes_text(const Dialog *dialog)
{
    return dialog->kind == DIALOG_PROMPT && !dialog->prompt->letters;
}

#endif
