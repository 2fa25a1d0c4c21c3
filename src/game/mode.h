/*
 * A mode is a way of playing a level: a table of functions, and a state that only they change.
 * A mode never leaves a level by itself. It asks to (see session.h), and game.c carries that out.
 */
#ifndef KARST_GAME_MODE_H
#define KARST_GAME_MODE_H

#include "base/error.h"
#include "base/text.h"
#include "game/action.h"

/*
 * Every mode, registered here and nowhere else. X(NAME, name) makes the constant MODE_NAME. It
 * needs the rules, `name_mode` in game/name/, and the screen and keys, `name_view` in view/modes/.
 */
#define FOR_EACH_MODE(X) \
    X(PLAY, play)        \
    X(WATCH, watch)      \
    X(DESCEND, descend)  \
    X(EXPLORE, explore)  \
    X(EDIT, edit)        \
    X(TUNE, tune)        \
    X(SEEDS, seeds)      \
    X(QUIZ, quiz)        \
    X(TASK, task)        \
    X(RACE, race)

#define MODE_CONSTANT(NAME, name) MODE_##NAME,
typedef enum { FOR_EACH_MODE(MODE_CONSTANT) MODE_COUNT } Mode;

typedef struct Session Session;

/* Expansions in a slice of work: enough for any cave that fits a window. */
enum { WORK_SLICE = 8192 };

/* Only `enter`, `leave` and `act` are required. */
typedef struct {
    size_t state_size;       /* of session->state, which is zero at `enter` unless handed over */
    const char *needs_cells; /* set if it refuses graphs: "only a grid can be ___" */
    bool shows_search;       /* so a setting that the search cannot use is refused */
    bool unattended;         /* nobody is there to answer a question at the start */
    bool keeps_mode;         /* the next level opens in this mode too, and not in play */
    bool has_stand_in; /* the open level is never shown, so a next cave must not take after it */

    /* Asks for the level to start karst with. By default that is the one on the command line. */
    bool (*first_level)(Session *, Error *);

    /* Asks for this mode when the player chooses it. By default it opens on the same level. */
    void (*select)(Session *);

    /* If `enter` fails it says why in the notice, `leave` is called, and play takes over. */
    bool (*enter)(Session *);
    void (*leave)(Session *);
    void (*restart)(Session *); /* called when the settings have changed */

    /* What to ask before an action that would spend a game under way, or NULL to go ahead. */
    const char *(*warning)(const Session *, Action);

    bool (*act)(Session *, Action); /* false gives the action its default meaning */
    void (*tick)(Session *, int ms);
    int (*next_tick)(const Session *); /* milliseconds until `tick` has work, or -1 for never */
    bool (*work)(Session *);           /* does a slice; returns whether there is more */

    /* Appends the line to print on quitting. By default that is the command for the level. */
    void (*exit_message)(const Session *, Text *);
} ModeOps;

#define DECLARE_MODE(NAME, name) extern const ModeOps name##_mode;
FOR_EACH_MODE(DECLARE_MODE)

/* The sooner of two waits, of which either may be -1 for never. */
static inline int tick_sooner(int a, int b)
{
    return a < 0 ? b : b < 0 ? a : MIN(a, b);
}

#endif
