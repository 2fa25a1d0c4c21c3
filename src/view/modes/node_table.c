#include "view/modes/node_table.h"

#include <stdio.h>
#include <string.h>

#include "view/phrases.h"

enum { MOST_ROWS = 64, NUMBER_WIDTH = 5, STATE_WIDTH = 7, LONGEST_NAME = 16 };

typedef struct {
    const Frame *frame;
    Rect area;
    int state_width; /* of the column that says open or closed; 0 for none, 2 for a sign */
    int number_width;
    int decimals;
} Table;

void node_table_draw_heading(const Frame *frame, Rect area, const char *heading, const char *aside)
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

int node_table_width(const World *world)
{
    if (world_has_cells(world) || world_size(world) > MOST_ROWS)
        return 0;
    return 2 * longest_name(world) + STATE_WIDTH + 3 * (NUMBER_WIDTH + 1) + 2;
}

/* The same for the whole table, so that the points line up. */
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

static const char *number_text(const Table *table, Cost cost, char out[DECIMAL_SIZE])
{
    const World *world = scene_world(&table->frame->scene);

    if (snprintf(out, DECIMAL_SIZE, "%.*f", table->decimals, (double)cost / (double)world->unit) <=
        table->number_width)
        return out;
    return phrase_cost(world, cost, table->number_width, out);
}

static void draw_row(const Table *table, int row, Ink ink, const char *const cells[6])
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

static void draw_visit(const Table *table, int row, const Visit *visit, bool next)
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

    draw_row(table, NODE_TABLE_HEAD_ROWS + row,
             next ? ink_bold(frame_ink(table->frame, ROLE_OPEN)) : ink, cells);
}

static void draw_table(Table *table, const Search *search, const Visit *visits, size_t count)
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
    return (size_t)CLAMP(area.height - NODE_TABLE_HEAD_ROWS, 0, MOST_ROWS);
}

void node_table_draw_open(const Frame *frame, Rect area, const Search *search, const char *aside)
{
    Visit head[MOST_ROWS];
    size_t count = search_open_head(search, head, rows_in(area));

    node_table_draw_heading(
        frame, area, search_status(search) == SEARCH_RUNNING ? "Open list" : "Left open", aside);
    draw_table(&(Table){frame, area, 0, NUMBER_WIDTH, 0}, search, head, count);
}

/* Where rows are short, unseen nodes are left out first, and then closed ones. */
void node_table_draw_all(const Frame *frame, Rect area, const Search *search)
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
            if (search_visit(search, node).state == order[i]) {
                hidden[node] = true;
                left--;
            }
        }
    }
    for (Node node = 0; node < world_size(world); node++) {
        Visit visit = search_visit(search, node);

        if (visit.state == VISIT_UNSEEN)
            visit = (Visit){.node = node, .h = search_estimate(search, node)};
        if (!hidden[node])
            visits[count++] = visit;
    }

    char aside[PHRASE_SIZE];
    snprintf(aside, sizeof aside, spare ? "%s%zu more" : "%s", roomy ? "" : "○ open  ● closed  ",
             spare);
    node_table_draw_heading(frame, area, "Nodes", aside);
    draw_table(&(Table){frame, area, roomy ? STATE_WIDTH : 2, NUMBER_WIDTH - !roomy, 0}, search,
               visits, count);
}
