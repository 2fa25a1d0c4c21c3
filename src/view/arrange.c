#include "view/arrange.h"

#include "view/mode_view.h"

/* The least time between the camera's jumps after a search, since each repaints the whole pane. */
enum { JUMP_MS = 1500 };

/* In rows. */
enum {
    ENOUGH_FOR_GRAPH = 20,     /* a pane this tall can spare rows for text */
    ENOUGH_FOR_SCROLLING = 26, /* likewise, for a grid that does not fit it anyway */
    LEAST_FOR_MORE_TEXT = 20,  /* a window shorter than this never spares any */
    MOST_MESSAGE_ROWS = 2,
    MOST_GRAPH_MESSAGE_ROWS = 4,
};

static const Playback *playback_of(const Session *session)
{
    const ModeView *mode = mode_views[session->mode];

    return mode->playback ? mode->playback(session) : NULL;
}

static Point pane_size(const ScreenLayout *layout)
{
    return (Point){layout->panes[0].width, layout->panes[0].height};
}

/* What a mode needs of the window, before the level is taken into account. */
static LayoutNeeds least_needs(const View *view, const ModeView *mode, int panes)
{
    Point window = {view->canvas.width, view->canvas.height};
    bool wide = view->panel == PANEL_AUTO && window.x >= LAYOUT_WIDE && panes == 1;
    bool narrow = window.x < LAYOUT_USUAL_WIDTH;

    return (LayoutNeeds){.window = window,
                         .lines = mode->caption ? LINES_CAPTION : LINES_ALL,
                         .panes = panes,
                         .shape = {1, 1},
                         .panel = mode->panel && (wide || view->panel == PANEL_OPEN),
                         .message_rows = narrow ? MOST_MESSAGE_ROWS : 1};
}

void view_fit(const View *view, bool versus, Point fit[MODE_COUNT])
{
    for (Mode id = 0; id < MODE_COUNT; id++) {
        const ModeView *mode = mode_views[id];

        /* Any cave but one that is only watched may go on to be played, so it is sized for that. */
        LayoutNeeds needs =
            least_needs(view, mode->caption || mode->has_no_map ? mode : mode_views[MODE_PLAY],
                        1 + (versus && mode->playback));
        if (needs.window.x < LAYOUT_MIN_WIDTH || needs.window.y < LAYOUT_MIN_HEIGHT)
            needs.window = (Point){80, 24};

        ScreenLayout layout = layout_make(needs);
        fit[id] = (Point){pane_size(&layout).x, 2 * pane_size(&layout).y};
        if (mode->small_caves)
            fit[id] = (Point){fit[id].x / 2, fit[id].y / 2 - 1};
    }
}

/* The zoom to use until the player changes it. One asked for on the command line comes first. */
static int natural_rung(const View *view, const Session *session, const ScreenLayout *layout)
{
    const Settings *settings = session_settings(session);
    const ModeView *mode = mode_views[session->mode];
    const World *world = session_world(session);
    Point pane = pane_size(layout);

    if (settings_has(&session->document.request.settings, SETTING_ZOOM) &&
        !(view->framing.dark && settings->zoom == ZOOM_NUMBERS))
        return camera_best_rung(world, pane, &settings->zoom);

    /* Beside the table, which has its numbers, a graph is better seen whole than close up. */
    if (!world_has_cells(world) && layout->panel.height) {
        Camera close = {0};

        camera_set(&close, world, pane, RUNG_TILES);
        if (!camera_shows_all(&close))
            return RUNG_OVERVIEW;
    }

    /* The torch and the brush work close up, and only a search has numbers to show. */
    int rung = camera_best_rung(world, pane, NULL);
    if (view->framing.dark || mode->close_up || (!mode->playback && rung >= RUNG_NUMBERS))
        return camera_best_rung(world, pane, &(Zoom){ZOOM_TILES});

    /* A level that asks for no numbers may still be drawn as large as the window has room for. */
    bool no_numbers = settings_has(&session_level(session)->settings, SETTING_ZOOM) &&
                      settings->zoom != ZOOM_NUMBERS;
    if (settings_has(settings, SETTING_ZOOM) && (!no_numbers || !world_has_cells(world)))
        return camera_best_rung(world, pane, &settings->zoom);
    if (no_numbers && rung > RUNG_OVERVIEW)
        return camera_best_rung(world, pane, &(Zoom){ZOOM_TILES});

    /* Two searches can only be compared if both are seen whole. */
    return view->framing.lanes > 1 && rung == RUNG_OVERVIEW
               ? camera_best_rung(world, pane, &(Zoom){ZOOM_OVERVIEW})
               : rung;
}

