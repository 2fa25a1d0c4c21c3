/* The bottom line: the keys that matter just now. */
#include "tui/frame.h"

#include "tui/keymap.h"

/* The key comes from the key table. Those that find no room are dropped from the end. */
typedef struct {
    ActionKind kind;
    int value;
    const char *word;
} Hint;

static const Hint searching[] = {{ACT_PAUSE, 0, "pause"},
                                 {ACT_ADVANCE, 0, "finish"},
                                 {ACT_SPEED, 1, "speed"},
                                 {ACT_ZOOM, 1, "zoom"},
                                 {ACT_DIALOG, DIALOG_LEVELS, "lessons"},
                                 {ACT_NEXT_LEVEL, 0, "next"},
                                 {ACT_DIALOG, DIALOG_SETTINGS, "settings"},
                                 {ACT_STEP, 1, "step"},
                                 {ACT_PANEL, 0, "panel"},
                                 {ACT_MODE, MODE_EXPLORE, "explore"},
                                 {0}};
static const Hint paused[] = {{ACT_PAUSE, 0, "resume"},
                              {ACT_STEP, 1, "step"},
                              {ACT_PANEL, 0, "panel"},
                              {ACT_INSPECT, 0, "inspect"},
                              {ACT_ZOOM, 1, "zoom"},
                              {ACT_SCRUB, -50, "scrub"},
                              {ACT_ADVANCE, 0, "finish"},
                              {ACT_DIALOG, DIALOG_SETTINGS, "settings"},
                              {0}};
static const Hint walking[] = {{ACT_MOVE, EAST, "move"},
                               {ACT_ADVANCE, 0, "step"},
                               {ACT_FOLLOW, 0, "follow"},
                               {ACT_NEXT_LEVEL, 0, "next"},
                               {ACT_DIALOG, DIALOG_SETTINGS, "settings"},
                               {ACT_REPLAY, 0, "replay"},
                               {ACT_BACK, 0, "back"},
                               {ACT_DIALOG, DIALOG_LEVELS, "lessons"},
                               {ACT_MODE, MODE_EDIT, "edit"},
                               {0}};
static const Hint arrived[] = {{ACT_NEXT_LEVEL, 0, "next"},
                               {ACT_REPLAY, 0, "replay"},
                               {ACT_DIALOG, DIALOG_LEVELS, "lessons"},
                               {ACT_MODE, MODE_EXPLORE, "explore"},
                               {ACT_MODE, MODE_EDIT, "edit"},
                               {ACT_DIALOG, DIALOG_SEED, "seed"},
                               {ACT_DIALOG, DIALOG_SETTINGS, "settings"},
                               {0}};
static const Hint inspecting[] = {{ACT_CANCEL, 0, "done"},
                                  {ACT_ADVANCE, 0, "walk here"},
                                  {ACT_PLACE_START, 0, "start, goal"},
                                  {ACT_CYCLE_TERRAIN, 0, "terrain"},
                                  {ACT_MOVE, EAST, "move"},
                                  {ACT_STEP, 1, "step"},
                                  {0}};
static const Hint exploring[] = {{ACT_MOVE, EAST, "move"},
                                 {ACT_MOVE, NORTH_WEST, "diagonal"},
                                 {ACT_HINT, 0, "hint"},
                                 {ACT_GIVE_UP, 0, "give up"},
                                 {ACT_FOLLOW, 0, "follow"},
                                 {ACT_ZOOM, 1, "zoom"},
                                 {0}};
static const Hint explored[] = {{ACT_NEXT_LEVEL, 0, "next"},
                                {ACT_REPLAY, 0, "again"},
                                {ACT_MODE, MODE_PLAY, "watch A* here"},
                                {ACT_ZOOM, 1, "zoom"},
                                {0}};
static const Hint editing[] = {{ACT_PAINT, 0, "paint"},
                               {ACT_NEXT_BRUSH, 1, "brush"},
                               {ACT_UNDO, 0, "undo"},
                               {ACT_SAVE, 0, "save"},
                               {ACT_MODE, MODE_PLAY, "search"},
                               {ACT_PEN, 0, "pen"},
                               {ACT_LINE, 0, "line"},
                               {ACT_FILL, 0, "fill"},
                               {ACT_PLACE_START, 0, "start, goal"},
                               {0}};
static const Hint always[] = {{ACT_DIALOG, DIALOG_HELP, "help"}, {ACT_QUIT, 0, "quit"}, {0}};

static const Hint *hints_for(const Game *game)
{
    if (game->mode == MODE_EDIT)
        return editing;
    if (game->mode == MODE_EXPLORE)
        return game_is_dark(game) ? exploring : explored;
    if (game->cursor != NO_NODE)
        return inspecting;
    if (game_has_arrived(game))
        return arrived;
    if (game->playback.paused)
        return paused;
    return playback_is_finished(&game->playback) ? walking : searching;
}

static void draw_hints(const Frame *frame, Line *line, const Hint *hints)
{
    for (const Hint *hint = hints; hint->word; hint++) {
        const char *label =
            keymap_find(keymap_context(frame->game), hint->kind, hint->value)->label;

        if (line->x + prose_width(frame->canvas, label) + 1 +
                prose_width(frame->canvas, hint->word) >
            line->end)
            return;
        prose_write(line, ink_bold(frame_ink(frame, ROLE_TEXT)), label);
        prose_printf(line, frame_ink(frame, ROLE_MUTED), " %s", hint->word);
        line->x += 2;
    }
}

void draw_keys(const Frame *frame)
{
    Line left = prose_line(frame->canvas, frame->layout->keys, 0);
    Line right = left;

    right.x = right.end - (int)sizeof "? help  q quit" + 1;
    left.end = right.x - 2;
    draw_hints(frame, &left, hints_for(frame->game));
    draw_hints(frame, &right, always);
}
