/* Choosing the layout and the zoom to suit the window and the level. */
#include "view/view.h"

static Point pane_size(const Layout *layout)
{
    return (Point){layout->panes[0].width, layout->panes[0].height};
}

static Needs least_needs(const View *view, Mode mode, int panes)
{
    Point window = {view->canvas.width, view->canvas.height};
    bool wide = view->panel == PANEL_AUTO && window.x >= LAYOUT_WIDE && panes == 1;

    return (Needs){.window = window,
                   .mode = mode,
                   .panes = panes,
                   .shape = {1, 1},
                   .panel = mode == MODE_PLAY && (wide || view->panel == PANEL_OPEN),
                   .story_rows = 1};
}

void view_fit(const View *view, bool versus, Point fit[MODE_COUNT])
{
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        bool searched = mode == MODE_PLAY || mode == MODE_WATCH;
        Needs needs =
            least_needs(view, mode == MODE_WATCH ? mode : MODE_PLAY, 1 + (versus && searched));

        if (needs.window.x < LAYOUT_MIN_WIDTH || needs.window.y < LAYOUT_MIN_HEIGHT)
            needs.window = (Point){80, 24};

        Layout layout = layout_make(needs);
        Point pane = pane_size(&layout);
        fit[mode] = (Point){pane.x, 2 * pane.y};
    }
}

static int natural_rung(const Session *session, const Layout *layout)
{
    const Settings *settings = &session->stage.settings;
    const Zoom tiles = ZOOM_TILES;
    const Zoom overview = ZOOM_OVERVIEW;
    const World *world = session_world(session);
    Point pane = pane_size(layout);

    if (settings_has(&session->request.settings, SETTING_ZOOM))
        return camera_best_rung(world, pane, &settings->zoom);

    /* The torch and the brush work close up, and neither has numbers to show. */
    int rung = camera_best_rung(world, pane, NULL);
    if (session_is_dark(session) || session->mode == MODE_EDIT ||
        (session->mode == MODE_EXPLORE && rung >= RUNG_NUMBERS))
        return camera_best_rung(world, pane, &tiles);

    /* A level that asks for no numbers may still be drawn as large as the window has room for. */
    bool plain = settings_has(settings, SETTING_ZOOM) && settings->zoom != ZOOM_NUMBERS;
    if (settings_has(settings, SETTING_ZOOM) && (!plain || world->is_graph))
        return camera_best_rung(world, pane, &settings->zoom);
    if (plain && rung > RUNG_OVERVIEW)
        return camera_best_rung(world, pane, &tiles);

    /* Two searches can only be compared if both are seen whole. */
    return layout->pane_count > 1 && rung == RUNG_OVERVIEW
               ? camera_best_rung(world, pane, &overview)
               : rung;
}

/* How the level would sit in a layout, at the zoom that suits it. */
static Camera try_layout(const Session *session, Needs needs)
{
    Layout layout = layout_make(needs);
    Camera camera = {0};

    camera_set(&camera, session_world(session), pane_size(&layout), natural_rung(session, &layout));
    return camera;
}

static bool is_as_good(const Session *session, Needs needs, Needs than)
{
    Camera a = try_layout(session, needs);
    Camera b = try_layout(session, than);
    bool whole = b.span.x == b.size.x && b.span.y == b.size.y;

    if (session_world(session)->is_graph)
        return a.pane.y >= MIN(b.pane.y, 20);
    return (a.zoom == b.zoom || (settings_has(&session->stage.level.settings, SETTING_ZOOM) &&
                                 a.zoom >= session->stage.level.settings.zoom)) &&
           a.shrink <= b.shrink + b.shrink / 2 &&
           (whole ? a.span.x == a.size.x && a.span.y == a.size.y : a.pane.y >= 26);
}

static Layout choose_layout(const View *view, const Session *session)
{
    const World *world = session_world(session);
    Needs needs = least_needs(view, session->mode, view->framing.panes);
    Needs other;

    needs.shape = world->is_graph ? (Point){2, 1} : (Point){world->grid.width, world->grid.height};
    if (session->mode == MODE_PLAY)
        needs.note_rows = text_rows(&view->canvas, MAX(needs.window.x, LAYOUT_MIN_WIDTH) - 2,
                                    text_string(&session->stage.level.notes));
    needs.story_rows = !needs.note_rows;

    /* The panel and extra rows for words are had only where they cost the map nothing. */
    other = needs;
    other.panel = false;
    if (view->panel == PANEL_AUTO && !is_as_good(session, needs, other))
        needs = other;
    for (other = needs; other.story_rows < 2 && needs.window.y >= 20; needs = other) {
        other.story_rows++;
        if (!is_as_good(session, other, needs) && !(world->is_graph && other.story_rows == 1))
            break;
    }
    return layout_make(needs);
}

Frame view_arrange(View *view, const Session *session)
{
    Framing was = view->framing;
    Framing now = {session->opened, session->mode, MAX(session->playback.lane_count, 1),
                   session_world(session)->rules.costs, session_is_dark(session)};
    bool new_scene = now.opened != was.opened || now.mode != was.mode || now.dark != was.dark;

    if (view->stale || new_scene || now.panes != was.panes || now.costs != was.costs) {
        view->framing = now;
        view->stale = view->camera_held = false;
        view->held_revision = 0;
        view->zoom_chosen &= !new_scene;
        view->layout = choose_layout(view, session);
        camera_set(&view->camera, session_world(session), pane_size(&view->layout),
                   view->zoom_chosen ? view->camera.rung : natural_rung(session, &view->layout));
        view_centre(view, session);
    }
    return (Frame){session,         &view->theme,  &view->layout, &view->camera,
                   &view->backdrop, &view->canvas, view->arrows};
}
