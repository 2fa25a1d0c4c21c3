#include "formats/maze/unfold.h"

/* The ways in which one line of text can stand for an upper and a lower row of cells. */
typedef enum {
    FOLD_NONE,
    FOLD_HALF_BLOCKS, /* ▀ is a wall in the upper row only, and ▄ in the lower */
    FOLD_UNDERSCORES, /* _ is the wall below its cell */
    FOLD_BOXES,       /* the box drawing is the upper row, and corridors run between the lines */
} Fold;

enum { UPPER_HALF = 0x2580, LOWER_HALF = 0x2584 };

static const char uprights[] = "│┃║";
static const char reaching_down[] = "│┌┐├┤┬┼╷╭╮┃┏┓┣┫┳╋╻║╔╗╠╣╦╬";

static bool has_wall_in(const MazeDrawing *drawing, const char *glyphs)
{
    for (const Symbol *symbol = drawing->symbols; symbol < drawing->symbols + SYMBOL_COUNT;
         symbol++) {
        if (symbol->role == ROLE_WALL && glyph_in(symbol->code, glyphs))
            return true;
    }
    return false;
}

/* Whether box drawing turns a corner on an odd line, where only corridors and uprights belong. */
static bool lacks_corridor_rows(const MazeDrawing *drawing)
{
    for (int y = 0; y < drawing_height(drawing); y++) {
        bool turns = false;

        for (int x = 0; x < drawing->rows.items[y].length; x++) {
            const Symbol *symbol = drawing_symbol(drawing, x, y);

            if (symbol->role != ROLE_FLOOR && !glyph_is_box_drawing(symbol->code))
                return false;
            turns = turns || (symbol->role == ROLE_WALL && !glyph_in(symbol->code, uprights));
        }
        if (turns && y % 2 == 1)
            return true;
    }
    return false;
}

static Fold find_fold(const MazeDrawing *drawing)
{
    if (has_wall_in(drawing, "▀▄"))
        return FOLD_HALF_BLOCKS;
    if (has_wall_in(drawing, "_") && has_wall_in(drawing, "|") && !has_wall_in(drawing, "+-"))
        return FOLD_UNDERSCORES;
    return has_wall_in(drawing, reaching_down) && lacks_corridor_rows(drawing) ? FOLD_BOXES
                                                                               : FOLD_NONE;
}

/*
 * Whether the symbol makes a wall in its upper or `lower` row. A `post` is a column in which the
 * bars of an underscore maze stand, where every corner is wall although none is drawn.
 */
static bool is_wall(const Symbol *symbol, Fold fold, bool lower, bool post)
{
    bool wall = symbol->role == ROLE_WALL;

    switch (fold) {
    case FOLD_HALF_BLOCKS:
        return wall && symbol->code != (lower ? UPPER_HALF : LOWER_HALF);
    case FOLD_UNDERSCORES:
        return lower ? wall || post : wall && symbol->code != '_';
    case FOLD_BOXES:
        return lower ? glyph_in(symbol->code, reaching_down) : wall;
    default:
        return wall;
    }
}

bool unfold_drawing(const MazeDrawing *drawing, Level *level)
{
    Grid *grid = &level->world.grid;
    Fold fold = find_fold(drawing);
    int rows_per_line = fold == FOLD_NONE ? 1 : 2;
    int rows_cut_above = fold == FOLD_UNDERSCORES; /* its first line is only the top wall */
    int rows_cut_below = fold == FOLD_BOXES;       /* no corridor runs below its last line */
    int height = drawing_height(drawing) * rows_per_line - rows_cut_above - rows_cut_below;
    int post_spacing = fold == FOLD_UNDERSCORES ? drawing_stride(drawing, "|") : 0;

    if (!grid_init(grid, drawing->width, height, drawing->source->error))
        return source_blame(drawing->source, NULL);
    for (int y = 0; y < height; y++) {
        int line = (y + rows_cut_above) / rows_per_line;
        bool lower = (y + rows_cut_above) % rows_per_line;

        for (int x = 0; x < drawing->width; x++) {
            const Symbol *symbol = drawing_symbol(drawing, x, line);
            Node cell = grid_node(grid, x, y);

            if (!is_wall(symbol, fold, lower, post_spacing > 1 && x % post_spacing == 0))
                grid->cells[cell] = GLYPH_FLOOR;
            if (symbol->role == ROLE_START && !lower)
                level->start = cell;
            if (symbol->role == ROLE_GOAL && !lower &&
                !level_add_goal(level, cell, drawing->source->error))
                return source_blame(drawing->source, NULL);
        }
    }
    grid_survey(grid);
    return true;
}
