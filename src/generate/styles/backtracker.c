#include "generate/styles/backtracker.h"

/* The grid is the stack: until the walk backs out of a room, it holds the side that leads back. */
bool backtracker_walk(Draft *draft, uint32_t loop_odds)
{
    size_t moves = 2 * ((size_t)rooms_count(draft->grid) - 1);
    Point at = room_in_middle(draft->grid);
    bool just_entered = false;

    draft_set(draft, at, 0);
    for (size_t move = 0; move < moves; move++) {
        int side = room_choose_side(draft, at, GLYPH_WALL);

        if (side >= 0) {
            draft_set(draft, room_door(at, side), 0);
            at = room_beside(at, side);
            draft_set(draft, at, (uint8_t)opposite_side(side));
        } else {
            int back = draft_get(draft, at);
            int ahead = opposite_side(back);

            if (loop_odds && just_entered && room_exists(draft->grid, room_beside(at, ahead)) &&
                random_below(&draft->random, loop_odds) == 0)
                draft_set(draft, room_door(at, ahead), GLYPH_FLOOR);
            draft_set(draft, at, GLYPH_FLOOR);
            draft_set(draft, room_door(at, back), GLYPH_FLOOR);
            at = room_beside(at, back);
        }
        just_entered = side >= 0;
        if (!rooms_report(draft, move, move, moves))
            return false;
    }
    draft_set(draft, at, GLYPH_FLOOR);
    return true;
}

static bool dig(Draft *draft)
{
    return backtracker_walk(draft, 0);
}

const StyleInfo style_backtracker = {
    .title = "Backtracker maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig, "One walk digs onward, and backs out of each dead end"},
               FINISH_STAGES},
};
