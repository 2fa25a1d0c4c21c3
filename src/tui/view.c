#include "tui/view.h"

#include <stdio.h>

#include "tui/scene.h"

enum {
    JUMP_MS = 1500, /* between jumps after the search, each of which repaints the pane */
    PANEL_MS = 500, /* between looks at an open list that changes too fast to read */
};

void view_init(View *view, ThemeId theme, Depth depth, bool ascii)
{
    *view = (View){.depth = depth, .canvas.ascii = ascii};
    theme_init(&view->theme, theme, depth);
}

void view_free(View *view)
{
    canvas_free(&view->canvas);
    canvas_free(&view->held);
    backdrop_free(&view->backdrop);
}

bool view_resize(View *view, Point size)
{
    view->stale = true;
    return canvas_resize(&view->held, size.x, size.y) &&
           canvas_resize(&view->canvas, size.x, size.y);
}

static bool search_has_the_stage(const Game *game)
{
    return game->cursor == NO_NODE && game->playback.lane_count &&
           !playback_is_finished(&game->playback) && !game->player.trail.count;
}

/* The node that matters most just now, or NO_NODE while the search is between steps. */
static Node focus_of(const Game *game)
{
    if (game->cursor != NO_NODE)
        return game->cursor;
    if (!search_has_the_stage(game))
        return game->player.at;
    if (!game->playback.settled)
        return NO_NODE;

    Node latest = history_recent(game->playback.lanes[0].history, 0);
    return latest != NO_NODE ? latest : game->player.at;
}

void view_centre(View *view, const Game *game)
{
    Node focus = focus_of(game) != NO_NODE ? focus_of(game) : game->player.at;

    camera_centre(&view->camera, camera_spot_of(&view->camera, game_world(game), focus));
}

static void follow_action(View *view, const Game *game, int64_t now_ms)
{
    Node focus = focus_of(game);
    bool hasty =
        search_has_the_stage(game) && !game->playback.paused && now_ms - view->jumped_ms < JUMP_MS;

    if (focus == NO_NODE || view->camera_held || hasty)
        return;

    Point spot = camera_spot_of(&view->camera, game_world(game), focus);
    if (camera_is_losing(&view->camera, spot)) {
        camera_centre(&view->camera, spot);
        view->jumped_ms = now_ms;
        view->held_revision = 0;
    }
}

static void draw_map(View *view, const Frame *frame, int lane)
{
    const Game *game = frame->game;
    const World *world = game_world(game);
    const Fog *fog = game_is_dark(game) ? game->player.fog : NULL;

    view->canvas.priority = PRIORITY_SCENERY;
    if (world->is_graph)
        draw_graph(frame, lane);
    else if (backdrop_update(&view->backdrop, &view->camera, &world->grid, fog, &game->revision))
        draw_grid(frame, lane);
}

static void draw_stage(View *view, const Frame *frame, int64_t now_ms)
{
    const Playback *playback = &frame->game->playback;
    const Layout *layout = &view->layout;
    bool can_hold = view->held_revision == frame->game->revision.number;
    bool seeking = can_hold && playback->measured && !playback->settled;
    bool racing = can_hold && playback_is_moving(playback) && !scene_is_legible(playback) &&
                  !playback_is_finished(playback) && now_ms - view->panel_ms < PANEL_MS;

    if (seeking) {
        canvas_copy(&view->canvas, &view->held, layout->stage);
    } else {
        for (int lane = 0; lane < layout->pane_count; lane++)
            draw_map(view, frame, lane);
        canvas_copy(&view->held, &view->canvas, layout->stage);
    }

    view->canvas.priority = scene_is_legible(playback) ? PRIORITY_TEXT : PRIORITY_SCENERY;
    if (seeking || racing) {
        canvas_copy(&view->canvas, &view->held, layout->panel);
    } else if (layout->panel.height) {
        draw_panel(frame);
        canvas_copy(&view->held, &view->canvas, layout->panel);
        view->panel_ms = now_ms;
    }
    view->held_revision = frame->game->revision.number;

    view->canvas.priority = PRIORITY_VITAL;
    for (int lane = 0; lane < layout->pane_count; lane++) {
        draw_markers(frame, lane);
        if (layout->pane_count > 1)
            draw_title(frame, lane);
    }
}

static Rect clear(View *view)
{
    Rect all = {0, 0, view->canvas.width, view->canvas.height};

    view->canvas.priority = PRIORITY_SCENERY;
    canvas_fill(&view->canvas, all, ' ', theme_text(&view->theme, ROLE_TEXT));
    return all;
}

void view_draw(View *view, const Game *game, int64_t now_ms)
{
    Frame frame = view_arrange(view, game);
    Rect all = clear(view);

    if (view->layout.too_small) {
        char plea[64];

        snprintf(plea, sizeof plea, "Window too small: karst needs %dx%d", LAYOUT_MIN_WIDTH,
                 LAYOUT_MIN_HEIGHT);
        prose_wrap(&view->canvas, all, frame_ink(&frame, ROLE_WARNING), all.width < 5 ? "!" : plea);
        return;
    }
    follow_action(view, game, now_ms);
    draw_stage(view, &frame, now_ms);
    if (game->mode == MODE_WATCH) {
        draw_caption(&frame);
    } else {
        draw_header(&frame);
        draw_status(&frame);
        draw_story(&frame);
        view->canvas.priority = PRIORITY_TEXT;
        draw_keys(&frame);
    }
    view->canvas.priority = PRIORITY_TEXT;
    draw_dialog(&frame);
}

void view_draw_progress(View *view, int percent)
{
    Rect all = clear(view);
    int width = MIN(all.width, 40);
    Rect area = {(all.width - width) / 2, all.height / 2 - 1, width, 3};
    Line line = prose_line(&view->canvas, area, 0);

    prose_printf(&line, theme_text(&view->theme, ROLE_TEXT), "Carving the cave  %d%%", percent);
    for (int x = 0; x < width; x++) {
        bool done = 100 * x < percent * width;

        canvas_put(&view->canvas, area.x + x, area.y + 1, done ? U'━' : U'─',
                   theme_text(&view->theme, done ? ROLE_ACCENT : ROLE_FAINT));
    }
    line = prose_line(&view->canvas, area, 2);
    prose_write(&line, theme_text(&view->theme, ROLE_MUTED), "q quit");
}
