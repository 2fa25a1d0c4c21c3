#include "view/modes/timeline.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "game/play/play.h"
#include "search/algorithm.h"
#include "view/modes/story.h"
#include "view/phrases.h"

enum { STATE_WIDTH = 10, SHORTEST_BAR = 8 };

static const char *state_word(const Play *play)
{
    const Playback *playback = &play->playback;

    if (walker_has_arrived(&play->walk.player))
        return "arrived";
    if (playback->paused)
        return "paused";
    if (!playback->measured)
        return playback->lane_count ? "preparing" : "stopped";
    if (playback->backwards)
        return "rewinding";
    if (!playback_is_finished(playback))
        return "searching";
    return play->walk.player.trail.count ? "walking" : "done";
}

static int count_width(const Playback *playback)
{
    return MAX(snprintf(NULL, 0, "%" PRIu64, playback->total), 4);
}

/* The bar's width is fixed for the whole search, so that nothing moves as the figures grow. */
static Rect bar_area(const Frame *frame)
{
    const Playback *playback = &play_state(frame->session)->playback;
    Cost cost = playback->measured ? history_outcome(playback->lanes[0].history)->cost : 0;
    int figures = (int)strlen("expanded   walked 1234.5  cost ") + count_width(playback) +
                  MAX((int)strlen(COST_TEXT(session_world(frame->session), cost)), 7);
    Rect area = frame->layout->status;

    area.x += STATE_WIDTH;
    area.width -= STATE_WIDTH + figures + 2;
    if (area.width < SHORTEST_BAR)
        area.width = 0;
    return area;
}

static void draw_bar(const Frame *frame, const Playback *playback, Rect bar)
{
    int now =
        playback->total ? (int)(playback->step * (uint64_t)(bar.width - 1) / playback->total) : 0;

    for (int x = 0; x < bar.width; x++) {
        Ink ink = frame_ink(frame, x == now ? ROLE_OPEN : ROLE_FAINT);

        if (x < now) /* a thin line in the darkest half of the ramp would not show */
            ink.fg = frame->theme->ramps[RAMP_WAVE][(bar.width + x) * RAMP_LAST / (2 * bar.width)];
        canvas_put(frame->canvas, bar.x + x, bar.y, x < now ? U'━' : x == now ? U'●' : U'─', ink);
    }
}

static void draw_outcome(const Frame *frame, TextLine *line, const Outcome *result)
{
    char text[PHRASE_SIZE];

    draw_text(
        line,
        ink_bold(frame_ink(frame, result->status == SEARCH_FOUND ? ROLE_ACCENT : ROLE_WARNING)),
        phrase_outcome(session_world(frame->session), result, text));
}

/* When two searches share a map, shows the colour of the cells that only this one has reached. */
static void draw_swatch(const Frame *frame, TextLine *line, PatchKind kind)
{
    Patch patch = patch_of_kind(kind);

    if (!frame->scene.second || line->x + 2 > line->end)
        return;
    canvas_put(frame->canvas, line->x, line->y, frame->theme->filled ? ' ' : patch_glyph(patch),
               patch_ink(frame->theme, NULL, patch));
    line->x += 2;
}

static void draw_both_counts(const Frame *frame, const Playback *playback, TextLine *line)
{
    draw_text(line, frame_ink(frame, ROLE_MUTED), "expanded ");
    for (int lane = 0; lane < LANE_MAX; lane++) {
        draw_swatch(frame, line, lane ? PATCH_SECOND_ONLY : PATCH_FIRST_ONLY);
        draw_textf(line, frame_ink(frame, ROLE_MUTED), "%-*" PRIu64 "%s", count_width(playback),
                   playback_expanded(playback, lane), lane ? "  " : " vs ");
    }
    if (playback_result(playback, 0))
        draw_outcome(frame, line, playback_result(playback, 0));
}

