/* The line under the map: the timeline and its figures, the compass, or the editor's brushes. */
#include "view/frame.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "view/map/scene.h"
#include "view/words.h"
#include "world/line.h"

enum { STATE_WIDTH = 10, SHORTEST_TIMELINE = 8, BRUSH_WIDTH = 11 };

static const char *state_word(const Session *session)
{
    const Playback *playback = &session->playback;

    if (session_has_arrived(session))
        return "arrived";
    if (playback->paused)
        return "paused";
    if (!playback->measured)
        return playback->lane_count ? "preparing" : "stopped";
    if (playback->backwards)
        return "rewinding";
    if (!playback_is_finished(playback))
        return "searching";
    return session->player.trail.count ? "walking" : "done";
}

static int digits(uint64_t number)
{
    return snprintf(NULL, 0, "%" PRIu64, number);
}

/* Fixed for the whole search, so that nothing moves as the figures grow. */
static int figures_width(const Frame *frame)
{
    const Playback *playback = &frame->session->playback;
    int width = (int)strlen("expanded   walked 1234.5  cost ") + MAX(digits(playback->total), 4);
    Cost cost = playback->measured ? history_outcome(playback->lanes[0].history)->cost : 0;

    return width + MAX((int)strlen(COST_TEXT(session_world(frame->session), cost)), 7);
}

Rect status_timeline(const Frame *frame)
{
    Rect area = frame->layout->status;

    area.x += STATE_WIDTH;
    area.width -= STATE_WIDTH + figures_width(frame) + 2;
    if (area.width < SHORTEST_TIMELINE || frame->session->mode != MODE_PLAY)
        area.width = 0;
    return area;
}

static void draw_timeline(const Frame *frame, Rect bar)
{
    const Playback *playback = &frame->session->playback;
    const Theme *theme = frame->theme;
    int knob =
        playback->total ? (int)(playback->step * (uint64_t)(bar.width - 1) / playback->total) : 0;

    for (int x = 0; x < bar.width; x++) {
        Ink ink = frame_ink(frame, x == knob ? ROLE_OPEN : ROLE_FAINT);

        if (x < knob)
            ink.fg = theme->ramps[RAMP_WAVE][x * RAMP_LAST / bar.width];
        canvas_put(frame->canvas, bar.x + x, bar.y, x < knob ? U'━' : x == knob ? U'●' : U'─', ink);
    }
}

static void draw_figures(const Frame *frame, Line *line, bool brief)
{
    const Session *session = frame->session;
    const Playback *playback = &session->playback;
    const World *world = session_world(session);
    const History *history = playback->lanes[0].history;
    const Outcome *result = playback_result(playback, 0);
    Ink ink = frame_ink(frame, ROLE_MUTED);
    char text[WORDS_SIZE];
    int count_width = MAX(digits(playback->total), 4);

    if (!brief && result && session->player.trail.count && !session_has_arrived(session))
        draw_textf(line, ink, "to go %-*s  ", count_width + 3,
                   words_cost(world, session->player.route.remaining, count_width + 3, text));
    else if (!brief || !result)
        draw_textf(line, ink, "expanded %-*" PRIu64 "  ", count_width,
                   MIN(playback->step, history_outcome(history)->steps));
    if (!playback->settled)
        return;
    if (session->player.trail.count)
        draw_textf(line, ink, "walked %-6s  ", words_cost(world, session->player.cost, 6, text));
    else
        draw_textf(line, ink, "open %-*zu  ", brief ? 0 : 8,
                   search_open_count(history_search(history)));

    const Step *step = history_last_step(history);
    if (result)
        draw_text(
            line,
            ink_bold(frame_ink(frame, result->status == SEARCH_FOUND ? ROLE_ACCENT : ROLE_WARNING)),
            words_outcome(world, result, text));
    else if (step && !brief)
        draw_textf(line, ink, "f %s",
                   world_format_cost(world, step->events.items[0].visit.f,
                                     playback_is_legible(playback) ? 2 : 0, text));
}

static void draw_search_status(const Frame *frame, Line *line)
{
    const Session *session = frame->session;
    Rect bar = status_timeline(frame);
    bool notable = session->playback.paused || session_has_arrived(session);

    draw_text(line, notable ? ink_bold(frame_ink(frame, ROLE_ACCENT)) : frame_ink(frame, ROLE_TEXT),
              state_word(session));
    draw_timeline(frame, bar);
    line->x = bar.x + (bar.width ? bar.width + 2 : 0);
    if (session->playback.lane_count > 1 &&
        session->player.trail.count) /* the rest is in the titles */
        draw_textf(line, frame_ink(frame, ROLE_MUTED), "walked %s",
                   COST_TEXT(session_world(session), session->player.cost));
    else if (session->playback.lane_count > 1 && session->playback.measured)
        draw_textf(line, frame_ink(frame, ROLE_MUTED), "step %" PRIu64, session->playback.step);
    else if (session->playback.measured)
        draw_figures(frame, line, bar.width == 0);
}

