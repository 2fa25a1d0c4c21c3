/* What stands on the map: portals, start, goal, the player and the cursor. */
#include "view/frame.h"

/* The characters that a marker takes, in a pane's coordinates. */
static Rect marker_box(const Camera *camera, Point spot)
{
    Point at = camera_to_pane(camera, spot);

    if (camera->zoom == ZOOM_NUMBERS)
        return (Rect){at.x, at.y + camera->spot.y / 4, 1 + (camera->spot.x > 7), 1};
    return (Rect){at.x, at.y, camera->spot.x, MAX(camera->spot.y / 2, 1)};
}

static void draw_marker(const Frame *frame, Rect pane, Node node, uint32_t glyph, Role role)
{
    const Camera *camera = frame->camera;
    Point spot = camera_spot_of(camera, session_world(frame->session), node);
    Ink ink = ink_bold(theme_on(frame->theme, frame->theme->roles[role]));
    Rect box = marker_box(camera, spot);

    if (!camera_shows(camera, spot))
        return;
    /* Two cells share a character in the overview, and this tells which of them is meant. */
    if (camera->zoom == ZOOM_OVERVIEW && (spot.y - camera->origin.y) % 2)
        ink.attributes |= ATTR_UNDERLINE;
    box.x += pane.x;
    box.y += pane.y;
    canvas_fill(frame->canvas, box, ' ', ink);
    canvas_put(frame->canvas, box.x + (box.width - 1) / 2, box.y + (box.height - 1) / 2, glyph,
               ink);
}

/* Something out of view is shown, plainly, at the nearest edge. */
static void draw_offstage(const Frame *frame, Rect pane, Node node, uint32_t glyph, Role role)
{
    const Camera *camera = frame->camera;
    Point spot = camera_spot_of(camera, session_world(frame->session), node);
    Point at = camera_to_pane(camera, spot);

    if (!camera_shows(camera, spot))
        canvas_put(frame->canvas, pane.x + CLAMP(at.x, 0, pane.width - 1),
                   pane.y + CLAMP(at.y, 0, pane.height - 1), glyph,
                   ink_bold(frame_ink(frame, role)));
}

/* Brackets where a spot has room for them; otherwise whatever is there, inverted. */
static void draw_cursor(const Frame *frame, Rect pane)
{
    const Camera *camera = frame->camera;
    const Session *session = frame->session;
    Point spot = camera_spot_of(camera, session_world(session), session->cursor);
    Point at = camera_to_pane(camera, spot);
    Ink ink = ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_POINTER]));

    if (!camera_shows(camera, spot))
        return;
    at = (Point){pane.x + at.x, pane.y + at.y};

    if (camera->zoom == ZOOM_NUMBERS) { /* in the gaps on either side of the card */
        Rect side = {at.x + camera->spot.x - 1, at.y, 1, camera->spot.y / 2 - 1};

        canvas_fill(frame->canvas, side, ']', ink);
        side.x = at.x - 1;
        canvas_fill(frame->canvas, side, '[', ink);
        return;
    }
    for (int row = 0; row < MAX(camera->spot.y / 2, 1); row++) {
        uint32_t under = canvas_cell(frame->canvas, at.x, at.y + row)->glyph;
        bool keep = under == '@' || under == 'S' || under == 'G';

        canvas_put(frame->canvas, at.x + camera->spot.x - 1, at.y + row, ']', ink);
        canvas_put(frame->canvas, at.x, at.y + row,
                   keep                 ? under
                   : camera->spot.x > 1 ? '['
                                        : '+',
                   ink);
    }
}

static void draw_landmarks(const Frame *frame, Rect pane, int lane)
{
    const Playback *playback = &frame->session->playback;

    for (size_t i = 0; playback->measured; i++) {
        Node place = search_landmark(history_search(playback->lanes[lane].history), i);

        if (place == NO_NODE)
            return;
        draw_marker(frame, pane, place, 'L', ROLE_RIVAL);
    }
}

static void draw_on_grid(const Frame *frame, Rect pane)
{
    const Session *session = frame->session;
    const Level *level = &session->stage.level;
    const Fog *fog = session_is_dark(session) ? session->player.fog : NULL;
    const Grid *grid = fog ? &fog->known.grid : &level->world.grid;

    for (int i = 0; i < 2 * PORTAL_COUNT; i++) {
        if (grid->portals[i / 2][i % 2] != NO_NODE)
            draw_marker(frame, pane, grid->portals[i / 2][i % 2], (uint32_t)('1' + i / 2),
                        ROLE_PORTAL);
    }
    draw_marker(frame, pane, level->start, 'S', ROLE_START);
    if (!fog || fog->seen[level->goal])
        draw_marker(frame, pane, level->goal, 'G', ROLE_GOAL);
    if (session->mode != MODE_EDIT)
        draw_marker(frame, pane, session->player.at, '@', ROLE_PLAYER);
    if (session->cursor != NO_NODE)
        draw_cursor(frame, pane);
}

void draw_markers(const Frame *frame, int lane)
{
    const Session *session = frame->session;
    Rect pane = frame->layout->panes[lane];

    if (!session_world(session)->is_graph) {
        draw_landmarks(frame, pane, lane);
        draw_on_grid(frame, pane);
    }
    if (!session_is_dark(session))
        draw_offstage(frame, pane, session->stage.level.goal, 'G', ROLE_GOAL);
    if (session->mode != MODE_EDIT)
        draw_offstage(frame, pane, session->player.at, '@', ROLE_PLAYER);
}