static void draw_path_count(const Frame *frame, TextLine *line, ShortestCount paths, int width)
{
    enum { MILLION = 1000000 };
    char text[DECIMAL_SIZE];

    if (paths.count >= MILLION)
        snprintf(text, sizeof text, "%" PRIu32 "M+", paths.count / MILLION);
    else
        snprintf(text, sizeof text, "%" PRIu32 "%s", paths.count, paths.at_least ? "+" : "");
    draw_textf(line, frame_ink(frame, ROLE_MUTED), "paths %-*s  ", width, text);
}

static void draw_figures(const Frame *frame, const Play *play, TextLine *line, bool brief)
{
    const Playback *playback = &play->playback;
    const Walker *player = &play->walk.player;
    const History *history = playback->lanes[0].history;
    const Outcome *result = playback_result(playback, 0);
    Ink ink = frame_ink(frame, ROLE_MUTED);
    int width = count_width(playback);
    bool workings = !frame->plain || story_gives_way_to_steps(frame);
    bool counts_steps = workings || playback->paused;
    bool bounded = playback->settled && search_bound(history_search(history)) != NO_COST;
    bool counts_paths = result && path_count_result(&play->path_count);
    char text[DECIMAL_SIZE];

    if (workings && !brief && result && player->trail.count && !walker_has_arrived(player))
        draw_textf(line, ink, "to go %-*s  ", width + 3,
                   phrase_cost(player->world, walker_remaining(player), width + 3, text));
    else if (counts_steps && (!brief || (!result && !player->trail.count)))
        draw_textf(line, ink, "expanded %-*" PRIu64 "  ", width, playback_expanded(playback, 0));
    else if (!counts_steps && !player->trail.count && !(brief && result) && !counts_paths)
        draw_textf(line, ink, "%*" PRIu64 " cells flooded  ", width,
                   playback_expanded(playback, 0));
    if (!playback->settled)
        return;
    if (player->trail.count)
        draw_textf(line, ink, "walked %-6s  ", phrase_cost(player->world, player->cost, 6, text));
    else if (counts_paths)
        draw_path_count(frame, line, shortest_count(path_count_result(&play->path_count)),
                        brief ? 0 : 7);
    else if (workings && !(brief && bounded))
        draw_textf(line, ink, "open %-*zu  ", brief ? 0 : 8,
                   search_open_count(history_search(history)));

    const Step *step = history_last_step(history);
    if (result)
        draw_outcome(frame, line, result);
    else if (bounded)
        draw_textf(line, frame_ink(frame, ROLE_TEXT), "bound %s",
                   phrase_cost(player->world, search_bound(history_search(history)), 6, text));
    else if (step && workings && !brief)
        draw_textf(line, ink, "%s %s", algorithm_info(playback->lanes[0].method.algorithm)->f_name,
                   world_format_cost(player->world, step->events.items[0].visit.f,
                                     playback_is_legible(playback) ? 2 : 0, text));
}

void timeline_draw(const Frame *frame, TextLine *line)
{
    const Play *play = play_state(frame->session);
    Rect bar = bar_area(frame);
    bool notable = play->playback.paused || walker_has_arrived(&play->walk.player);

    draw_text(line, notable ? ink_bold(frame_ink(frame, ROLE_ACCENT)) : frame_ink(frame, ROLE_TEXT),
              state_word(play));
    draw_bar(frame, &play->playback, bar);
    line->x = bar.x + (bar.width ? bar.width + 2 : 0);
    if (play->playback.measured && play->playback.lane_count > 1 &&
        !play->walk.player.trail.count && bar.width)
        draw_both_counts(frame, &play->playback, line);
    else if (play->playback.measured)
        draw_figures(frame, play, line, bar.width == 0);
}

Action timeline_mouse(const Frame *frame, Input input, Point pressed)
{
    Rect bar = bar_area(frame);

    if ((input.key != MOUSE_PRESS && input.key != MOUSE_DRAG) ||
        !rect_contains(bar, pressed.x, pressed.y))
        return NO_ACTION;
    return (Action){ACT_SEEK,
                    (CLAMP(input.x - bar.x, 0, bar.width - 1) * 1000 + bar.width - 2) /
                        (bar.width - 1),
                    NO_NODE};
}
