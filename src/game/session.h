/* What all modes share: the open level, a dialog, a notice, and where the game is to go next. */
#ifndef KARST_GAME_SESSION_H
#define KARST_GAME_SESSION_H

#include <assert.h>

#include "game/dialog.h"
#include "game/document/document.h"
#include "game/launch.h"
#include "game/notice.h"
#include "game/seeds/memory.h"
#include "generate/random.h"
#include "store/ticks.h"

/* What a game needs from whoever shows it. */
typedef struct {
    Point fit[MODE_COUNT]; /* for each mode, the size of cave that fills the window */
    Progress progress;     /* may be left zero */
} GameHost;

typedef enum {
    NEXT_NOTHING,
    NEXT_RESTART, /* the same mode, under changed settings */
    NEXT_MODE,    /* another mode, or this one afresh, on the same level */
    NEXT_LEVEL,   /* this kind and those after it close the level */
    NEXT_QUIT,
} TransitionKind;

/* Where the game is to go once the current action or tick is over. */
typedef struct {
    TransitionKind kind;
    Mode mode;
    Document document; /* for NEXT_LEVEL */
    bool asked;        /* the player has been asked about unsaved work */
    bool discards;     /* and chose to give it up */
} Transition;

/* The levels opened lately, each as a hash of its request, so that one seen before is known. */
typedef struct {
    uint64_t hashes[32];
    unsigned count;
} LevelVisits;

/* Modes hold pointers into it, so it must not be moved. */
struct Session {
    const Launch *launch;
    Preferences preferences;
    GameHost host;
    Random random; /* the seeds of later caves */
    LevelVisits visits;
    CaveMemory caves;
    Ticks ticks; /* the lessons solved, in this game or an earlier one */
    Document document;
    Revision revision; /* of the map as the player sees it */

    Mode mode;
    const ModeOps *ops;
    void *state;       /* the mode's own; see session_state */
    void *next_state;  /* the state that the next mode starts with; see session_hand_over */
    size_t state_size; /* of each, which is enough for any mode */
    Transition next;
    bool over; /* karst is ending, so a mode that is left keeps its game for the next time */

    Dialog dialog;
    Action held; /* waits for the answer to the mode's warning */
    Notice notice;
};

/*
 * Opens a level, and asks to go on to it once the current action is over. If it cannot be opened,
 * nothing changes. A graph opens in play if the mode needs a grid.
 */
bool session_ask_level(Session *session, const Request *request, Mode mode, Error *error);

/* The same for a document that is already open, which the session then owns. */
void session_ask_document(Session *session, const Document *document, Mode mode);

/* Asks for any other transition, in place of the one that was waiting. */
void session_ask(Session *session, TransitionKind kind, Mode mode);

/*
 * Returns the zeroed state of the mode that has just been asked for. What is put there is what its
 * `enter` finds, so this is how anything is kept from one level or mode to the next. The player
 * can call off a change of level, and the state is then forgotten, so in that case it must own no
 * memory.
 */
static inline void *session_hand_over(Session *session, Mode mode)
{
    assert(session->next.kind != NEXT_NOTHING && session->next.mode == mode);
    return session->next_state;
}

/* The state of the mode in force, which must be `mode`. Each mode wraps this with its own type. */
static inline void *session_state(const Session *session, Mode mode)
{
    assert(session->mode == mode);
    return session->state;
}

/* A request for a generated level, with the settings that should carry over to it. */
Request session_cave_request(const Session *session, uint64_t seed, Mode mode);
uint64_t session_fresh_seed(Session *session);

/* Tells the view of the latest edits in the journal. Returns whether there were any. */
bool session_note_edits(Session *session);

static inline bool session_has_unsaved_work(const Session *session)
{
    return !session->launch->kiosk && document_is_unsaved(&session->document);
}

static inline const Level *session_level(const Session *session)
{
    return &session->document.loaded.level;
}

static inline const World *session_world(const Session *session)
{
    return &session_level(session)->world;
}

/* The settings in force, after the header, the options and any changes in the menu. */
static inline const Settings *session_settings(const Session *session)
{
    return &session->document.loaded.settings;
}

static inline bool session_is_generated(const Session *session)
{
    return session->document.loaded.origin == ORIGIN_GENERATED;
}

#endif
