#include "view/modes/descend_story.h"

#include <stdio.h>

/* In columns. */
enum { STORY_WIDTH = 70, HUNTERS_WIDTH = 24, LEAST_FOR_REMARKS = 60 };

/* The title, a blank row, and a blank row and two lines under the table. */
enum { ROWS_ROUND_TABLE = 5 };

const char *story_hunters(const DepthPlan *plan, char out[PHRASE_SIZE])
{
    const Hunter *second = plan->springs[1].hunter;

    snprintf(out, PHRASE_SIZE, "%s%s%s", plan->springs[0].hunter->name, second ? " and " : "",
             second ? second->name : "");
    return out;
}

static void draw_remark(const Frame *frame, TextLine *line, const Descent *descent, int depth)
{
    static const char *const times[] = {"", "once", "twice"};
    const DepthRecord *record = &descent->records[depth - 1];
    Ink warning = frame_ink(frame, ROLE_WARNING);

    if (depth == descent->depth && !descent->lives)
        draw_text(line, ink_bold(warning), "drowned");
    else if (record->times_found >= (int)COUNT_OF(times))
        draw_textf(line, warning, "found %d times", record->times_found);
    else if (record->times_found)
        draw_textf(line, warning, "found %s", times[record->times_found]);
    else
        draw_text(line, frame_ink(frame, ROLE_GOOD),
                  record->pearls == depth_plan(depth)->pearls ? "flawless" : "stayed dry");
    if (record->lures)
        draw_textf(line, frame_ink(frame, ROLE_MUTED), ", %d lure%s", record->lures,
                   record->lures == 1 ? "" : "s");
}

static void draw_depth(const Frame *frame, TextLine line, const Descent *descent, int depth)
{
    const DepthPlan *plan = depth_plan(depth);
    bool has_remark = line.end - line.x >= LEAST_FOR_REMARKS;
    char hunters[PHRASE_SIZE];

    /* Who hunts further down is left for the player to find out. */
    if (depth > descent->depth) {
        draw_textf(&line, frame_ink(frame, ROLE_FAINT), "%2d  ?", depth);
        return;
    }
    draw_textf(&line, frame_ink(frame, ROLE_MUTED), "%2d  ", depth);
    draw_textf(&line, frame_ink(frame, ROLE_TEXT), "%-*s", HUNTERS_WIDTH,
               story_hunters(plan, hunters));
    for (int i = 0; i < MOST_PEARLS; i++) {
        bool taken = i < descent->records[depth - 1].pearls;

        draw_text(&line, frame_ink(frame, taken ? ROLE_SPARK : ROLE_FAINT),
                  taken              ? "●"
                  : i < plan->pearls ? "·"
                                     : " ");
        line.x += has_remark;
    }
    line.x += 2;
    if (has_remark)
        draw_remark(frame, &line, descent, depth);
}

static void draw_title(const Frame *frame, TextLine line, const Descend *descend)
{
    const Descent *descent = &descend->descent;

    if (descent_is_won(descent))
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
                  "You reached the bottom, and the water did not.");
    else
        draw_textf(&line, ink_bold(frame_ink(frame, ROLE_WARNING)), "%s drowned you at depth %d.",
                   descent->here.hunt.plan->springs[descend->finder].hunter->name, descent->depth);
}

/* How the descent compares with the others on the board, and with the player's best. */
static void draw_standing(const Frame *frame, TextLine line, const Descend *descend)
{
    const Descent *descent = &descend->descent;
    const SavedDescent *saved = &descend->saved;
    DescentScore best = saved->best;
    bool beaten = descent->pearls != best.pearls ? descent->pearls > best.pearls
                                                 : descent->depth > best.depth;
    Ink plain = frame_ink(frame, ROLE_TEXT);

    if (saved->place)
        draw_textf(&line, plain, "Place %d of %d today. ", saved->place, saved->entrants);
    else if (saved->board_is_due)
        draw_text(&line, frame_ink(frame, ROLE_WARNING), "Waiting for the board. ");
    if (saved->recorded && !best.depth)
        draw_text(&line, plain, "Your first descent is your best so far.");
    else if (saved->recorded)
        draw_textf(&line, beaten ? frame_ink(frame, ROLE_GOOD) : plain, "%s %d pearl%s, depth %d.",
                   beaten ? "A new best! It was" : "Your best:", best.pearls,
                   best.pearls == 1 ? "" : "s", best.depth);
}

void story_draw(const Frame *frame, Rect area)
{
    const Descend *descend = descend_state(frame->session);
    const Descent *descent = &descend->descent;
    int rows = CLAMP(area.height - ROWS_ROUND_TABLE, 1, DEPTH_COUNT);
    int first = MAX(descent->depth - rows + 1, 1); /* a short window shows the deepest reached */
    Rect page = {0, 0, MIN(area.width - 2, STORY_WIDTH), rows + ROWS_ROUND_TABLE};

    page.x = area.x + (area.width - page.width) / 2;
    page.y = area.y + MAX(area.height - page.height, 0) / 2;
    draw_title(frame, text_line(frame->canvas, page, 0), descend);
    for (int row = 0; row < rows; row++)
        draw_depth(frame, text_line(frame->canvas, page, 2 + row), descent, first + row);

    TextLine line = text_line(frame->canvas, page, rows + 3);
    draw_textf(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), "%d pearl%s in %d turns.",
               descent->pearls, descent->pearls == 1 ? "" : "s", descent->turns);
    draw_standing(frame, text_line(frame->canvas, page, rows + 4), descend);
}
