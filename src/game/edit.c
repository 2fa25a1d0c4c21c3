#include "game/edit.h"

#include <string.h>

#include "game/game.h"
#include "game/stage.h"
#include "game/steer.h"

/* Changed cells, after which a guest's undo starts afresh, so that it cannot fill memory. */
enum { GUEST_UNDO_LIMIT = 20000 };

void edit_free(Editor *editor)
{
    journal_free(&editor->journal);
    text_free(&editor->target);
    text_free(&editor->recovered);
}

void edit_reset(Game *game)
{
    Editor *editor = &game->editor;

    edit_free(editor);
    *editor =
        (Editor){.brush = GLYPH_WALL, .anchor = NO_NODE, .in_earnest = game->mode == MODE_EDIT};
    if (game->stage.origin == ORIGIN_FILE) {
        text_puts(&editor->target, game->request.level);
        editor->owns_target = game->stage.reading.format == FORMAT_KARST;
    }
}

bool edit_blank_stage(const Request *request, Stage *stage, Error *error)
{
    int width = request->recipe.width;
    int height = request->recipe.height;
    Grid *grid = &stage->level.world.grid;

    *stage = (Stage){.settings = SETTINGS_DEFAULT, .origin = ORIGIN_DRAWN};
    settings_overlay(&stage->settings, &request->settings);
    level_init(&stage->level);
    if (!grid_init(grid, width, height, error))
        return false;
    for (int y = 1; y < height - 1; y++)
        memset(&grid->cells[grid_node(grid, 1, y)], GLYPH_FLOOR, (size_t)width - 2);
    grid_survey(grid);
    stage->level.start = grid_node(grid, 2, height / 2);
    stage->level.goal = grid_node(grid, width - 3, height / 2);
    return true;
}

static bool paint_to(Game *game, Node from, Node to)
{
    game->cursor = to;
    return paint_line(&game->editor.journal, &game->stage.level, from, to, game->editor.brush);
}

/* Paints the cell, or the line to it if one has been begun. */
static bool paint_here(Game *game, Node at)
{
    Node from = game->editor.anchor == NO_NODE ? at : game->editor.anchor;

    game->editor.anchor = NO_NODE;
    return paint_to(game, from, at);
}

static bool place_end(Game *game, ChangeKind which, Node at)
{
    if (game->mode != MODE_EDIT && !world_is_open(game_world(game), at)) {
        game_notify(game, "That is inside a wall");
        return true;
    }
    return paint_end(&game->editor.journal, &game->stage.level, which, at);
}

/* Floor, each kind of terrain, wall, and round again. */
static bool cycle_terrain(Game *game, Node at)
{
    Level *level = &game->stage.level;
    const Grid *grid = &level->world.grid;

    if (level->world.is_graph) {
        game_notify(game, "A graph has no terrain");
        return true;
    }
    if (game->mode != MODE_EDIT && (at == game->player.at || glyph_is_portal(grid->cells[at])))
        return true;

    uint8_t next = paint_next_brush(grid, grid->cells[at], 1);
    return paint_line(&game->editor.journal, level, at, at,
                      next == BRUSH_PORTAL ? GLYPH_WALL : next);
}

static bool press(Game *game, Node at)
{
    Editor *editor = &game->editor;

    editor->dragged = false;
    if (at == game->stage.level.start || at == game->stage.level.goal) {
        editor->grip = at == game->stage.level.goal ? GRIP_GOAL : GRIP_START;
    } else if (game->mode == MODE_EDIT) {
        editor->grip = editor->brush == BRUSH_PORTAL ? GRIP_NONE : GRIP_BRUSH;
        return paint_here(game, at);
    } else {
        editor->grip = GRIP_NONE;
        stroll_to(game, at);
    }
    return true;
}

