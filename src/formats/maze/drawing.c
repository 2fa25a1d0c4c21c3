#include "formats/maze/drawing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/utf8.h"

enum {
    ASCII_COUNT = 128,
    MAX_COLUMNS = 4 * GRID_MAX_SIDE, /* leaves room for spacing and indentation */
    WIDEST_CELL = 3,          /* in columns, of a cell that is drawn by repeating its glyph */
    SMALLEST_GRAPH = 4,       /* a smaller matrix is often symmetric by chance */
    ENCLOSING_PERCENT = 75,   /* of the border; the rest may be doors, marks or corners */
    LEAST_PERCENT_DRAWN = 35, /* of a maze's area; with more spaces it is an open field */
    TAB_WIDTH = 8,
    WIDE_SPACE = 0x3000,
};

/* The index of the glyph's symbol, which may be new. It is SYMBOL_COUNT if none is left. */
static int find_symbol(MazeDrawing *drawing, uint32_t code)
{
    int symbol = ASCII_COUNT;

    if (code < ASCII_COUNT)
        return (int)code;
    while (symbol < ASCII_COUNT + drawing->non_ascii_symbols &&
           drawing->symbols[symbol].code != code)
        symbol++;
    if (symbol == ASCII_COUNT + drawing->non_ascii_symbols && symbol < SYMBOL_COUNT)
        drawing->non_ascii_symbols++;
    return symbol;
}

static bool fail_size(const MazeDrawing *drawing, const char *at)
{
    return source_fail(drawing->source, at, "a map's sides must be from 1 to %d", GRID_MAX_SIDE);
}

bool drawing_add(MazeDrawing *drawing, uint32_t code, const char *at)
{
    int index = find_symbol(drawing, code);

    if (index == SYMBOL_COUNT)
        return source_fail(drawing->source, at, "too many different %s for a map",
                           glyph_is_number(code) ? "numbers" : "glyphs");
    if (drawing->unfinished_cells++ == MAX_COLUMNS)
        return fail_size(drawing, at);

    Symbol *symbol = &drawing->symbols[index];
    symbol->code = code;
    symbol->count++;
    drawing->has_long_numbers |= code >= ASCII_COUNT && glyph_is_long_number(code);
    if (!symbol->seen[1] && symbol->seen[0] != at)
        symbol->seen[symbol->seen[0] != NULL] = at;
    return ARRAY_PUSH(&drawing->cells, (uint8_t)index) || error_memory(drawing->source->error);
}

bool drawing_end_row(MazeDrawing *drawing, const char *at)
{
    DrawingRow row = {drawing->cells.count - (size_t)drawing->unfinished_cells,
                      drawing->unfinished_cells, at};

    if (drawing_height(drawing) == GRID_MAX_SIDE)
        return fail_size(drawing, at);
    drawing->width = MAX(drawing->width, row.length);
    drawing->unfinished_cells = 0;
    return ARRAY_PUSH(&drawing->rows, row) || error_memory(drawing->source->error);
}

/* How wide a character is printed. This avoids wcwidth, so that the locale makes no difference. */
static int columns_of(uint32_t code)
{
    bool variation_selector = code == 0xfe0e || code == 0xfe0f;
    bool emoji = code == 0x2b1b || code == 0x2b1c || code >= 0x1f300;
    bool full_width = (code >= WIDE_SPACE && code <= 0x9fff) || (code >= 0xff01 && code <= 0xff60);

    return variation_selector ? 0 : emoji || full_width ? 2 : 1;
}

/* Adds a cell for each column of the text, but no more than `widest_glyph` for one character. */
static bool add_columns(MazeDrawing *drawing, const char *text, const char *end, int widest_glyph)
{
    const char *indent_end = text + strspn(text, BLANKS);

    while (text < end) {
        const char *at = text;
        uint32_t code = utf8_next(&text);
        bool indents = code == '\t' && at < indent_end;
        int columns = indents ? TAB_WIDTH - drawing->unfinished_cells % TAB_WIDTH
                              : MIN(columns_of(code), widest_glyph);

        if (indents || code == WIDE_SPACE)
            code = ' ';
        while (columns-- > 0) {
            if (!drawing_add(drawing, code, at))
                return false;
        }
    }
    return true;
}

bool drawing_add_text(MazeDrawing *drawing, Substring text)
{
    return add_columns(drawing, text.text, text.end, 2);
}

static size_t count_glyphs(const char *text)
{
    size_t count = 0;

    while (*text)
        count += columns_of(utf8_next(&text)) > 0;
    return count;
}

