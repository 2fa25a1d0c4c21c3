/* The screen and the keys of the descent. */
#include "view/mode_view.h"

#include <inttypes.h>
#include <stdio.h>

#include "view/modes/descend_story.h"
#include "view/modes/walk.h"
#include "world/line.h"

/* For this many turns the latest news stays under the map. A depth's advice stays for longer. */
enum { NEWS_TURNS = 6, ADVICE_TURNS = 10 };

/* Water is shaded by g. It starts part of the way along its ramp, to stand out from the floor. */
enum { DARKEST_TONE = (RAMP_LAST + 1) / 3, PALEST_G = 70 };

/* clang-format off */
static const Binding descend_keys[] = {
    {"wait", {'.', '5', INPUT_CENTRE}, DESCEND_WAIT, 0, "wait a turn", NULL},
    {"lure", {' '}, DESCEND_LURE, 0, "drop a lure for the water", NULL},
    {"advance", {INPUT_RETURN}, ACT_ADVANCE, 0, "go through a portal", NULL},
    {"portal", {'o'}, ACT_PORTAL, 0, NULL, NULL},
    {.help = "The cave"},
    {.label = "●", .help = "a pearl; every 15 buy a life"},
    {.label = "○", .help = "a pearl under water"},
    {.label = ">", .help = "the way down"},
    {.label = "~", .help = "water: where the search has been"},
    {.label = "·", .help = "its edge, still dry"},
    {.label = "x", .help = "what it takes next if you stand still"},
    {.label = ", & ^", .help = "rubble, swamp, lava: 2, 5 and 20 turns"},
    {.help = "Descent"},
    {"next", {'c'}, ACT_NEXT_LEVEL, 0, "start a new descent", NULL},
    {"replay", {'r'}, ACT_REPLAY, 0, "play this descent again", NULL},
    {0}};

static const KeyHint hunted[] = {
    {ACT_CANCEL, 0, "leave", true},
    {ACT_MOVE, EAST, "move", true},
    {DESCEND_WAIT, 0, "wait", false},
    {DESCEND_LURE, 0, "lure", false},
    {ACT_RUN, EAST, "run", true},
    {0}};
static const KeyHint found[] = {
    {ACT_CANCEL, 0, "leave", true},
    {ACT_ADVANCE, 0, "go on", false},
    {0}};
static const KeyHint ended[] = {
    {ACT_CANCEL, 0, "leave", true},
    {ACT_ADVANCE, 0, "new descent", false},
    {ACT_REPLAY, 0, "this one again", false},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    const Descend *descend = descend_state(session);

    if (descend->shows_story)
        return ended;
    return descend->descent.here.hunt.state == HUNT_ON ? hunted : found;
}

/* When the descent is won, gold spreads from the player over the whole cave. */
static bool has_turned_to_gold(const Descend *descend, Node cell)
{
    const Hunt *hunt = &descend->descent.here.hunt;
    int steps = line_steps(grid_point(&hunt->world->grid, cell),
                           grid_point(&hunt->world->grid, hunt->player));

    return steps * DESCEND_ANIMATION_MS <=
           CAVE_WIDTH * (DESCEND_ANIMATION_MS - descend->animation_ms);
}

static Patch water_patch(const void *context, Node cell)
{
    const Descend *descend = context;
    const Hunt *hunt = &descend->descent.here.hunt;
    VisitState state = hunt_state_at(hunt, cell);

    if (descent_is_won(&descend->descent) && has_turned_to_gold(descend, cell))
        return patch_of_kind(PATCH_TIED);
    if (state == VISIT_CLOSED) {
        int spring = hunt_spring_of(hunt, cell);
        Cost g = search_visit(hunt->springs[spring].search, cell).g / hunt->world->unit;
        int tone = DARKEST_TONE + (int)MIN(g, PALEST_G) * (RAMP_LAST - DARKEST_TONE) / PALEST_G;

        return (Patch){spring ? PATCH_SECOND_FLOOD : PATCH_FLOOD, (uint8_t)tone, 0};
    }
    if (hunt->state != HUNT_ON)
        return patch_of_kind(PATCH_NOTHING);
    if (hunt_is_wet(&descend->forecast, cell))
        return patch_of_kind(PATCH_FLOODS_NEXT);
    return patch_of_kind(state == VISIT_OPEN ? PATCH_SHORE : PATCH_NOTHING);
}

