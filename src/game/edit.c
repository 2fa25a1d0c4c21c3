#include "game/edit.h"

#include <string.h>

#include "game/session.h"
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

void edit_reset(Session *session)
{
    Editor *editor = &session->editor;

    edit_free(editor);
    *editor =
        (Editor){.brush = GLYPH_WALL, .anchor = NO_NODE, .in_earnest = session->mode == MODE_EDIT};
    if (session->stage.origin == ORIGIN_FILE) {
        text_puts(&editor->target, session->request.level);
        editor->owns_target = session->stage.reading.format == FORMAT_KARST;
    }
}

bool edit_blank_stage(const Request *request, LoadedLevel *stage, Error *error)
{
    int width = request->recipe.width;
    int height = request->recipe.height;
    Grid *grid = &stage->level.world.grid;

    *stage = (LoadedLevel){.settings = SETTINGS_DEFAULT, .origin = ORIGIN_DRAWN};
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

static bool paint_to(Session *session, Node from, Node to)
{
    session->cursor = to;
    return paint_line(&session->editor.journal, &session->stage.level, from, to,
                      session->editor.brush);
}

/* Paints the cell, or the line to it if one has been begun. */
static bool paint_here(Session *session, Node at)
{
    Node from = session->editor.anchor == NO_NODE ? at : session->editor.anchor;

    session->editor.anchor = NO_NODE;
    return paint_to(session, from, at);
}

static bool place_end(Session *session, ChangeKind which, Node at)
{
    if (session->mode != MODE_EDIT && !world_is_open(session_world(session), at)) {
        session_notify(session, "That is inside a wall");
        return true;
    }
    return paint_end(&session->editor.journal, &session->stage.level, which, at);
}

/* Floor, each kind of terrain, wall, and round again. */
static bool cycle_terrain(Session *session, Node at)
{
    Level *level = &session->stage.level;
    const Grid *grid = &level->world.grid;

    if (level->world.is_graph) {
        session_notify(session, "A graph has no terrain");
        return true;
    }
    if (session->mode != MODE_EDIT &&
        (at == session->player.at || glyph_is_portal(grid->cells[at])))
        return true;

    uint8_t next = paint_next_brush(grid, grid->cells[at], 1);
    return paint_line(&session->editor.journal, level, at, at,
                      next == BRUSH_PORTAL ? GLYPH_WALL : next);
}

static bool press(Session *session, Node at)
{
    Editor *editor = &session->editor;

    editor->dragged = false;
    if (at == session->stage.level.start || at == session->stage.level.goal) {
        editor->grip = at == session->stage.level.goal ? GRIP_GOAL : GRIP_START;
    } else if (session->mode == MODE_EDIT) {
        editor->grip = editor->brush == BRUSH_PORTAL ? GRIP_NONE : GRIP_BRUSH;
        return paint_here(session, at);
    } else {
        editor->grip = GRIP_NONE;
        stroll_to(session, at);
    }
    return true;
}

static bool drag(Session *session, Node to)
{
    Editor *editor = &session->editor;
    const World *world = session_world(session);

    if (editor->grip == GRIP_BRUSH)
        return paint_to(session, session->cursor, to);
    if (editor->grip == GRIP_NONE)
        return true;

    /* An end only stops on plain floor, or it would wipe out all that it was dragged over. */
    editor->dragged |=
        to != (editor->grip == GRIP_GOAL ? session->stage.level.goal : session->stage.level.start);
    if (!world->is_graph && world->grid.cells[to] != GLYPH_FLOOR)
        return true;
    return place_end(session, editor->grip == GRIP_GOAL ? CHANGE_GOAL : CHANGE_START, to);
}

static void release(Session *session)
{
    Editor *editor = &session->editor;
    const Level *level = &session->stage.level;

    if (session->mode != MODE_EDIT && editor->grip != GRIP_NONE && !editor->dragged)
        stroll_to(session, editor->grip == GRIP_GOAL ? level->goal : level->start);
    editor->grip = GRIP_NONE;
}

/* False if memory ran out. */
static bool use_tool(Session *session, Action action, Node at)
{
    Editor *editor = &session->editor;
    Level *level = &session->stage.level;

    switch (action.kind) {
    case ACT_MOVE:
        session->cursor = steer_cursor(&level->world, at, action.value);
        return !editor->pen_down || paint_to(session, at, session->cursor);
    case ACT_HOVER:
        session->cursor = at;
        return true;
    case ACT_PRESS:
        return press(session, at);
    case ACT_DRAG:
        return drag(session, at);
    case ACT_PLACE_START:
        return place_end(session, CHANGE_START, at);
    case ACT_PLACE_GOAL:
        return place_end(session, CHANGE_GOAL, at);
    case ACT_CYCLE_TERRAIN:
        return cycle_terrain(session, at);
    case ACT_PAINT:
        return paint_here(session, at);
    case ACT_PEN:
        editor->pen_down = !editor->pen_down;
        return !editor->pen_down || paint_here(session, at);
    case ACT_LINE:
        if (editor->anchor != NO_NODE)
            return paint_here(session, at);
        editor->anchor = at;
        return true;
    case ACT_FILL:
        return paint_fill(&editor->journal, level, at, editor->brush);
    default:
        return true;
    }
}

static void carry_out(Session *session, Action action)
{
    Editor *editor = &session->editor;
    Node at = action.node != NO_NODE ? action.node : session->cursor;

    switch (action.kind) {
    case ACT_RELEASE:
        release(session);
        break;
    case ACT_BRUSH:
        editor->brush = (uint8_t)action.value;
        break;
    case ACT_NEXT_BRUSH:
        editor->brush =
            paint_next_brush(&session_world(session)->grid, editor->brush, action.value);
        break;
    case ACT_UNDO:
        if (!journal_undo(&editor->journal, &session->stage.level))
            session_notify(session, "Nothing to undo");
        break;
    case ACT_REDO:
        if (!journal_redo(&editor->journal, &session->stage.level))
            session_notify(session, "Nothing to redo");
        break;
    default:
        if (at != NO_NODE && !use_tool(session, action, at))
            error_memory(&session->notice);
    }
}

void edit_act(Session *session, Action action)
{
    Journal *journal = &session->editor.journal;
    bool goes_on = action.kind == ACT_DRAG || (action.kind == ACT_MOVE && session->editor.pen_down);

    if (!goes_on)
        journal_end_stroke(journal);
    journal->changed = false;
    journal->touched = NOWHERE;
    carry_out(session, action);
    if (journal->changed) {
        revision_note(&session->revision, journal->touched);
        stage_restart(session, session->mode != MODE_EDIT);
        if (journal->touched.width && !session->editor.in_earnest && !session->launch.kiosk &&
            !*session->notice.message)
            session_mention(session,
                            "Changed for this game only. To keep it, save it in the editor (e).");
        playback_finish(&session->playback);
    }
    if (session->launch.kiosk && journal->changes.count > GUEST_UNDO_LIMIT)
        journal_free(journal);
}
