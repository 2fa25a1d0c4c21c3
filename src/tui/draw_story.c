/* The words under the map: the level's note, and whatever most needs saying just now. */
#include "tui/frame.h"

#include "formats/scores.h"
#include "search/explain.h"
#include "tui/scene.h"
#include "tui/words.h"

static void compare_with_best(const World *world, Cost cost, Cost best, Text *story)
{
    if (cost == best) {
        text_puts(story, "the shortest there is");
    } else if (best == 0) {
        text_puts(story, "but there is a way for nothing");
    } else {
        double percent = 100.0 * (double)(cost - best) / (double)best;

        text_printf(story, "%.*f%% longer than the best, %s", percent < 0.1 ? 3 : percent < 10,
                    percent, COST_TEXT(world, best));
    }
}

static Role tell_arrival(const Game *game, Text *story)
{
    Cost best;
    bool known = game_optimum(game, &best);

    if (game->stage.level.start == game->stage.level.goal) {
        text_puts(story, "The start is the goal, so there is nowhere to go.");
        return ROLE_TEXT;
    }
    text_printf(story, "You walked %s", COST_TEXT(game_world(game), game->player.cost));
    if (known) {
        text_puts(story, ": ");
        compare_with_best(game_world(game), game->player.cost, best, story);
    }
    text_printf(story, ". Press c for the next %s.",
                game->stage.origin == ORIGIN_BUNDLED ? "level" : "cave");
    return known && best == game->player.cost ? ROLE_GOOD : ROLE_TEXT;
}

static void tell_of_place(const Game *game, Node node, Text *story)
{
    const World *world = game_world(game);

    text_puts(story, NODE_TEXT(world, node));
    if (world->is_graph)
        return;

    const Terrain *kind = &world->grid.kinds[world->grid.cells[node]];
    text_printf(story, " %s", kind->name);
    if (kind->cost > 1)
        text_printf(story, " ×%d", kind->cost);
}

static void tell_of_visit(const Game *game, int lane, Node node, Text *story)
{
    const World *world = game_world(game);
    Visit visit = search_visit(history_search(game->playback.lanes[lane].history), node);

    if (visit.state == VISIT_UNSEEN) {
        text_puts(story, "not reached");
        return;
    }
    text_printf(story, "%s: g %s  h %s  f %s", visit.state == VISIT_OPEN ? "open" : "closed",
                COST_TEXT(world, visit.g), COST_TEXT(world, visit.h), COST_TEXT(world, visit.f));
    if (visit.parent != NO_NODE && game->cursor != NO_NODE)
        text_printf(story, ", came from %s", NODE_TEXT(world, visit.parent));
}

static void tell_of_cursor(const Game *game, Text *story)
{
    const Playback *playback = &game->playback;
    bool wall = !world_is_open(game_world(game), game->cursor);

    tell_of_place(game, game->cursor, story);
    for (int lane = 0; lane < playback->lane_count && playback->settled && !wall; lane++) {
        text_puts(story, playback->lane_count == 1 ? ", "
                         : lane                    ? ". Second search, "
                                                   : ". First search, ");
        tell_of_visit(game, lane, game->cursor, story);
    }
}

static bool tell_of_pointer(const Game *game, Text *story)
{
    const Query *pointer = &game->stroll.pointer;

    if (game->stroll.gait != GAIT_MANUAL || pointer->state != QUERY_FOUND)
        return false;
    tell_of_place(game, pointer->to, story);
    text_printf(story, " is %s from you", COST_TEXT(game_world(game), pointer->cost));
    if (game->playback.settled && game->playback.lane_count == 1) {
        text_puts(story, "; ");
        tell_of_visit(game, 0, pointer->to, story);
    }
    return true;
}

static Role tell_of_doubt(const Game *game, int lane, Text *story)
{
    const Outcome *result = playback_result(&game->playback, lane);
    const char *doubt = game->playback.lanes[lane].doubt;
    Cost best;

    if (!result || result->status != SEARCH_FOUND || !game_optimum(game, &best)) {
        text_printf(story, "May miss the shortest path: %s.", doubt);
    } else if (result->cost == best) {
        text_printf(story, "Shortest this time, but by luck: %s.", doubt);
    } else {
        compare_with_best(game_world(game), result->cost, best, story);
        text_printf(story, ": %s.", doubt);
    }
    return ROLE_WARNING;
}

static void tell_of_race(const Game *game, Text *story)
{
    const Playback *playback = &game->playback;
    uint64_t steps[LANE_MAX] = {playback_result(playback, 0)->steps,
                                playback_result(playback, 1)->steps};
    int winner = steps[1] < steps[0];

    if (steps[0] == steps[1])
        text_puts(story, "The same answer, for the same work.");
    else
        text_printf(story, "The same answer, but the %s search took %.0f%% of the expansions.",
                    winner ? "second" : "first",
                    100.0 * (double)steps[winner] / (double)steps[!winner]);
}

static Role tell_of_step(const Playback *playback, Text *story)
{
    int lane = playback_lead(playback);
    const History *history = playback->lanes[lane].history;

    if (playback->lane_count > 1)
        text_puts(story, lane ? "Second search. " : "First search. ");
    explain_step(history_search(history), history_last_step(history), story);
    return ROLE_OPEN;
}