static void add_markers(const Hunt *hunt, Scene *scene)
{
    for (int i = 0; i < plan_spring_count(hunt->plan); i++)
        scene_add_marker(scene, (Marker){.at = hunt->springs[i].at,
                                         .glyph = 'S',
                                         .role = i ? ROLE_RIVAL : ROLE_TREE,
                                         .shown_at_edge = true});
    for (int i = 0; i < hunt->plan->pearls; i++)
        scene_add_marker(scene, (Marker){.at = hunt->pearls[i],
                                         .glyph = hunt->pearls[i] != NO_NODE &&
                                                          hunt_is_wet(hunt, hunt->pearls[i])
                                                      ? U'○'
                                                      : U'●',
                                         .role = ROLE_SPARK,
                                         .bare = true});
    scene_add_marker(scene, (Marker){.at = hunt->lure, .glyph = '!', .role = ROLE_CURRENT});
    scene_add_marker(
        scene,
        (Marker){.at = hunt->way_down, .glyph = '>', .role = ROLE_START, .shown_at_edge = true});
}

static bool has_news(const Descend *descend, DescentNews news, int turns)
{
    return descend->news == news && descend->descent.turns - descend->news_turn < turns;
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    static const EffectKind effects[NEWS_DRAINED + 1] = {[NEWS_WENT_DOWN] = EFFECT_ARRIVED,
                                                         [NEWS_PEARL] = EFFECT_FOUND,
                                                         [NEWS_LIFE] = EFFECT_ARRIVED,
                                                         [NEWS_PORTAL] = EFFECT_PORTAL};
    const Descend *descend = descend_state(session);
    const Hunt *hunt = &descend->descent.here.hunt;
    int percent = 100 - 100 * descend->animation_ms / DESCEND_ANIMATION_MS;
    Path traced = descend->finding_path;

    (void)lane;
    scene->level = &descend->descent.here.level;
    scene->rock = (RockKind)((descend->descent.depth - 1) / DEPTHS_IN_A_ZONE);
    scene->player = hunt->player;
    scene->came_from = descend->came_from;
    scene->own_patch = water_patch;
    scene->own_patch_context = descend;
    add_markers(hunt, scene);
    if (descend->animation_ms)
        scene->effect =
            (Effect){effects[descend->news], descend->news_at, descend->news_from, percent};

    /* The path by which the player was found grows from the spring, and lingers after it drains. */
    if (hunt->state == HUNT_FOUND) {
        traced.count = traced.count * (size_t)percent / 100;
        scene_add_path(scene, &traced, 0, PATCH_PATH);
    } else if (has_news(descend, NEWS_DRAINED, NEWS_TURNS / 2)) {
        scene_add_path(scene, &traced, 0, PATCH_TRAIL);
    }
}

static bool draw_story(const Frame *frame, Rect area)
{
    if (descend_state(frame->session)->shows_story)
        story_draw(frame, area);
    return descend_state(frame->session)->shows_story;
}

static void heading(const Session *session, HeaderText *out)
{
    const SavedDescent *saved = &descend_state(session)->saved;
    char hunters[PHRASE_SIZE];

    out->seed_alone = true;
    if (saved_descent_is_of_the_day(saved))
        out->name = saved->entry.name;
    if (*saved->entry.name) {
        out->warns = saved->entry.state == ENTRY_PRACTICE;
        out->verdict = out->warns ? "practice" : saved->entry.date.text;
    }
    snprintf(out->what, sizeof out->what, "hunted by %s",
             story_hunters(descend_state(session)->descent.here.hunt.plan, hunters));
}

