#include "formats/maze/unfold.h"

#include "formats/maze/legend.h"

typedef enum {
    FOLD_NONE,
    FOLD_HALF_BLOCKS, /* ▀ and ▄ are a cell each */
    FOLD_UNDERSCORES, /* _ is the wall below its cell */
    FOLD_BOXES,       /* every line is a line of walls, and corridors run between the lines */
} Fold;

enum { UPPER_HALF = 0x2580, LOWER_HALF = 0x2584 };

static const char uprights[] = "│┃║";
static const char reaching_down[] = "│┌┐├┤┬┼╷╭╮┃┏┓┣┫┳╋╻║╔╗╠╣╦╬";

static bool has_wall_in(const Picture *picture, const char *glyphs)
{
    for (const Ink *ink = picture->inks; ink < picture->inks + INK_COUNT; ink++) {
        if (ink->role == ROLE_WALL && glyph_in(ink->code, glyphs))
            return true;
    }
    return false;
}

/* A row of corridors has uprights only. A mark, too, can stand only in such a row. */
static bool lacks_corridor_rows(const Picture *picture)
{
    for (int y = 0; y < picture_height(picture); y++) {
        bool turns = false;

        for (int x = 0; x < picture->rows.items[y].length; x++) {
            const Ink *ink = picture_ink(picture, x, y);

            if (ink->role != ROLE_FLOOR && !legend_is_box_drawing(ink->code))
                return false;
            turns = turns || (ink->role == ROLE_WALL && !glyph_in(ink->code, uprights));
        }
        if (turns && y % 2 == 1)
            return true;
    }
    return false;
}

static Fold find_fold(const Picture *picture)
{
    if (has_wall_in(picture, "▀▄"))
        return FOLD_HALF_BLOCKS;
    if (has_wall_in(picture, "_") && has_wall_in(picture, "|") && !has_wall_in(picture, "+-"))
        return FOLD_UNDERSCORES;
    return has_wall_in(picture, reaching_down) && lacks_corridor_rows(picture) ? FOLD_BOXES
                                                                               : FOLD_NONE;
}

/* `post` is whether the column is one where the uprights of an underscore maze stand. */
static bool is_wall(const Ink *ink, Fold fold, bool lower, bool post)
{
    bool wall = ink->role == ROLE_WALL;

    switch (fold) {
    case FOLD_HALF_BLOCKS:
        return wall && ink->code != (lower ? UPPER_HALF : LOWER_HALF);
    case FOLD_UNDERSCORES:
        return lower ? wall || post : wall && ink->code != '_';
    case FOLD_BOXES:
        return lower ? glyph_in(ink->code, reaching_down) : wall;
    default:
        return wall;
    }
}

bool unfold_picture(const Picture *picture, Level *level)
{
    Grid *grid = &level->world.grid;
    Fold fold = find_fold(picture);
    int scale = fold == FOLD_NONE ? 1 : 2;
    int above = fold == FOLD_UNDERSCORES; /* the first line has only its lower half */
    int height = picture_height(picture) * scale - above - (fold == FOLD_BOXES);
    int posts = fold == FOLD_UNDERSCORES ? picture_stride(picture, "|") : 0;

    if (!grid_init(grid, picture->width, height, picture->source->error))
        return source_blame(picture->source, NULL);
    for (int y = 0; y < height; y++) {
        int line = (y + above) / scale;
        bool lower = (y + above) % scale;

        for (int x = 0; x < picture->width; x++) {
            const Ink *ink = picture_ink(picture, x, line);
            Node cell = grid_node(grid, x, y);

            if (!is_wall(ink, fold, lower, posts > 1 && x % posts == 0))
                grid->cells[cell] = GLYPH_FLOOR;
            if (ink->role == ROLE_START && !lower)
                level->start = cell;
            if (ink->role == ROLE_GOAL && !lower)
                level->goal = cell;
        }
    }
    grid_survey(grid);
    return true;
}
