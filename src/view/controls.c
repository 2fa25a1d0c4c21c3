#include "view/controls.h"

#include <ctype.h>
#include <string.h>

#include "base/spelling.h"
#include "base/utf8.h"
#include "game/game.h"
#include "view/arrange.h"
#include "view/dialogs.h"
#include "view/map/map.h"
#include "view/mode_view.h"

bool view_bind(View *view, const char *key, const char *action, Error *error)
{
    Spelling spelling = {.typed = action};

    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        for (const Binding *const *table = mode_views[mode]->keys; *table; table++) {
            for (const Binding *row = *table; !binding_is_end(row); row++) {
                if (row->name && strcmp(row->name, action) == 0)
                    return keymap_add_own(&view->own_keys, key, row->name, error);
                if (row->name)
                    spelling_try(&spelling, row->name);
            }
        }
    }
    error_set(error, "no action is named '%.40s'", action);
    spelling_suggest(&spelling, "", error);
    return false;
}

Keymap view_basic_keys(const View *view)
{
    static const Binding *const tables[] = {move_keys, basic_keys, NULL};

    return (Keymap){NULL, tables, &view->own_keys};
}

static void set_rung(View *view, const World *world, int rung)
{
    camera_set(&view->camera, world, view->camera.pane, rung);
    view->zoom_chosen = true;
    view->kept_revision = 0;
}

/* In the dark there is no search on show, so the zoom for its numbers is not offered. */
static int next_rung(const View *view, const Frame *frame, int direction)
{
    int rung = camera_next_rung(&view->camera, scene_world(&frame->scene), direction);

    return frame->scene.fog && rung >= RUNG_NUMBERS ? view->camera.rung : rung;
}

/* Zooming in from the closest zoom goes round to the furthest. */
static void zoom_by_key(View *view, const Frame *frame, Notice *notice, int direction)
{
    const World *world = scene_world(&frame->scene);
    int rung = next_rung(view, frame, direction);

    if (rung == view->camera.rung && direction > 0)
        rung = camera_best_rung(world, view->camera.pane, &(Zoom){ZOOM_OVERVIEW});
    set_rung(view, world, rung);
    view_centre(view, frame);
    if (view->camera.shrink > 1)
        notice_confirm(notice, "Zoom: overview, %d cells to 1", view->camera.shrink);
    else
        notice_confirm(notice, "Zoom: %s", setting_choices(SETTING_ZOOM)[view->camera.zoom]);
}

/*
 * The panel's key opens or shuts it. The pseudocode's key opens it with the pseudocode given room,
 * and shuts it only if it was opened that way. The panel of a plain screen counts as shut.
 */
static void toggle_panel(View *view, const Frame *frame, bool pseudocode)
{
    bool shut =
        view->layout.panel.height && !frame->plain && (!pseudocode || view->prefers_pseudocode);

    view->panel = shut ? PANEL_SHUT : PANEL_OPEN;
    view->prefers_pseudocode = pseudocode && !shut;
    view->stale = true;
}

static void perform(View *view, const Frame *frame, Session *session, Action action)
{
    Notice *notice = &session->notice;

    if (action.kind == ACT_REDRAW) {
        view->wants_repaint = true;
    } else if (action.kind == ACT_ZOOM) {
        zoom_by_key(view, frame, notice, action.value);
    } else if (action.kind == ACT_PANEL) {
        toggle_panel(view, frame, action.value);
    } else if (action.kind == ACT_ARROWS) {
        view->arrows = !view->arrows;
        notice_confirm(notice, "Parent arrows %s%s", view->arrows ? "on" : "off",
                       view->arrows && view->camera.zoom == ZOOM_OVERVIEW ? ": zoom in to see them"
                                                                          : "");
    } else if (action.kind == ACT_THEME) {
        view->usual_theme = (view->theme.id + 1) % THEME_COUNT;
        view->theme_chosen = true;
        notice_confirm(notice, "Theme: %s", theme_names[view->usual_theme]);
    } else if (action.kind != ACT_NONE) {
        game_act(session, action);
    }
}

static Action action_of(const Binding *row)
{
    return row ? (Action){row->kind, row->value, NO_NODE} : NO_ACTION;
}

/*
 * In a list, letters move the selection as they move the player. In any other dialog they are
 * typed, except that the quit key still quits where no text is being entered.
 */
static Action key_in_dialog(const View *view, const Dialog *dialog, uint32_t key)
{
    static const Binding own[] = {{"accept", {INPUT_RETURN}, ACT_ADVANCE, 0, NULL, NULL},
                                  {"erase", {INPUT_ERASE}, ACT_BACK, 0, NULL, NULL},
                                  {"clear", {INPUT_CONTROL('U')}, ACT_UNDO, 0, NULL, NULL},
                                  {"menu", {'m'}, ACT_DIALOG, DIALOG_SETTINGS, NULL, NULL},
                                  {0}};
    static const Binding *const tables[] = {own, move_keys, basic_keys, NULL};
    bool is_character = utf8_is_harmless(key);
    Action action = action_of(keymap_row_for_key(
        &(Keymap){NULL, tables, is_character ? &view->own_keys : &(OwnKeys){.count = 0}}, key));

    if (is_character && !dialog->list && (action.kind != ACT_QUIT || dialog_takes_text(dialog)))
        return (Action){ACT_TYPE, (int)key, NO_NODE};
    return action;
}

static void explain_unbound(const Frame *frame, Notice *notice, uint32_t key)
{
    char letter[UTF8_MAX + 1] = "";

    if (!utf8_is_harmless(key) || (key < 0x80 && !isalpha((int)key)))
        return;
    utf8_encode(key, letter);
    notice_confirm(notice, "%s does nothing here. %s%s lists the keys.", letter,
                   key < 0x80 ? "" : "Use a Latin layout, or bind it (man karst). ",
                   KEY_TEXT(frame, ACT_DIALOG, DIALOG_HELP));
}