static void draw_compass(const Frame *frame, Line *line)
{
    static const char *const names[3][3] = {{"north-west", "north", "north-east"},
                                            {"west", "here", "east"},
                                            {"south-west", "south", "south-east"}};
    const Session *session = frame->session;
    const World *world = session_world(session);
    Point at = grid_point(&world->grid, session->player.at);
    Point goal = grid_point(&world->grid, session->player.goal);
    Point way = words_bearing(goal.x - at.x, goal.y - at.y);
    Ink needle = ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_GOAL]));

    draw_text(line, needle, "   ");
    canvas_put(frame->canvas, line->x - 2, line->y, words_arrow(way.x, way.y), needle);
    draw_textf(line, frame_ink(frame, ROLE_TEXT), " goal %-10s", names[way.y + 1][way.x + 1]);
    draw_textf(line, frame_ink(frame, ROLE_MUTED), " %3d away   walked %s", line_steps(at, goal),
               COST_TEXT(world, session->player.cost));
    if (session->playback.paused)
        draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)), "   paused");
}

static void draw_route_cost(const Frame *frame, Line *line, PatchKind look, const char *who,
                            const char *cost)
{
    Patch patch = {(uint8_t)look, 0, 0};
    Ink ink = patch_ink(frame->theme, NULL, patch);

    if (line->x + 8 > line->end)
        return;
    line->x += 2;
    canvas_fill(frame->canvas, (Rect){line->x, line->y, 2, 1},
                frame->theme->filled ? ' ' : patch_glyph(patch), ink);
    line->x += 2;
    draw_textf(line, frame_ink(frame, ROLE_TEXT), " %s %s", who, cost);
}

static void draw_reckoning(const Frame *frame, Line *line)
{
    const Session *session = frame->session;
    const World *world = session_world(session);
    const Walker *rival = &session->expedition.rival;
    char text[DECIMAL_SIZE];
    Cost best;

    draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
              session_has_arrived(session) ? "arrived" : "gave up");
    draw_route_cost(frame, line, PATCH_POINTER, "you",
                    words_cost(world, session->player.cost, 6, text));
    draw_route_cost(frame, line, PATCH_RIVAL, "A* in the dark",
                    words_cost(world, rival->cost, 6, text));
    if (session_optimum(session, &best))
        draw_route_cost(frame, line, PATCH_PATH, "shortest", words_cost(world, best, 6, text));
    else if (session->best.state == QUERY_NO_PATH)
        draw_text(line, frame_ink(frame, ROLE_WARNING), "  no path");
}

/* The brushes that fit on the line: the page of them that holds the chosen one. */
typedef struct {
    uint8_t brushes[GLYPH_COUNT];
    int first, count;
} Palette;

static Palette palette_in_view(const Frame *frame)
{
    Palette palette = {0};
    int total = paint_brushes(&session_world(frame->session)->grid, palette.brushes);
    int per_page = MAX(frame->layout->status.width / BRUSH_WIDTH, 1);

    for (int i = 0; i < total; i++) {
        if (palette.brushes[i] == frame->session->editor.brush)
            palette.first = i - i % per_page;
    }
    palette.count = MIN(total - palette.first, per_page);
    return palette;
}

static void draw_brushes(const Frame *frame, Line line)
{
    const Theme *theme = frame->theme;
    const Terrain *kinds = session_world(frame->session)->grid.kinds;
    Palette palette = palette_in_view(frame);

    for (int i = 0; i < palette.count; i++) {
        uint8_t brush = palette.brushes[palette.first + i];
        Patch patch = {brush == GLYPH_WALL ? PATCH_ROCK : PATCH_FLOOR, 0, brush};
        Line slot = {line.canvas, line.x + i * BRUSH_WIDTH, line.y,
                     line.x + (i + 1) * BRUSH_WIDTH - 1};
        bool chosen = brush == frame->session->editor.brush;

        if (brush == BRUSH_PORTAL)
            draw_text(&slot, theme_on(theme, theme->roles[ROLE_PORTAL]), "o ");
        else
            draw_textf(&slot, patch_ink(theme, kinds, patch), "%c ", brush);
        draw_textf(&slot,
                   chosen ? ink_bold(theme_on(theme, theme->roles[ROLE_ACCENT]))
                          : frame_ink(frame, ROLE_MUTED),
                   " %s ", kinds[brush].name);
    }
}

uint8_t status_brush_at(const Frame *frame, int x)
{
    if (frame->session->mode != MODE_EDIT)
        return 0;

    Palette palette = palette_in_view(frame);
    int slot = (x - frame->layout->status.x) / BRUSH_WIDTH;
    return slot < palette.count ? palette.brushes[palette.first + slot] : 0;
}

void draw_status(const Frame *frame)
{
    Line line = text_line(frame->canvas, frame->layout->status, 0);

    if (frame->session->mode == MODE_EDIT)
        draw_brushes(frame, line);
    else if (session_is_dark(frame->session))
        draw_compass(frame, &line);
    else if (frame->session->mode == MODE_EXPLORE)
        draw_reckoning(frame, &line);
    else
        draw_search_status(frame, &line);
}
