#include "view/view.h"

#include <stdio.h>
#include <stdlib.h>

#include "view/chrome.h"
#include "view/dialogs.h"
#include "view/map/map.h"
#include "view/map/markers.h"
#include "view/mode_view.h"

enum { PANEL_MS = 500 }; /* between redraws of an open list that changes too fast to read */

void view_init(View *view, ThemeId theme, Depth depth, bool ascii)
{
    *view = (View){0};
    view_set_display(view, theme, depth, ascii);
}

void view_set_display(View *view, ThemeId theme, Depth depth, bool ascii)
{
    view->depth = depth;
    view->canvas.ascii = ascii;
    view->stale = true;
    if (!view->theme_chosen)
        view->usual_theme = theme;
    theme_init(&view->theme, view->usual_theme, depth);
}

void view_free(View *view)
{
    canvas_free(&view->canvas);
    canvas_free(&view->kept);
    backdrop_free(&view->backdrop);
    free(view->inspected.items);
}

bool view_resize(View *view, Point size)
{
    view->stale = true;
    view->longest_message = 0;
    return canvas_resize(&view->kept, size.x, size.y) &&
           canvas_resize(&view->canvas, size.x, size.y);
}

static void draw_panes(View *view, const Frame *frame, void (*paint)(const Pane *, const Scene *))
{
    /* All scenes share one buffer. Making the first one last keeps frame->scene valid. */
    for (int i = view->layout.pane_count - 1; i >= 0; i--) {
        Scene scene = view_scene(view, frame->session, i);
        Pane pane = frame->pane;

        pane.area = view->layout.panes[i];
        paint(&pane, &scene);
    }
}

static void draw_panel(View *view, const Frame *frame, const ModeView *mode)
{
    Rect panel = view->layout.panel;
    int top = panel.height > 32;

    canvas_fill(&view->canvas, (Rect){panel.x, panel.y, 1, panel.height}, U'│',
                frame_ink(frame, ROLE_FAINT));
    mode->panel(frame, (Rect){panel.x + 2, panel.y + top, panel.width - 2, panel.height - top});
    canvas_copy(&view->kept, &view->canvas, panel);
}

/*
 * While the search is being wound to another step it has no picture, so the last one is shown
 * again. While it runs too fast to read, the panel is redrawn only now and then.
 */
static void draw_map_and_panel(View *view, const Frame *frame, const ModeView *mode, int64_t now_ms)
{
    const Playback *playback = mode->playback ? mode->playback(frame->session) : NULL;
    const ScreenLayout *layout = &view->layout;
    bool unchanged = playback && view->kept_revision == frame->session->revision.number;
    bool seeking = unchanged && playback->measured && !playback->settled;
    bool hurried = playback && playback_is_moving(playback) && !playback_is_legible(playback) &&
                   !playback_is_finished(playback);
    bool has_map = !(mode->draw_instead && mode->draw_instead(frame, layout->map));

    if (has_map && seeking) {
        canvas_copy(&view->canvas, &view->kept, layout->map);
    } else if (has_map) {
        draw_panes(view, frame, map_draw);
        canvas_copy(&view->kept, &view->canvas, layout->map);
    }

    view->canvas.priority = hurried ? PRIORITY_SCENERY : PRIORITY_TEXT;
    if (seeking || (unchanged && hurried && now_ms - view->panel_ms < PANEL_MS)) {
        canvas_copy(&view->canvas, &view->kept, layout->panel);
    } else if (layout->panel.height) {
        draw_panel(view, frame, mode);
        view->panel_ms = now_ms;
    }
    view->kept_revision = frame->session->revision.number;

    view->canvas.priority = PRIORITY_VITAL;
    if (has_map)
        draw_panes(view, frame, markers_draw);
    for (int lane = 0; layout->pane_count > 1 && layout->keys.height && lane < layout->pane_count;
         lane++)
        header_draw_title(frame, playback, lane);
}

static void draw_lines(const Frame *frame, const ModeView *mode)
{
    TextLine status = text_line(frame->canvas, frame->layout->status, 0);
    TextLine caption = text_line(frame->canvas, frame->layout->keys, 0);
    HeaderText heading = {0};

    if (mode->caption) {
        mode->caption(frame, &caption);
        return;
    }
    if (frame->layout->pane_count == 1) /* two panes have a title each instead */
        mode->heading(frame->session, &heading);
    header_draw(frame, &heading);
    mode->status(frame, &status);
    footer_draw_message(frame, mode);
    frame->canvas->priority = PRIORITY_TEXT;
    footer_draw_keys(frame, mode->hints(frame->session));
}

static Rect clear(View *view)
{
    Rect all = {0, 0, view->canvas.width, view->canvas.height};

    view->canvas.priority = PRIORITY_SCENERY;
    view->canvas.cursor = (Point){0, 0};
    canvas_fill(&view->canvas, all, ' ', theme_text(&view->theme, ROLE_TEXT));
    return all;
}

/* On a graph, a message that covered the foot of the map would hide names, so it gets more rows. */
static bool outgrows_its_rows(View *view, const Frame *frame, const ModeView *mode)
{
    Text message = {0};

    mode->message(frame, true, &message);

    int rows = text_rows(&view->canvas, view->layout.message.width, text_string(&message));
    text_free(&message);
    if (rows <= MAX(view->longest_message, view->layout.message.height))
        return false;
    view->longest_message = rows;
    view->stale = true;
    return true;
}

void view_draw(View *view, const Session *session, int64_t now_ms)
{
    const ModeView *own = mode_views[session->mode];
    const ModeView *mode = own->screen ? own->screen(session) : own;
    Frame frame = view_arrange(view, session);
    Rect all = clear(view);

    if (!world_has_cells(session_world(session)) && mode->message &&
        outgrows_its_rows(view, &frame, mode))
        frame = view_arrange(view, session);
    if (view->layout.too_small) {
        char text[64];

        snprintf(text, sizeof text, "Window too small: karst needs %dx%d", LAYOUT_MIN_WIDTH,
                 LAYOUT_MIN_HEIGHT);
        draw_wrapped(&view->canvas, all, frame_ink(&frame, ROLE_WARNING),
                     all.width < 5 ? "!" : text);
        return;
    }
    view_follow(view, &frame, now_ms);
    draw_map_and_panel(view, &frame, mode, now_ms);
    if (view->layout.keys.height)
        draw_lines(&frame, mode);
    view->canvas.priority = PRIORITY_TEXT;
    dialogs_draw(&frame);
}

void view_draw_progress(View *view, int percent)
{
    Rect all = clear(view);
    int width = MIN(all.width, 40);
    Rect area = {(all.width - width) / 2, all.height / 2 - 1, width, 3};
    TextLine line = text_line(&view->canvas, area, 0);

    draw_textf(&line, theme_text(&view->theme, ROLE_TEXT), "Carving the cave  %d%%", percent);
    for (int x = 0; x < width; x++) {
        bool done = 100 * x < percent * width;

        canvas_put(&view->canvas, area.x + x, area.y + 1, done ? U'━' : U'─',
                   theme_text(&view->theme, done ? ROLE_ACCENT : ROLE_FAINT));
    }
    line = text_line(&view->canvas, area, 2);
    draw_textf(&line, theme_text(&view->theme, ROLE_MUTED), "%s quit",
               KEY_TEXT(&(Frame){.keymap = view_basic_keys(view)}, ACT_QUIT, 0));
}
