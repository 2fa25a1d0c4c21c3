/* The line under the map: the timeline and its figures, the compass, or the editor's brushes. */
#include "tui/frame.h"

#include <inttypes.h>
#include <stdio.h>

#include "tui/words.h"
#include "world/line.h"

enum { STATE_WIDTH = 10, SHORTEST_TIMELINE = 8 };

static const char *state_word(const Game *game)
{
    const Playback *playback = &game->playback;

    if (game_has_arrived(game))
        return "arrived";
    if (playback->paused)
        return "paused";
    if (!playback->measured)
        return playback->lane_count ? "preparing" : "stopped";
    if (playback->backwards)
        return "rewinding";
    if (!playback_is_finished(playback))
        return "searching";
    return game->player.trail.count ? "walking" : "done";
}

static int digits(uint64_t number)
{
    return snprintf(NULL, 0, "%" PRIu64, number);
}

/* Fixed for the whole search, so that nothing moves as the figures grow. */
static int figures_width(const Frame *frame)
{
    const Playback *playback = &frame->game->playback;

    return (int)sizeof "expanded   walked 1234.5  cost 1234.56" - 1 +
           MAX(digits(playback->total), 4);
}

Rect status_timeline(const Frame *frame)
{
    Rect area = frame->layout->status;

    area.x += STATE_WIDTH;
    area.width -= STATE_WIDTH + figures_width(frame) + 2;
    if (area.width < SHORTEST_TIMELINE || frame->game->mode != MODE_PLAY)
        area.width = 0;
    return area;
}

static void draw_timeline(const Frame *frame, Rect bar)
{
    const Playback *playback = &frame->game->playback;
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
    const Game *game = frame->game;
    const Playback *playback = &game->playback;
    const World *world = game_world(game);
    const History *history = playback->lanes[0].history;
    const Outcome *result = playback_result(playback, 0);
    Ink ink = frame_ink(frame, ROLE_MUTED);
    char text[WORDS_SIZE];

    if (!brief || !result)
        prose_printf(line, ink, "expanded %-*" PRIu64 "  ", MAX(digits(playback->total), 4),
                     MIN(playback->step, history_outcome(history)->steps));
    if (!playback->settled)
        return;
    if (game->player.trail.count)
        prose_printf(line, ink, "walked %-6s  ", words_cost(world, game->player.cost, 6, text));
    else
        prose_printf(line, ink, "open %-*zu  ", brief ? 0 : 8,
                     search_open_count(history_search(history)));

    const Step *step = history_last_step(history);
    if (result)
        prose_write(
            line,
            ink_bold(frame_ink(frame, result->status == SEARCH_FOUND ? ROLE_ACCENT : ROLE_WARNING)),
            words_outcome(world, result, text));
    else if (step && !brief)
        prose_printf(line, ink, "f %s",
                     world_format_cost(world, step->events.items[0].visit.f,
                                       game->playback.paused ? 2 : 0, text));
}

static void draw_search_status(const Frame *frame, Line *line)
{
    const Game *game = frame->game;
    Rect bar = status_timeline(frame);
    bool notable = game->playback.paused || game_has_arrived(game);

    prose_write(line,
                notable ? ink_bold(frame_ink(frame, ROLE_ACCENT)) : frame_ink(frame, ROLE_TEXT),
                state_word(game));
    draw_timeline(frame, bar);
    line->x = bar.x + (bar.width ? bar.width + 2 : 0);
    if (game->playback.lane_count > 1) /* each has its own figures, above its pane */
        prose_printf(line, frame_ink(frame, ROLE_MUTED), "step %-*" PRIu64 "  walked %s",
                     digits(game->playback.total),
                     game->playback.measured ? game->playback.step : 0,
                     COST_TEXT(game_world(game), game->player.cost));
    else if (game->playback.measured)
        draw_figures(frame, line, bar.width == 0);
}

