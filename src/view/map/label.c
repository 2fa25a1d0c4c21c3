#include "view/map/label.h"

#include <limits.h>

/* What counts against a place. */
enum {
    FOR_EACH_LINE = 20,
    FOR_TOUCHING_TEXT = 40,
    FOR_LEAVING_LINE = 30,
    FOR_EACH_STRANGER = 30, /* another node or label, to which this one would seem to belong */
    FOR_EACH_NEIGHBOUR = 1,
    IMPOSSIBLE = INT_MAX / 2
};

typedef struct {
    const Pane *pane;
    const Segment *own; /* a line that may be covered freely, or NULL */
    Rect anchor;        /* text that may be touched freely */
    Rect best;
    int penalty;
} Choice;

static bool has_text(const Choice *choice, int x, int y)
{
    return rect_contains(choice->pane->area, x, y) &&
           canvas_cell(choice->pane->canvas, x, y)->priority > PRIORITY_SCENERY;
}

static bool is_blank(const Choice *choice, int x, int y)
{
    return rect_contains(choice->pane->area, x, y) &&
           canvas_cell(choice->pane->canvas, x, y)->glyph == ' ';
}

/* For what is in the rows above and below, and two columns to each side. */
static int crowding(const Choice *choice, Rect place)
{
    int penalty = 0;

    for (int y = place.y - 1; y <= place.y + 1; y++) {
        for (int x = place.x - 2; x < place.x + place.width + 2; x++) {
            if (!has_text(choice, x, y) || rect_contains(choice->anchor, x, y))
                continue;

            const Canvas *canvas = choice->pane->canvas;
            bool node = canvas_cell(canvas, x, y)->glyph == (canvas->ascii ? 'o' : LABEL_ANCHOR);
            bool misleads = !choice->own && (node || y == place.y);
            penalty += misleads ? FOR_EACH_STRANGER : FOR_EACH_NEIGHBOUR;
        }
    }
    return penalty;
}

static void consider(Choice *choice, Rect place, int penalty)
{
    const int ends[] = {place.x - 1, place.x + place.width};

    if (penalty >= choice->penalty)
        return;
    for (int x = place.x; x < ends[1]; x++) {
        if (!rect_contains(choice->pane->area, x, place.y) || has_text(choice, x, place.y))
            return;
        if (!is_blank(choice, x, place.y) &&
            !(choice->own && segment_contains(*choice->own, (Point){x, place.y})))
            penalty += FOR_EACH_LINE;
    }
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        if (!has_text(choice, ends[i], place.y) || rect_contains(choice->anchor, ends[i], place.y))
            continue;

        uint32_t glyph = canvas_cell(choice->pane->canvas, ends[i], place.y)->glyph;
        if (glyph >= '0' && glyph <= '9') /* two numbers would read as one */
            return;
        penalty += FOR_TOUCHING_TEXT;
    }
    penalty += crowding(choice, place);
    if (penalty < choice->penalty) {
        choice->best = place;
        choice->penalty = penalty;
    }
}

Rect label_near(const Pane *pane, Rect anchor, int width)
{
    Choice choice = {.pane = pane, .anchor = anchor, .penalty = IMPOSSIBLE};
    int centred = anchor.x + (anchor.width - width) / 2;
    int aside = anchor.width > 1 ? width * width / 4 : 0; /* long text would reach the next name */

    if (is_blank(&choice, anchor.x + anchor.width, anchor.y))
        consider(&choice, (Rect){anchor.x + anchor.width + 1, anchor.y, width, 1}, aside);
    if (is_blank(&choice, anchor.x - 1, anchor.y))
        consider(&choice, (Rect){anchor.x - width - 1, anchor.y, width, 1}, aside + anchor.width);
    for (int x = anchor.x - width; x <= anchor.x + anchor.width; x++) {
        consider(&choice, (Rect){x, anchor.y + 1, width, 1}, 1 + abs(x - centred));
        consider(&choice, (Rect){x, anchor.y - 1, width, 1}, 2 + abs(x - centred));
    }
    return choice.best;
}

Rect label_along(const Pane *pane, Segment segment, int step, int width)
{
    Choice choice = {.pane = pane, .own = &segment, .penalty = IMPOSSIBLE};

    for (int i = 1; i < segment_steps(segment); i++) {
        Point at = segment_point(segment, i);
        int drift = 3 * abs(i - step);

        for (int x = at.x - width + 1; x <= at.x; x++) {
            int off_centre = abs(2 * (at.x - x) - width + 1) / 2;

            consider(&choice, (Rect){x, at.y, width, 1}, drift + off_centre);
            consider(&choice, (Rect){x, at.y - 1, width, 1}, drift + off_centre + FOR_LEAVING_LINE);
            consider(&choice, (Rect){x, at.y + 1, width, 1}, drift + off_centre + FOR_LEAVING_LINE);
        }
    }
    return choice.best;
}
