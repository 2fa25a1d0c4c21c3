#include "view/header.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "formats/bundled.h"

static Ink bar_ink(const Frame *frame, Role role)
{
    Ink ink = frame_ink(frame, role);

    ink.bg = frame->theme->roles[ROLE_BAR];
    return ink;
}

const char *header_level_name(const Session *session, char out[WORDS_SIZE])
{
    const Document *document = &session->document;

    if (document->was_in_editor && document->path.count)
        return document->path.items;
    if (session_is_generated(session)) {
        snprintf(out, WORDS_SIZE, "seed %" PRIu64, document->request.recipe.seed);
        return out;
    }
    if (session_level(session)->name.count)
        return session_level(session)->name.items;
    return document->loaded.origin == ORIGIN_FILE || document->loaded.origin == ORIGIN_BUNDLED
               ? document->request.level
               : "Untitled";
}

void header_draw_if_room(Line *line, Ink ink, const char *text)
{
    if (line->x + text_columns(line->canvas, text) <= line->end)
        draw_text(line, ink, text);
}

/* The most useful first, since the rest may find no room. */
static void draw_details(const Frame *frame, Line *line)
{
    const Session *session = frame->session;
    const Document *document = &session->document;
    const World *world = session_world(session);
    const char *words =
        session_is_generated(session) ? request_seed_text(&document->request) : NULL;
    Ink ink = bar_ink(frame, ROLE_MUTED);
    char text[WORDS_SIZE], value[SETTING_VALUE_SIZE];

    snprintf(text, sizeof text, "  %s", words ? words : "");
    header_draw_if_room(line, bar_ink(frame, ROLE_TEXT), words ? text : "");

    if (document->loaded.origin == ORIGIN_BUNDLED)
        snprintf(text, sizeof text, "  %d/%d", document->loaded.bundled + 1, bundled_count);
    else if (!world_has_cells(world))
        snprintf(text, sizeof text, "  %zu nodes", world_size(world));
    else if (session_is_generated(session))
        snprintf(text, sizeof text, "  %s %dx%d", style_names[document->request.recipe.style],
                 world->grid.width, world->grid.height);
    else
        snprintf(text, sizeof text, "  %dx%d", world->grid.width, world->grid.height);
    header_draw_if_room(line, ink, text);

    for (Setting rule = SETTING_MOVES; rule <= SETTING_COSTS; rule++) {
        snprintf(text, sizeof text, "  %s %s", setting_names[rule],
                 settings_format(session_settings(session), rule, value));
        if (strcmp(value, setting_choices(rule)[0]) != 0)
            header_draw_if_room(line, ink, text);
    }
}

void header_draw(const Frame *frame, const Heading *heading)
{
    Line line = text_line(frame->canvas, frame->layout->header, 0);
    bool unsaved = session_has_unsaved_work(frame->session);
    char name[WORDS_SIZE];
    char verdict[WORDS_SIZE] = "";

    if (heading->verdict)
        snprintf(verdict, sizeof verdict, "  %s", heading->verdict);
    canvas_fill(frame->canvas, frame->layout->header, ' ', bar_ink(frame, ROLE_TEXT));
    draw_text(&line, ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT])), " karst ");
    line.x++;

    /* The name gives way to the right-hand side only as far as the longest seed allows. */
    int right = line.end - 1 - text_columns(frame->canvas, heading->what) -
                text_columns(frame->canvas, verdict);
    int name_end = right - 2 - (unsaved ? (int)strlen("  unsaved") : 0);
    Line left = {frame->canvas, line.x, line.y, MIN(MAX(name_end, line.x + 25), line.end)};
    draw_text(&left, ink_bold(bar_ink(frame, ROLE_TEXT)),
              heading->name ? heading->name : header_level_name(frame->session, name));
    left.end = line.end;
    header_draw_if_room(&left, bar_ink(frame, ROLE_WARNING), unsaved ? "  unsaved" : "");
    left.end = right - 2;
    if (!heading->name)
        draw_details(frame, &left);

    line.x = MAX(right, left.x + 2);
    line.end -= text_columns(frame->canvas, verdict);
    header_draw_if_room(&line, bar_ink(frame, ROLE_TEXT), heading->what);
    line.end = frame->layout->header.width;
    header_draw_if_room(&line, bar_ink(frame, heading->warns ? ROLE_WARNING : ROLE_GOOD), verdict);
}

void header_draw_title(const Frame *frame, const Playback *playback, int lane)
{
    const char *caveat = playback->lanes[lane].caveat;
    const char *promise = words_promise(playback, lane);
    const Outcome *result = playback_result(playback, lane);
    Rect area = frame->layout->titles[lane];
    char text[WORDS_SIZE];

    /* Level with the map's edge, as far as there is room. */
    int indent =
        CLAMP(frame->pane.camera->margin.x, 1, MAX(area.width - (area.height > 1 ? 38 : 71), 1));
    area.x += indent;
    area.width -= indent;

    Line line = text_line(frame->canvas, area, 0);
    draw_text(
        &line, ink_bold(frame_ink(frame, ROLE_TEXT)),
        words_method(&playback->lanes[lane], playback->lanes[!lane].method.ties != TIES_H, text));
    if (promise && (caveat || line.x + 2 + text_columns(frame->canvas, promise) <= line.end))
        draw_textf(&line, frame_ink(frame, caveat ? ROLE_WARNING : ROLE_GOOD), "  %s", promise);
    if (!playback->measured)
        return;

    line.x += 3;
    if (area.height > 1)
        line = text_line(frame->canvas, area, 1);
    draw_textf(&line, frame_ink(frame, ROLE_MUTED), "expanded %" PRIu64 "  ",
               playback_expanded(playback, lane));
    if (result)
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
                  words_outcome(session_world(frame->session), result, text));
}
