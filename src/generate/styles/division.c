/* Recursive division: a hall is split by a wall with one door in it, and so is each half. */
#include "generate/styles/rooms.h"

/*
 * The smaller half is split first, so the halls that wait are at most log2 of the number of rooms.
 */
enum { MOST_WAITING = 32 };

static bool clear_hall(Draft *draft)
{
    Point span = rooms_span(draft->grid);

    for (int y = 1; y < 2 * span.y; y++) {
        for (int x = 1; x < 2 * span.x; x++)
            draft_set(draft, (Point){x, y}, GLYPH_FLOOR);
        if (!draft_report(draft, (size_t)y, 2 * (size_t)span.y))
            return false;
    }
    return true;
}

/* Swaps x and y if asked to, so that one piece of code can split both wide and tall halls. */
static Rect transposed(Rect hall, bool transpose)
{
    return transpose ? (Rect){hall.y, hall.x, hall.height, hall.width} : hall;
}

/* Builds a wall across the hall's longer side. Halls are measured in rooms. */
static void split(Draft *draft, Rect hall, Rect *larger, Rect *smaller)
{
    bool tall =
        hall.height == hall.width ? random_below(&draft->random, 2) : hall.height > hall.width;
    Rect left = transposed(hall, tall);
    Rect right = left;

    left.width = 1 + (int)random_below(&draft->random, (uint32_t)left.width - 1);
    right.x += left.width;
    right.width -= left.width;

    int door = 2 * (left.y + (int)random_below(&draft->random, (uint32_t)left.height)) + 1;
    for (int y = 2 * left.y + 1; y < 2 * (left.y + left.height); y++) {
        if (y != door)
            draft_set(draft, tall ? (Point){y, 2 * right.x} : (Point){2 * right.x, y}, GLYPH_WALL);
    }
    *larger = transposed(left.width > right.width ? left : right, tall);
    *smaller = transposed(left.width > right.width ? right : left, tall);
}

static bool divide(Draft *draft)
{
    Point span = rooms_span(draft->grid);
    Rect waiting[MOST_WAITING] = {{0, 0, span.x, span.y}};
    size_t count = 1;

    for (size_t halls = 0, rooms_done = 0; count; halls++) {
        Rect hall = waiting[--count];

        if (MIN(hall.width, hall.height) > 1) {
            split(draft, hall, &waiting[count], &waiting[count + 1]);
            count += 2;
        } else {
            rooms_done += (size_t)(hall.width * hall.height);
        }
        if (!rooms_report(draft, halls, rooms_done, rooms_count(draft->grid)))
            return false;
    }
    return true;
}

const StyleInfo style_division = {
    .title = "Division maze",
    .watch_weight = 1,
    .stages = {[STAGE_CHAMBERS] = {clear_hall, "The maze begins as one open hall"},
               [STAGE_PASSAGES] = {divide, "A wall with one door splits each hall in two"},
               FINISH_STAGES},
};
