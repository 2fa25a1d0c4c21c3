#include "formats/maze/costs.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "formats/lexer.h"
#include "formats/maze/maze_file.h"
#include "formats/maze/unfold.h"

enum {
    MAX_COST = UINT8_MAX,
    EDGE_COLUMNS = 3,         /* a list of edges has two nodes and a cost on each line */
    SMALLEST_WALLED_SIDE = 3, /* a wall, a cell and a wall */
    SPARE_TEXT_LINES = 4,     /* how many more lines of text than rows a cost grid may come with */
    DARKEST_GREY = 0x30,
    LIGHTEST_GREY = 0xe0,
};

/* Each cost above 1 becomes a kind of terrain. The cheaper kinds get the lighter glyphs. */
static const char terrain_glyphs[] = ":-=+ox%$abcdefghijklmnpqrstuvwyzABCDEFHIJKLMNOPQRTUVWXYZ"
                                     "!\"'()/<>?[\\]_`{|}0,~&^*@";

/* What a drawing holds. */
typedef struct {
    size_t cells;
    size_t negatives, zeros, ones, higher; /* cells with such a number */
    size_t marks;                          /* cells with a start or a goal */
    size_t drawn;                          /* cells with a wall or floor such as # or . */
    int positive_values;                   /* different numbers above 0 */
    int repeated_values;     /* different numbers above 1 that are in more than one cell */
    const Symbol *commonest; /* of the numbers */
    const Symbol *unknown;   /* the first glyph that has no place in a cost grid, or NULL */
} CellCensus;

static GlyphRole role_of(uint32_t code)
{
    if (glyph_is_number(code))
        return glyph_to_number(code) > 0 ? ROLE_FLOOR : ROLE_WALL;
    return glyph_in(code, "#Xx*█")  ? ROLE_WALL
           : glyph_in(code, "Ss")   ? ROLE_START
           : glyph_in(code, "GgEe") ? ROLE_GOAL
           : code == '.'            ? ROLE_FLOOR
                                    : ROLE_UNKNOWN;
}

static void count_number(CellCensus *census, const Symbol *symbol)
{
    int number = glyph_to_number(symbol->code);

    if (number < 0)
        census->negatives += symbol->count;
    else if (number == 0)
        census->zeros += symbol->count;
    else if (number == 1)
        census->ones += symbol->count;
    else
        census->higher += symbol->count;
    census->positive_values += number > 0;
    census->repeated_values += number > 1 && symbol->count > 1;
    if (!census->commonest || symbol->count > census->commonest->count)
        census->commonest = symbol;
}

/* Counts the cells, and gives every symbol the role that it would have in a cost grid. */
static CellCensus take_census(MazeDrawing *drawing)
{
    CellCensus census = {0};

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        symbol->role = role_of(symbol->code);
        census.cells += symbol->count;
        if (glyph_is_number(symbol->code))
            count_number(&census, symbol);
        else if (symbol->role == ROLE_START || symbol->role == ROLE_GOAL)
            census.marks += symbol->count;
        else if (symbol->role)
            census.drawn += symbol->count;
        else if (!census.unknown || symbol->seen[0] < census.unknown->seen[0])
            census.unknown = symbol;
    }
    return census;
}

/* Whether the symbol fills more than two thirds of what is inside the border, as floor would. */
static bool fills_the_inside(const MazeDrawing *drawing, const Symbol *symbol)
{
    size_t inside = (size_t)(drawing->width - 2) * (size_t)(drawing_height(drawing) - 2);

    return 3 * (symbol->count - drawing_count_on_border(drawing, symbol)) > 2 * inside;
}

/* Whether one number goes round the edge as a wall would, with 0 or one other number for floor. */
static bool is_walled_by_a_number(MazeDrawing *drawing, const CellCensus *census)
{
    if (MIN(drawing->width, drawing_height(drawing)) < SMALLEST_WALLED_SIDE)
        return false;
    for (Symbol *wall = NULL; (wall = drawing_next_symbol(drawing, wall));) {
        if (wall->role == ROLE_FLOOR && drawing_is_enclosed_by(drawing, wall)) {
            int other_values = census->repeated_values - (wall->code != '1');

            return (census->zeros || other_values <= 1) && !fills_the_inside(drawing, wall);
        }
    }
    return false;
}

