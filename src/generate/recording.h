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

/*
 * While it works, a style may note something in a cell as any value below the limit, such as the
 * way back. Such a cell is "marked", and is recorded as GLYPH_MARK whatever its value.
 */
enum { GLYPH_MARK = 0, GLYPH_MARK_LIMIT = ' ' };

typedef struct {
    unsigned cell : 24; /* of the miniature */
    unsigned glyph : 8; /* or GLYPH_MARK */
} RecordedChange;

/* A zeroed Recording is empty. */
typedef struct {
    Style style;
    int shrink; /* the miniature has one in this many of the level's rows and columns */
    Grid grid;  /* the miniature as it stands; its census is not kept */
    ARRAY_OF(RecordedChange) changes[STAGE_COUNT];
    Node start, goal; /* in the miniature; NO_NODE if the level could not be made */
    HeightField field;
    int16_t *heights; /* the field at each cell of the miniature; all 0 if there is no noise */
    int attempts;     /* how many were made; only the last one's changes are kept */

    uint8_t *latest_stage; /* for each cell, the last stage that changed it */
    size_t marks;
    bool failed; /* memory ran out */
} Recording;

bool recording_init(Recording *recording, Style style, Point size, Error *error);
void recording_free(Recording *recording);

/* The generator calls these: before each attempt, for each change, and when it has finished. */
void recording_restart(Recording *recording);
void recording_add(Recording *recording, Stage stage, Point at, uint8_t glyph);
bool recording_finish(Recording *recording, const HeightField *field, Node start, Node goal,
                      Error *error);

/* Fills `heights` from one octave of the field, counting from 1, or from the whole field for 0. */
void recording_show_octave(Recording *recording, int octave);

/* The miniature's cell that stands for one of the level's. */
static inline Node recording_cell(const Recording *recording, Point at)
{
    return grid_node(&recording->grid, at.x / recording->shrink, at.y / recording->shrink);
}

#endif
