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

    /* An even number would sample only the corners between a maze's rooms, which are all rock. */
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
    glyph = glyph < GLYPH_MARKS ? 0 : glyph;
    if (recording->grid.cells[cell] == glyph)
        return;

    /* A random walk may mark a cell any number of times. Other changes are few to a cell. */
    if (!glyph && recording->marks++ >= RECORDING_MOST_MARKS)
        return;

    /* Two stages may take turns. The changes to any one cell must still play back in order. */
    stage = MAX(stage, (Stage)recording->latest_stage[cell]);
    recording->latest_stage[cell] = (uint8_t)stage;
    recording->grid.cells[cell] = glyph;
    if (!ARRAY_PUSH(&recording->changes[stage], (RecordedChange){cell & 0xffffff, glyph}))
        recording->failed = true;
}

void recording_show_octave(Recording *recording, int octave)
{
    Field field = octave ? field_octave(&recording->field, octave) : recording->field;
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

bool recording_finish(Recording *recording, const Field *field, Node start, Node goal, Error *error)
{
    if (field->noise.octaves)
        recording->field = *field;
    recording->start = miniature_of(recording, start);
    recording->goal = miniature_of(recording, goal);
    recording_show_octave(recording, 0);
    return !recording->failed || error_memory(error);
}
