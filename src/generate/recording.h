/*
 * The changes that the generator made to a level, stage by stage, to be played back. A huge level
 * is recorded as a miniature, of one cell in every few, so a recording's memory is bounded.
 */
#ifndef KARST_GENERATE_RECORDING_H
#define KARST_GENERATE_RECORDING_H

#include "generate/field.h"
#include "generate/style.h"
#include "world/grid.h"

enum { RECORDING_MOST_CELLS = 1 << 17, RECORDING_MOST_MARKS = 1 << 18 };

/* A style may keep its own notes in a cell, as a value below this. They are recorded as marks. */
enum { GLYPH_MARKS = ' ' };

typedef struct {
    unsigned cell : 24; /* of the miniature */
    unsigned glyph : 8; /* 0 for a mark */
} RecordedChange;

/* A zeroed Recording is empty. */
typedef struct {
    Style style;
    int shrink; /* the level's cells along the side of one of the miniature's */
    Grid grid;  /* the miniature, with no census; 0 is a mark */
    ARRAY_OF(RecordedChange) changes[STAGE_COUNT];
    Node start, goal; /* in the miniature; NO_NODE if the level could not be made */
    Field field;
    int16_t *heights; /* the field at each cell of the miniature; all 0 if there is no noise */
    int attempts;     /* only the last is kept */

    uint8_t *latest_stage; /* of each cell */
    size_t marks;
    bool failed; /* memory ran out */
} Recording;

bool recording_init(Recording *recording, Style style, Point size, Error *error);
void recording_free(Recording *recording);

/* For the generator: forgets the changes so far, adds one, and ends the recording. */
void recording_restart(Recording *recording);
void recording_add(Recording *recording, Stage stage, Point at, uint8_t glyph);
bool recording_finish(Recording *recording, const Field *field, Node start, Node goal,
                      Error *error);

/* Fills `heights` from the whole field, or from one of its octaves, counting from 1. */
void recording_show_octave(Recording *recording, int octave);

/* The miniature's cell that stands for one of the level's. */
static inline Node recording_cell(const Recording *recording, Point at)
{
    return grid_node(&recording->grid, at.x / recording->shrink, at.y / recording->shrink);
}

#endif
