#include "view/modes/explore.h"

#include <stdio.h>

#include "store/scores.h"
#include "view/modes/walk.h"
#include "world/line.h"

/* clang-format off */
static const Binding dark_keys[] = {
    {"give-up", {'G'}, EXPLORE_GIVE_UP, 0, "give up and see the cave", NULL},
    {"replay", {'r'}, ACT_REPLAY, 0, "start this cave again", NULL},
    {.label = "click", .help = "walk there; hover to preview"},
    {.help = "Help, which sets no record"},
    {"hint", {'H'}, EXPLORE_HINT, 0, "show A*'s plan", NULL},
    {"advance", {INPUT_RETURN}, ACT_ADVANCE, 0, "one step along it", NULL},
    {"follow", {'f'}, ACT_FOLLOW, 0, "let A* walk", NULL},
    {0}};

static const Binding leave_keys[] = {
    {"explore", {'x'}, ACT_MODE, MODE_PLAY, "lights on: watch A* here", NULL},
    {0}};

static const KeyHint essentials[] = {
    {ACT_MOVE, EAST, "walk", true},
    {ACT_RUN, EAST, "with an arrow, run", false},
    {ACT_MOVE, NORTH_WEST, "walk diagonally", true},
    {ACT_BACK, 0, "step back, at the usual cost", false},
    {ACT_PORTAL, 0, "go through a portal", false},
    {ACT_ZOOM, 1, "zoom in, out", true},
    {EXPLORE_HINT, 0, "a hint, which sets no record", false},
    {EXPLORE_GIVE_UP, 0, "give up and see the cave", false},
    {ACT_NEXT_LEVEL, 0, "next cave", false},
    {ACT_CANCEL, 0, "lights on: back to play", false},
    {ACT_QUIT, 0, "quit", false},
    {0}};

static const KeyHint exploring[] = {
    {ACT_CANCEL, 0, "leave", false},
    {ACT_MOVE, EAST, "move", true},
    {ACT_RUN, EAST, "run", true},
    {EXPLORE_HINT, 0, "hint", true},
    {EXPLORE_GIVE_UP, 0, "give up", true},
    {ACT_ZOOM, 1, "zoom", false},
    {0}};
static const KeyHint explored[] = {
    {ACT_CANCEL, 0, "leave", false},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_REPLAY, 0, "again", true},
    {ACT_MODE, MODE_PLAY, "watch A* here", true},
    {ACT_ZOOM, 1, "zoom", false},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    return explore_state(session)->ended ? explored : exploring;
}

void explore_add_to_scene(const Explore *explore, Scene *scene)
{
    const Walker *player = &explore->walk.player;

    walk_add_to_scene(&explore->walk, explore->ended ? PATCH_POINTER : PATCH_TRAIL, scene);
    if (explore->ended) {
        scene_add_path(scene, &explore->best.path, 0, PATCH_PATH);
    } else {
        scene->fog = player->fog;
        scene_add_path(scene, &player->route.path, player->route.along, PATCH_PATH);
    }
}

/* In the dark, whether the torch shows A*. It is not drawn over the player, or over a goal. */
static bool sees_rival(const Explore *explore)
{
    const Walker *player = &explore->walk.player;
    const Walker *rival = &explore->rival;
    Point at = grid_point(&player->world->grid, rival->at);

    return rival->guided && rival->at != player->at && !walker_has_arrived(rival) &&
           sight_sees(&player->fog->sight, at.x, at.y);
}

static void add_rival(const Explore *explore, Scene *scene)
{
    const Walker *rival = &explore->rival;
    Path shown = {.items = rival->trail.items, .count = (size_t)explore->replay.steps};

    scene_add_path(scene, &shown, 0, PATCH_RIVAL);
    scene->follows_marker = explore_is_replaying(explore);
    if (scene->follows_marker)
        scene_add_marker(
            scene,
            (Marker){.at = shown.items[shown.count], .glyph = RIVAL_GLYPH, .role = ROLE_RIVAL});
    else if (!explore->ended && sees_rival(explore))
        scene_add_marker(scene,
                         (Marker){.at = rival->at, .glyph = RIVAL_GLYPH, .role = ROLE_RIVAL});
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    (void)lane;
    explore_add_to_scene(explore_state(session), scene);
    add_rival(explore_state(session), scene);
}

static void heading(const Session *session, HeaderText *out)
{
    snprintf(out->what, sizeof out->what, "%s",
             explore_is_daily(session) ? "daily cave" : "in the dark");
    out->warns = explore_state(session)->helped;
    out->verdict = out->warns ? "with help" : "unaided";
}

static Point nearest_goal(const Walker *player, Point at)
{
    const Grid *grid = &player->world->grid;
    Point nearest = grid_point(grid, player->goals.first);

    for (size_t i = 1; i < goals_count(player->goals); i++) {
        Point goal = grid_point(grid, goals_at(player->goals, i));

        if (line_steps(at, goal) < line_steps(at, nearest))
            nearest = goal;
    }
    return nearest;
}

/* In a narrow window, words make way for the figures. */
static bool is_narrow(const Frame *frame)
{
    enum { FULL_STATUS_WIDTH = 68 };

    return frame->layout->status.width < FULL_STATUS_WIDTH;
}

