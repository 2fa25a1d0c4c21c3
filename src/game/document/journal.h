/* Changes to a level, grouped into strokes that can be undone and redone without limit. */
#ifndef KARST_GAME_DOCUMENT_JOURNAL_H
#define KARST_GAME_DOCUMENT_JOURNAL_H

#include "world/level.h"

typedef enum { CHANGE_CELLS, CHANGE_START, CHANGE_GOAL } ChangeKind;

/* Applying a change swaps what it holds with what the level holds, so it is its own undo. */
typedef struct {
    Node node;
    unsigned length : 16; /* of a run of equal cells in one row, from `node` eastwards */
    unsigned glyph : 8;
    unsigned kind : 2;         /* a ChangeKind */
    unsigned opens_stroke : 1; /* it is the first of those that one undo takes back */
} Change;

/* What a number of changes came to, for those who must redraw or search again. */
typedef struct {
    bool any;
    bool failed; /* a change was left out for want of memory */
    Rect cells;  /* holds every cell that changed */
} ChangeSummary;

/* A zeroed Journal is empty. */
typedef struct {
    ARRAY_OF(Change) changes;
    size_t done;  /* how many are in force; the rest have been undone */
    size_t aim;   /* what `done` will be once an undo or a redo is complete */
    size_t saved; /* what `done` was at the last save, or SIZE_MAX if that cannot come back */
    bool in_stroke;
    ChangeSummary unreported; /* the journal's owner reads this and clears it */
} Journal;

/* Each applies a change as part of the current stroke. */
void journal_set_cells(Journal *journal, Level *level, Node first, int length, uint8_t glyph);
void journal_move_end(Journal *journal, Level *level, ChangeKind which, Node to);

/* Both are false if there is nothing to do. They leave the work to journal_work. */
bool journal_undo(Journal *journal);
bool journal_redo(Journal *journal);

/* Undoes or redoes at most `budget` changes. Nothing else may be done while it is busy. */
void journal_work(Journal *journal, Level *level, size_t budget);

void journal_free(Journal *journal);

static inline bool journal_is_busy(const Journal *journal)
{
    return journal->done != journal->aim;
}

static inline void journal_end_stroke(Journal *journal)
{
    journal->in_stroke = false;
}

static inline void journal_mark_saved(Journal *journal)
{
    journal->saved = journal->done;
    journal_end_stroke(journal);
}

/* For a change that cannot be undone. */
static inline void journal_mark_unsaved(Journal *journal)
{
    journal->saved = SIZE_MAX;
}

static inline bool journal_is_saved(const Journal *journal)
{
    return journal->done == journal->saved;
}

#endif
