/* The words under the map: the level's note, and whatever most needs saying just now. */
#include "view/frame.h"

#include "formats/scores.h"
#include "search/explain.h"
#include "view/map/scene.h"
#include "view/words.h"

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

static Role tell_arrival(const Session *session, Text *story)
{
    Cost best;
    bool known = session_optimum(session, &best);

    if (session->stage.level.start == session->stage.level.goal) {
        text_puts(story, "The start is the goal, so there is nowhere to go.");
        return ROLE_TEXT;
    }
    text_printf(story, "You walked %s", COST_TEXT(session_world(session), session->player.cost));
    if (known) {
        text_puts(story, ": ");
        compare_with_best(session_world(session), session->player.cost, best, story);
    }
    text_printf(story, ". Press c for the next %s.",
                session->stage.origin == ORIGIN_BUNDLED ? "level" : "cave");
    return known && best == session->player.cost ? ROLE_GOOD : ROLE_TEXT;
}

static void tell_of_place(const Session *session, Node node, Text *story)
{
    const World *world = session_world(session);

    text_puts(story, NODE_TEXT(world, node));
    if (world->is_graph)
        return;

    const Terrain *kind = &world->grid.kinds[world->grid.cells[node]];
    text_printf(story, " %s", kind->name);
    if (kind->cost > 1)
        text_printf(story, " ×%d", kind->cost);
}

static void tell_of_visit(const Session *session, int lane, Node node, Text *story)
{
    const World *world = session_world(session);
    Visit visit = search_visit(history_search(session->playback.lanes[lane].history), node);

    if (visit.state == VISIT_UNSEEN) {
        text_puts(story, "not reached");
        return;
    }
    text_printf(story, "%s: g %s  h %s  f %s", visit.state == VISIT_OPEN ? "open" : "closed",
                COST_TEXT(world, visit.g), COST_TEXT(world, visit.h), COST_TEXT(world, visit.f));
    if (visit.parent != NO_NODE && session->cursor != NO_NODE)
        text_printf(story, ", came from %s", NODE_TEXT(world, visit.parent));
}

static void tell_of_cursor(const Session *session, Text *story)
{
    const Playback *playback = &session->playback;
    bool wall = !world_is_open(session_world(session), session->cursor);

    tell_of_place(session, session->cursor, story);
    for (int lane = 0; lane < playback->lane_count && playback->settled && !wall; lane++) {
        text_puts(story, playback->lane_count == 1 ? ", "
                         : lane                    ? ". Second search, "
                                                   : ". First search, ");
        tell_of_visit(session, lane, session->cursor, story);
    }
}

static bool tell_of_pointer(const Session *session, Text *story)
{
    const Query *pointer = &session->stroll.pointer;

    if (session->stroll.gait != GAIT_MANUAL || pointer->state != QUERY_FOUND)
        return false;
    tell_of_place(session, pointer->to, story);
    text_printf(story, " is %s from you", COST_TEXT(session_world(session), pointer->cost));
    if (session->playback.settled && session->playback.lane_count == 1) {
        text_puts(story, "; ");
        tell_of_visit(session, 0, pointer->to, story);
    }
    return true;
}

static Role tell_of_doubt(const Session *session, int lane, Text *story)
{
    const Outcome *result = playback_result(&session->playback, lane);
    const char *doubt = session->playback.lanes[lane].doubt;
    Cost best;

    if (!result || result->status != SEARCH_FOUND || !session_optimum(session, &best)) {
        text_printf(story, "May miss the shortest path: %s.", doubt);
    } else if (result->cost == best) {
        text_printf(story, "Shortest this time, but by luck: %s.", doubt);
    } else {
        compare_with_best(session_world(session), result->cost, best, story);
        text_printf(story, ": %s.", doubt);
    }
    return ROLE_WARNING;
}

