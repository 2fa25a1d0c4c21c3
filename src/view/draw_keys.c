/* The bottom line: the keys that matter just now. */
#include "view/frame.h"

#include <stdio.h>
#include <string.h>

#include "view/keymap.h"

/* The key comes from the key table. Those that find no room are dropped from the end. */
typedef struct {
    ActionKind kind;
    int value;
    const char *word;
    bool all; /* of the keys in its label, and not just the first */
} Hint;

/* clang-format off */
static const Hint searching[] = {
    {ACT_PAUSE, 0, "pause", true},
    {ACT_ADVANCE, 0, "skip", true},
    {ACT_SPEED, 1, "speed", true},
    {ACT_ZOOM, 1, "zoom", false},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_DIALOG, DIALOG_SETTINGS, "menu", true},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_STEP, 1, "step", true},
    {ACT_PANEL, 0, "panel", true},
    {ACT_MODE, MODE_EXPLORE, "explore", true},
    {0}};
static const Hint paused[] = {
    {ACT_PAUSE, 0, "resume", true},
    {ACT_STEP, 1, "step", true},
    {ACT_PANEL, 0, "panel", true},
    {ACT_INSPECT, 0, "inspect", true},
    {ACT_ZOOM, 1, "zoom", false},
    {ACT_DIALOG, DIALOG_SETTINGS, "menu", true},
    {ACT_SCRUB, -50, "scrub", true},
    {ACT_ADVANCE, 0, "skip", true},
    {0}};
static const Hint walking[] = {
    {ACT_MOVE, EAST, "move", true},
    {ACT_ADVANCE, 0, "step", true},
    {ACT_FOLLOW, 0, "follow", true},
    {ACT_REPLAY, 0, "replay", false},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_DIALOG, DIALOG_SETTINGS, "menu", true},
    {ACT_BACK, 0, "back", true},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_MODE, MODE_EDIT, "edit", true},
    {0}};
static const Hint ended[] = {
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_REPLAY, 0, "replay", false},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_MODE, MODE_EXPLORE, "explore", true},
    {ACT_MODE, MODE_EDIT, "edit", true},
    {ACT_DIALOG, DIALOG_SEED, "seed", true},
    {ACT_DIALOG, DIALOG_SETTINGS, "menu", true},
    {0}};
static const Hint inspecting[] = {
    {ACT_CANCEL, 0, "done", true},
    {ACT_ADVANCE, 0, "walk here", true},
    {ACT_PLACE_START, 0, "start, goal", true},
    {ACT_CYCLE_TERRAIN, 0, "terrain", true},
    {ACT_MOVE, EAST, "move", true},
    {ACT_STEP, 1, "step", true},
    {0}};
static const Hint exploring[] = {
    {ACT_MOVE, EAST, "move", true},
    {ACT_MOVE, NORTH_WEST, "diagonal", true},
    {ACT_HINT, 0, "hint", true},
    {ACT_GIVE_UP, 0, "give up", true},
    {ACT_ZOOM, 1, "zoom", false},
    {0}};
static const Hint explored[] = {
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_REPLAY, 0, "again", true},
    {ACT_MODE, MODE_PLAY, "watch A* here", true},
    {ACT_ZOOM, 1, "zoom", false},
    {0}};
static const Hint editing[] = {
    {ACT_PAINT, 0, "paint", true},
    {ACT_NEXT_BRUSH, 1, "brush", true},
    {ACT_PEN, 0, "pen", true},
    {ACT_UNDO, 0, "undo", false},
    {ACT_SAVE, 0, "save", true},
    {ACT_MODE, MODE_PLAY, "search", true},
    {ACT_LINE, 0, "line", true},
    {ACT_FILL, 0, "fill", true},
    {ACT_PLACE_START, 0, "start, goal", true},
    {0}};
static const Hint back_to_drawing[] = {{ACT_MODE, MODE_EDIT, "edit", true}, {0}};
/* clang-format on */
static const Hint always[] = {
    {ACT_DIALOG, DIALOG_HELP, "help", true}, {ACT_QUIT, 0, "quit", true}, {0}};

static const Hint *hints_for(const Session *session)
{
    if (session->mode == MODE_EDIT)
        return editing;
    if (session->mode == MODE_EXPLORE)
        return session_is_dark(session) ? exploring : explored;
    if (session->cursor != NO_NODE)
        return inspecting;
    if (session_has_arrived(session) ||
        (playback_is_finished(&session->playback) && !session->player.route.path.count &&
         !session->playback.paused))
        return ended;
    if (session->playback.paused)
        return paused;
    return playback_is_finished(&session->playback) ? walking : searching;
}

static void draw_hints(const Frame *frame, Line *line, const Hint *hints)
{
    for (const Hint *hint = hints; hint->word; hint++) {
        const char *keys =
            keymap_find(keymap_context(frame->session), hint->kind, hint->value)->label;
        char label[16];

        snprintf(label, sizeof label, "%.*s", (int)strcspn(keys, hint->all ? "" : " "), keys);
        if (line->x + text_columns(frame->canvas, label) + 1 +
                text_columns(frame->canvas, hint->word) >
            line->end)
            return;
        draw_text(line, ink_bold(frame_ink(frame, ROLE_TEXT)), label);
        draw_textf(line, frame_ink(frame, ROLE_MUTED), " %s", hint->word);
        line->x += 2;
    }
}

void draw_keys(const Frame *frame)
{
    Line left = text_line(frame->canvas, frame->layout->keys, 0);
    Line right = left;

    right.x = right.end - (int)sizeof "? help  q quit" + 1;
    left.end = right.x - 2;
    if (frame->session->mode == MODE_PLAY && frame->session->editor.in_earnest &&
        hints_for(frame->session) != ended)
        draw_hints(frame, &left, back_to_drawing);
    draw_hints(frame, &left, hints_for(frame->session));
    draw_hints(frame, &right, always);
}
