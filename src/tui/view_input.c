/* From a key or the mouse to an action, and the few actions that change only the view. */
#include "tui/view.h"

#include <stdlib.h>

#include "tui/keymap.h"

static void set_rung(View *view, const Game *game, int rung)
{
    camera_set(&view->camera, game_world(game), view->camera.pane, rung);
    view->zoom_chosen = true;
    view->held_revision = 0;
}

/* The key goes round: past the closest zoom is the furthest. */
static void zoom_by_key(View *view, Game *game, int direction)
{
    const World *world = game_world(game);
    int rung = camera_next_rung(&view->camera, world, direction);

    if (rung == view->camera.rung && direction > 0)
        rung = camera_best_rung(world, view->camera.pane, &(Zoom){ZOOM_OVERVIEW});
    set_rung(view, game, rung);
    view_centre(view, game);
    if (view->camera.shrink > 1)
        game_mention(game, "Zoom: overview, %d cells to 1", view->camera.shrink);
    else
        game_mention(game, "Zoom: %s", setting_choices(SETTING_ZOOM)[view->camera.zoom]);
}

static void perform(View *view, Game *game, Action action)
{
    if (action.kind == ACT_REDRAW) {
        view->wants_repaint = true;
    } else if (action.kind == ACT_ZOOM) {
        zoom_by_key(view, game, action.value);
    } else if (action.kind == ACT_PANEL) {
        view->panel = view->layout.panel.height ? PANEL_SHUT : PANEL_OPEN;
        view->stale = true;
    } else if (action.kind == ACT_ARROWS) {
        view->arrows = !view->arrows;
        game_mention(game, "Parent arrows %s%s", view->arrows ? "on" : "off",
                     view->arrows && view->camera.zoom == ZOOM_OVERVIEW
                         ? ": press z to get close enough to see them"
                         : "");
    } else if (action.kind == ACT_THEME) {
        theme_init(&view->theme, (view->theme.id + 1) % THEME_COUNT, view->depth);
        view->held_revision = 0;
        game_mention(game, "Theme: %s", theme_names[view->theme.id]);
    } else if (action.kind != ACT_NONE) {
        game_act(game, action);
    }
}

static Node nearest_node(const View *view, const World *world, Point spot)
{
    Node best = NO_NODE;
    int best_distance = view->camera.label + 2;

    for (Node node = 0; node < world_size(world); node++) {
        Point place = camera_spot_of(&view->camera, world, node);
        int distance = abs(place.x - spot.x) + 3 * abs(place.y - spot.y);

        if (distance < best_distance) {
            best = node;
            best_distance = distance;
        }
    }
    return best;
}

/* A character of the overview covers several cells. An end wins, then floor that is known. */
static Node likeliest_cell(const View *view, const Game *game, Point spot)
{
    const Camera *camera = &view->camera;
    const Level *level = &game->stage.level;
    const Grid *grid = &walker_map(&game->player)->grid;
    int shrink = camera->shrink;
    Rect cells = {spot.x * shrink, spot.y * shrink, shrink,
                  shrink * (camera->zoom == ZOOM_OVERVIEW ? 2 : 1)};
    const Node ends[] = {level->goal, level->start};

    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        Point end = grid_point(grid, ends[i]);

        if (rect_contains(cells, end.x, end.y) &&
            (!game_is_dark(game) || game->player.fog->seen[ends[i]]))
            return ends[i];
    }
    for (int i = 0; game->mode != MODE_EDIT && i < cells.width * cells.height; i++) {
        int x = cells.x + i % cells.width;
        int y = cells.y + i / cells.width;

        if (grid_is_open(grid, x, y) &&
            (!game->player.fog || game->player.fog->seen[grid_node(grid, x, y)]))
            return grid_node(grid, x, y);
    }
    return grid_node(grid, cells.x, cells.y);
}

