/* A grid as rows of numbers, one for each cell. */
#ifndef KARST_EXPORT_TABLE_H
#define KARST_EXPORT_TABLE_H

#include "base/text.h"
#include "world/grid.h"

typedef struct {
    int numbers[GLYPH_COUNT]; /* for each glyph */
    const char *row_start, *row_end, *between_rows;
} NumberTable;

/* With each glyph's cost, and -1 for a wall. */
NumberTable table_of_costs(const Grid *grid, const char *row_start, const char *row_end,
                           const char *between_rows);

/* The numbers of a row are parted by commas. */
void table_write(const NumberTable *table, const Grid *grid, Text *out);

#endif