/* A step cannot be seen while several cells share a spot, so walking by hand zooms in that far. */
static void zoom_in_for_step(View *view, const Frame *frame, const Binding *row)
{
    const Scene *scene = &frame->scene;

    if (!row || (row->kind != ACT_MOVE && row->kind != ACT_RUN) || scene->player == NO_NODE ||
        scene->cursor != NO_NODE || view->camera.shrink == 1 || view->zoom_chosen)
        return;
    set_rung(view, scene_world(scene), RUNG_OVERVIEW);
    camera_centre(&view->camera, camera_spot_of(&view->camera, scene_world(scene), scene->player));
}

static void press_key(View *view, const Frame *frame, Session *session, uint32_t key)
{
    const Binding *row = keymap_row_for_key(&frame->keymap, key);

    view->camera_held = false;
    if (session->dialog.kind == DIALOG_NONE)
        zoom_in_for_step(view, frame, row);
    if (session->dialog.kind != DIALOG_NONE &&
        !dialog_offers(&session->dialog, session, action_of(row)))
        perform(view, frame, session, key_in_dialog(view, &session->dialog, key));
    else if (row)
        perform(view, frame, session, action_of(row));
    else
        explain_unbound(frame, &session->notice, key);
}

static void paste(Session *session, uint32_t character)
{
    if (dialog_takes_text(&session->dialog))
        game_act(session, (Action){ACT_TYPE, (int)character, NO_NODE});
    else
        notice_confirm(&session->notice, "Pasted text is ignored here");
}

/* Returns the node under a screen position, and changes `at` to be relative to its pane. */
static Node node_at(const Frame *frame, Point *at)
{
    for (int i = 0; i < frame->layout->pane_count; i++) {
        Rect pane = frame->layout->panes[i];

        if (rect_contains(pane, at->x, at->y)) {
            *at = (Point){at->x - pane.x, at->y - pane.y};
            return map_node_at(frame->pane.camera, &frame->scene, *at);
        }
    }
    return NO_NODE;
}

/* The map must not jump from under the pointer. */
static void hold_camera(View *view, const Frame *frame)
{
    view->camera_held = true;
    view->held_player = frame->scene.player;
}

static void zoom_about(View *view, const Frame *frame, Point at, int direction)
{
    const World *world = scene_world(&frame->scene);
    Node node = node_at(frame, &at);

    set_rung(view, world, next_rung(view, frame, direction));
    if (node != NO_NODE)
        camera_place(&view->camera, camera_spot_of(&view->camera, world, node), at);
    hold_camera(view, frame);
}

static Action point_in_dialog(const Frame *frame, Input input)
{
    int row = dialogs_row_at(frame, (Point){input.x, input.y});

    if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN)
        return (Action){ACT_MOVE, input.key == MOUSE_WHEEL_UP ? NORTH : SOUTH, NO_NODE};
    if (input.key == MOUSE_PRESS && (row >= 0 || frame->session->dialog.kind == DIALOG_HELP))
        return (Action){ACT_PRESS, row, NO_NODE};
    return NO_ACTION;
}

static Action point_at_map(View *view, const Frame *frame, Input input)
{
    int kind = input.key == MOUSE_HOVER   ? ACT_HOVER
               : input.key == MOUSE_PRESS ? ACT_PRESS
               : input.key == MOUSE_DRAG  ? ACT_DRAG
               : input.key == MOUSE_RIGHT ? ACT_CYCLE_TERRAIN
                                          : ACT_RELEASE;
    Node node = node_at(frame, &(Point){input.x, input.y});

    if (kind != ACT_HOVER || frame->scene.cursor != NO_NODE)
        hold_camera(view, frame);
    return node != NO_NODE || kind == ACT_RELEASE || kind == ACT_HOVER ? (Action){kind, 0, node}
                                                                       : NO_ACTION;
}

static Action use_mouse(View *view, const Frame *frame, Input input)
{
    const ModeView *mode = mode_views[frame->session->mode];

    if (frame->session->dialog.kind != DIALOG_NONE)
        return point_in_dialog(frame, input);
    if (input.key == MOUSE_PRESS)
        view->pressed = (Point){input.x, input.y};

    Action own = mode->mouse ? mode->mouse(frame, input, view->pressed) : NO_ACTION;
    if (own.kind != ACT_NONE)
        return own;
    if (input.key != MOUSE_WHEEL_UP && input.key != MOUSE_WHEEL_DOWN)
        return point_at_map(view, frame, input);
    zoom_about(view, frame, (Point){input.x, input.y}, input.key == MOUSE_WHEEL_UP ? 1 : -1);
    return NO_ACTION;
}

void view_input(View *view, Session *session, Input input)
{
    Frame frame = view_arrange(view, session);

    if (input.key == INPUT_NOT_ESCAPE) {
        /* Close the list or the question that the supposed Esc opened. */
        if (session->dialog.kind != DIALOG_NONE && session->held.kind == ACT_CANCEL)
            game_act(session, (Action){ACT_CANCEL, 0, NO_NODE});
    } else if (session->launch->screensaver) {
        if (!input_is_mouse(input) || input.key == MOUSE_PRESS)
            game_act(session, (Action){ACT_QUIT, 0, NO_NODE});
    } else if (input.key & INPUT_PASTED) {
        paste(session, input.key & ~(uint32_t)INPUT_PASTED);
    } else if (!input_is_mouse(input)) {
        press_key(view, &frame, session, input.key);
    } else if (!view->layout.too_small) {
        perform(view, &frame, session, use_mouse(view, &frame, input));
    }
}
