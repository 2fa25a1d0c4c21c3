#include "view/modes/commentary.h"

#include <stdio.h>

#include "game/play/play.h"
#include "search/explain.h"
#include "view/modes/story.h"
#include "view/modes/walk.h"

static const World *world_of(const Play *play)
{
    return play->walk.player.world;
}

static void compare_with_best(const World *world, Cost cost, Cost best, Text *message)
{
    if (cost == best) {
        text_puts(message, "the shortest there is");
    } else if (best == 0) {
        text_puts(message, "but there is a way for nothing");
    } else {
        double percent = 100.0 * (double)(cost - best) / (double)best;

        text_printf(message, "%.*f%% longer than the best, %s", percent < 0.1 ? 3 : percent < 10,
                    percent, COST_TEXT(world, best));
    }
}

static ColourRole tell_of_arrival(const Frame *frame, const Play *play, Text *message)
{
    const Walker *player = &play->walk.player;
    Cost best;
    bool known = play_optimum(play, &best);

    if (!player->trail.count) {
        text_puts(message, "The start is the goal, so there is nowhere to go.");
        return ROLE_TEXT;
    }
    text_printf(message, "You walked %s", COST_TEXT(player->world, player->cost));
    if (known) {
        text_puts(message, ": ");
        compare_with_best(player->world, player->cost, best, message);
    }
    text_printf(message, ". Press %s for the next %s.", KEY_TEXT(frame, ACT_NEXT_LEVEL, 0),
                frame->session->document.loaded.origin == ORIGIN_BUNDLED ? "level" : "cave");
    return known && best == player->cost ? ROLE_GOOD : ROLE_TEXT;
}

static void tell_of_visit(const Play *play, int lane, Node node, Text *message)
{
    const World *world = world_of(play);
    Visit visit = search_visit(history_search(play->playback.lanes[lane].history), node);

    if (visit.state == VISIT_UNSEEN) {
        text_puts(message, "not reached");
        return;
    }
    text_printf(message, "%s: g %s  h %s  f %s", visit.state == VISIT_OPEN ? "open" : "closed",
                COST_TEXT(world, visit.g), COST_TEXT(world, visit.h), COST_TEXT(world, visit.f));
    if (visit.parent != NO_NODE && play->cursor != NO_NODE)
        text_printf(message, ", came from %s", NODE_TEXT(world, visit.parent));
}

static void tell_of_cursor(const Play *play, Text *message)
{
    const Playback *playback = &play->playback;
    bool known = playback->settled && world_is_open(world_of(play), play->cursor);

    phrase_place(world_of(play), play->cursor, message);
    for (int lane = 0; known && lane < playback->lane_count; lane++) {
        text_puts(message, playback->lane_count == 1 ? ", "
                           : lane                    ? ". Second search, "
                                                     : ". First search, ");
        tell_of_visit(play, lane, play->cursor, message);
    }
}

static bool tell_of_pointer(const Play *play, bool plain, Text *message)
{
    if (!walk_tell_of_pointer(&play->walk, message))
        return false;
    if (!plain && play->playback.settled && play->playback.lane_count == 1) {
        text_puts(message, "; ");
        tell_of_visit(play, 0, play->walk.pointer.to.first, message);
    }
    return true;
}

static void tell_of_caveat(const Play *play, int lane, Text *message)
{
    const Outcome *result = playback_result(&play->playback, lane);
    const char *caveat = play->playback.lanes[lane].caveat;
    Cost best;

    if (!result || result->status != SEARCH_FOUND || !play_optimum(play, &best)) {
        text_printf(message, "May miss the shortest path: %s.", caveat);
    } else if (search_is_any_angle(history_search(play->playback.lanes[lane].history))) {
        text_printf(message, "The lines cost %s; the best path from cell to cell costs %s.",
                    COST_TEXT(world_of(play), result->cost), COST_TEXT(world_of(play), best));
    } else if (result->cost == best) {
        text_printf(message, "Shortest this time, but by luck: %s.", caveat);
    } else {
        compare_with_best(world_of(play), result->cost, best, message);
        text_printf(message, ": %s.", caveat);
    }
}

static void compare_work(const Playback *playback, Text *message)
{
    uint64_t steps[LANE_MAX] = {playback_expanded(playback, 0), playback_expanded(playback, 1)};
    int winner = steps[1] < steps[0];

    if (steps[0] == steps[1])
        text_puts(message, "The same answer, for the same work.");
    else
        text_printf(message, "The same answer, but the %s search took %.0f%% of the expansions.",
                    winner ? "second" : "first",
                    100.0 * (double)steps[winner] / (double)steps[!winner]);
}

static void tell_of_step(const Playback *playback, int lane, Text *message)
{
    const History *history = playback->lanes[lane].history;

    if (playback->lane_count > 1)
        text_puts(message, lane ? "Second search. " : "First search. ");
    explain_step(history_search(history), history_last_step(history), message);
}

