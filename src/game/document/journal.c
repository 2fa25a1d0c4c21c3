#include "game/document/journal.h"

#include <stdlib.h>

static void swap_with_level(Journal *journal, Level *level, Change *change)
{
    journal->unreported.any = true;
    if (change->kind == CHANGE_CELLS) {
        Grid *grid = &level->world.grid;
        uint8_t old = grid->cells[change->node];
        Point at = grid_point(grid, change->node);

        grid_set_run(grid, change->node, change->length, change->glyph);
        change->glyph = old;
        journal->unreported.cells =
            rect_union(journal->unreported.cells, (Rect){at.x, at.y, change->length, 1});
    } else {
        Node *end = change->kind == CHANGE_START ? &level->start : &level->goal;
        Node old = *end;

        *end = change->node;
        change->node = old;
    }
}

static void apply(Journal *journal, Level *level, Change change)
{
    if (!ARRAY_RESERVE(&journal->changes, journal->done + 1)) {
        journal->unreported.failed = true;
        return;
    }
    if (journal->saved > journal->done) /* the saved state was undone, and can never be redone */
        journal_mark_unsaved(journal);
    change.opens_stroke = !journal->in_stroke;
    swap_with_level(journal, level, &change);
    journal->changes.items[journal->done++] = change;
    journal->changes.count = journal->aim = journal->done;
    journal->in_stroke = true;
}

void journal_set_cells(Journal *journal, Level *level, Node first, int length, uint8_t glyph)
{
    apply(journal, level, (Change){first, (uint16_t)length, glyph, CHANGE_CELLS, false});
}

void journal_move_end(Journal *journal, Level *level, ChangeKind which, Node to)
{
    apply(journal, level, (Change){.node = to, .kind = which & 3}); /* the field has two bits */
}

bool journal_undo(Journal *journal)
{
    if (journal->aim == 0)
        return false;
    journal_end_stroke(journal);
    do
        journal->aim--;
    while (!journal->changes.items[journal->aim].opens_stroke);
    return true;
}

bool journal_redo(Journal *journal)
{
    if (journal->aim == journal->changes.count)
        return false;
    do
        journal->aim++;
    while (journal->aim < journal->changes.count &&
           !journal->changes.items[journal->aim].opens_stroke);
    return true;
}

void journal_work(Journal *journal, Level *level, size_t budget)
{
    for (; budget > 0 && journal_is_busy(journal); budget--) {
        size_t index = journal->aim < journal->done ? --journal->done : journal->done++;

        swap_with_level(journal, level, &journal->changes.items[index]);
    }
}

void journal_free(Journal *journal)
{
    free(journal->changes.items);
    *journal = (Journal){0};
}
