#include "game/game.h"

#include <stdlib.h>
#include <string.h>

#include "game/exit_message.h"
#include "game/level_picker.h"
#include "game/mode_list.h"
#include "game/resume.h"
#include "game/saving.h"
#include "game/settings_menu.h"

/* A world of up to this many nodes is searched too quickly to hold up a key. */
enum { SMALL_WORLD = 200 * 200 };

#define MODE_ROW(NAME, name) [MODE_##NAME] = &name##_mode,
static const ModeOps *const mode_table[MODE_COUNT] = {FOR_EACH_MODE(MODE_ROW)};

/* Whether the mode can be played on the level. */
static bool mode_takes(Mode mode, const Document *document, Error *error)
{
    const char *needs_cells = mode_table[mode]->needs_cells;

    return !needs_cells || world_has_cells(&document->loaded.level.world) ||
           error_set(error, "only a grid can be %s, and this level is a graph", needs_cells);
}

static void leave_mode(Session *session)
{
    if (session->ops)
        session->ops->leave(session);
    session->ops = NULL;
}

/* Leaves the old mode and enters the new one, with whatever state was handed over to it. */
static bool try_mode(Session *session, Mode mode)
{
    void *old_state = session->state;

    leave_mode(session);
    session->mode = mode;
    session->ops = mode_table[mode];
    session->state = session->next_state;
    session->next_state = memset(old_state, 0, session->state_size);
    revision_note(&session->revision, NOWHERE);
    return session->ops->enter(session);
}

static void enter_mode(Session *session, Mode mode)
{
    if (!try_mode(session, mode))
        try_mode(session, MODE_PLAY);
    session->document.seen = true;
    if (session->mode != MODE_EXPLORE && session->mode != MODE_DESCEND) /* these do not show it */
        resume_note_cave_seen(session);
}

/* Returns whether the level has been open before. */
static bool note_visit(LevelVisits *visits, const Request *request)
{
    const Recipe *recipe = &request->recipe;
    uint64_t facts[] = {recipe->seed, (uint64_t)recipe->width, (uint64_t)recipe->height};
    uint64_t hash = request->level ? random_hash(0, request->level, strlen(request->level))
                                   : random_hash(0, facts, sizeof facts);
    bool before = false;

    for (size_t i = 0; i < COUNT_OF(visits->hashes); i++)
        before |= visits->hashes[i] == hash;
    visits->hashes[visits->count++ % COUNT_OF(visits->hashes)] = hash;
    return before;
}

static void change_level(Session *session, const Document *next, Mode mode)
{
    Document *document = &session->document;

    leave_mode(session);
    document_free(document);
    *document = *next;
    document->seen = note_visit(&session->visits, &document->request);
    revision_note(&session->revision, EVERYWHERE);
    if (*document->loaded.reading.remark)
        notice_set(&session->notice, "%s", document->loaded.reading.remark);
    if (!mode_takes(mode, document, &(Error){0})) {
        mode = MODE_PLAY;
        memset(session->next_state, 0, session->state_size); /* it was meant for the other mode */
    }
    enter_mode(session, mode);
}

/*
 * The one guard on unsaved work. A transition that would lose some waits while the player is asked,
 * and is dropped if the questions end with the work neither saved nor given up.
 */
static bool may_leave_level(Session *session)
{
    Transition *next = &session->next;

    if (next->discards)
        document_forget_recovery(&session->document);
    if (next->discards || !session_has_unsaved_work(session))
        return true;
    if (!next->asked) {
        next->asked = true;
        saving_ask_before_leaving(session);
    } else if (session->dialog.kind == DIALOG_NONE) {
        session_ask(session, NEXT_NOTHING, session->mode);
    }
    return false;
}

/* The only place where the mode or the level changes, or the game ends. */
static void make_transition(Session *session)
{
    if (session->next.kind == NEXT_NOTHING ||
        (session->next.kind >= NEXT_LEVEL && !may_leave_level(session)))
        return;

    Transition next = session->next;
    session->next = (Transition){0};
    if (next.kind == NEXT_RESTART && session->ops->restart)
        session->ops->restart(session);
    else if (next.kind == NEXT_MODE &&
             mode_takes(next.mode, &session->document, &session->notice.text))
        enter_mode(session, next.mode);
    else if (next.kind == NEXT_LEVEL)
        change_level(session, &next.document, next.mode);
    else if (next.kind == NEXT_QUIT)
        session->over = true;
}

static const char *warning_before(const Session *session, Action action)
{
    return session->ops->warning ? session->ops->warning(session, action) : NULL;
}

