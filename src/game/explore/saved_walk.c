#include "game/explore/saved_walk.h"

#include <string.h>

#include "world/steer.h"

/* A step is saved as its key in a roguelike: one for each of grid_directions, then the portal. */
static const char step_letters[] = "ljhknbyuo";

static Node destination(const World *world, Node from, int step)
{
    return step < DIRECTION_COUNT ? world_steer_walker(world, from, step)
                                  : world_portal_exit(world, from);
}

/* Returns false for a move that karst could not have saved. */
static bool replay(Walker *walker, char move)
{
    const char *letter = strchr(step_letters, move);

    if (!letter)
        return move == MARK_HINTED || move == MARK_SEEN || move == MARK_GAVE_UP;

    Node to = destination(walker->world, walker->at, (int)(letter - step_letters));
    return to != NO_NODE && !walker_has_arrived(walker) && walker_step(walker, to);
}

void saved_walk_resume(SavedWalk *saved, bool sound, Walker *walker, Notice *notice)
{
    const Text *moves = &saved->game.moves;
    size_t done = 0;

    while (done < moves->count && replay(walker, moves->items[done]))
        done++;
    saved->steps = walker->trail.count;
    if (done < moves->count)
        saved_game_cut(&saved->game, done, &notice->text);
    else if (sound && done)
        notice_set(notice, "Your walk goes on where it stopped.");
}

SaveResult saved_walk_add_steps(SavedWalk *saved, const Walker *walker, Error *error)
{
    const Path *trail = &walker->trail;
    Text moves = {0};

    for (; saved->steps < trail->count; saved->steps++) {
        Node from = trail->items[saved->steps];
        Node to = saved->steps + 1 < trail->count ? trail->items[saved->steps + 1] : walker->at;
        int step = 0;

        while (step < DIRECTION_COUNT && destination(walker->world, from, step) != to)
            step++;
        text_add(&moves, &step_letters[step], 1);
    }

    SaveResult result = moves.count ? saved_game_add(&saved->game, moves.items, error) : SAVE_DONE;
    text_free(&moves);
    return result;
}

SaveResult saved_walk_add_mark(SavedWalk *saved, WalkMark mark, Error *error)
{
    return saved_walk_has_mark(saved, mark)
               ? SAVE_DONE
               : saved_game_add(&saved->game, (const char[]){(char)mark, '\0'}, error);
}

bool saved_walk_has_mark(const SavedWalk *saved, WalkMark mark)
{
    return strchr(text_string(&saved->game.moves), (int)mark) != NULL;
}