/* Also gives the character's place within its pane. */
static Node node_at(const View *view, const Game *game, Point *at)
{
    for (int i = 0; i < view->layout.pane_count; i++) {
        Rect pane = view->layout.panes[i];

        if (!rect_contains(pane, at->x, at->y))
            continue;
        *at = (Point){at->x - pane.x, at->y - pane.y};

        Point spot = camera_from_pane(&view->camera, *at);
        if (!camera_shows(&view->camera, spot))
            return NO_NODE;
        return game_world(game)->is_graph ? nearest_node(view, game_world(game), spot)
                                          : likeliest_cell(view, game, spot);
    }
    return NO_NODE;
}

static void zoom_about(View *view, Game *game, Point at, int direction)
{
    Node node = node_at(view, game, &at);

    set_rung(view, game, camera_next_rung(&view->camera, game_world(game), direction));
    if (node != NO_NODE)
        camera_place(&view->camera, camera_spot_of(&view->camera, game_world(game), node), at);
    view->camera_held = true;
}

static void point_in_dialog(const Frame *frame, Game *game, Input input)
{
    int row = dialog_row_at(frame, (Point){input.x, input.y});

    if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN)
        game_act(game, (Action){ACT_MOVE, input.key == MOUSE_WHEEL_UP ? NORTH : SOUTH, NO_NODE});
    else if (input.key == MOUSE_PRESS && (row >= 0 || game->dialog.kind == DIALOG_HELP))
        game_act(game, (Action){ACT_PRESS, row, NO_NODE});
}

/* Returns whether the line under the map took the event. */
static bool point_at_status(View *view, const Frame *frame, Game *game, Input input)
{
    Rect bar = status_timeline(frame);
    bool on_line = input.key == MOUSE_PRESS && rect_contains(view->layout.status, input.x, input.y);

    if (input.key != MOUSE_DRAG)
        view->scrubbing = on_line && rect_contains(bar, input.x, input.y);
    if (view->scrubbing && bar.width > 1)
        game_act(game, (Action){ACT_SEEK,
                                (CLAMP(input.x - bar.x, 0, bar.width - 1) * 1000 + bar.width - 2) /
                                    (bar.width - 1),
                                NO_NODE});
    else if (on_line && status_brush_at(frame, input.x))
        game_act(game, (Action){ACT_BRUSH, status_brush_at(frame, input.x), NO_NODE});
    return view->scrubbing || on_line;
}

static void point_at_map(View *view, Game *game, Input input)
{
    ActionKind kind = input.key == MOUSE_HOVER   ? ACT_HOVER
                      : input.key == MOUSE_PRESS ? ACT_PRESS
                      : input.key == MOUSE_DRAG  ? ACT_DRAG
                      : input.key == MOUSE_RIGHT ? ACT_CYCLE_TERRAIN
                                                 : ACT_RELEASE;
    Node node = node_at(view, game, &(Point){input.x, input.y});

    if (node != NO_NODE || kind == ACT_RELEASE || kind == ACT_HOVER)
        game_act(game, (Action){kind, 0, node});

    /* The map must not jump from under the pointer, unless the player is walking off it. */
    if (game->stroll.gait != GAIT_MANUAL)
        view->camera_held &= kind == ACT_HOVER;
    else if (kind != ACT_HOVER || game->cursor != NO_NODE)
        view->camera_held = true;
}

void view_input(View *view, Game *game, Input input)
{
    Frame frame = view_arrange(view, game);

    if (!input_is_mouse(input)) {
        view->camera_held = false;
        perform(view, game, keymap_action(game, input.key));
    } else if (view->layout.too_small) {
        return;
    } else if (game->dialog.kind != DIALOG_NONE) {
        point_in_dialog(&frame, game, input);
    } else if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN) {
        zoom_about(view, game, (Point){input.x, input.y}, input.key == MOUSE_WHEEL_UP ? 1 : -1);
    } else if (!point_at_status(view, &frame, game, input)) {
        point_at_map(view, game, input);
    }
}
