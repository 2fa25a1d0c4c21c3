#include "view/layout.h"

/* In columns. */
enum {
    LEAST_MAP_WIDTH = 12,  /* beside the panel */
    LEAST_PANE_WIDTH = 36, /* for two panes to go side by side */
    WIDE_PANE = 72,        /* has room for its title on one row */
};

static Rect take_top(Rect *area, int rows)
{
    Rect part = {area->x, area->y, area->width, rows};

    area->y += rows;
    area->height -= rows;
    return part;
}

/* Takes rows from the bottom. Text keeps a column clear on either side. */
static Rect take_text_rows(Rect *area, int rows)
{
    area->height -= rows;
    return (Rect){area->x + 1, area->y + area->height, area->width - 2, rows};
}

/* Two panes go side by side, unless stacking them would draw the level half as large again. */
static void split_map(ScreenLayout *layout, Point shape)
{
    Rect map = layout->map;
    int half_width = map.width / 2;
    int half_height = map.height / 2;

    /* The scale at which the level fits each way, times shape.x * shape.y to keep it whole. */
    int beside = MIN(half_width * shape.y, 2 * (map.height - 2) * shape.x);
    int stacked = MIN(map.width * shape.y, 2 * (half_height - 1) * shape.x);
    bool side_by_side = half_width >= LEAST_PANE_WIDTH && 3 * beside >= 2 * stacked;

    for (int i = 0; i < LANE_MAX; i++) {
        Rect pane = side_by_side ? (Rect){map.x + i * (map.width - half_width), map.y, half_width,
                                          map.height}
                                 : (Rect){map.x, map.y + i * half_height, map.width, half_height};

        layout->titles[i] = take_top(&pane, pane.width < WIDE_PANE && pane.height > 3 ? 2 : 1);
        layout->panes[i] = pane;
    }
}

ScreenLayout layout_make(LayoutNeeds needs)
{
    ScreenLayout layout = {.pane_count = needs.panes};
    Rect rest = {0, 0, needs.window.x, needs.window.y};

    layout.too_small = rest.width < LAYOUT_MIN_WIDTH || rest.height < LAYOUT_MIN_HEIGHT;
    rest.width = MAX(rest.width, LAYOUT_MIN_WIDTH);
    rest.height = MAX(rest.height, LAYOUT_MIN_HEIGHT);

    layout.keys = take_text_rows(&rest, needs.lines != LINES_NONE);
    if (needs.lines == LINES_ALL) {
        layout.header = take_top(&rest, 1);
        layout.status = take_text_rows(&rest, 1);
        layout.note = take_text_rows(&rest, MIN(needs.note_rows, rest.height / 4));
        layout.message =
            needs.message_rows ? take_text_rows(&rest, needs.message_rows) : layout.note;
    }
    if (needs.panel) {
        int wanted = MAX(MIN(needs.panel_width, rest.width / 2), LAYOUT_PANEL_WIDTH);
        int width = MIN(wanted, rest.width - LEAST_MAP_WIDTH);

        rest.width -= width;
        layout.panel = (Rect){rest.width, rest.y, width, rest.height};
    }
    layout.map = layout.panes[0] = rest;
    if (needs.panes > 1)
        split_map(&layout, needs.shape);
    return layout;
}
