/* The lines that say what is on show: the header, the titles of two panes, and watch's caption. */
#include "view/frame.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "formats/bundled.h"
#include "game/keep.h"
#include "view/words.h"

static Ink bar_ink(const Frame *frame, Role role)
{
    Ink ink = frame_ink(frame, role);

    ink.bg = frame->theme->roles[ROLE_BAR];
    return ink;
}

static const char *level_name(const Session *session, char out[WORDS_SIZE])
{
    const LoadedLevel *stage = &session->stage;

    if (session->editor.in_earnest && session->editor.target.count)
        return session->editor.target.items;
    if (stage->origin == ORIGIN_GENERATED) {
        snprintf(out, WORDS_SIZE, "seed %" PRIu64, session->request.recipe.seed);
        return out;
    }
    if (stage->level.name.count)
        return stage->level.name.items;
    return stage->origin == ORIGIN_FILE || stage->origin == ORIGIN_BUNDLED ? session->request.level
                                                                           : "Untitled";
}

static void write_if_room(Line *line, Ink ink, const char *text)
{
    if (line->x + text_columns(line->canvas, text) <= line->end)
        draw_text(line, ink, text);
}

/* The most telling first, since the rest may find no room. */
static void write_details(const Frame *frame, Line *line)
{
    const Session *session = frame->session;
    const LoadedLevel *stage = &session->stage;
    const World *world = session_world(session);
    const char *words =
        stage->origin == ORIGIN_GENERATED ? request_seed_text(&session->request) : NULL;
    Ink ink = bar_ink(frame, ROLE_MUTED);
    char text[WORDS_SIZE], value[SETTING_VALUE_SIZE];

    if (session->mode != MODE_EDIT && keep_is_needed(session))
        write_if_room(line, bar_ink(frame, ROLE_WARNING), "  unsaved");
    snprintf(text, sizeof text, "  %s", words ? words : "");
    write_if_room(line, bar_ink(frame, ROLE_TEXT), words ? text : "");

    if (stage->origin == ORIGIN_BUNDLED)
        snprintf(text, sizeof text, "  %d/%d", stage->bundled + 1, bundled_count);
    else if (world->is_graph)
        snprintf(text, sizeof text, "  %zu nodes", world_size(world));
    else if (stage->origin == ORIGIN_GENERATED)
        snprintf(text, sizeof text, "  %s %dx%d", style_names[session->request.recipe.style],
                 world->grid.width, world->grid.height);
    else
        snprintf(text, sizeof text, "  %dx%d", world->grid.width, world->grid.height);
    write_if_room(line, ink, text);

    for (Setting rule = SETTING_MOVES; rule <= SETTING_COSTS; rule++) {
        snprintf(text, sizeof text, "  %s %s", setting_names[rule],
                 settings_format(&stage->settings, rule, value));
        if (strcmp(value, setting_choices(rule)[0]) != 0)
            write_if_room(line, ink, text);
    }
}

static const char *promise(const Playback *playback, int lane)
{
    const Outcome *result = playback_result(playback, lane);

    if (result && result->status != SEARCH_FOUND)
        return "";
    return playback->lanes[lane].doubt ? "  ! may be longer" : "  ✓ shortest";
}

void draw_header(const Frame *frame)
{
    const Session *session = frame->session;
    const Lane *lane = &session->playback.lanes[0];
    Line line = text_line(frame->canvas, frame->layout->header, 0);
    char name[WORDS_SIZE], method[WORDS_SIZE];
    const char *what = "";
    const char *verdict = "";
    bool warn = false;

    if (session->mode == MODE_EDIT) {
        what = "editing";
        warn = !journal_is_saved(&session->editor.journal);
        verdict = warn ? "  unsaved" : "";
    } else if (session->mode == MODE_EXPLORE) {
        what = session->launch.daily && session->opened == 1 ? "daily cave" : "in the dark";
        warn = session->expedition.helped;
        verdict = warn ? "  with help" : "  unaided";
    } else if (session->playback.lane_count == 1) {
        what = words_method(lane, false, method);
        warn = lane->doubt != NULL;
        verdict = promise(&session->playback, 0);
    }

    canvas_fill(frame->canvas, frame->layout->header, ' ', bar_ink(frame, ROLE_TEXT));
    draw_text(&line, ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT])), " karst ");
    line.x++;

    /* The name gives way to the right-hand side only as far as the longest seed allows. */
    int right =
        line.end - 1 - text_columns(frame->canvas, what) - text_columns(frame->canvas, verdict);
    Line left = {frame->canvas, line.x, line.y, MIN(MAX(right - 2, line.x + 25), line.end)};
    draw_text(&left, ink_bold(bar_ink(frame, ROLE_TEXT)), level_name(session, name));
    left.end = right - 2;
    write_details(frame, &left);

    line.x = MAX(right, left.x + 2);
    line.end -= text_columns(frame->canvas, verdict);
    write_if_room(&line, bar_ink(frame, ROLE_TEXT), what);
    line.end = frame->layout->header.width;
    write_if_room(&line, bar_ink(frame, warn ? ROLE_WARNING : ROLE_GOOD), verdict);
}

void draw_title(const Frame *frame, int lane)
{
    const Playback *playback = &frame->session->playback;
    const World *world = session_world(frame->session);
    const Lane *shown = &playback->lanes[lane];
    const Outcome *result = playback_result(playback, lane);
    Rect area = frame->layout->titles[lane];
    char text[WORDS_SIZE];

    /* Level with the map's edge, as far as there is room. */
    int indent =
        CLAMP(frame->camera->margin.x, 1, MAX(area.width - (area.height > 1 ? 38 : 71), 1));
    area.x += indent;
    area.width -= indent;

    Line line = text_line(frame->canvas, area, 0);
    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)),
              words_method(shown, playback->lanes[!lane].method.ties != TIES_H, text));
    if (line.x + text_columns(frame->canvas, promise(playback, lane)) <= line.end || shown->doubt)
        draw_text(&line, frame_ink(frame, shown->doubt ? ROLE_WARNING : ROLE_GOOD),
                  promise(playback, lane));
    if (!playback->measured)
        return;

    line.x += 3;
    if (area.height > 1)
        line = text_line(frame->canvas, area, 1);
    draw_textf(&line, frame_ink(frame, ROLE_MUTED), "expanded %" PRIu64 "  ",
               MIN(playback->step, history_outcome(shown->history)->steps));
    if (result)
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
                  words_outcome(world, result, text));
}

void draw_caption(const Frame *frame)
{
    static const char offer[] = "Enter play  ? help";
    const Session *session = frame->session;
    const Outcome *result = playback_result(&session->playback, 0);
    Line line = text_line(frame->canvas, frame->layout->keys, 0);
    Ink quiet = frame_ink(frame, ROLE_MUTED);
    char text[WORDS_SIZE];

    draw_text(&line, quiet, level_name(session, text));
    if (session->playback.paused)
        draw_text(&line, frame_ink(frame, ROLE_ACCENT), "  paused");
    if (session->playback.lane_count)
        draw_textf(&line, quiet, "  %s", words_method(&session->playback.lanes[0], false, text));
    if (result)
        draw_textf(&line, quiet, "  %s", words_outcome(session_world(session), result, text));
    if (session_has_arrived(session))
        draw_text(&line, quiet, "  arrived");
    if (*session->notice.message)
        draw_textf(&line, frame_ink(frame, ROLE_TEXT), "  %s", session->notice.message);

    line.x = MAX(line.x + 2, line.end - (int)sizeof offer + 1);
    write_if_room(&line, frame_ink(frame, ROLE_FAINT), offer);
}