/* How the level would sit in a layout, at the zoom that suits it. */
static Camera try_layout(const View *view, const Session *session, LayoutNeeds needs)
{
    ScreenLayout layout = layout_make(needs);
    Camera camera = {0};

    camera_set(&camera, session_world(session), pane_size(&layout),
               natural_rung(view, session, &layout));
    return camera;
}

/* Whether the map is about as well off in the layout for `needs` as in the one for `than`. */
static bool is_as_good(const View *view, const Session *session, LayoutNeeds needs,
                       LayoutNeeds than)
{
    const Settings *level = &session_level(session)->settings;
    Camera tried = try_layout(view, session, needs);
    Camera other = try_layout(view, session, than);

    if (!world_has_cells(session_world(session)))
        return tried.pane.y >= MIN(other.pane.y, ENOUGH_FOR_GRAPH);

    bool keeps_zoom = tried.zoom == other.zoom ||
                      (settings_has(level, SETTING_ZOOM) && tried.zoom >= level->zoom);
    bool keeps_detail = tried.shrink <= other.shrink + other.shrink / 2;
    bool shows_enough =
        camera_shows_all(&other) ? camera_shows_all(&tried) : tried.pane.y >= ENOUGH_FOR_SCROLLING;
    return keeps_zoom && keeps_detail && shows_enough;
}

/*
 * Gives the message more rows while that costs the map nothing. A graph always gets them, and
 * as many as its longest message so far has needed.
 */
static LayoutNeeds add_message_rows(const View *view, const Session *session, LayoutNeeds needs)
{
    bool graph = !world_has_cells(session_world(session));
    int most = graph ? CLAMP(view->longest_message, MOST_MESSAGE_ROWS, MOST_GRAPH_MESSAGE_ROWS)
                     : MOST_MESSAGE_ROWS;

    while (needs.message_rows < most && needs.window.y >= LEAST_FOR_MORE_TEXT) {
        LayoutNeeds more = needs;

        more.message_rows++;
        if (!graph && !is_as_good(view, session, more, needs))
            break;
        needs = more;
    }
    return needs;
}

static ScreenLayout choose_layout(const View *view, const Session *session)
{
    const ModeView *mode = mode_views[session->mode];
    const World *world = session_world(session);
    bool graph = !world_has_cells(world);
    LayoutNeeds needs = least_needs(view, mode, view->framing.lanes);

    if (mode->has_no_map)
        return layout_make(needs);
    needs.lines = session->launch->screensaver ? LINES_NONE : needs.lines;
    needs.panel_width = mode->panel_width ? mode->panel_width(session) : 0;
    needs.shape = graph ? (Point){2, 1} : (Point){world->grid.width, world->grid.height};
    if (mode->note)
        needs.note_rows = text_rows(&view->canvas, MAX(needs.window.x, LAYOUT_MIN_WIDTH) - 2,
                                    mode->note(session));
    if (needs.note_rows)
        needs.message_rows = 0;

    /* Two searches share one map rather than have a blurred one each. */
    LayoutNeeds other = needs;
    other.panes = 1;
    if (try_layout(view, session, other).shrink < try_layout(view, session, needs).shrink)
        needs = other;

    /* Unless the player has opened it, the panel is shown only if it costs the map nothing. */
    other = needs;
    other.panel = false;
    if (view->panel == PANEL_AUTO && !is_as_good(view, session, needs, other))
        needs = other;
    return layout_make(add_message_rows(view, session, needs));
}

Scene view_scene(View *view, const Session *session, int pane)
{
    const Playback *playback = playback_of(session);
    Scene scene = scene_of(session_level(session));

    scene.revision = &session->revision;
    scene.arrows = view->arrows;
    if (playback)
        scene_add_search(&scene, playback, pane, session_settings(session)->shade);
    if (playback && scene.search && playback->lane_count > 1 && view->layout.pane_count == 1)
        scene_add_second_search(&scene, playback);
    mode_views[session->mode]->scene(session, pane, &scene);
    if (!scene.hides_way_to_cursor && scene_visit(&scene, scene.cursor).state != VISIT_UNSEEN &&
        search_path_to(scene.search, scene.cursor, &view->inspected))
        scene_add_found_path(&scene, scene.search, &view->inspected, 0, PATCH_POINTER);
    return scene;
}

/* Whether the camera should keep up with the search rather than with the player. */
static bool search_leads(const Frame *frame)
{
    const Playback *playback = playback_of(frame->session);
    const Scene *scene = &frame->scene;

    return playback && playback->lane_count && !playback_is_finished(playback) &&
           scene->cursor == NO_NODE &&
           (scene->player == scene->level->start || scene->player == NO_NODE);
}

