/* The screen and the keys of the race: a lobby, torchlight, then standings and ghosts. */
#include "view/mode_view.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "game/race/race.h"
#include "view/chrome.h"
#include "view/modes/explore.h"
#include "view/modes/walk.h"

enum { LOBBY_WIDTH = 60, GHOST_TAIL = 4, ROW_SIZE = 64 };
_Static_assert(RERUN_TRACKS - 1 <= SCENE_MARKERS, "every track but one is a ghost");

/* clang-format off */
static const Binding race_keys[] = {
    {"back", {INPUT_ERASE}, ACT_BACK, 0, "step back, at the usual cost", NULL},
    {.label = "click", .help = "walk there; hover to preview"},
    {"give-up", {'G'}, EXPLORE_GIVE_UP, 0, "give up and see the cave", NULL},
    {"advance", {INPUT_RETURN}, ACT_ADVANCE, 0, "", NULL},
    {.help = "Afterwards"},
    {"replay", {'r'}, ACT_REPLAY, 0, "replay, with the latest runs", NULL},
    {"next", {'c'}, ACT_NEXT_LEVEL, 0, "leave for a new, lit cave", NULL},
    {"pause", {' '}, ACT_PAUSE, 0, "pause, resume", NULL},
    {0}};

static const Binding panel_keys[] = {
    {"panel", {INPUT_TAB}, ACT_PANEL, 0, "standings", NULL},
    {0}};

static const KeyHint in_lobby[] = {
    {ACT_CANCEL, 0, "leave", false},
    {ACT_ADVANCE, 0, "give your name", false},
    {ACT_NEXT_LEVEL, 0, "another cave", false},
    {0}};
static const KeyHint racing[] = {
    {ACT_CANCEL, 0, "leave", false},
    {ACT_MOVE, EAST, "move", true},
    {ACT_RUN, EAST, "run", true},
    {EXPLORE_GIVE_UP, 0, "give up", true},
    {ACT_PANEL, 0, "standings", false},
    {ACT_ZOOM, 1, "zoom", false},
    {0}};
static const KeyHint raced[] = {
    {ACT_CANCEL, 0, "leave", false},
    {ACT_PANEL, 0, "standings", false},
    {ACT_REPLAY, 0, "replay", false},
    {ACT_NEXT_LEVEL, 0, "another cave", false},
    {ACT_PAUSE, 0, "pause", false},
    {ACT_ZOOM, 1, "zoom", false},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    const Race *race = race_state(session);
    static const KeyHint none[] = {{0}};

    if (race->started)
        return race->finished ? raced : racing;
    return *race->entry.name || session->dialog.kind != DIALOG_NONE ? none : in_lobby;
}

/* In lower case, so that it is not taken for the start or the goal. */
static uint32_t ghost_glyph(const Entrant *entrant)
{
    return entrant->run ? (uint32_t)tolower((unsigned char)entrant->name[0]) : RIVAL_GLYPH;
}

static void add_rerun(const Race *race, Scene *scene)
{
    for (int i = race->rerun.count - 1; i >= 0; i--) {
        const RerunTrack *track = &race->rerun.tracks[i];
        Path so_far = {.items = track->walk.items, .count = track->along + 1};

        if (i == TRACK_OWN && track->walk.count) {
            scene->player = so_far.items[track->along];
            scene_add_path(scene, &so_far, 0, PATCH_PATH);
        } else if (so_far.count < track->walk.count) {
            scene_add_marker(scene, (Marker){.at = so_far.items[track->along],
                                             .glyph = ghost_glyph(race->ghosts[i]),
                                             .role = ROLE_RIVAL});
            scene_add_path(scene, &so_far, so_far.count - MIN(so_far.count, GHOST_TAIL),
                           PATCH_RIVAL);
        }
    }
}

/* Other runs' footprints would show the way, so they appear only when the run has ended. */
static void fill_scene(const Session *session, int lane, Scene *scene)
{
    const Race *race = race_state(session);

    (void)lane;
    if (!race->started)
        return;
    if (!race->finished) {
        explore_add_to_scene(&race->explore, scene);
        return;
    }
    scene->wear = race->standings.wear;
    scene->wear_most = (int)race->standings.runs.count;
    if (race->rerun.count && !race->explore.walk.event.ms_left)
        add_rerun(race, scene);
    else
        walk_add_to_scene(&race->explore.walk, PATCH_PATH, scene);
}

