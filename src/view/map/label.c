#include "view/map/label.h"

#include <limits.h>

/* Every possible place for a label is given these penalties, and the lowest total wins. */
enum {
    FOR_EACH_LINE = 20, /* character of a line that it would cover */
    FOR_TOUCHING_TEXT = 40,
    FOR_LEAVING_LINE = 30,
    FOR_EACH_MISLEADING = 30, /* another node or label, to which this one would seem to belong */
    FOR_EACH_NEIGHBOUR = 1,   /* any other character of text nearby */
    FOR_EACH_STEP_AWAY = 3,   /* from where it is wanted on its line */
    IMPOSSIBLE = INT_MAX / 2
};

typedef struct {
    const Pane *pane;
    const Segment *own; /* a line that may be covered freely, or NULL */
    Rect anchor;        /* text that may be touched freely */
    Rect best;
    int penalty; /* of the best place so far */
} LabelSearch;

static bool has_text(const LabelSearch *search, int x, int y)
{
    return rect_contains(search->pane->area, x, y) &&
           canvas_cell(search->pane->canvas, x, y)->priority > PRIORITY_SCENERY;
}

static bool is_blank(const LabelSearch *search, int x, int y)
{
    return rect_contains(search->pane->area, x, y) &&
           canvas_cell(search->pane->canvas, x, y)->glyph == ' ';
}

/* The penalty for text in the rows above and below a place, and two columns to each side. */
static int crowding(const LabelSearch *search, Rect place)
{
    int penalty = 0;

    for (int y = place.y - 1; y <= place.y + 1; y++) {
        for (int x = place.x - 2; x < place.x + place.width + 2; x++) {
            if (!has_text(search, x, y) || rect_contains(search->anchor, x, y))
                continue;

            const Canvas *canvas = search->pane->canvas;
            bool node = canvas_cell(canvas, x, y)->glyph == (canvas->ascii ? 'o' : LABEL_ANCHOR);
            bool misleads = !search->own && (node || y == place.y);
            penalty += misleads ? FOR_EACH_MISLEADING : FOR_EACH_NEIGHBOUR;
        }
    }
    return penalty;
}

/* Adds to `penalty` for what the place covers and touches, and keeps it if it is the best yet. */
static void consider(LabelSearch *search, Rect place, int penalty)
{
    const int ends[] = {place.x - 1, place.x + place.width};

    if (penalty >= search->penalty)
        return;
    for (int x = place.x; x < ends[1]; x++) {
        if (!rect_contains(search->pane->area, x, place.y) || has_text(search, x, place.y))
            return;
        if (!is_blank(search, x, place.y) &&
            !(search->own && segment_contains(*search->own, (Point){x, place.y})))
            penalty += FOR_EACH_LINE;
    }
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        if (!has_text(search, ends[i], place.y) || rect_contains(search->anchor, ends[i], place.y))
            continue;

        uint32_t glyph = canvas_cell(search->pane->canvas, ends[i], place.y)->glyph;
        if (glyph >= '0' && glyph <= '9') /* two numbers would read as one */
            return;
        penalty += FOR_TOUCHING_TEXT;
    }
    penalty += crowding(search, place);
    if (penalty < search->penalty) {
        search->best = place;
        search->penalty = penalty;
    }
}

Rect label_near(const Pane *pane, Rect anchor, int width)
{
    LabelSearch search = {.pane = pane, .anchor = anchor, .penalty = IMPOSSIBLE};
    int centred = anchor.x + (anchor.width - width) / 2;
    int aside = anchor.width > 1 ? width * width / 4 : 0; /* long text would reach the next name */

    /* In order of preference: to the right, to the left, below and above. */
    if (is_blank(&search, anchor.x + anchor.width, anchor.y))
        consider(&search, (Rect){anchor.x + anchor.width + 1, anchor.y, width, 1}, aside);
    if (is_blank(&search, anchor.x - 1, anchor.y))
        consider(&search, (Rect){anchor.x - width - 1, anchor.y, width, 1}, aside + anchor.width);
    for (int x = anchor.x - width; x <= anchor.x + anchor.width; x++) {
        consider(&search, (Rect){x, anchor.y + 1, width, 1}, 1 + abs(x - centred));
        consider(&search, (Rect){x, anchor.y - 1, width, 1}, 2 + abs(x - centred));
    }
    return search.best;
}

Rect label_along(const Pane *pane, Segment segment, int step, int width)
{
    LabelSearch search = {.pane = pane, .own = &segment, .penalty = IMPOSSIBLE};

    for (int i = 1; i < segment_steps(segment); i++) {
        Point at = segment_point(segment, i);
        int drift = FOR_EACH_STEP_AWAY * abs(i - step);

        for (int x = at.x - width + 1; x <= at.x; x++) {
            int off_centre = abs(2 * (at.x - x) - width + 1) / 2;

            consider(&search, (Rect){x, at.y, width, 1}, drift + off_centre);
            consider(&search, (Rect){x, at.y - 1, width, 1}, drift + off_centre + FOR_LEAVING_LINE);
            consider(&search, (Rect){x, at.y + 1, width, 1}, drift + off_centre + FOR_LEAVING_LINE);
        }
    }
    return search.best;
}
