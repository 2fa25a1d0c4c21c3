#include "view/modes/panel.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "game/play/play.h"
#include "search/algorithm.h"
#include "search/explain.h"
#include "view/map/legend.h"
#include "view/phrases.h"

enum { LEAST_LIST_ROWS = 7, RESULT_ROWS = 5, GLOSSARY_ROWS = 3, LEGEND_ROWS = 5, LABEL_WIDTH = 10 };
enum { TABLE_HEAD_ROWS = 2 };
enum { MOST_ROWS = 64, NUMBER_WIDTH = 5, STATE_WIDTH = 7, LONGEST_NAME = 16 };

/* A table of nodes with their g, h and f: the head of the open list, or all of a small graph. */
typedef struct {
    const Frame *frame;
    Rect area;
    int state_width; /* of the column that says open or closed; 0 for none, 2 for a sign */
    int number_width;
    int decimals;
} NodeTable;

/* A bold word with a quiet remark after it. */
static void draw_heading(const Frame *frame, Rect area, const char *heading, const char *aside)
{
    TextLine line = text_line(frame->canvas, area, 0);

    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), heading);
    draw_textf(&line, frame_ink(frame, ROLE_MUTED), "  %s", aside);
}

static int longest_name(const World *world)
{
    size_t longest = strlen("node");

    for (Node node = 0; node < world_size(world); node++)
        longest = MAX(longest, strlen(NODE_TEXT(world, node)));
    return (int)MIN(longest, LONGEST_NAME);
}

/* The columns that a table of every node needs, or 0 if the world is too large to have one. */
static int node_table_width(const World *world)
{
    if (world_has_cells(world) || world_size(world) > MOST_ROWS)
        return 0;
    return 2 * longest_name(world) + STATE_WIDTH + 3 * (NUMBER_WIDTH + 1) + 2;
}

/* The whole table has one number of decimals, so that the decimal points line up. */
static int decimals_for(const World *world, const Visit *visits, size_t count)
{
    Cost largest = 0;
    bool whole = true;

    for (const Visit *visit = visits; visit < visits + count; visit++) {
        largest = MAX(largest, MAX(visit->h, MAX(visit->g, visit->f)));
        whole &= visit->g % world->unit == 0 && visit->h % world->unit == 0;
    }
    return whole || largest >= 999 * world->unit ? 0 : largest >= 99 * world->unit ? 1 : 2;
}

static const char *number_text(const NodeTable *table, Cost cost, char out[DECIMAL_SIZE])
{
    const World *world = scene_world(&table->frame->scene);

    if (snprintf(out, DECIMAL_SIZE, "%.*f", table->decimals, (double)cost / (double)world->unit) <=
        table->number_width)
        return out;
    return phrase_cost(world, cost, table->number_width, out);
}

static void draw_row(const NodeTable *table, int row, Ink ink, const char *const cells[6])
{
    TextLine line = text_line(table->frame->canvas, table->area, row);
    int width = table->number_width;
    int end = line.end;

    line.end = line.x + (table->area.width - table->state_width - 3 * (width + 1) - 1) / 2;
    draw_text(&line, ink, cells[0]);
    line = (TextLine){line.canvas, line.end + 1, line.y, end};
    draw_text(&(TextLine){line.canvas, line.x, line.y, line.x + table->state_width}, ink, cells[1]);
    line.x += MAX(table->state_width - 1, 0) - !table->state_width;
    draw_textf(&line, ink, " %*s %*s %*s  ", width, cells[2], width, cells[3], width, cells[4]);
    draw_text(&line, ink, cells[5]);
}

static void draw_visit(const NodeTable *table, int row, const Visit *visit, bool next)
{
    static const char *const words[] = {
        [VISIT_UNSEEN] = "", [VISIT_OPEN] = "open", [VISIT_CLOSED] = "closed"};
    static const char *const signs[] = {
        [VISIT_UNSEEN] = "", [VISIT_OPEN] = "○", [VISIT_CLOSED] = "●"};
    const World *world = scene_world(&table->frame->scene);
    bool reached = visit->state != VISIT_UNSEEN;
    Ink ink = frame_ink(table->frame, visit->state == VISIT_OPEN ? ROLE_TEXT : ROLE_MUTED);
    char g[DECIMAL_SIZE], h[DECIMAL_SIZE], f[DECIMAL_SIZE];
    const char *const cells[] = {NODE_TEXT(world, visit->node),
                                 (table->state_width == STATE_WIDTH ? words : signs)[visit->state],
                                 reached ? number_text(table, visit->g, g) : "",
                                 number_text(table, visit->h, h),
                                 reached ? number_text(table, visit->f, f) : "",
                                 !reached                   ? ""
                                 : visit->parent == NO_NODE ? "-"
                                                            : NODE_TEXT(world, visit->parent)};

    draw_row(table, TABLE_HEAD_ROWS + row,
             next ? ink_bold(frame_ink(table->frame, ROLE_OPEN)) : ink, cells);
}