/* `roomy` is false when whatever is said will hide the level's note. Silence shows the legend. */
static Role tell_of_search(const Game *game, bool roomy, Text *story)
{
    const Playback *playback = &game->playback;
    bool finished = playback_is_finished(playback);
    bool legible = playback->settled && playback->step > 0 && scene_is_legible(playback);

    if (!finished && legible && (roomy || playback->paused))
        return tell_of_step(playback, story);
    /* Once the player is off, the path on the map may no longer be the one that was found. */
    if (finished ? game->player.trail.count > 0 : !roomy)
        return ROLE_TEXT;
    for (int lane = 0; lane < playback->lane_count; lane++) {
        if (playback->lanes[lane].doubt)
            return tell_of_doubt(game, lane, story);
    }
    if (!finished || !roomy)
        return ROLE_TEXT;
    if (playback_result(playback, 0)->status == SEARCH_NO_PATH)
        text_puts(story, "The open list ran out, which proves that the goal cannot be reached.");
    else if (playback->lane_count > 1)
        tell_of_race(game, story);
    else if (legible)
        return tell_of_step(playback, story);
    return ROLE_OPEN;
}

static void tell_of_reckoning(const Game *game, Text *story)
{
    const Expedition *expedition = &game->expedition;
    Cost mine = game->player.cost;
    Cost rival = expedition->rival.cost;
    char record[DECIMAL_SIZE];

    if (explore_rival_is_walking(expedition))
        text_puts(story, "A* is walking the same dark cave. ");
    else if (game_has_arrived(game))
        text_puts(story, mine < rival    ? "You beat A*! "
                         : mine == rival ? "A dead heat with A*. "
                                         : "A* wins this one. ");

    if (expedition->recorded && expedition->record < 0)
        text_puts(story, "That is your record here.");
    else if (expedition->recorded)
        text_printf(story,
                    explore_score(game) < expedition->record ? "A new record: it was %s."
                                                             : "Your record is %s.",
                    format_decimal(expedition->record, SCORE_UNIT, 2, record));
    else if (expedition->helped)
        text_puts(story, "A run with help sets no record.");
}

static void tell_of_darkness(const Game *game, Text *story)
{
    const Walker *player = &game->player;

    if (player->plan.state == QUERY_NO_PATH)
        text_puts(story, "What you have seen proves that there is no path. G shows the cave.");
    else if (walker_is_gambling(player))
        text_puts(story, "The only hope left is a portal whose far end you have not seen.");
    else if (player->guided)
        text_printf(story, "If all the dark is open floor, it is %s to the goal.",
                    COST_TEXT(game_world(game), player->route.remaining));
    else if (!player->trail.count)
        text_puts(story,
                  "Find the goal by torchlight. A* will try the same, knowing no more than you.");
}

static void tell_of_drawing(const Game *game, Text *story)
{
    const Grid *grid = &game_world(game)->grid;

    tell_of_place(game, game->cursor, story);
    if (game->best.state == QUERY_FOUND)
        text_printf(story, "  ·  cost %s", COST_TEXT(game_world(game), game->best.cost));
    else if (game->best.state == QUERY_NO_PATH)
        text_puts(story, "  ·  no path");
    if (game->editor.pen_down)
        text_puts(story, "  ·  pen down");
    if (game->editor.anchor != NO_NODE)
        text_puts(story, "  ·  v ends the line");
    for (int digit = '1'; digit <= '9'; digit++) {
        if (grid->census[digit] == 1)
            text_printf(story, "  ·  portal %c needs a twin", digit);
    }
}

static Role tell(const Game *game, bool roomy, Text *story)
{
    const World *world = game_world(game);

    if (*game->notice.message) {
        text_puts(story, game->notice.message);
        return ROLE_ACCENT;
    }
    if (game->mode == MODE_EDIT) {
        tell_of_drawing(game, story);
    } else if (game->expedition.ended) {
        tell_of_reckoning(game, story);
    } else if (game->cursor != NO_NODE) {
        tell_of_cursor(game, story);
    } else if (game_has_arrived(game)) {
        return tell_arrival(game, story);
    } else if (!world->is_graph && grid_portal_exit(&world->grid, game->player.at) != NO_NODE &&
               game->stroll.gait == GAIT_MANUAL) {
        text_puts(story, "A portal. Press o to go through it.");
    } else if (!(roomy && tell_of_pointer(game, story))) {
        if (game->mode != MODE_EXPLORE)
            return tell_of_search(game, roomy, story);
        tell_of_darkness(game, story);
    }
    return ROLE_TEXT;
}

void draw_story(const Frame *frame)
{
    const Layout *layout = frame->layout;
    bool roomy = !layout->note.height || layout->story.y != layout->note.y;
    Text story = {0};
    Role role = tell(frame->game, roomy, &story);
    Rect area = layout->story;

    if (layout->note.height && (roomy || !story.count))
        prose_wrap(frame->canvas, layout->note, frame_ink(frame, ROLE_TEXT),
                   text_string(&frame->game->stage.level.notes));

    /* Rather than be cut short, it covers the foot of the map. */
    int extra =
        CLAMP(prose_rows(frame->canvas, area.width, text_string(&story)) - area.height, 0, 3);
    area.y -= extra;
    area.height += extra;
    canvas_fill(frame->canvas, (Rect){0, area.y, frame->canvas->width, extra}, ' ',
                frame_ink(frame, role));

    if (story.count)
        prose_wrap(frame->canvas, area, frame_ink(frame, role), story.items);
    else if (roomy && !layout->panel.height && frame->game->mode == MODE_PLAY)
        draw_legend(frame, area);
    text_free(&story);
}