static bool drag(Game *game, Node to)
{
    Editor *editor = &game->editor;
    const World *world = game_world(game);

    if (editor->grip == GRIP_BRUSH)
        return paint_to(game, game->cursor, to);
    if (editor->grip == GRIP_NONE)
        return true;

    /* An end only stops on plain floor, or it would wipe out all that it was dragged over. */
    editor->dragged |=
        to != (editor->grip == GRIP_GOAL ? game->stage.level.goal : game->stage.level.start);
    if (!world->is_graph && world->grid.cells[to] != GLYPH_FLOOR)
        return true;
    return place_end(game, editor->grip == GRIP_GOAL ? CHANGE_GOAL : CHANGE_START, to);
}

static void release(Game *game)
{
    Editor *editor = &game->editor;
    const Level *level = &game->stage.level;

    if (game->mode != MODE_EDIT && editor->grip != GRIP_NONE && !editor->dragged)
        stroll_to(game, editor->grip == GRIP_GOAL ? level->goal : level->start);
    editor->grip = GRIP_NONE;
}

/* False if memory ran out. */
static bool use_tool(Game *game, Action action, Node at)
{
    Editor *editor = &game->editor;
    Level *level = &game->stage.level;

    switch (action.kind) {
    case ACT_MOVE:
        game->cursor = steer_cursor(&level->world, at, action.value);
        return !editor->pen_down || paint_to(game, at, game->cursor);
    case ACT_HOVER:
        game->cursor = at;
        return true;
    case ACT_PRESS:
        return press(game, at);
    case ACT_DRAG:
        return drag(game, at);
    case ACT_PLACE_START:
        return place_end(game, CHANGE_START, at);
    case ACT_PLACE_GOAL:
        return place_end(game, CHANGE_GOAL, at);
    case ACT_CYCLE_TERRAIN:
        return cycle_terrain(game, at);
    case ACT_PAINT:
        return paint_here(game, at);
    case ACT_PEN:
        editor->pen_down = !editor->pen_down;
        return !editor->pen_down || paint_here(game, at);
    case ACT_LINE:
        if (editor->anchor != NO_NODE)
            return paint_here(game, at);
        editor->anchor = at;
        return true;
    case ACT_FILL:
        return paint_fill(&editor->journal, level, at, editor->brush);
    default:
        return true;
    }
}

static void carry_out(Game *game, Action action)
{
    Editor *editor = &game->editor;
    Node at = action.node != NO_NODE ? action.node : game->cursor;

    switch (action.kind) {
    case ACT_RELEASE:
        release(game);
        break;
    case ACT_BRUSH:
        editor->brush = (uint8_t)action.value;
        break;
    case ACT_NEXT_BRUSH:
        editor->brush = paint_next_brush(&game_world(game)->grid, editor->brush, action.value);
        break;
    case ACT_UNDO:
        if (!journal_undo(&editor->journal, &game->stage.level))
            game_notify(game, "Nothing to undo");
        break;
    case ACT_REDO:
        if (!journal_redo(&editor->journal, &game->stage.level))
            game_notify(game, "Nothing to redo");
        break;
    default:
        if (at != NO_NODE && !use_tool(game, action, at))
            error_memory(&game->notice);
    }
}

void edit_act(Game *game, Action action)
{
    Journal *journal = &game->editor.journal;
    bool goes_on = action.kind == ACT_DRAG || (action.kind == ACT_MOVE && game->editor.pen_down);

    if (!goes_on)
        journal_end_stroke(journal);
    journal->changed = false;
    journal->touched = NOWHERE;
    carry_out(game, action);
    if (journal->changed) {
        revision_note(&game->revision, journal->touched);
        stage_restart(game, game->mode != MODE_EDIT);
        if (journal->touched.width && !game->editor.in_earnest && !game->launch.kiosk &&
            !*game->notice.message)
            game_mention(game,
                         "Changed for this game only. To keep it, save it in the editor (e).");
        playback_finish(&game->playback);
    }
    if (game->launch.kiosk && journal->changes.count > GUEST_UNDO_LIMIT)
        journal_free(journal);
}
