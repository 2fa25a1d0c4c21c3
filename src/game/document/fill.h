/*
 * The editor's flood fill. It goes by runs of cells, which keeps its time and its undo small, and
 * in slices, so that a huge map never holds up a key.
 */
#ifndef KARST_GAME_DOCUMENT_FILL_H
#define KARST_GAME_DOCUMENT_FILL_H

#include "game/document/journal.h"

/* A zeroed Fill is not running. */
typedef struct {
    bool running;
    uint8_t old, brush;
    size_t next; /* the runs in the journal from here on have yet to spread */
    Path
        ends; /* it flows through the start and the goals, and then gives these their ground back */
} Fill;

void fill_start(Fill *fill, Journal *journal, Level *level, Node from, uint8_t brush);

/* Spreads from at most `budget` runs. Nothing else may use the journal until it has ended. */
void fill_work(Fill *fill, Journal *journal, Level *level, size_t budget);

#endif
