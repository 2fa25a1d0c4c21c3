/* Whatever is asked or shown on top of the game. While one is open, no time passes. */
#ifndef KARST_GAME_DIALOG_H
#define KARST_GAME_DIALOG_H

#include "formats/recovery.h"
#include "game/action.h"

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_SETTINGS,
    DIALOG_LEVELS,
    DIALOG_SEED,
    DIALOG_SAVE_AS,
    DIALOG_REPLACE,
    DIALOG_UNSAVED,
    DIALOG_RECOVER,
} DialogKind;

typedef struct {
    DialogKind kind;
    int index;   /* the row chosen in a list, or pages turned in the help */
    Text entry;  /* what has been typed, or the file in question */
    Action then; /* what the player was about to do when the question came up */
    Level preview;
    Recovery recovery;
} Dialog;

void dialog_open(Session *session, DialogKind kind);
void dialog_ask(Session *session, DialogKind kind, const char *entry, Action then);
void dialog_act(Session *session, Action action);
void dialog_close(Dialog *dialog);

/* Asks about unsaved work from an earlier game, if there is any. */
void dialog_offer_recovery(Session *session);

#endif