/* A line such as "id,age,height" above the rows makes them records, not a map. */
static bool has_named_columns(const MazeFile *file)
{
    int columns = 1;

    if (file->outline.rows.first == 0)
        return false;
    for (const char *c = file->source->lines.items[file->outline.rows.first - 1]; *c; c++)
        columns += is_one_of(*c, ",;\t") && isalpha((uint8_t)c[1 + strspn(c + 1, " \"")]);
    return columns > 1 && columns >= file->drawing.width;
}

/* Narrow tables are more often lists of points or edges, and one line of digits is a number. */
static bool has_shape_of_a_map(const MazeFile *file)
{
    int width = file->drawing.width;
    int height = drawing_height(&file->drawing);

    if (!file->is_table)
        return width > 1 && height > 1;
    if (width == EDGE_COLUMNS)
        return file->list.span.text || height <= width;
    return width > EDGE_COLUMNS;
}

static bool is_mostly_numbers(const CellCensus *census)
{
    return 2 * census->drawn < census->cells;
}

/* In a maze 0 is the floor, and so is common. As the wall of a cost grid it is at most a third. */
static bool zeros_are_few(const CellCensus *census)
{
    return census->zeros < census->higher && 3 * census->zeros <= census->cells;
}

/* Whether the zeros are walls among costs, and not a maze's floor or a graph's missing edges. */
static bool zeros_are_walls(const MazeDrawing *drawing, const CellCensus *census)
{
    bool could_be_pixels = drawing->has_long_numbers && !census->ones; /* such as 0, 128 and 255 */

    return census->repeated_values > 1 && zeros_are_few(census) && !could_be_pixels &&
           !drawing_is_adjacency_matrix(drawing);
}

/* Among a maze's glyphs, digits in pairs may be portals, and two kinds may be wall and floor. */
static bool has_too_many_digits_for_a_maze(const CellCensus *census)
{
    int kinds_of_cell = census->repeated_values + (census->ones > 1) + (census->drawn > 0);
    bool only_pairs = census->commonest->count <= 2;

    return !only_pairs && kinds_of_cell > 2;
}

/* Tells costs from the codes of a maze, such as 0 for floor, 1 for wall, 2 and 3 for the ends. */
static bool looks_like_costs(MazeFile *file)
{
    MazeDrawing *drawing = &file->drawing;
    CellCensus census = take_census(drawing);
    bool is_mostly_text = file->outline.skipped > drawing_height(drawing) + SPARE_TEXT_LINES;

    if (census.unknown || census.positive_values == 0 || !is_mostly_numbers(&census) ||
        is_mostly_text || has_named_columns(file))
        return false;
    if (census.negatives)
        return !census.zeros; /* with both, the negatives are a maze's walls and 0 is its floor */
    if (!has_shape_of_a_map(file) || is_walled_by_a_number(drawing, &census))
        return false;
    if (census.zeros)
        return zeros_are_walls(drawing, &census);
    if (census.drawn || census.marks)
        return has_too_many_digits_for_a_maze(&census);

    /* Uneven rows are refused in any case. This only decides whose error is shown. */
    bool has_uneven_rows = census.cells < (size_t)drawing->width * drawing->rows.count;
    return has_uneven_rows ? census.repeated_values > 1 : census.higher || file->is_table;
}

Confidence costs_detect(const Source *source, const ReadOptions *options)
{
    MazeFile file;
    bool drawn = maze_file_peek_numbers(&file, source, options);
    Confidence confidence = file.list.of_costs                 ? CONFIDENCE_CERTAIN
                            : drawn && looks_like_costs(&file) ? CONFIDENCE_LIKELY
                                                               : CONFIDENCE_NONE;

    maze_file_free(&file);
    return confidence;
}

static bool check_cells(const MazeFile *file, const CellCensus *census)
{
    const Symbol *start = &file->drawing.symbols[file->drawing.symbols['S'].count ? 'S' : 's'];
    char quoted[QUOTED_SIZE];

    if (census->unknown)
        return source_fail(file->source, census->unknown->seen[0], "%s is not a cost",
                           census->unknown->code == ' ' ? "an empty cell"
                                                        : drawing_quote(census->unknown, quoted));
    if (start->count > 1 && !file->options->from) {
        hints_add(file->source->hints, (OptionHint){.from = true});
        return source_fail(file->source, start->seen[start->seen[1] != NULL], "a second start");
    }
    return (census->positive_values || census->marks ||
            source_fail(file->source, NULL, "is all wall: no cell costs more than 0")) &&
           drawing_check_rectangle(&file->drawing);
}

