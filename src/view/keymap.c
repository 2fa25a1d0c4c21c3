#include "view/keymap.h"

#include "base/utf8.h"
#include "game/settings_menu.h"
#include "view/input.h"

enum {
    PLAY = IN_PLAY,
    WATCH = IN_WATCH,
    DARK = IN_EXPLORE,
    EDIT = IN_EDIT,
    SEARCH = PLAY | WATCH,
    WALK = PLAY | WATCH | DARK,
    ALL = WALK | EDIT,
};

/* The first row that matches wins. `[` and `O` stay free: after a late Esc they begin a sequence.
 */
/* clang-format off */
const Binding keymap[] = {
    {IN_INSPECT, .help = "Inspect"},
    {IN_INSPECT, .label = "arrows", .help = "move the cursor; or the mouse"},
    {IN_INSPECT, .label = "Enter", .help = "walk to it"},
    {IN_INSPECT, {'S'}, ACT_PLACE_START, 0, "S G", "put the start, goal here"},
    {IN_INSPECT, {'G'}, ACT_PLACE_GOAL, 0, NULL, NULL},
    {IN_INSPECT, {'#'}, ACT_CYCLE_TERRAIN, 0, "#", "change the cell's terrain"},
    {IN_INSPECT, .label = "Esc", .help = "stop; other keys work as ever"},

    {WALK, .help = "Walk"},
    {EDIT, .help = "Cursor"},
    {ALL, {INPUT_EAST, 'l', 'd', '6'}, ACT_MOVE, EAST, "arrows", "move; or hjkl, wasd, keypad"},
    {ALL, {INPUT_SOUTH, 'j', 's', '2'}, ACT_MOVE, SOUTH, NULL, NULL},
    {ALL, {INPUT_WEST, 'h', 'a', '4'}, ACT_MOVE, WEST, NULL, NULL},
    {ALL, {INPUT_NORTH, 'k', 'w', '8'}, ACT_MOVE, NORTH, NULL, NULL},
    {ALL, {'y', '7', INPUT_NORTH_WEST}, ACT_MOVE, NORTH_WEST, "y u b n", "move diagonally"},
    {ALL, {'u', '9', INPUT_NORTH_EAST}, ACT_MOVE, NORTH_EAST, NULL, NULL},
    {ALL, {'b', '1', INPUT_SOUTH_WEST}, ACT_MOVE, SOUTH_WEST, NULL, NULL},
    {ALL, {'n', '3', INPUT_SOUTH_EAST}, ACT_MOVE, SOUTH_EAST, NULL, NULL},
    {PLAY, {INPUT_RETURN}, ACT_ADVANCE, 0, "Enter", "end search, then one step"},
    {WATCH, {INPUT_RETURN}, ACT_MODE, MODE_PLAY, "Enter", "take over this cave"},
    {DARK, {INPUT_RETURN}, ACT_ADVANCE, 0, "Enter", "one step along the hint"},
    {PLAY | DARK, {INPUT_ERASE}, ACT_BACK, 0, "Bksp", "take a step back"},
    {PLAY, {'f'}, ACT_FOLLOW, 0, "f", "follow the path to the goal"},
    {DARK, {'f'}, ACT_FOLLOW, 0, "f", "let A* walk; counts as help"},
    {PLAY | DARK, {'o', '5', INPUT_CENTRE}, ACT_PORTAL, 0, "o", "go through a portal"},
    {DARK, {'H'}, ACT_HINT, 0, "H", "show a hint; counts as help"},
    {DARK, {'G'}, ACT_GIVE_UP, 0, "G", "give up and see the cave"},
    {DARK, {'r'}, ACT_REPLAY, 0, "r", "start this cave again"},
    {DARK, {'+', '='}, ACT_SPEED, 1, "+ -", "follow faster, slower"},
    {DARK, {'-', '_'}, ACT_SPEED, -1, NULL, NULL},

    {EDIT, .help = "Draw"},
    {EDIT, {' ', INPUT_RETURN}, ACT_PAINT, 0, "Space", "paint this cell"},
    {EDIT, {'p'}, ACT_PEN, 0, "p", "pen down: paint as you move"},
    {EDIT, {'v'}, ACT_LINE, 0, "v", "begin a line, then end it"},
    {EDIT, {'f'}, ACT_FILL, 0, "f", "fill this area"},
    {EDIT, {'S'}, ACT_PLACE_START, 0, "S G", "put the start, goal here"},
    {EDIT, {'G'}, ACT_PLACE_GOAL, 0, NULL, NULL},
    {EDIT, {'U', INPUT_ERASE}, ACT_UNDO, 0, "U R", "undo, redo"},
    {EDIT, {'R', INPUT_CONTROL('R'), INPUT_CONTROL('Y')}, ACT_REDO, 0, NULL, NULL},
    {EDIT, .help = "Brush"},
    {EDIT, {INPUT_TAB}, ACT_NEXT_BRUSH, 1, "Tab", "next brush"},
    {EDIT, {INPUT_BACK_TAB}, ACT_NEXT_BRUSH, -1, NULL, NULL},
    {EDIT, {'#'}, ACT_BRUSH, GLYPH_WALL, "# .", "wall, floor"},
    {EDIT, {'.'}, ACT_BRUSH, GLYPH_FLOOR, NULL, NULL},
    {EDIT, {','}, ACT_BRUSH, GLYPH_RUBBLE, ", ~ & ^", "rubble, water, swamp, lava"},
    {EDIT, {'~'}, ACT_BRUSH, GLYPH_WATER, NULL, NULL},
    {EDIT, {'&'}, ACT_BRUSH, GLYPH_SWAMP, NULL, NULL},
    {EDIT, {'^'}, ACT_BRUSH, GLYPH_LAVA, NULL, NULL},
    {EDIT, {'o'}, ACT_BRUSH, BRUSH_PORTAL, "o", "portals, placed in pairs"},

    {SEARCH, .help = "Search"},
    {WALK, {' '}, ACT_PAUSE, 0, "Space", "pause, resume"},
    {SEARCH, {'.'}, ACT_STEP, 1, ". ,", "one expansion on, back"},
    {SEARCH, {','}, ACT_STEP, -1, NULL, NULL},
    {SEARCH, {'+', '='}, ACT_SPEED, 1, "+ -", "faster, slower"},
    {SEARCH, {'-', '_'}, ACT_SPEED, -1, NULL, NULL},
    {PLAY, {'<'}, ACT_SCRUB, -50, "< >", "scrub along the timeline"},
    {PLAY, {'>'}, ACT_SCRUB, 50, NULL, NULL},
    {PLAY, {'g'}, ACT_SEEK, 0, "g G", "jump to its start, its end"},
    {PLAY, {'G'}, ACT_SEEK, 1000, NULL, NULL},
    {PLAY, {'r'}, ACT_REPLAY, 0, "r R", "replay, play backwards"},
    {PLAY, {'R'}, ACT_REVERSE, 0, NULL, NULL},
    {PLAY, {'i'}, ACT_INSPECT, 0, "i", "inspect cells with a cursor"},

    {PLAY | EDIT, .help = "Settings"},
    {PLAY, {'m'}, ACT_DIALOG, DIALOG_SETTINGS, "m", "menu of them all"},
    {PLAY, {'A'}, ACT_TURN, KNOB_ALGORITHM, "A H", "algorithm, heuristic"},
    {PLAY, {'H'}, ACT_TURN, KNOB_HEURISTIC, NULL, NULL},
    {PLAY, {'W'}, ACT_TURN, KNOB_WEIGHT, "W T", "weight, tie-breaking"},
    {PLAY, {'T'}, ACT_TURN, KNOB_TIES, NULL, NULL},
    {PLAY, {'V'}, ACT_TURN, KNOB_VERSUS, "V B", "second search, its heuristic"},
    {PLAY, {'B'}, ACT_TURN, KNOB_VERSUS_HEURISTIC, NULL, NULL},
    {PLAY | EDIT, {'M'}, ACT_TURN, KNOB_MOVES, "M C D", "moves, corners, costs"},
    {PLAY | EDIT, {'C'}, ACT_TURN, KNOB_CORNERS, NULL, NULL},
    {PLAY | EDIT, {'D'}, ACT_TURN, KNOB_COSTS, NULL, NULL},

    {ALL, .help = "View"},
    {ALL, {'z'}, ACT_ZOOM, 1, "z Z", "zoom in, out"},
    {ALL, {'Z'}, ACT_ZOOM, -1, NULL, NULL},
    {PLAY, {INPUT_TAB}, ACT_PANEL, 0, "Tab", "panel with the open list"},
    {SEARCH, {'p'}, ACT_ARROWS, 0, "p v", "parent arrows, shade g h f"},
    {SEARCH, {'v'}, ACT_TURN, KNOB_SHADE, NULL, NULL},
    {ALL, {'t'}, ACT_THEME, 0, "t", "theme"},
    {ALL, {INPUT_CONTROL('L')}, ACT_REDRAW, 0, NULL, NULL},

    {ALL, .help = "Level"},
    {WALK, {'c'}, ACT_NEXT_LEVEL, 0, "c", "next cave, or next lesson"},
    {PLAY | DARK, {'S'}, ACT_DIALOG, DIALOG_SEED, "S", "type a seed"},
    {PLAY, {'Y'}, ACT_TURN, KNOB_STYLE, "Y", "cave style"},
    {WALK, {'L'}, ACT_DIALOG, DIALOG_LEVELS, "L", "lessons and levels"},
    {PLAY, {'x'}, ACT_MODE, MODE_EXPLORE, "x", "explore a cave in the dark"},
    {DARK, {'x'}, ACT_MODE, MODE_PLAY, "x", "lights on: watch A* here"},
    {PLAY, {'e'}, ACT_MODE, MODE_EDIT, "e", "edit this level"},
    {EDIT, {'e'}, ACT_MODE, MODE_PLAY, "e", "watch the search on it"},
    {EDIT, {'W', INPUT_CONTROL('S')}, ACT_SAVE, 0, "W", "save; or Ctrl-S"},
    {EDIT, {'A'}, ACT_DIALOG, DIALOG_SAVE_AS, "A", "save as"},
    {PLAY, {'P'}, ACT_MODE, MODE_WATCH, "P", "play by itself, for ever"},
    {ALL, {'q'}, ACT_QUIT, 0, "q", "quit"},
    {ALL, {'?'}, ACT_DIALOG, DIALOG_HELP, "?", NULL},
    {ALL, {INPUT_ESCAPE}, ACT_CANCEL, 0, "Esc", NULL},

    {PLAY | DARK | EDIT, .help = "Mouse"},
    {PLAY | DARK, .label = "click", .help = "walk there; hover to preview"},
    {EDIT, .label = "drag", .help = "paint, or move S and G"},
    {PLAY, .label = "drag", .help = "move S or G, or the timeline"},
    {PLAY | EDIT, .label = "right", .help = "change the cell's terrain"},
    {PLAY | DARK | EDIT, .label = "wheel", .help = "zoom"},
};
/* clang-format on */

