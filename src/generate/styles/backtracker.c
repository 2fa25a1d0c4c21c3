/*
 * A depth-first walk that backs out of dead ends, which makes long, winding corridors. The `maze`
 * style is the same with a few loops, so that there is more than one way through.
 */
#include "generate/styles/rooms.h"

enum { MAZE_LOOP_ODDS = 6 };

/*
 * Digs the maze. One dead end in `loop_odds` is knocked through, or none if that is 0. The walk
 * needs no stack: until it backs out of a room, that room's cell holds the side that leads back.
 */
static bool walk(Draft *draft, uint32_t loop_odds)
{
    size_t moves = 2 * ((size_t)rooms_count(draft->grid) - 1);
    Point at = room_in_middle(draft->grid);
    bool just_entered = false;

    draft_set(draft, at, GLYPH_MARK);
    for (size_t move = 0; move < moves; move++) {
        int side = room_choose_side(draft, at, GLYPH_WALL);

        if (side >= 0) {
            draft_set(draft, room_door(at, side), GLYPH_MARK);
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

static bool dig_perfect(Draft *draft)
{
    return walk(draft, 0);
}

static bool dig_with_loops(Draft *draft)
{
    return walk(draft, MAZE_LOOP_ODDS);
}

const StyleInfo style_backtracker = {
    .title = "Backtracker maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig_perfect,
                                   "One walk digs onward, and backs out of each dead end"},
               FINISH_STAGES},
};

const StyleInfo style_maze = {
    .title = "Maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig_with_loops,
                                   "One walk digs onward, and breaks through some dead ends"},
               FINISH_STAGES},
};
