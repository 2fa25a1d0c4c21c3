/* Whatever is asked or shown on top of the game. While one is open, no time passes. */
#ifndef KARST_GAME_DIALOG_H
#define KARST_GAME_DIALOG_H

#include "game/mode.h"
#include "world/level.h"

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_SETTINGS,
    DIALOG_LEVELS,
    DIALOG_MODES,
    DIALOG_PROMPT,
    DIALOG_KIND_COUNT
} DialogKind;

/* A question that one letter answers, or a line of text to type. */
typedef struct {
    const char *title;
    const char *before, *after; /* the question, on either side of the dialog's text */
    const char *letters;        /* the answers; NULL for a line of text */
    const char *keys;           /* for the foot of the box */

    /* Called once the dialog has closed, so it may open another. */
    void (*answer)(Session *, const char *text, int letter);
} Prompt;

/* One line of a list. */
typedef struct {
    Action shortcut; /* if it has one, its key is shown before the text */
    char text[64];
} ListRow;

/*
 * A list of rows, of which one is selected. `open` or `change` says what a row is for. With
 * neither, choosing a row performs its shortcut. `explain` or `preview` describes the selected row.
 */
typedef struct {
    const char *title;
    const char *keys; /* for the foot of the box */
    int (*count)(const Session *);
    void (*describe)(const Session *, int row, ListRow *);
    int (*first_row)(const Session *); /* the one selected at first; by default the top one */

    void (*open)(Session *, int row);                  /* by Enter, once the list has closed */
    void (*change)(Session *, int row, int direction); /* by left and right, as -1 and 1 */

    const char *(*explain)(const Session *, int row); /* a sentence to go under the list */
    void (*preview)(int row, Level *, Error *);       /* a level to go beside it */
} ListDialog;

/* A zeroed Dialog is closed. */
typedef struct {
    DialogKind kind;
    int index;              /* the row chosen in a list, or pages turned in the help */
    const Prompt *prompt;   /* for DIALOG_PROMPT */
    const ListDialog *list; /* for the kinds that are lists, and otherwise NULL */
    Text text;              /* what has been typed, or the file in question */
    Level preview;          /* of the chosen level */
} Dialog;

void dialog_ask(Dialog *dialog, const Prompt *prompt, const char *text);
void dialog_close(Dialog *dialog);

/* Opens a list, or the help if `list` is NULL. */
void dialog_open(Dialog *dialog, DialogKind kind, const ListDialog *list, Session *session,
                 Error *error);

/*
 * Applies an action to the open dialog. `session` is for the callbacks of its prompt or list.
 * Returns the shortcut of the row that was chosen, for the game to perform, or else NO_ACTION.
 */
Action dialog_act(Dialog *dialog, Action action, Session *session, Error *error);

/* Whether a list is open that has a row whose purpose is to perform this action. */
bool dialog_offers(const Dialog *dialog, const Session *session, Action action);

static inline bool dialog_takes_text(const Dialog *dialog)
{
    return dialog->kind == DIALOG_PROMPT && !dialog->prompt->letters;
}

#endif