void explore_draw_compass(const Frame *frame, const Explore *explore, TextLine *line)
{
    static const char *const names[3][3] = {{"north-west", "north", "north-east"},
                                            {"west", "here", "east"},
                                            {"south-west", "south", "south-east"}};
    const Walker *player = &explore->walk.player;
    Point at = grid_point(&player->world->grid, player->at);
    Point goal = nearest_goal(player, at);
    Point way = phrase_bearing(goal.x - at.x, goal.y - at.y);
    Ink needle = ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_GOAL]));

    draw_text(line, needle, "   ");
    canvas_put(frame->canvas, line->x - 2, line->y, phrase_arrow(way.x, way.y), needle);
    if (!is_narrow(frame))
        draw_textf(line, frame_ink(frame, ROLE_TEXT), " goal %-10s", names[way.y + 1][way.x + 1]);
    draw_textf(line, frame_ink(frame, ROLE_MUTED), " %3d away   walked %s", line_steps(at, goal),
               COST_TEXT(player->world, player->cost));
    if (explore->paused)
        draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)), "  paused");
}

/* Names a route after a swatch of its colour, or in a narrow window on that colour. */
static void draw_route_cost(const Frame *frame, TextLine *line, PatchKind kind, const char *who,
                            Cost cost)
{
    Patch patch = {.kind = (uint8_t)kind};
    Ink ink = patch_ink(frame->theme, NULL, patch);
    char text[DECIMAL_SIZE];

    if (is_narrow(frame)) {
        line->x++;
        draw_text(line, ink, who);
    } else {
        canvas_fill(frame->canvas, (Rect){line->x + 2, line->y, 2, 1},
                    frame->theme->filled ? ' ' : patch_glyph(patch), ink);
        line->x += 4;
        draw_textf(line, frame_ink(frame, ROLE_TEXT), " %s", who);
    }
    draw_textf(line, frame_ink(frame, ROLE_TEXT), " %s",
               phrase_cost(session_world(frame->session), cost, is_narrow(frame) ? 5 : 6, text));
}

static void status(const Frame *frame, TextLine *line)
{
    const Explore *explore = explore_state(frame->session);

    if (!explore->ended) {
        explore_draw_compass(frame, explore, line);
        return;
    }
    draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
              walker_has_arrived(&explore->walk.player) ? "arrived" : "gave up");
    draw_route_cost(frame, line, PATCH_POINTER, "you", explore->walk.player.cost);
    draw_route_cost(frame, line, PATCH_RIVAL, is_narrow(frame) ? "A*" : "A* in the dark",
                    explore->rival.cost);
    if (explore->best.state == QUERY_FOUND)
        draw_route_cost(frame, line, PATCH_PATH, is_narrow(frame) ? "best" : "shortest",
                        explore->best.cost);
    else if (explore->best.state == QUERY_NO_PATH)
        draw_text(line, frame_ink(frame, ROLE_WARNING), "  no path");
}

static void tell_result(const Explore *explore, Text *message)
{
    Cost mine = explore->walk.player.cost;
    Cost rival = explore->rival.cost;
    char record[DECIMAL_SIZE];

    if (rival_is_walking(&explore->rival))
        text_puts(message, "A* is walking the same dark cave. ");
    else if (walker_has_arrived(&explore->walk.player))
        text_puts(message, mine < rival    ? "You beat A*! "
                           : mine == rival ? "A dead heat with A*. "
                                           : "A* wins this one. ");

    if (explore_is_replaying(explore))
        text_printf(message, "The %c is A*, walking it again. ", RIVAL_GLYPH);

    if (explore->recorded && explore->record < 0)
        text_puts(message,
                  mine <= rival ? "That is your record here." : "That is your first result here.");
    else if (explore->recorded)
        text_printf(message,
                    explore_score(explore) < explore->record ? "A new record: it was %s."
                                                             : "Your record is %s.",
                    format_decimal(explore->record, SCORE_UNIT, 2, record));
    else if (explore->helped)
        text_puts(message, "A run with help sets no record.");
    else if (!walker_has_arrived(&explore->walk.player))
        text_puts(message, "This is the whole cave.");
}

static void tell_of_darkness(const Frame *frame, const Explore *explore, Text *message)
{
    const Walker *player = &explore->walk.player;

    if (player->plan.state == QUERY_NO_PATH)
        text_printf(message, "What you have seen proves that there is no path. %s shows the cave.",
                    KEY_TEXT(frame, EXPLORE_GIVE_UP, 0));
    else if (walker_is_trying_portal(player))
        text_puts(message, "The only hope left is a portal whose far end you have not seen.");
    else if (player->guided)
        text_printf(message, "If all the dark is open floor, it is %s to the goal.",
                    COST_TEXT(player->world, walker_remaining(player)));
    else if (!player->trail.count)
        text_puts(message,
                  "You are @. Find G by torchlight. A* tries too, and knows no more than you.");
    else if (!walk_tell_of_terrain(player, false, message) && sees_rival(explore))
        text_printf(message, "The %c is A*. It walks only as much as you do.", RIVAL_GLYPH);
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Explore *explore = explore_state(frame->session);

    (void)roomy;
    if (explore->ended)
        tell_result(explore, message);
    else if (walk_tell_of_portal(frame, &explore->walk, message) ||
             walk_tell_of_pointer(&explore->walk, message))
        return ROLE_TEXT;
    else if (walk_tell_of_terrain(&explore->walk.player, true, message))
        return ROLE_WARNING;
    else
        tell_of_darkness(frame, explore, message);
    return ROLE_TEXT;
}

const ModeView explore_view = {
    .keys =
        (const Binding *const[]){walk_heading, move_keys, run_keys, walk_keys, dark_keys,
                                 speed_keys, view_keys, level_keys, leave_keys, basic_keys, NULL},
    .hints = hints,
    .essentials = essentials,
    .scene = fill_scene,
    .heading = heading,
    .status = status,
    .message = tell,
};