/* The lobby covers the panel as well as the map. Its text goes above the centred name prompt. */
static bool draw_lobby(const Frame *frame, Rect area)
{
    static const char rules[] = "One cave a day, the same for everyone, and all of it dark. "
                                "The shortest walk to the goal wins, however long it takes. "
                                "Only your first run of the day counts.";

    if (race_state(frame->session)->started)
        return false;

    Rect text = box_place(frame, LOBBY_WIDTH, 3);
    text.height = text_rows(frame->canvas, text.width, rules);
    text.y -= text.height + 2;

    TextLine title = text_line(frame->canvas, text, -2);
    canvas_fill(frame->canvas, (Rect){0, area.y, frame->canvas->width, area.height}, ' ',
                frame_ink(frame, ROLE_TEXT));
    if (title.y >= area.y) {
        draw_text(&title, ink_bold(frame_ink(frame, ROLE_ACCENT)), "The daily race");
        draw_wrapped(frame->canvas, text, frame_ink(frame, ROLE_TEXT), rules);
    }
    return true;
}

static void heading(const Session *session, HeaderText *out)
{
    const BoardEntry *entry = &race_state(session)->entry;

    out->name = *entry->name ? entry->name : "race";
    if (*entry->date.text)
        snprintf(out->what, sizeof out->what, "race of %s", entry->date.text);
    out->warns = entry->state == ENTRY_PRACTICE;
    out->verdict = out->warns ? "practice" : NULL;
}

static Ink entrant_ink(const Frame *frame, const Entrant *entrant)
{
    if (entrant == race_own_entrant(frame->session))
        return ink_bold(frame_ink(frame, ROLE_ACCENT));
    return frame_ink(frame, entrant->run ? ROLE_TEXT : ROLE_RIVAL);
}

static int format_entrant(const Frame *frame, const Entrant *entrant, char out[ROW_SIZE])
{
    return snprintf(out, ROW_SIZE, "   %d. %s %s", entrant->place, entrant->name,
                    COST_TEXT(session_world(frame->session), entrant->cost));
}

/* The player and A* are shown wherever they stand. */
static bool is_always_shown(const Frame *frame, const Entrant *entrant)
{
    return !entrant->run || entrant == race_own_entrant(frame->session);
}

/*
 * How many of the leading entrants fit in `room` beside those that are always shown. The room is
 * counted in rows for the panel, or in columns for the status line.
 */
static size_t count_leaders(const Frame *frame, int room, bool in_rows)
{
    const Standings *standings = &race_state(frame->session)->standings;
    const Entrant *entrants = standings->entrants.items;
    char text[ROW_SIZE];
    size_t leaders = 0;

    for (size_t i = 0; i < standings->entrants.count; i++) {
        if (is_always_shown(frame, &entrants[i]))
            room -= in_rows ? 1 : format_entrant(frame, &entrants[i], text);
    }
    for (; leaders < standings->entrants.count; leaders++) {
        if (!is_always_shown(frame, &entrants[leaders]))
            room -= in_rows ? 1 : format_entrant(frame, &entrants[leaders], text);
        if (room < 0)
            break;
    }
    return leaders;
}

static void status(const Frame *frame, TextLine *line)
{
    const Race *race = race_state(frame->session);
    char text[ROW_SIZE];

    if (!race->started)
        return;
    if (!race->finished) {
        explore_draw_compass(frame, &race->explore, line);
        return;
    }
    draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
              walker_has_arrived(&race->explore.walk.player) ? "arrived" : "gave up");

    const Entrant *own = race_own_entrant(frame->session);
    size_t leaders = count_leaders(frame, line->end - line->x, false);
    int own_width = own ? format_entrant(frame, own, text) : 0;
    for (size_t i = 0; i < race->standings.entrants.count; i++) {
        const Entrant *entrant = &race->standings.entrants.items[i];
        int kept = own && entrant < own ? own_width : 0; /* room for the player's own result */

        if ((i < leaders || is_always_shown(frame, entrant)) &&
            line->x + format_entrant(frame, entrant, text) + kept <= line->end)
            draw_text(line, entrant_ink(frame, entrant), text);
    }
}

