#include "game/document/journal.h"

#include <stdlib.h>

static void swap_with_level(Journal *journal, Level *level, Change *change)
{
    journal->changed = true;
    if (change->kind == CHANGE_CELL) {
        uint8_t old = level->world.grid.cells[change->node];
        Point at = grid_point(&level->world.grid, change->node);

        grid_set(&level->world.grid, change->node, change->glyph);
        change->glyph = old;
        journal->touched = rect_union(journal->touched, (Rect){at.x, at.y, 1, 1});
    } else {
        Node *end = change->kind == CHANGE_START ? &level->start : &level->goal;
        Node old = *end;

        *end = change->node;
        change->node = old;
    }
}

bool journal_apply(Journal *journal, Level *level, ChangeKind kind, Node node, uint8_t glyph)
{
    if (!ARRAY_RESERVE(&journal->changes, journal->done + 1))
        return false;
    if (journal->saved > journal->done)
        journal->saved = SIZE_MAX;

    Change *change = &journal->changes.items[journal->done++];
    *change = (Change){node, (uint8_t)kind, glyph, !journal->in_stroke};
    journal->changes.count = journal->done;
    journal->in_stroke = true;
    swap_with_level(journal, level, change);
    return true;
}

bool journal_undo(Journal *journal, Level *level)
{
    if (journal->done == 0)
        return false;
    journal_end_stroke(journal);
    do
        swap_with_level(journal, level, &journal->changes.items[--journal->done]);
    while (!journal->changes.items[journal->done].opens_stroke);
    return true;
}

bool journal_redo(Journal *journal, Level *level)
{
    if (journal->done == journal->changes.count)
        return false;
    do
        swap_with_level(journal, level, &journal->changes.items[journal->done++]);
    while (journal->done < journal->changes.count &&
           !journal->changes.items[journal->done].opens_stroke);
    return true;
}

void journal_free(Journal *journal)
{
    free(journal->changes.items);
    *journal = (Journal){0};
}