const size_t keymap_size = COUNT_OF(keymap);

unsigned keymap_context(const Session *session)
{
    static const unsigned contexts[MODE_COUNT] = {[MODE_PLAY] = IN_PLAY,
                                                  [MODE_WATCH] = IN_WATCH,
                                                  [MODE_EXPLORE] = IN_EXPLORE,
                                                  [MODE_EDIT] = IN_EDIT};

    return contexts[session->mode] |
           (session->mode == MODE_PLAY && session->cursor != NO_NODE ? IN_INSPECT : 0);
}

static Action look_up(unsigned context, uint32_t key)
{
    for (const Binding *binding = keymap; binding < keymap + keymap_size; binding++) {
        for (size_t i = 0; binding->contexts & context && i < COUNT_OF(binding->keys); i++) {
            if (binding->keys[i] == key)
                return (Action){binding->kind, binding->value, NO_NODE};
        }
    }
    return NO_ACTION;
}

Action keymap_action(const Session *session, uint32_t key)
{
    DialogKind dialog = session->dialog.kind;
    bool q_quits = dialog == DIALOG_HELP || dialog == DIALOG_SETTINGS || dialog == DIALOG_LEVELS ||
                   dialog == DIALOG_RECOVER;

    if (dialog == DIALOG_NONE)
        return look_up(keymap_context(session), key);
    if (key == INPUT_CONTROL('U'))
        return (Action){ACT_UNDO, 0, NO_NODE};
    if (utf8_is_harmless(key) && !(key == 'q' && q_quits))
        return (Action){ACT_TYPE, (int)key, NO_NODE};
    return look_up(IN_EXPLORE, key); /* where the other keys have their plainest meaning */
}

const Binding *keymap_find(unsigned context, ActionKind kind, int value)
{
    for (const Binding *binding = keymap; binding < keymap + keymap_size; binding++) {
        if (binding->contexts & context && binding->kind == kind && binding->value == value)
            return binding;
    }
    return NULL;
}