/* Terrain is grey, and lighter as its cost rises, so that the colours are left for the search. */
static void colour_by_rank(int rank, int count, char out[sizeof "#rrggbb"])
{
    uint8_t grey =
        (uint8_t)(DARKEST_GREY + (LIGHTEST_GREY - DARKEST_GREY) * (rank + 1) / MAX(count, 1));

    snprintf(out, sizeof "#rrggbb", "#%02x%02x%02x", grey, grey, grey);
}

/* Defines the terrain, and notes in `glyphs` which stands for each cost. */
static bool define_terrain(MazeDrawing *drawing, Grid *grid, uint8_t glyphs[MAX_COST + 1])
{
    int count = 0;

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        int cost = glyph_is_number(symbol->code) ? glyph_to_number(symbol->code) : 0;

        if (cost > MAX_COST)
            return source_fail(drawing->source, symbol->seen[0],
                               "a step may cost at most %d, not %d", MAX_COST, cost);
        if (cost > 1 && !glyphs[cost]++)
            count++;
    }
    if (count > (int)strlen(terrain_glyphs))
        return source_fail(drawing->source, NULL,
                           "has %d different costs above 1, and a level can hold only %zu", count,
                           strlen(terrain_glyphs));
    for (int cost = 2, rank = 0; cost <= MAX_COST; cost++) {
        char colour[sizeof "#rrggbb"];

        if (!glyphs[cost])
            continue;
        colour_by_rank(rank, count, colour);
        glyphs[cost] = (uint8_t)terrain_glyphs[rank++];
        if (!terrain_define(grid->kinds, glyphs[cost], "ground", cost, colour,
                            drawing->source->error))
            return source_blame(drawing->source, NULL);
    }
    return true;
}

/* Gives each open cell the terrain of its cost, and appends the range of the costs to `details`. */
static bool lay_terrain(MazeDrawing *drawing, Grid *grid, Text *details)
{
    uint8_t glyphs[MAX_COST + 1] = {0};
    int least = MAX_COST;
    int most = 1;

    if (!define_terrain(drawing, grid, glyphs))
        return false;
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            uint32_t code = drawing_symbol(drawing, x, y)->code;
            int cost = glyph_is_number(code) ? glyph_to_number(code) : 1;

            if (!grid_is_open(grid, x, y))
                continue;
            if (cost > 1)
                grid->cells[grid_node(grid, x, y)] = glyphs[cost];
            least = MIN(least, cost);
            most = MAX(most, cost);
        }
    }
    grid_survey(grid);
    text_printf(details, least < most ? "a step costs %d to %d" : "a step costs %d", least, most);
    return true;
}

/* Puzzles of this kind run from the top left to the bottom right. */
static void default_to_corners(const ReadOptions *options, Level *level, Text *details)
{
    const Grid *grid = &level->world.grid;

    if (level->start == NO_NODE && !options->from && grid_is_open(grid, 0, 0)) {
        level->start = 0;
        text_puts(details, ", from the top left");
    }
    if (level->goal == NO_NODE && !options->to &&
        grid_is_open(grid, grid->width - 1, grid->height - 1)) {
        level->goal = grid_node(grid, grid->width - 1, grid->height - 1);
        text_puts(details, ", to the bottom right");
    }
}

static bool read_cost_grid(MazeFile *file, Level *level, Text *details)
{
    CellCensus census = take_census(&file->drawing);
    FileAxes axes = AXES_OF_CELLS;

    axes.x_first = file->list.of_costs; /* as karst exports it */
    if (!check_cells(file, &census) || !unfold_drawing(&file->drawing, level) ||
        !lay_terrain(&file->drawing, &level->world.grid, details) ||
        !maze_file_read_margins(file, axes, level))
        return false;
    if (census.zeros || census.negatives)
        text_puts(details, census.zeros ? ", 0 is wall" : ", below 0 is wall");
    default_to_corners(file->options, level, details);
    maze_file_describe(file, details);
    return true;
}

bool costs_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    ReadOptions as_costs = *options;
    Text details = {0};
    MazeFile file;

    as_costs.format = FORMAT_COSTS;

    bool ok = maze_file_open(&file, source, &as_costs) && maze_file_draw(&file) &&
              read_cost_grid(&file, level, &details);
    if (ok)
        reading_describe_grid(reading, "a cost grid", &level->world.grid, text_string(&details));
    text_free(&details);
    maze_file_free(&file);
    return ok;
}
