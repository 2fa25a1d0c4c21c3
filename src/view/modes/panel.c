#include "view/modes/panel.h"

#include <stdio.h>

#include "game/play/play.h"
#include "search/algorithm.h"
#include "view/map/legend.h"
#include "view/words.h"

enum { MOST_ROWS = 24, NUMBER_WIDTH = 5, LEGEND_ROWS = 8, GLOSSARY_ROWS = 5 };

static Rect rows_from(Rect area, int row)
{
    return (Rect){area.x, area.y + row, area.width, area.height - row};
}

static void draw_heading(const Frame *frame, Rect area, const char *heading, const char *aside)
{
    Line line = text_line(frame->canvas, area, 0);

    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), heading);
    draw_text(&line, frame_ink(frame, ROLE_MUTED), aside);
}

static void draw_row(const Frame *frame, Line line, Ink ink, const char *const cells[5])
{
    int name_width = (line.end - line.x - 3 * (NUMBER_WIDTH + 1) - 2) / 2;
    int end = line.end;

    canvas_fill(frame->canvas, (Rect){line.x, line.y, end - line.x, 1}, ' ', ink);
    line.end = line.x + name_width;
    draw_text(&line, ink, cells[0]);
    line.x = line.end;
    line.end = end;
    draw_textf(&line, ink, " %*s %*s %*s  ", NUMBER_WIDTH, cells[1], NUMBER_WIDTH, cells[2],
               NUMBER_WIDTH, cells[3]);
    draw_text(&line, ink, cells[4]);
}

/* The same for the whole table, so that the points line up. */
static int decimals_for(const World *world, const Visit *visits, size_t count)
{
    Cost largest = 0;
    bool whole = true;

    for (const Visit *visit = visits; visit < visits + count; visit++) {
        largest = MAX(largest, MAX(visit->g, visit->f));
        whole &= visit->g % world->unit == 0 && visit->h % world->unit == 0;
    }
    return whole || largest >= 999 * world->unit ? 0 : largest >= 99 * world->unit ? 1 : 2;
}

static const char *column_text(const World *world, Cost cost, int decimals, char out[DECIMAL_SIZE])
{
    if (snprintf(out, DECIMAL_SIZE, "%.*f", decimals, (double)cost / (double)world->unit) <=
        NUMBER_WIDTH)
        return out;
    return words_cost(world, cost, NUMBER_WIDTH, out);
}

static void draw_open_list(const Frame *frame, Rect area)
{
    const Playback *playback = &play_state(frame->session)->playback;
    const World *world = session_world(frame->session);
    Visit head[MOST_ROWS];
    size_t count = 0;
    int lane = playback_lead(playback);

    draw_heading(frame, area, "Open list",
                 playback->lane_count == 1 ? "  the top one is next"
                 : lane                    ? "  of the second search"
                                           : "  of the first search");
    draw_row(frame, text_line(frame->canvas, area, 1), frame_ink(frame, ROLE_MUTED),
             (const char *const[]){"node", "g", "h", "f", "from"});
    if (playback->settled)
        count = search_open_head(history_search(playback->lanes[lane].history), head,
                                 (size_t)CLAMP(area.height - 2, 0, MOST_ROWS));

    int decimals = decimals_for(world, head, count);
    for (size_t i = 0; i < count; i++) {
        char g[DECIMAL_SIZE], h[DECIMAL_SIZE], f[DECIMAL_SIZE];
        const char *const cells[] = {
            NODE_TEXT(world, head[i].node), column_text(world, head[i].g, decimals, g),
            column_text(world, head[i].h, decimals, h), column_text(world, head[i].f, decimals, f),
            head[i].parent == NO_NODE ? "-" : NODE_TEXT(world, head[i].parent)};
        Ink ink = i == 0 ? ink_bold(frame_ink(frame, ROLE_OPEN)) : frame_ink(frame, ROLE_TEXT);

        draw_row(frame, text_line(frame->canvas, area, 2 + (int)i), ink, cells);
    }
}

static void draw_glossary(const Frame *frame, Rect area)
{
    const Playback *playback = &play_state(frame->session)->playback;
    const char *const meanings[] = {
        "paid so far, from the start", "a guess at what is left",
        algorithm_info(playback->lanes[playback_lead(playback)].method.algorithm)->f_meaning};

    for (int row = 0; row < 3; row++) {
        Line line = text_line(frame->canvas, area, row);

        draw_textf(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)), "%c  ", "ghf"[row]);
        draw_textf(&line, frame_ink(frame, ROLE_MUTED), "%s", meanings[row]);
    }
}

void panel_draw(const Frame *frame, Rect area)
{
    int list_rows = CLAMP(area.height - LEGEND_ROWS - GLOSSARY_ROWS - 2, MIN(area.height, 8), 18);

    draw_open_list(frame, (Rect){area.x, area.y, area.width, list_rows});

    area = rows_from(area, list_rows + 1);
    if (area.height >= 3)
        draw_glossary(frame, area);
    area = rows_from(area, 4);
    if (area.height > 0)
        legend_draw(&frame->pane, &frame->scene, area);
}
