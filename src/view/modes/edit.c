/* The screen and the keys of the editor. */
#include "view/mode_view.h"

#include <stdio.h>

#include "game/edit/edit.h"

enum { BRUSH_WIDTH = 11 };

/* clang-format off */
static const Binding cursor_heading[] = {{.help = "Cursor"}, {0}};

static const Binding tool_keys[] = {
    {.help = "Draw"},
    {"paint", {' ', INPUT_RETURN}, EDIT_PAINT, 0, "paint this cell", NULL},
    {"pen", {'p'}, EDIT_PEN, 0, "pen down: paint as you move", NULL},
    {"line", {'v'}, EDIT_LINE, 0, "begin a line, then end it", NULL},
    {"fill", {'f'}, EDIT_FILL, 0, "fill this area", NULL},
    {"start", {'S'}, ACT_PLACE_START, 0, "put the start, goal here", NULL},
    {"goal", {'G'}, ACT_PLACE_GOAL, 0, NULL, NULL},
    {"undo", {'U', INPUT_ERASE}, ACT_UNDO, 0, "undo, redo", NULL},
    {"redo", {'R', INPUT_CONTROL('R'), INPUT_CONTROL('Y')}, EDIT_REDO, 0, NULL, NULL},
    {.help = "Brush"},
    {"next-brush", {INPUT_TAB}, EDIT_NEXT_BRUSH, 1, "next brush", NULL},
    {"previous-brush", {INPUT_BACK_TAB}, EDIT_NEXT_BRUSH, -1, "", NULL},
    {"wall", {'#'}, EDIT_BRUSH, GLYPH_WALL, "wall, floor", NULL},
    {"floor", {'.'}, EDIT_BRUSH, GLYPH_FLOOR, NULL, NULL},
    {"rubble", {','}, EDIT_BRUSH, GLYPH_RUBBLE, "rubble, water, swamp, lava", NULL},
    {"water", {'~'}, EDIT_BRUSH, GLYPH_WATER, NULL, NULL},
    {"swamp", {'&'}, EDIT_BRUSH, GLYPH_SWAMP, NULL, NULL},
    {"lava", {'^'}, EDIT_BRUSH, GLYPH_LAVA, NULL, NULL},
    {"portal", {'o'}, EDIT_BRUSH, BRUSH_PORTAL, "portals, placed in pairs", NULL},
    {"terrain", {0}, ACT_CYCLE_TERRAIN, 0, "", NULL},
    {.help = "Settings"},
    {0}};

static const Binding file_keys[] = {
    {.help = "Level"},
    {"edit", {'e'}, ACT_MODE, MODE_PLAY, "watch the search on it", NULL},
    {"save", {'W', INPUT_CONTROL('S')}, EDIT_SAVE, 0, "save; or Ctrl-S", NULL},
    {"save-as", {'A'}, EDIT_SAVE_AS, 0, "save as", NULL},
    {0}};

static const Binding mouse_notes[] = {
    {.help = "Mouse"},
    {.label = "drag", .help = "paint, or move S and G"},
    {.label = "right", .help = "change the cell's terrain"},
    {0}};

static const KeyHint essentials[] = {
    {ACT_MOVE, EAST, "move", true},
    {EDIT_PAINT, 0, "paint; or drag the mouse", false},
    {EDIT_NEXT_BRUSH, 1, "next brush", false},
    {EDIT_PEN, 0, "pen down: paint as you move", false},
    {EDIT_LINE, 0, "begin a line, then end it", false},
    {EDIT_FILL, 0, "fill this area", false},
    {ACT_PLACE_START, 0, "put the start, goal here", true},
    {ACT_UNDO, 0, "undo, redo", true},
    {ACT_ZOOM, 1, "zoom in, out", true},
    {EDIT_SAVE, 0, "save", false},
    {ACT_MODE, MODE_PLAY, "watch the search on it", false},
    {ACT_QUIT, 0, "quit", false},
    {0}};

