#include "view/view.h"

#include <stdio.h>

#include "view/map/scene.h"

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

static bool search_has_the_stage(const Session *session)
{
    return session->cursor == NO_NODE && session->playback.lane_count &&
           !playback_is_finished(&session->playback) && !session->player.trail.count;
}

/* The node that matters most just now, or NO_NODE while the search is between steps. */
static Node focus_of(const Session *session)
{
    if (session->cursor != NO_NODE)
        return session->cursor;
    if (!search_has_the_stage(session))
        return session->player.at;
    if (!session->playback.settled)
        return NO_NODE;

    Node latest = history_recent(session->playback.lanes[0].history, 0);
    return latest != NO_NODE ? latest : session->player.at;
}

void view_centre(View *view, const Session *session)
{
    Node focus = focus_of(session) != NO_NODE ? focus_of(session) : session->player.at;

    camera_centre(&view->camera, camera_spot_of(&view->camera, session_world(session), focus));
}

static void follow_action(View *view, const Session *session, int64_t now_ms)
{
    Node focus = focus_of(session);
    bool hasty = search_has_the_stage(session) && !session->playback.paused &&
                 now_ms - view->jumped_ms < JUMP_MS;

    if (focus == NO_NODE || view->camera_held || hasty)
        return;

    Point spot = camera_spot_of(&view->camera, session_world(session), focus);
    if (camera_is_losing(&view->camera, spot)) {
        camera_centre(&view->camera, spot);
        view->jumped_ms = now_ms;
        view->held_revision = 0;
    }
}

static void draw_map(View *view, const Frame *frame, int lane)
{
    Pane pane = frame_pane(frame, lane);
    Scene scene = frame_scene(frame, lane);

    view->canvas.priority = PRIORITY_SCENERY;
    map_draw(&pane, &scene);
}

static void draw_stage(View *view, const Frame *frame, int64_t now_ms)
{
    const Playback *playback = &frame->session->playback;
    const Layout *layout = &view->layout;
    bool can_hold = view->held_revision == frame->session->revision.number;
    bool seeking = can_hold && playback->measured && !playback->settled;
    bool racing = can_hold && playback_is_moving(playback) && !playback_is_legible(playback) &&
                  !playback_is_finished(playback) && now_ms - view->panel_ms < PANEL_MS;

    if (seeking) {
        canvas_copy(&view->canvas, &view->held, layout->stage);
    } else {
        for (int lane = 0; lane < layout->pane_count; lane++)
            draw_map(view, frame, lane);
        canvas_copy(&view->held, &view->canvas, layout->stage);
    }

    view->canvas.priority = playback_is_legible(playback) ? PRIORITY_TEXT : PRIORITY_SCENERY;
    if (seeking || racing) {
        canvas_copy(&view->canvas, &view->held, layout->panel);
    } else if (layout->panel.height) {
        draw_panel(frame);
        canvas_copy(&view->held, &view->canvas, layout->panel);
        view->panel_ms = now_ms;
    }
    view->held_revision = frame->session->revision.number;

    view->canvas.priority = PRIORITY_VITAL;
    for (int lane = 0; lane < layout->pane_count; lane++) {
        Pane pane = frame_pane(frame, lane);
        Scene scene = frame_scene(frame, lane);

        markers_draw(&pane, &scene);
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

void view_draw(View *view, const Session *session, int64_t now_ms)
{
    Frame frame = view_arrange(view, session);
    Rect all = clear(view);

    if (view->layout.too_small) {
        char plea[64];

        snprintf(plea, sizeof plea, "Window too small: karst needs %dx%d", LAYOUT_MIN_WIDTH,
                 LAYOUT_MIN_HEIGHT);
        draw_wrapped(&view->canvas, all, frame_ink(&frame, ROLE_WARNING),
                     all.width < 5 ? "!" : plea);
        return;
    }
    follow_action(view, session, now_ms);
    draw_stage(view, &frame, now_ms);
    if (session->mode == MODE_WATCH) {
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
    Line line = text_line(&view->canvas, area, 0);

    draw_textf(&line, theme_text(&view->theme, ROLE_TEXT), "Carving the cave  %d%%", percent);
    for (int x = 0; x < width; x++) {
        bool done = 100 * x < percent * width;

        canvas_put(&view->canvas, area.x + x, area.y + 1, done ? U'━' : U'─',
                   theme_text(&view->theme, done ? ROLE_ACCENT : ROLE_FAINT));
    }
    line = text_line(&view->canvas, area, 2);
    draw_text(&line, theme_text(&view->theme, ROLE_MUTED), "q quit");
}