static void draw_compass(const Frame *frame, Line *line)
{
    static const char *const names[3][3] = {{"north-west", "north", "north-east"},
                                            {"west", "here", "east"},
                                            {"south-west", "south", "south-east"}};
    const Game *game = frame->game;
    const World *world = game_world(game);
    Point at = grid_point(&world->grid, game->player.at);
    Point goal = grid_point(&world->grid, game->player.goal);
    Point way = words_bearing(goal.x - at.x, goal.y - at.y);
    Ink needle = ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_GOAL]));

    prose_write(line, needle, "   ");
    canvas_put(frame->canvas, line->x - 2, line->y, words_arrow(way.x, way.y), needle);
    prose_printf(line, frame_ink(frame, ROLE_TEXT), " goal %-10s", names[way.y + 1][way.x + 1]);
    prose_printf(line, frame_ink(frame, ROLE_MUTED), " %3d away   walked %s", line_steps(at, goal),
                 COST_TEXT(world, game->player.cost));
    if (game->playback.paused)
        prose_write(line, ink_bold(frame_ink(frame, ROLE_ACCENT)), "   paused");
}

static void draw_route_cost(const Frame *frame, Line *line, Look look, const char *who,
                            const char *cost)
{
    Patch patch = {(uint8_t)look, 0, 0};
    Ink ink = look_ink(frame->theme, NULL, patch);

    if (line->x + 8 > line->end)
        return;
    line->x += 2;
    canvas_fill(frame->canvas, (Rect){line->x, line->y, 2, 1},
                frame->theme->filled ? ' ' : look_glyph(patch), ink);
    line->x += 2;
    prose_printf(line, frame_ink(frame, ROLE_TEXT), " %s %s", who, cost);
}

static void draw_reckoning(const Frame *frame, Line *line)
{
    const Game *game = frame->game;
    const World *world = game_world(game);
    const Walker *rival = &game->expedition.rival;
    char text[DECIMAL_SIZE];
    Cost best;

    prose_write(line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
                game_has_arrived(game) ? "arrived" : "gave up");
    draw_route_cost(frame, line, LOOK_TRAIL, "you", words_cost(world, game->player.cost, 6, text));
    draw_route_cost(frame, line, LOOK_RIVAL, "A* in the dark",
                    words_cost(world, rival->cost, 6, text));
    if (game_optimum(game, &best))
        draw_route_cost(frame, line, LOOK_PATH, "shortest", words_cost(world, best, 6, text));
    else if (game->best.state == QUERY_NO_PATH)
        prose_write(line, frame_ink(frame, ROLE_WARNING), "  no path");
}

/* Draws the brushes that fit, the chosen one among them. Returns the one at column `x`, or 0. */
static uint8_t lay_out_brushes(const Frame *frame, Line *line, int x)
{
    const Grid *grid = &game_world(frame->game)->grid;
    uint8_t brushes[GLYPH_COUNT];
    int count = paint_brushes(grid, brushes);
    int per_page = MAX((line->end - line->x) / 11, 1);
    int first = 0;
    uint8_t found = 0;

    for (int i = 0; i < count; i++) {
        if (brushes[i] == frame->game->editor.brush)
            first = i - i % per_page;
    }
    for (int i = first; i < MIN(count, first + per_page); i++) {
        uint8_t brush = brushes[i];
        Patch patch = {brush == GLYPH_WALL ? LOOK_ROCK : LOOK_FLOOR, 0, brush};
        Ink swatch = brush == BRUSH_PORTAL
                         ? theme_on(frame->theme, frame->theme->roles[ROLE_PORTAL])
                         : look_ink(frame->theme, grid->kinds, patch);
        Ink name = brush == frame->game->editor.brush
                       ? ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT]))
                       : frame_ink(frame, ROLE_MUTED);
        Line slot = {line->canvas, line->x, line->y, line->x + 10};

        found = x >= slot.x && x < slot.end ? brush : found;
        line->x += 11;
        if (x >= 0)
            continue;
        prose_printf(&slot, swatch, "%c ", brush == BRUSH_PORTAL ? 'o' : brush);
        prose_printf(&slot, name, " %s ", grid->kinds[brush].name);
    }
    return found;
}

uint8_t status_brush_at(const Frame *frame, int x)
{
    Line line = prose_line(frame->canvas, frame->layout->status, 0);

    return frame->game->mode == MODE_EDIT ? lay_out_brushes(frame, &line, x) : 0;
}

void draw_status(const Frame *frame)
{
    Line line = prose_line(frame->canvas, frame->layout->status, 0);

    if (frame->game->mode == MODE_EDIT)
        lay_out_brushes(frame, &line, -1);
    else if (game_is_dark(frame->game))
        draw_compass(frame, &line);
    else if (frame->game->mode == MODE_EXPLORE)
        draw_reckoning(frame, &line);
    else
        draw_search_status(frame, &line);
}