/* If all rows have equally many glyphs, each glyph is one cell, even an emoji two columns wide. */
static bool has_even_rows(char *const *lines, LineRange rows)
{
    size_t count = count_glyphs(lines[rows.first]);

    for (size_t i = rows.first + 1; i < rows.end; i++) {
        if (*lines[i] && count_glyphs(lines[i]) != count)
            return false;
    }
    return true;
}

bool drawing_add_rows(MazeDrawing *drawing, const MazeOutline *outline)
{
    char *const *lines = drawing->source->lines.items;
    int widest_glyph = has_even_rows(lines, outline->rows) ? 1 : 2;

    for (size_t i = outline->rows.first; i < outline->rows.end; i++) {
        const char *text = lines[i];
        const char *end = strchr(text, '\0');

        if (outline_is_blank(text))
            continue;
        for (size_t label = outline->rows_are_numbered ? number_line_label_length(text) : 0; label;
             label--) {
            if (!drawing_add(drawing, ' ', text++))
                return false;
        }
        if (!add_columns(drawing, text, end, widest_glyph) || !drawing_end_row(drawing, end))
            return false;
    }
    return true;
}

static void remove_indent(MazeDrawing *drawing)
{
    int indent = drawing->width;

    for (int y = 0; y < drawing_height(drawing); y++) {
        int x = 0;

        while (x < indent && drawing_at(drawing, x, y) == SYMBOL_SPACE)
            x++;
        indent = x;
    }
    for (int y = 0; y < drawing_height(drawing); y++) {
        DrawingRow *row = &drawing->rows.items[y];
        int cut = MIN(indent, row->length);

        row->first += (size_t)cut;
        row->length -= cut;
        drawing->symbols[SYMBOL_SPACE].count -= (size_t)cut;
    }
    drawing->width -= indent;
}

int drawing_stride(const MazeDrawing *drawing, const char *glyphs)
{
    int stride = 0;

    for (int y = 0; y < drawing_height(drawing) && stride != 1; y++) {
        for (int x = 0; x < drawing->rows.items[y].length; x++) {
            uint32_t code = drawing_symbol(drawing, x, y)->code;

            if (glyphs ? glyph_in(code, glyphs) : code != ' ')
                stride = (int)number_gcd(x, stride);
        }
    }
    return MAX(stride, 1);
}

/* A glyph that appears once may be a start or a goal, which can stand anywhere in a wide cell. */
static bool is_mark(const MazeDrawing *drawing, uint8_t symbol)
{
    return symbol != SYMBOL_SPACE && drawing->symbols[symbol].count == 1;
}

/* The glyph that the `columns` from x stand for: a mark among them, or else the first. */
static uint8_t cell_at(const MazeDrawing *drawing, int x, int y, int columns)
{
    for (int i = 0; i < columns; i++) {
        if (is_mark(drawing, drawing_at(drawing, x + i, y)))
            return drawing_at(drawing, x + i, y);
    }
    return drawing_at(drawing, x, y);
}

/* Whether the `columns` from x are one glyph repeated, a mark among spaces, or the wall []. */
static bool is_one_cell(const MazeDrawing *drawing, int x, int y, int columns)
{
    uint8_t cell = cell_at(drawing, x, y, columns);

    for (int i = 0; i < columns; i++) {
        uint8_t symbol = drawing_at(drawing, x + i, y);
        bool pads = is_mark(drawing, cell) ? symbol == SYMBOL_SPACE : cell == '[' && symbol == ']';

        if (symbol != cell && !pads)
            return false;
    }
    return true;
}

/* A few obstacles among spaces may all be an even number of columns wide by chance. */
static bool is_mostly_spaces(const MazeDrawing *drawing)
{
    size_t drawn = drawing->cells.count - drawing->symbols[SYMBOL_SPACE].count;

    return !drawing->non_ascii_symbols &&
           100 * drawn < LEAST_PERCENT_DRAWN * (size_t)drawing->width * drawing->rows.count;
}

/*
 * Whether each cell is printed `columns` times so as to look square. If the first row is repeated
 * too, then the maze just has thick walls.
 */
static bool has_wide_cells(const MazeDrawing *drawing, int columns)
{
    bool first_row_repeats = true;

    if (drawing_height(drawing) < 2 || is_mostly_spaces(drawing) ||
        (!drawing->symbols[SYMBOL_SPACE].count && !drawing->non_ascii_symbols))
        return false;
    for (int y = 0; y < drawing_height(drawing); y++) {
        for (int x = 0; x < drawing->rows.items[y].length; x += columns) {
            if (!is_one_cell(drawing, x, y, columns))
                return false;
            first_row_repeats = first_row_repeats &&
                                (y != 1 || drawing_at(drawing, x, 0) == drawing_at(drawing, x, 1));
        }
    }
    return !first_row_repeats;
}

