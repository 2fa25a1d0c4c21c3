#include <ctype.h>

#include "formats/lexer.h"
#include "formats/rooms/notations.h"

#define HEX_LETTERS "abcdefABCDEF"
#define HEX_DIGITS DIGITS HEX_LETTERS

/* With fewer of any of these, numbers that mean something else could agree by chance. */
enum { FEWEST_ROOMS = 12, FEWEST_ROOMS_ON_A_SIDE = 3, FEWEST_VALUES = 5 };

enum { NO_VALUE = -1 };

static bool is_hex_row(const char *line, size_t width)
{
    return strspn(line, HEX_DIGITS) == width && !line[width];
}

/* Rows of hexadecimal digits, perhaps followed by the start and the goal as X,Y. There must be a
 * letter among them, or they could be any grid of digits. */
static bool draw_hex(FloorPlan *plan)
{
    MazeFile *file = &plan->file;
    const Source *source = file->source;
    char *const *lines = source->lines.items;
    MazeOutline *outline = &file->outline;
    size_t width = strlen(lines[0]);
    bool has_letter = false;

    for (; outline->rows.end < source->lines.count && is_hex_row(lines[outline->rows.end], width);
         outline->rows.end++)
        has_letter = has_letter || strpbrk(lines[outline->rows.end], HEX_LETTERS);
    if (!has_letter)
        return false;
    for (size_t i = outline->rows.end; i < source->lines.count; i++)
        outline_skip(outline, lines[i]);
    outline_surround(source, (Substring){lines[0], lines[outline->rows.end - 1] + width}, outline);
    plan->x_first = true;
    return drawing_add_rows(&file->drawing, outline);
}

/* The number in a cell, or NO_VALUE if it cannot be a set of sides. */
static int value_at(const MazeDrawing *drawing, int x, int y)
{
    uint32_t code = drawing_symbol(drawing, x, y)->code;
    int value = glyph_is_number(code)        ? glyph_to_number(code)
                : glyph_in(code, HEX_DIGITS) ? tolower((int)code) - 'a' + 10
                                             : NO_VALUE;

    return value >= 0 && value <= ALL_SIDES ? value : NO_VALUE;
}

/* Whether every cell could be a set of sides, and there are enough of them to tell. */
static bool could_be_sides(const MazeDrawing *drawing)
{
    bool seen[ALL_SIDES + 1] = {false};
    int values = 0;

    for (int y = 0; y < drawing_height(drawing); y++) {
        for (int x = 0; x < drawing->width; x++) {
            int value = value_at(drawing, x, y);

            if (value == NO_VALUE)
                return false;
            values += !seen[value];
            seen[value] = true;
        }
    }
    return values >= FEWEST_VALUES && drawing->width * drawing_height(drawing) >= FEWEST_ROOMS &&
           MIN(drawing->width, drawing_height(drawing)) >= FEWEST_ROOMS_ON_A_SIDE;
}

/* Whether bit `near` of every room equals bit `far` of the room one step on. */
static bool bits_agree(const MazeDrawing *drawing, Point step, int near, int far)
{
    for (int y = 0; y + step.y < drawing_height(drawing); y++) {
        for (int x = 0; x + step.x < drawing->width; x++) {
            int here = value_at(drawing, x, y) >> near & 1;
            int there = value_at(drawing, x + step.x, y + step.y) >> far & 1;

            if (here != there)
                return false;
        }
    }
    return true;
}

/*
 * Finds which bit stands for each side. Programs use every order, and the right one makes all
 * neighbours agree. A choice has two binary digits for each side, which are the number of its bit.
 */
static bool find_bits(const MazeDrawing *drawing, int bits[SIDE_COUNT])
{
    for (int choice = 0; choice < 1 << 2 * SIDE_COUNT; choice++) {
        int used = 0;

        for (int side = 0; side < SIDE_COUNT; side++) {
            bits[side] = choice >> 2 * side & 3;
            used |= 1 << bits[side];
        }
        if (used == ALL_SIDES &&
            bits_agree(drawing, grid_directions[EAST], bits[EAST], bits[WEST]) &&
            bits_agree(drawing, grid_directions[SOUTH], bits[SOUTH], bits[NORTH]))
            return true;
    }
    return false;
}

bool rooms_from_bits(FloorPlan *plan)
{
    const MazeDrawing *drawing = &plan->file.drawing;
    int bits[SIDE_COUNT];

    if (!draw_hex(plan)) {
        maze_file_free(&plan->file);
        if (!maze_file_peek_numbers(&plan->file, plan->file.source, plan->file.options))
            return true;
    }
    if (plan->file.list.of_costs || !could_be_sides(drawing) || !find_bits(drawing, bits))
        return true;
    for (int y = 0; y < drawing_height(drawing); y++) {
        for (int x = 0; x < drawing->width; x++) {
            Room room = {.at = drawing->rows.items[y].end, .place = {x, y}};

            for (int side = 0; side < SIDE_COUNT; side++)
                room_set_flag(&room, side, value_at(drawing, x, y) >> bits[side] & 1);
            if (!plan_add(plan, room))
                return false;
        }
    }
    return true;
}