static const KeyHint editing[] = {
    {EDIT_PAINT, 0, "paint", true},
    {EDIT_NEXT_BRUSH, 1, "brush", true},
    {EDIT_PEN, 0, "pen", true},
    {ACT_UNDO, 0, "undo", false},
    {EDIT_SAVE, 0, "save", true},
    {ACT_MODE, MODE_PLAY, "search", true},
    {EDIT_LINE, 0, "line", true},
    {EDIT_FILL, 0, "fill", true},
    {ACT_PLACE_START, 0, "start, goal", true},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    (void)session;
    return editing;
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    (void)lane;
    scene->dotted = true;
    scene->cursor = session->document.cursor;
    scene->anchor = edit_state(session)->anchor;
    scene_add_path(scene, &edit_state(session)->best.path, 0, PATCH_PATH);
}

static void heading(const Session *session, HeaderText *out)
{
    (void)session;
    snprintf(out->what, sizeof out->what, "editing");
}

/* The brushes may not all fit on the line, so it shows the page that has the chosen one. */
typedef struct {
    uint8_t brushes[GLYPH_COUNT];
    int first, count;
} BrushPage;

static BrushPage brush_page(const Frame *frame)
{
    BrushPage page = {0};
    int total = paint_brushes(&session_world(frame->session)->grid, page.brushes);
    int per_page = MAX(frame->layout->status.width / BRUSH_WIDTH, 1);

    for (int i = 0; i < total; i++) {
        if (page.brushes[i] == frame->session->document.brush)
            page.first = i - i % per_page;
    }
    page.count = MIN(total - page.first, per_page);
    return page;
}

static void draw_brushes(const Frame *frame, TextLine *line)
{
    const Theme *theme = frame->theme;
    const Terrain *kinds = session_world(frame->session)->grid.kinds;
    BrushPage page = brush_page(frame);

    for (int i = 0; i < page.count; i++) {
        uint8_t brush = page.brushes[page.first + i];
        Patch patch = {.kind = brush == GLYPH_WALL ? PATCH_ROCK : PATCH_FLOOR, .glyph = brush};
        TextLine slot = {line->canvas, line->x + i * BRUSH_WIDTH, line->y,
                         line->x + (i + 1) * BRUSH_WIDTH - 1};
        bool chosen = brush == frame->session->document.brush;

        if (brush == BRUSH_PORTAL)
            draw_text(&slot, theme_on(theme, theme->roles[ROLE_PORTAL]), "o ");
        else
            draw_textf(&slot, patch_ink(theme, kinds, patch), "%c ", brush);
        draw_textf(&slot,
                   chosen ? ink_bold(theme_on(theme, theme->roles[ROLE_ACCENT]))
                          : frame_ink(frame, ROLE_MUTED),
                   " %s ", kinds[brush].name);
    }
}

static Action click_brush(const Frame *frame, Input input, Point pressed)
{
    Rect line = frame->layout->status;
    int slot = (pressed.x - line.x) / BRUSH_WIDTH;

    if (input.key != MOUSE_PRESS || !rect_contains(line, pressed.x, pressed.y))
        return NO_ACTION;

    BrushPage page = brush_page(frame);
    return slot < page.count ? (Action){EDIT_BRUSH, page.brushes[page.first + slot], NO_NODE}
                             : NO_ACTION;
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Editor *editor = edit_state(frame->session);
    const World *world = session_world(frame->session);

    (void)roomy;
    phrase_place(world, frame->session->document.cursor, message);
    if (editor->best.state == QUERY_FOUND)
        text_printf(message, "  ·  cost %s", COST_TEXT(world, editor->best.cost));
    else if (editor->best.state == QUERY_NO_PATH)
        text_puts(message, "  ·  no path");
    if (editor->pen_down)
        text_puts(message, "  ·  pen down");
    if (editor->anchor != NO_NODE)
        text_printf(message, "  ·  %s ends the line", KEY_TEXT(frame, EDIT_LINE, 0));
    for (int digit = '1'; digit <= '9'; digit++) {
        if (world->grid.census[digit] == 1)
            text_printf(message, "  ·  portal %c needs a twin", digit);
    }
    return ROLE_TEXT;
}

const ModeView edit_view = {
    .keys = (const Binding *const[]){cursor_heading, move_keys, tool_keys, rule_keys, view_keys,
                                     file_keys, basic_keys, mouse_notes, NULL},
    .hints = hints,
    .essentials = essentials,
    .close_up = true,
    .scene = fill_scene,
    .heading = heading,
    .status = draw_brushes,
    .message = tell,
    .mouse = click_brush,
};