static Node focus_of(const Frame *frame)
{
    const Scene *scene = &frame->scene;
    Node latest =
        search_leads(frame) && scene->history ? history_recent(scene->history, 0) : NO_NODE;

    if (latest != NO_NODE)
        return latest;
    if (scene->follows_marker)
        return scene->markers[0].at;
    return scene->cursor != NO_NODE   ? scene->cursor
           : scene->player != NO_NODE ? scene->player
                                      : scene->level->start;
}

void view_centre(View *view, const Frame *frame)
{
    camera_centre(&view->camera,
                  camera_spot_of(&view->camera, scene_world(&frame->scene), focus_of(frame)));
    view->kept_revision = 0;
}

static void follow_torch(View *view, const Scene *scene)
{
    Camera *camera = &view->camera;
    Point reach = fog_reach_ahead(scene->fog);

    if (camera_look_ahead(camera, camera_spot_of(camera, scene_world(scene), scene->player),
                          scene->fog->heading,
                          (Point){reach.x / camera->shrink, reach.y / camera->shrink}))
        view->kept_revision = 0;
}

void view_follow(View *view, const Frame *frame, int64_t now_ms)
{
    const Playback *playback = playback_of(frame->session);

    view->camera_held &= frame->scene.player == view->held_player;
    if (view->camera_held)
        return;
    if (search_leads(frame)) {
        bool too_soon = !playback->paused && now_ms - view->jumped_ms < JUMP_MS;

        if (!playback->settled || too_soon)
            return;
    }
    if (frame->scene.fog) {
        follow_torch(view, &frame->scene);
    } else if (camera_is_losing(
                   &view->camera,
                   camera_spot_of(&view->camera, scene_world(&frame->scene), focus_of(frame)))) {
        view_centre(view, frame);
        view->jumped_ms = now_ms;
    }
}

/* Lessons, graphs and comparisons are there to show the workings. A cave shows them when asked. */
static bool is_plain(const View *view, const Session *session)
{
    return mode_views[session->mode]->can_be_plain && view->panel != PANEL_OPEN &&
           world_has_cells(session_world(session)) && !session_level(session)->notes.count &&
           session->document.loaded.origin != ORIGIN_BUNDLED &&
           !settings_has(session_settings(session), SETTING_VERSUS);
}

static Frame make_frame(View *view, const Session *session)
{
    const ModeView *mode = mode_views[session->mode];

    return (Frame){
        .session = session,
        .theme = &view->theme,
        .canvas = &view->canvas,
        .layout = &view->layout,
        .keymap = {mode->first_keys ? mode->first_keys(session) : NULL, mode->keys,
                   &view->own_keys},
        .pane = {&view->theme, &view->canvas, view->layout.panes[0], &view->camera,
                 &view->backdrop},
        .scene = view_scene(view, session, 0),
        .prefers_pseudocode = view->prefers_pseudocode,
        .plain = is_plain(view, session),
    };
}

/* A light theme that was only picked to suit the terminal would turn the dark into a white fog. */
static void suit_theme(View *view, bool dark)
{
    bool darkens = dark && !view->theme_chosen && view->usual_theme == THEME_LIGHT;
    ThemeId id = darkens ? THEME_DARK : view->usual_theme;

    if (id != view->theme.id) {
        theme_init(&view->theme, id, view->depth);
        view->kept_revision = 0;
    }
}

Frame view_arrange(View *view, const Session *session)
{
    const Playback *playback = playback_of(session);
    Frame frame = make_frame(view, session);
    Framing was = view->framing;
    Framing now = {session->visits.count, session->mode,
                   playback ? MAX(playback->lane_count, 1) : 1, session_world(session)->rules.costs,
                   frame.scene.fog != NULL};
    bool new_scene = now.level != was.level || now.mode != was.mode || now.dark != was.dark;

    suit_theme(view, now.dark);
    if (view->stale || new_scene || now.lanes != was.lanes || now.costs != was.costs) {
        view->framing = now;
        view->stale = view->camera_held = false;
        view->zoom_chosen &= !new_scene;
        view->longest_message = new_scene ? 0 : view->longest_message;
        view->layout = choose_layout(view, session);
        camera_set(&view->camera, session_world(session), pane_size(&view->layout),
                   view->zoom_chosen ? view->camera.rung
                                     : natural_rung(view, session, &view->layout));
        frame = make_frame(view, session);
        view_centre(view, &frame);
    }
    return frame;
}