bool game_open(Session *session, const Launch *launch, GameHost host, Error *error)
{
    const ModeOps *first = mode_table[launch->mode];
    size_t state_size = 1;

    for (Mode mode = 0; mode < MODE_COUNT; mode++)
        state_size = MAX(state_size, mode_table[mode]->state_size);
    *session = (Session){.launch = launch,
                         .preferences = launch->preferences,
                         .host = host,
                         .random = {launch->entropy},
                         .ticks = launch->state_dir ? ticks_read(launch->state_dir) : 0,
                         .state = calloc(1, state_size),
                         .next_state = calloc(1, state_size),
                         .state_size = state_size};
    if (!session->state || !session->next_state)
        return error_memory(error);
    if (!(first->first_level ? first->first_level : level_picker_first)(session, error) ||
        !mode_takes(session->next.mode, &session->next.document, error))
        return false;
    make_transition(session);

    /* Opening a recovered drawing would spend a game that has just been resumed. */
    if (!first->unattended && session->dialog.kind == DIALOG_NONE &&
        !warning_before(session, (Action){ACT_NEXT_LEVEL, 0, NO_NODE}))
        saving_offer_recovery(session);
    game_work(session);
    return true;
}

void game_free(Session *session)
{
    session->over = true;
    leave_mode(session);
    free(session->state);
    free(session->next_state);
    dialog_close(&session->dialog);
    document_free(&session->next.document);
    document_free(&session->document);
}

static const ListDialog *const lists[DIALOG_KIND_COUNT] = {
    [DIALOG_SETTINGS] = &settings_menu_list,
    [DIALOG_LEVELS] = &level_picker_list,
    [DIALOG_MODES] = &mode_list,
};

/* What an action means when the mode has no meaning of its own for it. */
static void act_by_default(Session *session, Action action)
{
    if (action.kind == ACT_QUIT)
        session_ask(session, NEXT_QUIT, session->mode);
    else if (action.kind == ACT_DIALOG)
        dialog_open(&session->dialog, (DialogKind)action.value, lists[action.value], session,
                    &session->notice.text);
    else if (action.kind == ACT_MODE && mode_table[action.value]->select)
        mode_table[action.value]->select(session);
    else if (action.kind == ACT_MODE)
        session_ask(session, NEXT_MODE, (Mode)action.value);
    else if (action.kind == ACT_CANCEL && session->mode != MODE_PLAY)
        session_ask(session, NEXT_MODE, MODE_PLAY);
    else if (action.kind == ACT_NEXT_LEVEL)
        level_picker_next(session);
    else if (action.kind == ACT_ASK_SEED)
        level_picker_ask_seed(session);
    else if (action.kind == ACT_SETTING)
        settings_menu_change(session, action.value, 1);
}

static void perform(Session *session, Action action)
{
    if (!session->ops->act(session, action))
        act_by_default(session, action);
}

static void answer_warning(Session *session, const char *text, int letter)
{
    (void)text;
    if (letter == 'y')
        perform(session, session->held);
}

static void perform_or_warn(Session *session, Action action)
{
    static const Prompt question = {"Are you sure?", "", "", "yn", "y yes  n no, play on",
                                    answer_warning};
    const char *warning = warning_before(session, action);

    session->held = action;
    if (warning)
        dialog_ask(&session->dialog, &question, warning);
    else
        perform(session, action);
}

void game_act(Session *session, Action action)
{
    if (action.kind != ACT_HOVER && action.kind != ACT_RELEASE)
        notice_clear(&session->notice);
    if (action.kind == ACT_QUIT)
        dialog_close(&session->dialog);

    if (session->dialog.kind != DIALOG_NONE)
        action = dialog_act(&session->dialog, action, session, &session->notice.text);
    if (action.kind != ACT_NONE)
        perform_or_warn(session, action);
    make_transition(session);

    /* Searching at once means that the next key finds its answer ready. */
    if (world_size(session_world(session)) <= SMALL_WORLD)
        game_work(session);
}

void game_tick(Session *session, int ms)
{
    if (game_next_tick(session) < 0)
        return;
    session->ops->tick(session, ms);
    make_transition(session);
    if (game_next_tick(session) < 0)
        notice_expire(&session->notice);
}

int game_next_tick(const Session *session)
{
    return session->dialog.kind == DIALOG_NONE && session->ops->next_tick
               ? session->ops->next_tick(session)
               : -1;
}

bool game_work(Session *session)
{
    return session->ops->work && session->ops->work(session);
}

void game_exit_message(const Session *session, Text *line)
{
    if (session->ops->exit_message)
        session->ops->exit_message(session, line);
    else
        exit_message_add(session, "", "", line);
}
