#include "export/number_table.h"

#include <stdio.h>

void number_table_set(NumberTable *table, uint8_t glyph, int number)
{
    snprintf(table->after_comma[glyph], sizeof table->after_comma[glyph], ",%d", number);
}

void number_table_set_costs(NumberTable *table, const Grid *grid)
{
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++)
        number_table_set(table, (uint8_t)glyph, exported_cost(grid, (uint8_t)glyph));
}

void number_table_write_row(const NumberTable *table, const Grid *grid, int y, Text *out)
{
    const uint8_t *row = grid->cells + grid_node(grid, 0, y);

    text_puts(out, &table->after_comma[row[0]][1]); /* no comma before the first */
    for (int x = 1; x < grid->width; x++)
        text_puts(out, table->after_comma[row[x]]);
}
