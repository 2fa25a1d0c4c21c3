#include "view/modes/panel.h"

#include <inttypes.h>
#include <stdio.h>

#include "game/play/play.h"
#include "search/algorithm.h"
#include "search/explain.h"
#include "view/map/legend.h"
#include "view/modes/node_table.h"
#include "view/phrases.h"

enum { LEAST_LIST_ROWS = 7, RESULT_ROWS = 5, GLOSSARY_ROWS = 3, LEGEND_ROWS = 5, LABEL_WIDTH = 10 };

/* Cuts a part, and a blank row above it, from the foot of the area if `keep` rows would remain. */
static Rect take_foot(Rect *area, int rows, int keep)
{
    if (area->height - rows - 1 < keep)
        return (Rect){0};
    area->height -= rows + 1;
    return (Rect){area->x, area->y + area->height + 1, area->width, rows};
}

static TextLine start_figure(const Frame *frame, Rect area, int row, const char *label)
{
    TextLine line = text_line(frame->canvas, area, row);

    draw_textf(&line, frame_ink(frame, ROLE_MUTED), "%-*s", LABEL_WIDTH, label);
    return line;
}

static size_t count_open_nodes(const World *world)
{
    return world_size(world) - (world_has_cells(world) ? world->grid.census[GLYPH_WALL] : 0);
}

static void draw_result(const Frame *frame, Rect area, const Play *play, const Outcome *result)
{
    const World *world = session_world(frame->session);
    Ink ink = frame_ink(frame, ROLE_TEXT);
    char text[PHRASE_SIZE];

    node_table_draw_heading(frame, area, "Result", "");

    TextLine line = start_figure(frame, area, 1, "path");
    draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)), phrase_outcome(world, result, text));
    if (result->path.count)
        draw_textf(&line, ink, " in %zu moves", result->path.count - 1);

    line = start_figure(frame, area, 2, "expanded");
    draw_textf(&line, ink, "%" PRIu64 " of %zu %s", result->steps, count_open_nodes(world),
               world_has_cells(world) ? "cells" : "nodes");

    line = start_figure(frame, area, 3, "shortest");
    if (path_count_result(&play->path_count))
        draw_text(&line, ink,
                  phrase_path_count(shortest_count(path_count_result(&play->path_count)), text));
    else
        draw_text(&line, frame_ink(frame, ROLE_MUTED),
                  result->status == SEARCH_NO_PATH ? "none" : "not counted");
}

static int count_lines(const AlgorithmInfo *algorithm)
{
    int count = 0;

    while (algorithm->code[count].text)
        count++;
    return count;
}

static void draw_pseudocode(const Frame *frame, Rect area, const Playback *playback, int lane)
{
    const AlgorithmInfo *algorithm = algorithm_info(playback->lanes[lane].method.algorithm);
    const History *history = playback->lanes[lane].history;
    const Search *search = history_search(history);
    bool followable = playback_is_legible(playback) || playback_result(playback, lane);
    unsigned lit = followable ? explain_lit_lines(search, history_last_step(history)) : 0;
    char aside[PHRASE_SIZE] = "";

    if (search_bound(search) != NO_COST)
        snprintf(aside, sizeof aside, "bound %s",
                 COST_TEXT(session_world(frame->session), search_bound(search)));
    else if (!followable)
        snprintf(aside, sizeof aside, "press %s to step", KEY_TEXT(frame, ACT_STEP, 1));
    node_table_draw_heading(frame, area, algorithm->title, aside);
    for (int i = 0; i < area.height - 1; i++) {
        TextLine line = text_line(frame->canvas, area, i + 1);
        bool is_lit = lit >> i & 1;

        draw_textf(&line,
                   is_lit ? ink_bold(frame_ink(frame, ROLE_ACCENT)) : frame_ink(frame, ROLE_MUTED),
                   "%s %s", is_lit ? "›" : " ", algorithm->code[i].text);
    }
}

static void draw_glossary(const Frame *frame, Rect area, const AlgorithmInfo *algorithm)
{
    const char *const meanings[GLOSSARY_ROWS] = {"paid so far, from the start",
                                                 "a guess at what is left", algorithm->f_meaning};

    for (int row = 0; row < area.height && row < GLOSSARY_ROWS; row++) {
        TextLine line = text_line(frame->canvas, area, row);

        draw_textf(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), "%c  ", "ghf"[row]);
        draw_text(&line, frame_ink(frame, ROLE_MUTED), meanings[row]);
    }
}

int panel_width(const Session *session)
{
    return node_table_width(session_world(session)) + 2;
}

/* The table comes first. The parts under it are had in order of use, as far as there is room. */
void panel_draw(const Frame *frame, Rect area)
{
    const Play *play = play_state(frame->session);
    const Playback *playback = &play->playback;
    const World *world = session_world(frame->session);

    if (!playback->settled)
        return;

    int lane = playback_lead(playback);
    const AlgorithmInfo *algorithm = algorithm_info(playback->lanes[lane].method.algorithm);
    const Search *search = history_search(playback->lanes[lane].history);
    const Outcome *result = playback_result(playback, lane);
    bool whole = node_table_width(world) > 0;
    int keep = whole && !frame->prefers_pseudocode ? (int)world_size(world) + NODE_TABLE_HEAD_ROWS
                                                   : LEAST_LIST_ROWS;
    int code_rows = count_lines(algorithm) + 1;
    int above = keep + (area.height > keep + code_rows ? code_rows + 1 : 0);

    Rect legend = take_foot(&area, LEGEND_ROWS, above);
    Rect glossary = take_foot(&area, GLOSSARY_ROWS, above);
    Rect code = take_foot(&area, code_rows, frame->prefers_pseudocode ? -1 : keep);

    if (result && area.height >= (whole ? keep : 0) + RESULT_ROWS - 1) {
        draw_result(frame, area, play, result);
        area.y += RESULT_ROWS;
        area.height -= RESULT_ROWS;
    }
    if (area.height > NODE_TABLE_HEAD_ROWS && whole)
        node_table_draw_all(frame, area, search);
    else if (area.height > NODE_TABLE_HEAD_ROWS)
        node_table_draw_open(frame, area, search,
                             playback->lane_count > 1
                                 ? (lane ? "of the second search" : "of the first search")
                             : result ? "never needed"
                                      : "the top one is next");
    if (code.height)
        draw_pseudocode(frame, code, playback, lane);
    draw_glossary(frame, glossary, algorithm);
    if (legend.height)
        legend_draw(&frame->pane, &frame->scene, legend);
}
