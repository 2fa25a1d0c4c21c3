/* Writes a grid as numbers, with the same number for every cell that has the same glyph. */
#ifndef KARST_EXPORT_NUMBER_TABLE_H
#define KARST_EXPORT_NUMBER_TABLE_H

#include "base/text.h"
#include "world/grid.h"

/* Each glyph's number, formatted once, since a grid may have 67 million cells. */
typedef struct {
    char after_comma[GLYPH_COUNT][sizeof ",-2147483648"];
} NumberTable;

void number_table_set(NumberTable *table, uint8_t glyph, int number);

/* Gives every glyph its exported_cost. */
void number_table_set_costs(NumberTable *table, const Grid *grid);

/* Appends the numbers of row `y`, with commas between them. */
void number_table_write_row(const NumberTable *table, const Grid *grid, int y, Text *out);

/* The cost of a step into a cell with this glyph, or -1 for a wall. */
static inline int exported_cost(const Grid *grid, uint8_t glyph)
{
    return grid->kinds[glyph].cost ? grid->kinds[glyph].cost : -1;
}

#endif
