#include "game/edit/edit.h"

#include <string.h>

#include "game/level_picker.h"
#include "game/saving.h"
#include "world/steer.h"

/* Cells to change in a slice of work: enough for any cave that fits a window. */
enum { CHANGES_A_SLICE = 16384 };

/* A walled room to start drawing in. */
static bool ask_for_blank_level(Session *session, Error *error)
{
    const Request *request = &session->launch->request;
    int width = request->recipe.width;
    int height = request->recipe.height;
    LoadedLevel blank = {.settings = SETTINGS_DEFAULT, .origin = ORIGIN_DRAWN};
    Grid *grid = &blank.level.world.grid;

    settings_overlay(&blank.settings, &request->settings);
    level_init(&blank.level);
    if (!grid_init(grid, width, height, error))
        return false;
    for (int y = 1; y < height - 1; y++)
        memset(&grid->cells[grid_node(grid, 1, y)], GLYPH_FLOOR, (size_t)width - 2);
    grid_survey(grid);
    blank.level.start = grid_node(grid, 2, height / 2);
    blank.level.goal = grid_node(grid, width - 3, height / 2);

    Document document = document_new(request, &blank);
    session_ask_document(session, &document, MODE_EDIT);
    return true;
}

static bool first_level(Session *session, Error *error)
{
    if (!(session->launch->blank ? ask_for_blank_level : level_picker_first)(session, error))
        return false;
    if (session->launch->new_file)
        text_puts(&session->next.document.path, session->launch->new_file);
    return true;
}

static void find_path(Session *session)
{
    const Level *level = session_level(session);

    path_query_free(&edit_state(session)->best);
    path_query_ask(&edit_state(session)->best, &level->world, level->start, level_goals(level));
}

static bool is_busy(const Session *session)
{
    return edit_state(session)->fill.running || journal_is_busy(&session->document.journal);
}

/* Carries on with a fill, an undo or a redo, and finds the path again once the drawing is still. */
static void apply_changes(Session *session, size_t budget)
{
    Editor *editor = edit_state(session);
    Journal *journal = &session->document.journal;
    bool was_busy = is_busy(session);

    fill_work(&editor->fill, journal, &session->document.loaded.level, budget);
    journal_work(journal, &session->document.loaded.level, budget);
    if (is_busy(session)) {
        revision_note(&session->revision, journal->unreported.cells);
        path_query_cancel(&editor->best);
    } else if (session_note_edits(session) || was_busy) {
        find_path(session);
    }
}

static void leave(Session *session)
{
    apply_changes(session, SIZE_MAX);
    path_query_free(&edit_state(session)->best);
}

static bool enter(Session *session)
{
    session->document.was_in_editor = true;
    session->document.loaded.settings.paused = false;
    edit_state(session)->anchor = NO_NODE;
    find_path(session);
    return true;
}

/* Only the rules can be changed here, and they are saved with the drawing. */
static void restart(Session *session)
{
    journal_mark_unsaved(&session->document.journal);
    find_path(session);
}

static void paint_to(Document *document, Node from, Node to)
{
    document->cursor = to;
    paint_line(&document->journal, &document->loaded.level, from, to, document->brush);
}

/* Paints the cell, or the line to it if one has been begun. */
static void paint_here(Editor *editor, Document *document, Node at)
{
    paint_to(document, editor->anchor == NO_NODE ? at : editor->anchor, at);
    editor->anchor = NO_NODE;
}

static bool use_mouse(Editor *editor, Document *document, Action action, Node at)
{
    if (action.kind == ACT_HOVER) {
        document->cursor = at;
    } else if (action.kind == ACT_PRESS) {
        editor->grip = paint_grip(&document->loaded.level, at);
        editor->brushing = !editor->grip.holding && document->brush != BRUSH_PORTAL;
        if (!editor->grip.holding)
            paint_here(editor, document, at);
    } else if (action.kind == ACT_DRAG && editor->brushing) {
        paint_to(document, document->cursor, at);
    } else if (action.kind == ACT_DRAG) {
        paint_drag(&document->journal, &document->loaded.level, &editor->grip, at);
    } else if (action.kind == ACT_RELEASE) {
        editor->grip = (Grip){0};
        editor->brushing = false;
    } else {
        return false;
    }
    return true;
}