static void tell_of_race(const Session *session, Text *story)
{
    const Playback *playback = &session->playback;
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
static Role tell_of_search(const Session *session, bool roomy, Text *story)
{
    const Playback *playback = &session->playback;
    bool finished = playback_is_finished(playback);
    bool legible = playback->settled && playback->step > 0 && playback_is_legible(playback);

    if (!finished && legible && (roomy || playback->paused))
        return tell_of_step(playback, story);
    /* Once the player is off, the path on the map may no longer be the one that was found. */
    if (finished ? session->player.trail.count > 0 : !roomy)
        return ROLE_TEXT;
    for (int lane = 0; lane < playback->lane_count; lane++) {
        if (playback->lanes[lane].doubt)
            return tell_of_doubt(session, lane, story);
    }
    if (!finished || !roomy)
        return ROLE_TEXT;
    if (playback_result(playback, 0)->status == SEARCH_NO_PATH)
        text_puts(story, "The open list ran out, which proves that the goal cannot be reached.");
    else if (playback->lane_count > 1)
        tell_of_race(session, story);
    else if (legible)
        return tell_of_step(playback, story);
    return ROLE_OPEN;
}

static void tell_of_reckoning(const Session *session, Text *story)
{
    const Expedition *expedition = &session->expedition;
    Cost mine = session->player.cost;
    Cost rival = expedition->rival.cost;
    char record[DECIMAL_SIZE];

    if (explore_rival_is_walking(expedition))
        text_puts(story, "A* is walking the same dark cave. ");
    else if (session_has_arrived(session))
        text_puts(story, mine < rival    ? "You beat A*! "
                         : mine == rival ? "A dead heat with A*. "
                                         : "A* wins this one. ");

    if (expedition->recorded && expedition->record < 0)
        text_puts(story, "That is your record here.");
    else if (expedition->recorded)
        text_printf(story,
                    explore_score(session) < expedition->record ? "A new record: it was %s."
                                                                : "Your record is %s.",
                    format_decimal(expedition->record, SCORE_UNIT, 2, record));
    else if (expedition->helped)
        text_puts(story, "A run with help sets no record.");
}

static void tell_of_darkness(const Session *session, Text *story)
{
    const Walker *player = &session->player;

    if (player->plan.state == QUERY_NO_PATH)
        text_puts(story, "What you have seen proves that there is no path. G shows the cave.");
    else if (walker_is_gambling(player))
        text_puts(story, "The only hope left is a portal whose far end you have not seen.");
    else if (player->guided)
        text_printf(story, "If all the dark is open floor, it is %s to the goal.",
                    COST_TEXT(session_world(session), player->route.remaining));
    else if (!player->trail.count)
        text_puts(story,
                  "Find the goal by torchlight. A* will try the same, knowing no more than you.");
}

static void tell_of_drawing(const Session *session, Text *story)
{
    const Grid *grid = &session_world(session)->grid;

    tell_of_place(session, session->cursor, story);
    if (session->best.state == QUERY_FOUND)
        text_printf(story, "  ·  cost %s", COST_TEXT(session_world(session), session->best.cost));
    else if (session->best.state == QUERY_NO_PATH)
        text_puts(story, "  ·  no path");
    if (session->editor.pen_down)
        text_puts(story, "  ·  pen down");
    if (session->editor.anchor != NO_NODE)
        text_puts(story, "  ·  v ends the line");
    for (int digit = '1'; digit <= '9'; digit++) {
        if (grid->census[digit] == 1)
            text_printf(story, "  ·  portal %c needs a twin", digit);
    }
}

static Role tell(const Session *session, bool roomy, Text *story)
{
    const World *world = session_world(session);

    if (*session->notice.message) {
        text_puts(story, session->notice.message);
        return ROLE_ACCENT;
    }
    if (session->mode == MODE_EDIT) {
        tell_of_drawing(session, story);
    } else if (session->expedition.ended) {
        tell_of_reckoning(session, story);
    } else if (session->cursor != NO_NODE) {
        tell_of_cursor(session, story);
    } else if (session_has_arrived(session)) {
        return tell_arrival(session, story);
    } else if (!world->is_graph && grid_portal_exit(&world->grid, session->player.at) != NO_NODE &&
               session->stroll.gait == GAIT_MANUAL) {
        text_puts(story, "A portal. Press o to go through it.");
    } else if (!(roomy && tell_of_pointer(session, story))) {
        if (session->mode != MODE_EXPLORE)
            return tell_of_search(session, roomy, story);
        tell_of_darkness(session, story);
    }
    return ROLE_TEXT;
}

void draw_story(const Frame *frame)
{
    const Layout *layout = frame->layout;
    bool roomy = !layout->note.height || layout->story.y != layout->note.y;
    Text story = {0};
    Role role = tell(frame->session, roomy, &story);
    Rect area = layout->story;

    if (layout->note.height && (roomy || !story.count))
        draw_wrapped(frame->canvas, layout->note, frame_ink(frame, ROLE_TEXT),
                     text_string(&frame->session->stage.level.notes));

    /* Rather than be cut short, it covers the foot of the map. */
    int extra =
        CLAMP(text_rows(frame->canvas, area.width, text_string(&story)) - area.height, 0, 3);
    area.y -= extra;
    area.height += extra;
    canvas_fill(frame->canvas, (Rect){0, area.y, frame->canvas->width, extra}, ' ',
                frame_ink(frame, role));

    if (story.count)
        draw_wrapped(frame->canvas, area, frame_ink(frame, role), story.items);
    else if (roomy && !layout->panel.height && frame->session->mode == MODE_PLAY) {
        Pane pane = frame_pane(frame, 0);
        Scene scene = frame_scene(frame, 0);

        legend_draw(&pane, &scene, area);
    }
    text_free(&story);
}
