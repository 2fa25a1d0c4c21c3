#include "game/dialog.h"

#include <string.h>

#include "base/utf8.h"
#include "formats/bundled.h"
#include "game/keep.h"
#include "game/session.h"
#include "game/settings_menu.h"
#include "game/stage.h"

enum { ENTRY_MAX = 1000 };

void dialog_close(Dialog *dialog)
{
    text_free(&dialog->entry);
    level_free(&dialog->preview);
    recovery_free(&dialog->recovery);
    *dialog = (Dialog){0};
}

void dialog_ask(Session *session, DialogKind kind, const char *entry, Action then)
{
    session->dialog.kind = kind;
    session->dialog.then = then;
    text_puts(&session->dialog.entry, entry);
}

static void choose_level(Session *session, int index)
{
    const Bundled *bundled = &bundled_levels[index];
    Reading reading;

    session->dialog.index = index;
    level_free(&session->dialog.preview);
    read_level_bytes(bundled->name, bundled->bytes, bundled->length, &(ReadOptions){0},
                     &session->dialog.preview, &reading, &session->notice);
}

void dialog_open(Session *session, DialogKind kind)
{
    dialog_ask(session, kind, kind == DIALOG_SAVE_AS ? text_string(&session->editor.target) : "",
               NO_ACTION);
    if (kind == DIALOG_LEVELS)
        choose_level(session, session->stage.origin == ORIGIN_BUNDLED ? session->stage.bundled : 0);
}

void dialog_offer_recovery(Session *session)
{
    if (session->launch.state_dir &&
        recovery_find(session->launch.state_dir, &session->dialog.recovery))
        dialog_ask(session, DIALOG_RECOVER, text_string(&session->dialog.recovery.target),
                   NO_ACTION);
}

/* In a list, letters move as they do in the game. */
static Point list_motion(Action action)
{
    if (action.kind == ACT_MOVE)
        return action.value <= NORTH ? grid_directions[action.value] : (Point){0, 0};
    for (int direction = EAST; action.kind == ACT_TYPE && direction <= NORTH; direction++) {
        if (action.value == "ljhk"[direction] || action.value == "dsaw"[direction])
            return grid_directions[direction];
    }
    return (Point){0, 0};
}

static void act_in_settings(Session *session, Action action)
{
    Dialog *dialog = &session->dialog;
    Point motion = list_motion(action);

    if (action.kind == ACT_PRESS) {
        dialog->index = action.value;
        motion.x = 1;
    }
    dialog->index = (dialog->index + KNOB_COUNT + motion.y) % KNOB_COUNT;
    if (action.kind == ACT_ADVANCE || (action.kind == ACT_TYPE && action.value == 'm'))
        dialog_close(dialog);
    else if (motion.x && dialog->index == KNOB_STYLE && keep_is_needed(session))
        session_notify(session, "Save your drawing before changing the style");
    else if (motion.x)
        knob_turn(session, (Knob)dialog->index, motion.x);
}

static void act_in_levels(Session *session, Action action)
{
    int index = session->dialog.index;

    if (action.kind == ACT_ADVANCE || (action.kind == ACT_PRESS && action.value == index)) {
        dialog_close(&session->dialog);
        stage_open_bundled(session, index);
    } else if (action.kind == ACT_PRESS) {
        choose_level(session, action.value);
    } else if (list_motion(action).y) {
        choose_level(session, (index + bundled_count + list_motion(action).y) % bundled_count);
    }
}

static void edit_entry(Text *entry, Action action)
{
    char bytes[UTF8_MAX];

    if (action.kind == ACT_TYPE && entry->count < ENTRY_MAX &&
        utf8_is_harmless((uint32_t)action.value))
        text_add(entry, bytes, utf8_encode((uint32_t)action.value, bytes));
    if (action.kind == ACT_UNDO)
        text_free(entry);
    while (action.kind == ACT_BACK && entry->count > 0) {
        bool whole = (entry->items[--entry->count] & 0xc0) != 0x80;

        entry->items[entry->count] = '\0';
        if (whole)
            break;
    }
}

/* The letter that answers the dialog, a newline for a finished entry, or 0. */
static int answer_to(const Dialog *dialog, Action action)
{
    if (dialog->kind == DIALOG_SEED || dialog->kind == DIALOG_SAVE_AS)
        return action.kind == ACT_ADVANCE && dialog->entry.count ? '\n' : 0;

    /* Deleting a recovered drawing takes a key that nobody presses by way of walking. */
    const char *answers = dialog->kind == DIALOG_RECOVER ? "ynX" : "yn";
    int letter = action.value == 'Y' ? 'y' : action.value == 'N' ? 'n' : action.value;
    return action.kind == ACT_TYPE && letter < 0x80 && strchr(answers, letter) ? letter : 0;
}

static void carry_out(Session *session, Dialog *asked, int answer)
{
    const char *entry = text_string(&asked->entry);

    if (asked->kind == DIALOG_SEED) {
        Request request = stage_cave_request(session, 0, MODE_PLAY);

        if (!request_parse_seed(&request, entry, &session->notice))
            return;

        /* A seed means the same cave on every terminal, so this one is not fitted to the window. */
        request.recipe.width = session->launch.request.recipe.width;
        request.recipe.height = session->launch.request.recipe.height;
        stage_open(session, &request, session->mode == MODE_EXPLORE ? MODE_EXPLORE : MODE_PLAY,
                   &session->notice);
    } else if (asked->kind == DIALOG_SAVE_AS || (asked->kind == DIALOG_REPLACE && answer == 'y')) {
        keep_save_as(session, entry, asked->kind == DIALOG_REPLACE, asked->then);
    } else if (asked->kind == DIALOG_REPLACE) {
        dialog_ask(session, DIALOG_SAVE_AS, entry, asked->then);
    } else if (asked->kind == DIALOG_UNSAVED && answer == 'y') {
        keep_save(session, asked->then);
    } else if (asked->kind == DIALOG_UNSAVED) {
        keep_abandon(session, asked->then);
    } else if (answer == 'y') {
        keep_restore(session, &asked->recovery);
    } else if (answer == 'X') {
        recovery_discard(text_string(&asked->recovery.file));
    }
}

static void act_in_question(Session *session, Action action)
{
    int answer = answer_to(&session->dialog, action);

    if (answer) {
        Dialog asked = session->dialog; /* the answer may raise another question */

        session->dialog = (Dialog){0};
        carry_out(session, &asked, answer);
        dialog_close(&asked);
    } else if (session->dialog.kind == DIALOG_SEED || session->dialog.kind == DIALOG_SAVE_AS) {
        edit_entry(&session->dialog.entry, action);
    }
}

void dialog_act(Session *session, Action action)
{
    DialogKind kind = session->dialog.kind;

    if (kind == DIALOG_HELP && action.kind == ACT_MOVE)
        session->dialog.index += grid_directions[action.value].x + grid_directions[action.value].y;
    else if (action.kind == ACT_CANCEL || kind == DIALOG_HELP)
        dialog_close(&session->dialog);
    else if (kind == DIALOG_SETTINGS)
        act_in_settings(session, action);
    else if (kind == DIALOG_LEVELS)
        act_in_levels(session, action);
    else
        act_in_question(session, action);
}