static void draw_table(NodeTable *table, const Search *search, const Visit *visits, size_t count)
{
    Visit next = {.node = NO_NODE};

    if (search_status(search) == SEARCH_RUNNING)
        search_open_head(search, &next, 1);
    table->decimals = decimals_for(scene_world(&table->frame->scene), visits, count);
    draw_row(table, 1, frame_ink(table->frame, ROLE_MUTED),
             (const char *const[]){"node", table->state_width == STATE_WIDTH ? "state" : "", "g",
                                   "h", "f", "from"});
    for (size_t i = 0; i < count; i++)
        draw_visit(table, (int)i, &visits[i], visits[i].node == next.node);
}

static size_t rows_in(Rect area)
{
    return (size_t)CLAMP(area.height - TABLE_HEAD_ROWS, 0, MOST_ROWS);
}

static void draw_open_list(const Frame *frame, Rect area, const Search *search, const char *aside)
{
    Visit head[MOST_ROWS];
    size_t count = search_open_head(search, head, rows_in(area));

    draw_heading(frame, area, search_status(search) == SEARCH_RUNNING ? "Open list" : "Left open",
                 aside);
    draw_table(&(NodeTable){frame, area, 0, NUMBER_WIDTH, 0}, search, head, count);
}

/* If there are more nodes than rows, unseen nodes are left out first, and then closed ones. The
 * goal is always listed. */
static void draw_all_nodes(const Frame *frame, Rect area, const Search *search)
{
    const World *world = scene_world(&frame->scene);
    size_t spare = world_size(world) - MIN(world_size(world), rows_in(area));
    bool roomy = area.width >= node_table_width(world);
    bool hidden[MOST_ROWS] = {false};
    Visit visits[MOST_ROWS];
    size_t count = 0;

    const VisitState order[] = {VISIT_UNSEEN, VISIT_CLOSED, VISIT_OPEN};
    for (size_t i = 0, left = spare; i < COUNT_OF(order); i++) {
        for (Node node = (Node)world_size(world); node-- > 0 && left > 0;) {
            if (search_visit(search, node).state == order[i] && node != frame->scene.level->goal) {
                hidden[node] = true;
                left--;
            }
        }
    }
    for (Node node = 0; node < world_size(world); node++) {
        Visit visit = search_visit(search, node);

        if (visit.state == VISIT_UNSEEN)
            visit = (Visit){.node = node, .h = search_estimate(search, node)};
        if (!hidden[node] && count < rows_in(area))
            visits[count++] = visit;
    }

    char aside[PHRASE_SIZE];
    snprintf(aside, sizeof aside, spare ? "%s%zu more" : "%s", roomy ? "" : "○ open  ● closed  ",
             spare);
    draw_heading(frame, area, "Nodes", aside);
    draw_table(&(NodeTable){frame, area, roomy ? STATE_WIDTH : 2, NUMBER_WIDTH - !roomy, 0}, search,
               visits, count);
}

/*
 * Takes `rows` rows and a blank one from the bottom of the area, and returns the rows. If that
 * would leave fewer than `keep`, it takes nothing and returns an empty rectangle.
 */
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

    draw_heading(frame, area, "Result", "");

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
    else if (result->status == SEARCH_NO_PATH)
        draw_text(&line, frame_ink(frame, ROLE_MUTED), "none");
    else
        draw_textf(&line, frame_ink(frame, ROLE_MUTED), "%s counts such paths",
                   KEY_TEXT(frame, ACT_EQUAL_PATHS, 0));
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
    draw_heading(frame, area, algorithm->title, aside);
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

/*
 * From the top: the result, the table of nodes, the pseudocode, the meanings of g, h and f, and the
 * legend. When room is short the table is served first and then the pseudocode, unless the player
 * has asked for the pseudocode. The legend and the meanings get what is left.
 */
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
    int keep = whole && !frame->prefers_pseudocode ? (int)world_size(world) + TABLE_HEAD_ROWS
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
    if (area.height > TABLE_HEAD_ROWS && whole)
        draw_all_nodes(frame, area, search);
    else if (area.height > TABLE_HEAD_ROWS)
        draw_open_list(frame, area, search,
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