static void status(const Frame *frame, TextLine *line)
{
    const Descend *descend = descend_state(frame->session);
    const Descent *descent = &descend->descent;
    bool wide = line->end - line->x >= 70;
    const char *gap = wide ? "  " : " ";
    Ink plain = frame_ink(frame, ROLE_TEXT);
    Ink muted = frame_ink(frame, ROLE_MUTED);
    Ink alarm = ink_bold(frame_ink(frame, ROLE_WARNING));

    draw_textf(line, ink_bold(frame_ink(frame, ROLE_ACCENT)), "depth %d", descent->depth);
    if (wide)
        draw_textf(line, muted, " of %d", DEPTH_COUNT);
    draw_textf(line, descent->lives > 1 ? plain : alarm, "%slives %d", gap, descent->lives);
    draw_textf(line, plain, "%spearls %d", gap, descent->pearls);
    if (!descent->lives)
        draw_textf(line, alarm, "%sdrowned", gap);
    else if (wide)
        draw_textf(line, plain, "%slures %d", gap, descent->lures);
    draw_textf(line, muted, "%sturn %d", gap, descent->turns);
    if (wide && descend->found_in)
        draw_textf(line, alarm, "%swater in %d turn%s", gap, descend->found_in,
                   descend->found_in == 1 ? "" : "s");
    else if (wide && hunt_head_start(&descent->here.hunt))
        draw_textf(line, frame_ink(frame, ROLE_GOOD), "%shead start %d", gap,
                   hunt_head_start(&descent->here.hunt));
}

static void tell_of_finding(const Descend *descend, Text *message)
{
    const Descent *descent = &descend->descent;
    const char *hunter = descent->here.hunt.plan->springs[descend->finder].hunter->name;

    if (descend->news == NEWS_WADED_IN)
        text_printf(message, "You stepped into the water, and %s has found you.", hunter);
    else
        text_printf(message, "%s has found you.", hunter);
    text_puts(message, " The line is its path from the spring. ");
    if (!descent->lives)
        text_puts(message, "That was your last life: you have drowned.");
    else
        text_printf(message, "You have %d %s left.", descent->lives,
                    descent->lives == 1 ? "life" : "lives");
}

/* A lure is only explained once it is down, so that the player finds out what it cannot do. */
static void tell_of_lure(const DepthPlan *plan, Text *message)
{
    const Hunter *hunter = plan->springs[0].hunter;

    if (hunter->method.algorithm == ALGORITHM_DIJKSTRA)
        text_puts(message, "Nothing changes. A lure moves the goal that h is measured to, and "
                           "Dijkstra has no h: it never aims at anything.");
    else
        text_printf(message,
                    "%s aims at the lure, and not at you, until it gets there. Get out of its way: "
                    "the water still finds you if you touch it.",
                    hunter->name);
}

static void tell_of_depth(const Frame *frame, const Descent *descent, Text *message)
{
    const DepthPlan *plan = descent->here.hunt.plan;

    if (descent->turns < ADVICE_TURNS && descent->depth == 1)
        text_puts(message,
                  "You are @. Take pearls ● and reach the way down >. The water from the "
                  "spring S is Dijkstra's search, looking for you. It moves only when you do.");
    else if (descent->depth == 2 && descent->records[1].turns >= 2 * ADVICE_TURNS &&
             descent->lures == FIRST_LURES)
        text_printf(message,
                    "The bright cells are what the water takes next. If it comes too close, %s "
                    "drops a lure for it to chase instead.",
                    KEY_TEXT(frame, DESCEND_LURE, 0));
    else if (hunt_dry_pearls(&descent->here.hunt))
        text_puts(message, plan->advice);
    else
        text_puts(message, "No dry pearl is left here. Make for the way down >.");
}

