#include "view/layout.h"

static Rect take_top(Rect *area, int rows)
{
    Rect part = {area->x, area->y, area->width, rows};

    area->y += rows;
    area->height -= rows;
    return part;
}

/* Text keeps a column clear on either side. */
static Rect take_text_rows(Rect *area, int rows)
{
    area->height -= rows;
    return (Rect){area->x + 1, area->y + area->height, area->width - 2, rows};
}

static void split_stage(Layout *layout, Point shape)
{
    Rect stage = layout->stage;
    int half_width = stage.width / 2;
    int half_height = stage.height / 2;

    /* Cells a side that each way has room for, cross-multiplied by the level's shape. */
    int beside = MIN(half_width * shape.y, 2 * (stage.height - 2) * shape.x);
    int stacked = MIN(stage.width * shape.y, 2 * (half_height - 1) * shape.x);
    bool side_by_side = half_width >= 36 && 3 * beside >= 2 * stacked;

    for (int i = 0; i < LANE_MAX; i++) {
        Rect pane = side_by_side
                        ? (Rect){stage.x + i * (stage.width - half_width), stage.y, half_width,
                                 stage.height}
                        : (Rect){stage.x, stage.y + i * half_height, stage.width, half_height};

        layout->titles[i] = take_top(&pane, pane.width < 72 && pane.height > 3 ? 2 : 1);
        layout->panes[i] = pane;
    }
}

Layout layout_make(Needs needs)
{
    Layout layout = {.pane_count = needs.panes};
    Rect rest = {0, 0, needs.window.x, needs.window.y};

    layout.too_small = rest.width < LAYOUT_MIN_WIDTH || rest.height < LAYOUT_MIN_HEIGHT;
    rest.width = MAX(rest.width, LAYOUT_MIN_WIDTH);
    rest.height = MAX(rest.height, LAYOUT_MIN_HEIGHT);

    layout.keys = take_text_rows(&rest, 1);
    if (needs.mode != MODE_WATCH) {
        layout.header = take_top(&rest, 1);
        layout.status = take_text_rows(&rest, 1);
        layout.note = take_text_rows(&rest, MIN(needs.note_rows, rest.height / 4));
        layout.story = needs.story_rows ? take_text_rows(&rest, needs.story_rows) : layout.note;
    }
    if (needs.panel) {
        int width = MIN(LAYOUT_PANEL_WIDTH, rest.width - 12);

        rest.width -= width;
        layout.panel = (Rect){rest.width, rest.y, width, rest.height};
    }
    layout.stage = layout.panes[0] = rest;
    if (needs.panes > 1)
        split_stage(&layout, needs.shape);
    return layout;
}
