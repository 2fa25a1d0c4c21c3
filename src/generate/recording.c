#include "generate/recording.h"

#include <stdlib.h>
#include <string.h>

static int shrunk(int side, int shrink)
{
    return (side + shrink - 1) / shrink;
}

bool recording_init(Recording *recording, Style style, Point size, Error *error)
{
    int shrink = 1;

    /* `shrink` stays odd: an even one would sample only the rock between a maze's rooms. */
    while (shrunk(size.x, shrink) * shrunk(size.y, shrink) > RECORDING_MOST_CELLS)
        shrink += 2;
    *recording = (Recording){.style = style, .shrink = shrink, .field.size = size};
    if (!grid_init(&recording->grid, shrunk(size.x, shrink), shrunk(size.y, shrink), error))
        return false;
    recording->heights = calloc(grid_size(&recording->grid), sizeof *recording->heights);
    recording->latest_stage = calloc(grid_size(&recording->grid), 1);
    return (recording->heights && recording->latest_stage) || error_memory(error);
}

void recording_free(Recording *recording)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        free(recording->changes[stage].items);
    grid_free(&recording->grid);
    free(recording->heights);
    free(recording->latest_stage);
    *recording = (Recording){0};
}

void recording_restart(Recording *recording)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        recording->changes[stage].count = 0;
    grid_fill(&recording->grid, GLYPH_WALL);
    memset(recording->latest_stage, 0, grid_size(&recording->grid));
    recording->marks = 0;
    recording->attempts++;
}

void recording_add(Recording *recording, Stage stage, Point at, uint8_t glyph)
{
    if (at.x % recording->shrink || at.y % recording->shrink)
        return;

    Node cell = recording_cell(recording, at);
    glyph = glyph < GLYPH_MARK_LIMIT ? GLYPH_MARK : glyph;
    if (recording->grid.cells[cell] == glyph)
        return;

    /*
     * Marks are limited, because a random walk can make any number of them. Other changes cannot.
     */
    if (glyph == GLYPH_MARK && recording->marks++ >= RECORDING_MOST_MARKS)
        return;

    /*
     * Passages and detail take turns, tile by tile, but are played back one after the other. So
     * that a cell's changes stay in order, none is filed under an earlier stage than the one before
     * it.
     */
    stage = MAX(stage, (Stage)recording->latest_stage[cell]);
    recording->latest_stage[cell] = (uint8_t)stage;
    recording->grid.cells[cell] = glyph;
    if (!ARRAY_PUSH(&recording->changes[stage], (RecordedChange){cell & 0xffffff, glyph}))
        recording->failed = true;
}

void recording_show_octave(Recording *recording, int octave)
{
    HeightField field = octave ? field_octave(&recording->field, octave) : recording->field;
    int16_t *height = recording->heights;
    int row[GRID_MAX_SIDE];

    for (int y = 0; field.noise.octaves && y < field.size.y; y += recording->shrink) {
        field_row(&field, y, row);
        for (int x = 0; x < field.size.x; x += recording->shrink)
            *height++ = (int16_t)row[x];
    }
}

static Node miniature_of(const Recording *recording, Node cell)
{
    Node width = (Node)recording->field.size.x;

    if (cell == NO_NODE)
        return NO_NODE;
    return recording_cell(recording, (Point){(int)(cell % width), (int)(cell / width)});
}

bool recording_finish(Recording *recording, const HeightField *field, Node start, Node goal,
                      Error *error)
{
    if (field->noise.octaves)
        recording->field = *field;
    recording->start = miniature_of(recording, start);
    recording->goal = miniature_of(recording, goal);
    recording_show_octave(recording, 0);
    return !recording->failed || error_memory(error);
}
