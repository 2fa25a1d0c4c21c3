#include "export/table.h"

#include <stdio.h>

NumberTable table_of_costs(const Grid *grid, const char *row_start, const char *row_end,
                           const char *between_rows)
{
    NumberTable table = {.row_start = row_start, .row_end = row_end, .between_rows = between_rows};

    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++)
        table.numbers[glyph] = grid->kinds[glyph].cost ? grid->kinds[glyph].cost : -1;
    return table;
}

void table_write(const NumberTable *table, const Grid *grid, Text *out)
{
    char words[GLYPH_COUNT][sizeof ",-2147483648"];
    const uint8_t *cell = grid->cells;

    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++)
        snprintf(words[glyph], sizeof words[glyph], ",%d", table->numbers[glyph]);
    for (int y = 0; y < grid->height; y++) {
        text_printf(out, "%s%s", y ? table->between_rows : "", table->row_start);
        for (int x = 0; x < grid->width; x++)
            text_puts(out, words[*cell++] + (x == 0));
        text_puts(out, table->row_end);
    }
}
