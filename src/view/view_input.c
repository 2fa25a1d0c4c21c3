/* From a key or the mouse to an action, and the few actions that change only the view. */
#include "view/view.h"

#include <stdlib.h>

#include "view/keymap.h"

static void set_rung(View *view, const Session *session, int rung)
{
    camera_set(&view->camera, session_world(session), view->camera.pane, rung);
    view->zoom_chosen = true;
    view->held_revision = 0;
}

/* The key goes round: past the closest zoom is the furthest. */
static void zoom_by_key(View *view, Session *session, int direction)
{
    const World *world = session_world(session);
    int rung = camera_next_rung(&view->camera, world, direction);

    if (rung == view->camera.rung && direction > 0)
        rung = camera_best_rung(world, view->camera.pane, &(Zoom){ZOOM_OVERVIEW});
    set_rung(view, session, rung);
    view_centre(view, session);
    if (view->camera.shrink > 1)
        session_mention(session, "Zoom: overview, %d cells to 1", view->camera.shrink);
    else
        session_mention(session, "Zoom: %s", setting_choices(SETTING_ZOOM)[view->camera.zoom]);
}

static void perform(View *view, Session *session, Action action)
{
    if (action.kind == ACT_REDRAW) {
        view->wants_repaint = true;
    } else if (action.kind == ACT_ZOOM) {
        zoom_by_key(view, session, action.value);
    } else if (action.kind == ACT_PANEL) {
        view->panel = view->layout.panel.height ? PANEL_SHUT : PANEL_OPEN;
        view->stale = true;
    } else if (action.kind == ACT_ARROWS) {
        view->arrows = !view->arrows;
        session_mention(session, "Parent arrows %s%s", view->arrows ? "on" : "off",
                        view->arrows && view->camera.zoom == ZOOM_OVERVIEW
                            ? ": press z to get close enough to see them"
                            : "");
    } else if (action.kind == ACT_THEME) {
        theme_init(&view->theme, (view->theme.id + 1) % THEME_COUNT, view->depth);
        view->held_revision = 0;
        session_mention(session, "Theme: %s", theme_names[view->theme.id]);
    } else if (action.kind != ACT_NONE) {
        session_act(session, action);
    }
}

/* Also gives the character's place within its pane. */
static Node node_at(const View *view, const Session *session, Point *at)
{
    for (int i = 0; i < view->layout.pane_count; i++) {
        Rect pane = view->layout.panes[i];

        if (!rect_contains(pane, at->x, at->y))
            continue;
        *at = (Point){at->x - pane.x, at->y - pane.y};

        Scene scene = frame_scene(&(Frame){.session = session}, 0);
        return map_node_at(&view->camera, &scene, *at);
    }
    return NO_NODE;
}

static void zoom_about(View *view, Session *session, Point at, int direction)
{
    Node node = node_at(view, session, &at);

    set_rung(view, session, camera_next_rung(&view->camera, session_world(session), direction));
    if (node != NO_NODE)
        camera_place(&view->camera, camera_spot_of(&view->camera, session_world(session), node),
                     at);
    view->camera_held = true;
}

static void point_in_dialog(const Frame *frame, Session *session, Input input)
{
    int row = dialog_row_at(frame, (Point){input.x, input.y});

    if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN)
        session_act(session,
                    (Action){ACT_MOVE, input.key == MOUSE_WHEEL_UP ? NORTH : SOUTH, NO_NODE});
    else if (input.key == MOUSE_PRESS && (row >= 0 || session->dialog.kind == DIALOG_HELP))
        session_act(session, (Action){ACT_PRESS, row, NO_NODE});
}

/* Returns whether the line under the map took the event. */
static bool point_at_status(View *view, const Frame *frame, Session *session, Input input)
{
    Rect bar = status_timeline(frame);
    bool on_line = input.key == MOUSE_PRESS && rect_contains(view->layout.status, input.x, input.y);

    if (input.key != MOUSE_DRAG)
        view->scrubbing = on_line && rect_contains(bar, input.x, input.y);
    if (view->scrubbing && bar.width > 1)
        session_act(session,
                    (Action){ACT_SEEK,
                             (CLAMP(input.x - bar.x, 0, bar.width - 1) * 1000 + bar.width - 2) /
                                 (bar.width - 1),
                             NO_NODE});
    else if (on_line && status_brush_at(frame, input.x))
        session_act(session, (Action){ACT_BRUSH, status_brush_at(frame, input.x), NO_NODE});
    return view->scrubbing || on_line;
}

static void point_at_map(View *view, Session *session, Input input)
{
    ActionKind kind = input.key == MOUSE_HOVER   ? ACT_HOVER
                      : input.key == MOUSE_PRESS ? ACT_PRESS
                      : input.key == MOUSE_DRAG  ? ACT_DRAG
                      : input.key == MOUSE_RIGHT ? ACT_CYCLE_TERRAIN
                                                 : ACT_RELEASE;
    Node node = node_at(view, session, &(Point){input.x, input.y});

    if (node != NO_NODE || kind == ACT_RELEASE || kind == ACT_HOVER)
        session_act(session, (Action){kind, 0, node});

    /* The map must not jump from under the pointer, unless the player is walking off it. */
    if (session->stroll.gait != GAIT_MANUAL)
        view->camera_held &= kind == ACT_HOVER;
    else if (kind != ACT_HOVER || session->cursor != NO_NODE)
        view->camera_held = true;
}

void view_input(View *view, Session *session, Input input)
{
    Frame frame = view_arrange(view, session);

    if (!input_is_mouse(input)) {
        view->camera_held = false;
        perform(view, session, keymap_action(session, input.key));
    } else if (view->layout.too_small) {
        return;
    } else if (session->dialog.kind != DIALOG_NONE) {
        point_in_dialog(&frame, session, input);
    } else if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN) {
        zoom_about(view, session, (Point){input.x, input.y}, input.key == MOUSE_WHEEL_UP ? 1 : -1);
    } else if (!point_at_status(view, &frame, session, input)) {
        point_at_map(view, session, input);
    }
}