static bool tell_news(const Descend *descend, Text *message)
{
    const Descent *descent = &descend->descent;
    const Hunt *hunt = &descent->here.hunt;
    int left = hunt_dry_pearls(hunt);

    if (has_news(descend, NEWS_DRAINED, ADVICE_TURNS))
        text_printf(message,
                    "%s found you, and that cost a life. The water has drained, and wells up "
                    "somewhere else. If you go now, you can beat it to the way down.",
                    hunt->plan->springs[descend->finder].hunter->name);
    else if (has_news(descend, NEWS_LIFE, NEWS_TURNS))
        text_printf(message, "That makes %d pearls, which buys you another life.", descent->pearls);
    else if (has_news(descend, NEWS_PEARL, NEWS_TURNS) && !left)
        text_puts(message, "That was the last dry pearl here. Make for the way down.");
    else if (has_news(descend, NEWS_PEARL, NEWS_TURNS))
        text_printf(message, "A pearl! This cave has %d more, and another %d buy a life.", left,
                    PEARLS_FOR_A_LIFE - descent->pearls % PEARLS_FOR_A_LIFE);
    else if (has_news(descend, NEWS_LURE_DROPPED, ADVICE_TURNS))
        tell_of_lure(hunt->plan, message);
    else if (has_news(descend, NEWS_LURE_REACHED, NEWS_TURNS))
        text_puts(message, "The water has reached your lure, and is looking for you again.");
    return message->count > 0;
}

/* Names the dearest ground beside the player, so that its cost is known before it is paid. */
static bool tell_of_ground(const Hunt *hunt, Text *message)
{
    const Terrain *dearest = NULL;

    for (int side = 0; side < STRAIGHTS; side++) {
        Node cell = world_steer_walker(hunt->world, hunt->player, side);
        const Terrain *ground = cell == NO_NODE ? NULL : world_terrain(hunt->world, cell);

        if (ground && ground->cost > (dearest ? dearest->cost : 1))
            dearest = ground;
    }
    if (dearest)
        text_printf(message, "Each step into %s gives the water %d turns.", dearest->name,
                    dearest->cost);
    return dearest;
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Descend *descend = descend_state(frame->session);
    const Descent *descent = &descend->descent;
    const Hunt *hunt = &descent->here.hunt;

    (void)roomy;
    if (descend->shows_story) {
        descend_share(frame->session, message);
        return ROLE_TEXT;
    }
    if (descent_is_won(descent)) {
        text_puts(
            message,
            "You have reached the bottom. The water falls silent, and the cave turns to gold.");
        return ROLE_GOOD;
    }
    if (hunt->state == HUNT_FOUND) {
        tell_of_finding(descend, message);
        return ROLE_WARNING;
    }
    if (descend->cut_off) {
        text_printf(message,
                    "The water has cut you off from the way down, and will drain only when "
                    "it finds you. Take any pearls that you can, then press %s to let it come.",
                    KEY_TEXT(frame, ACT_ADVANCE, 0));
        return ROLE_WARNING;
    }
    if (tell_news(descend, message))
        return ROLE_ACCENT;
    if (world_portal_exit(hunt->world, hunt->player) != NO_NODE)
        text_printf(message, "A portal. %s takes you to its other end. The water can use it too.",
                    KEY_TEXT(frame, ACT_ADVANCE, 0));
    else if (descent->records[descent->depth - 1].turns < ADVICE_TURNS ||
             !tell_of_ground(hunt, message))
        tell_of_depth(frame, descent, message);
    return ROLE_TEXT;
}

const ModeView descend_view = {
    .keys = (const Binding *const[]){walk_heading, move_keys, run_keys, descend_keys, view_keys,
                                     basic_keys, NULL},
    .hints = hints,
    .scene = fill_scene,
    .draw_instead = draw_story,
    .heading = heading,
    .status = status,
    .message = tell,
};
