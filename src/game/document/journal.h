/* Changes to a level, grouped into strokes that can be undone and redone without limit. */
#ifndef KARST_GAME_DOCUMENT_JOURNAL_H
#define KARST_GAME_DOCUMENT_JOURNAL_H

#include "world/level.h"

typedef enum { CHANGE_CELL, CHANGE_START, CHANGE_GOAL } ChangeKind;

/* Applying a change swaps what it holds with what the level holds, so it is its own undo. */
typedef struct {
    Node node;
    uint8_t kind, glyph;
    bool opens_stroke;
} Change;

/* A zeroed Journal is empty. */
typedef struct {
    ARRAY_OF(Change) changes;
    size_t done;  /* those after this have been undone */
    size_t saved; /* what `done` was at the last save, or SIZE_MAX if that cannot come back */
    bool in_stroke;
    bool changed; /* these two are for the owner to clear */
    Rect touched; /* the cells concerned */
} Journal;

/* Applies a change as part of the current stroke. Without memory it is false, and does nothing. */
bool journal_apply(Journal *journal, Level *level, ChangeKind kind, Node node, uint8_t glyph);

bool journal_undo(Journal *journal, Level *level);
bool journal_redo(Journal *journal, Level *level);
void journal_free(Journal *journal);

static inline void journal_end_stroke(Journal *journal)
{
    journal->in_stroke = false;
}

static inline bool journal_is_saved(const Journal *journal)
{
    return journal->done == journal->saved;
}

#endif