/* The marker that the entrant has on the map, if any. */
static void draw_marker(const Frame *frame, const Entrant *entrant, int x, int y)
{
    const Race *race = race_state(frame->session);
    const Theme *theme = frame->theme;

    if (entrant == race_own_entrant(frame->session))
        canvas_put(frame->canvas, x, y, '@', ink_bold(theme_on(theme, theme->roles[ROLE_PLAYER])));
    for (int i = TRACK_RIVAL; i < race->rerun.count; i++) {
        if (race->ghosts[i] == entrant)
            canvas_put(frame->canvas, x, y, ghost_glyph(entrant),
                       ink_bold(theme_on(theme, theme->roles[ROLE_RIVAL])));
    }
}

static void panel(const Frame *frame, Rect area)
{
    const Standings *standings = &race_state(frame->session)->standings;
    size_t leaders = count_leaders(frame, area.height - 2, true);
    TextLine title = text_line(frame->canvas, area, 0);
    int row = 2;

    if (draw_lobby(frame, frame->layout->map) || !standings->entrants.count)
        return;
    draw_text(&title, ink_bold(frame_ink(frame, ROLE_TEXT)), "Standings");
    draw_textf(&title, frame_ink(frame, ROLE_MUTED), "  %zu of %zu arrived", standings->arrived,
               standings->runs.count);
    for (size_t i = 0; i < standings->entrants.count && row < area.height; i++) {
        const Entrant *entrant = &standings->entrants.items[i];
        TextLine line = text_line(frame->canvas, area, row);

        if (i >= leaders && !is_always_shown(frame, entrant))
            continue;
        draw_textf(&line, entrant_ink(frame, entrant), "%3d    %-*s %7.2f", entrant->place,
                   RUN_NAME_MAX, entrant->name,
                   (double)entrant->cost / (double)session_world(frame->session)->unit);
        draw_marker(frame, entrant, area.x + 5, line.y);
        row++;
    }
}

static void tell_result(const Session *session, Text *message)
{
    const Race *race = race_state(session);
    const Entrant *own = race_own_entrant(session);

    if (race->explore.paused)
        text_puts(message, "The replay is paused. ");
    if (own) {
        text_puts(message, "You are ");
        race_describe_place(&race->standings, own, message);
        text_puts(message, " so far. ");
    } else {
        text_printf(message, "You walked %s. ",
                    COST_TEXT(session_world(session), race->explore.walk.player.cost));
    }
    if (race->standings.runs.count > 1)
        text_printf(message, "The floor is worn by today's %zu walkers.",
                    race->standings.runs.count);
    else
        text_puts(message, "Nobody else has been here today.");
}

/* Returns whether there is anything wrong to tell of. */
static bool tell_of_trouble(const Session *session, Text *message)
{
    const Race *race = race_state(session);
    const BoardEntry *entry = &race->entry;
    const Walker *player = &race->explore.walk.player;

    if (race->locked_ms >= RACE_QUIET_LOCK_MS)
        text_puts(message, "The board is locked. karst will keep trying.");
    else if (entry->state == ENTRY_PRACTICE && race->finished)
        text_printf(message, "You walked %s, which does not count: %s.",
                    COST_TEXT(player->world, player->cost), entry->trouble.message);
    else if (entry->state == ENTRY_PRACTICE)
        text_printf(message, "This run is practice: %s.", entry->trouble.message);
    else if (race->finished && !race->board_is_due && *race->unread.message)
        text_printf(message, "No standings: %s.", race->unread.message);
    return message->count > 0;
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Race *race = race_state(frame->session);
    const Walker *player = &race->explore.walk.player;
    bool walking = race->started && !race->finished;

    (void)roomy;
    if (walk_tell_of_pointer(&race->explore.walk, message))
        return ROLE_TEXT;
    if ((walking && walk_tell_of_terrain(player, true, message)) ||
        tell_of_trouble(frame->session, message))
        return ROLE_WARNING;
    if (race->board_is_due && (race->finished || !race->started))
        text_puts(message, "Waiting for the board.");
    else if (race->finished)
        tell_result(frame->session, message);
    else if (walking && !player->trail.count)
        text_puts(message,
                  "Find the goal by the shortest walk. If you leave, you can go on later today.");
    else if (walking)
        walk_tell_of_terrain(player, false, message);
    return ROLE_TEXT;
}

const ModeView race_view = {
    .keys = (const Binding *const[]){walk_heading, move_keys, run_keys, race_keys, view_keys,
                                     panel_keys, basic_keys, NULL},
    .hints = hints,
    .scene = fill_scene,
    .draw_instead = draw_lobby,
    .heading = heading,
    .status = status,
    .panel = panel,
    .message = tell,
};