/* A search that stopped with no answer cannot be compared with anything, so that is said first. */
static bool tell_of_failure(const Playback *playback, Text *message)
{
    for (int lane = 0; lane < playback->lane_count; lane++) {
        const Outcome *result = playback_result(playback, lane);

        if (!result || result->status == SEARCH_FOUND || result->status == SEARCH_NO_PATH)
            continue;
        if (result->status == SEARCH_NO_MEMORY)
            text_printf(message, "The %ssearch ran out of memory before it had an answer.",
                        playback->lane_count == 1 ? ""
                        : lane                    ? "second "
                                                  : "first ");
        else
            tell_of_step(playback, lane, message);
        return true;
    }
    return false;
}

static void tell_of_equal_paths(const Frame *frame, const ShortestPaths *paths, Text *message)
{
    char text[PHRASE_SIZE];

    if (shortest_count(paths).count == 1 && !shortest_count(paths).at_least)
        text_puts(message, "There is just one shortest path.");
    else
        text_printf(message, "There are %s of the least cost. %s hides them.",
                    phrase_path_count(shortest_count(paths), text),
                    KEY_TEXT(frame, ACT_EQUAL_PATHS, 0));
}

static void tell_of_given_h(const Play *play, Text *message)
{
    audit_say_admissible(world_of(play), &play->audit, message);
    text_puts(message, ". ");
    audit_say_consistent(world_of(play), &play->audit, message);
    text_puts(message, ".");
}

static ColourRole tell_of_search(const Frame *frame, const Play *play, bool roomy, Text *message)
{
    const Playback *playback = &play->playback;
    bool finished = playback_is_finished(playback);
    bool legible = playback->settled && playback->step > 0 && story_gives_way_to_steps(frame);

    if (finished && path_count_result(&play->path_count)) {
        tell_of_equal_paths(frame, path_count_result(&play->path_count), message);
        return ROLE_TEXT;
    }
    if (play->audited && playback->step == 0 && roomy) {
        tell_of_given_h(play, message);
        return play->audit.consistent ? ROLE_TEXT : ROLE_WARNING;
    }
    if (!finished && legible && (roomy || playback->paused)) {
        tell_of_step(playback, playback_lead(playback), message);
        return ROLE_OPEN;
    }
    /* Once the player is off, the path on the map may no longer be the one that was found. */
    if (finished && play->walk.player.trail.count > 0) {
        if (frame->plain && !playback->lanes[0].caveat)
            story_tell(frame, message);
        return ROLE_TEXT;
    }
    if (!finished && !roomy)
        return ROLE_TEXT;
    if (tell_of_failure(playback, message))
        return ROLE_WARNING;
    for (int lane = 0; lane < playback->lane_count; lane++) {
        if (playback->lanes[lane].caveat) {
            tell_of_caveat(play, lane, message);
            return ROLE_WARNING;
        }
    }
    if (frame->plain)
        story_tell(frame, message);
    if (frame->plain || !finished || !roomy)
        return ROLE_TEXT;
    if (playback_result(playback, 0)->status == SEARCH_NO_PATH)
        text_puts(message, "The open list ran out, which proves that the goal cannot be reached.");
    else if (playback->lane_count > 1)
        compare_work(playback, message);
    else if (play->audited)
        tell_of_given_h(play, message);
    else if (legible)
        tell_of_step(playback, 0, message);
    return ROLE_OPEN;
}

ColourRole commentary_tell(const Frame *frame, bool roomy, Text *message)
{
    const Play *play = play_state(frame->session);

    if (play->cursor != NO_NODE)
        tell_of_cursor(play, message);
    else if (walker_has_arrived(&play->walk.player))
        return tell_of_arrival(frame, play, message);
    else if (!walk_tell_of_portal(frame, &play->walk, message) &&
             !(roomy && tell_of_pointer(play, frame->plain, message)))
        return tell_of_search(frame, play, roomy, message);
    return ROLE_TEXT;
}

static bool is_usual(Method method)
{
    Method usual = METHOD_DEFAULT;

    return method.algorithm == usual.algorithm && method.heuristic == usual.heuristic &&
           method.weight == usual.weight && method.ties == usual.ties;
}

void commentary_heading(const Session *session, HeaderText *out)
{
    const Playback *playback = &play_state(session)->playback;
    const Lane *lanes = playback->lanes;
    char first[PHRASE_SIZE], second[PHRASE_SIZE];

    if (playback->lane_count == 1) {
        phrase_method(&lanes[0], false, out->what);
        if (is_usual(session_settings(session)->method))
            out->plain_what = "A* search";
        out->verdict = phrase_promise(playback, 0);
        out->warns = lanes[0].caveat != NULL;
    } else if (playback->lane_count > 1) {
        snprintf(out->what, sizeof out->what, "%s vs %s", phrase_method(&lanes[0], false, first),
                 phrase_method(&lanes[1], lanes[0].method.ties != TIES_H, second));
    }
}