static void narrow_row(MazeDrawing *drawing, int y, int stride)
{
    DrawingRow *row = &drawing->rows.items[y];
    int length = 0;

    for (int x = 0; x < row->length; x += stride)
        drawing->cells.items[row->first + (size_t)length++] = cell_at(drawing, x, y, stride);
    row->length = length;
}

static void narrow(MazeDrawing *drawing, int stride)
{
    for (int y = 0; y < drawing_height(drawing); y++)
        narrow_row(drawing, y, stride);
    drawing->width = (drawing->width + stride - 1) / stride;
    for (int symbol = 0; symbol < SYMBOL_COUNT; symbol++)
        drawing->symbols[symbol].count = 0;
    for (int y = 0; y < drawing_height(drawing); y++) {
        for (int x = 0; x < drawing->rows.items[y].length; x++)
            drawing->symbols[drawing_at(drawing, x, y)].count++;
    }
}

int drawing_narrow_cells(MazeDrawing *drawing, Spacing spacing)
{
    remove_indent(drawing);
    if (spacing == SPACING_TIGHT)
        return 1;

    int stride = drawing_stride(drawing, NULL);
    for (int columns = 2; stride == 1 && columns <= WIDEST_CELL; columns++) {
        if (spacing == SPACING_SPACED || has_wide_cells(drawing, columns))
            stride = columns;
    }
    if (stride > 1)
        narrow(drawing, stride);
    return stride;
}

Symbol *drawing_next_symbol(MazeDrawing *drawing, Symbol *symbol)
{
    for (symbol = symbol ? symbol + 1 : drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT;
         symbol++) {
        if (symbol->count)
            return symbol;
    }
    return NULL;
}

size_t drawing_count_on_border(const MazeDrawing *drawing, const Symbol *symbol)
{
    size_t count = 0;

    for (int y = 0; y < drawing_height(drawing); y++) {
        bool whole_row = y == 0 || y == drawing_height(drawing) - 1 || drawing->width < 2;

        for (int x = 0; x < drawing->width; x += whole_row ? 1 : drawing->width - 1)
            count += drawing_symbol(drawing, x, y) == symbol;
    }
    return count;
}

bool drawing_is_enclosed_by(const MazeDrawing *drawing, const Symbol *symbol)
{
    size_t perimeter = 2 * (size_t)(drawing->width + drawing_height(drawing) - 2);

    return 100 * drawing_count_on_border(drawing, symbol) >= ENCLOSING_PERCENT * perimeter;
}

bool drawing_is_adjacency_matrix(const MazeDrawing *drawing)
{
    if (drawing->width != drawing_height(drawing) || drawing->width < SMALLEST_GRAPH)
        return false;
    for (int y = 0; y < drawing->width; y++) {
        bool has_edge = false;

        for (int x = 0; x < drawing->width; x++) {
            if (drawing_at(drawing, x, y) != drawing_at(drawing, y, x))
                return false;
            has_edge = has_edge || drawing_at(drawing, x, y) != '0';
        }
        if (!has_edge || drawing_at(drawing, y, y) != '0')
            return false;
    }
    return true;
}

char *drawing_quote(const Symbol *symbol, char out[QUOTED_SIZE])
{
    char spelling[GLYPH_SPELLING_SIZE];

    if (!glyph_is_long_number(symbol->code))
        return source_quote(glyph_spell(symbol->code, spelling), out);
    snprintf(out, QUOTED_SIZE, "'%s'", glyph_spell(symbol->code, spelling));
    return out;
}

bool drawing_fail_row(const MazeDrawing *drawing, const DrawingRow *row)
{
    int width = drawing->rows.items[0].length;

    return source_fail(drawing->source, row->end,
                       "this row is %s: it has %d cells and the first has %d",
                       row->length < width ? "cut off" : "too long", row->length, width);
}

bool drawing_check_rectangle(const MazeDrawing *drawing)
{
    for (int y = 1; y < drawing_height(drawing); y++) {
        if (drawing->rows.items[y].length != drawing->rows.items[0].length)
            return drawing_fail_row(drawing, &drawing->rows.items[y]);
    }
    return true;
}

void drawing_free(MazeDrawing *drawing)
{
    free(drawing->cells.items);
    free(drawing->rows.items);
}