static bool use_tool(Editor *editor, Document *document, Action action)
{
    Journal *journal = &document->journal;
    Level *level = &document->loaded.level;
    Node at = action.node != NO_NODE ? action.node : document->cursor;

    switch (action.kind) {
    case ACT_MOVE:
        document->cursor = world_steer_cursor(&level->world, at, action.value);
        if (editor->pen_down)
            paint_to(document, at, document->cursor);
        return true;
    case ACT_CANCEL:
        if (editor->anchor == NO_NODE && !editor->pen_down)
            return false;
        editor->anchor = NO_NODE;
        editor->pen_down = false;
        return true;
    case ACT_PLACE_START:
    case ACT_PLACE_GOAL:
        paint_end(journal, level, action.kind == ACT_PLACE_START ? CHANGE_START : CHANGE_GOAL, at);
        return true;
    case ACT_CYCLE_TERRAIN:
        paint_next_terrain(journal, level, at);
        return true;
    case EDIT_PAINT:
        paint_here(editor, document, at);
        return true;
    case EDIT_PEN:
        editor->pen_down = !editor->pen_down;
        if (editor->pen_down)
            paint_here(editor, document, at);
        return true;
    case EDIT_LINE:
        if (editor->anchor == NO_NODE)
            editor->anchor = at;
        else
            paint_here(editor, document, at);
        return true;
    case EDIT_FILL:
        if (document->brush == BRUSH_PORTAL)
            paint_line(journal, level, at, at, BRUSH_PORTAL);
        else
            fill_start(&editor->fill, journal, level, at, document->brush);
        return true;
    case EDIT_BRUSH:
        document->brush = (uint8_t)action.value;
        return true;
    case EDIT_NEXT_BRUSH:
        document->brush = paint_next_brush(&level->world.grid, document->brush, action.value);
        return true;
    default:
        return use_mouse(editor, document, action, at);
    }
}

/* Whether the action is safe while a fill is under way. Any other has to finish the fill first. */
static bool is_harmless(const Editor *editor, Action action)
{
    return (action.kind == ACT_MOVE && !editor->pen_down) || action.kind == ACT_HOVER ||
           action.kind == ACT_RELEASE || action.kind == ACT_DIALOG || action.kind == EDIT_BRUSH ||
           action.kind == EDIT_NEXT_BRUSH;
}

static bool act(Session *session, Action action)
{
    Editor *editor = edit_state(session);
    Document *document = &session->document;
    Journal *journal = &document->journal;

    if (is_busy(session) && is_harmless(editor, action))
        return use_tool(editor, document, action);
    apply_changes(session, SIZE_MAX);
    if (action.kind != ACT_DRAG && !(action.kind == ACT_MOVE && editor->pen_down))
        journal_end_stroke(journal);

    if (action.kind == ACT_UNDO) {
        if (!journal_undo(journal))
            notice_set(&session->notice, "Nothing to undo");
    } else if (action.kind == EDIT_REDO) {
        if (!journal_redo(journal))
            notice_set(&session->notice, "Nothing to redo");
    } else if (action.kind == EDIT_SAVE) {
        saving_save(session);
    } else if (action.kind == EDIT_SAVE_AS) {
        saving_ask_name(session);
    } else if (!use_tool(editor, document, action)) {
        return false;
    }
    apply_changes(session, CHANGES_A_SLICE);
    return true;
}

static bool work(Session *session)
{
    PathQuery *best = &edit_state(session)->best;

    apply_changes(session, CHANGES_A_SLICE);
    path_query_work(best, WORK_SLICE);
    if (best->state == QUERY_NO_MEMORY)
        error_memory(&session->notice.text);
    return is_busy(session) || best->state == QUERY_WAITING;
}

const ModeOps edit_mode = {
    .state_size = sizeof(Editor),
    .needs_cells = "edited",
    .first_level = first_level,
    .enter = enter,
    .leave = leave,
    .restart = restart,
    .act = act,
    .work = work,
};
