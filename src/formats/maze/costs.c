#include "formats/maze/costs.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "formats/maze/maze_file.h"
#include "formats/maze/unfold.h"

enum { MAX_COST = UINT8_MAX, EDGE_COLUMNS = 3, CAPTION_LINES = 4, DARKEST = 0x30, LIGHTEST = 0xe0 };

/* Each cost above 1 becomes a kind of terrain. The cheaper kinds get the lighter glyphs. */
static const char terrain_glyphs[] = ":-=+ox%$abcdefghijklmnpqrstuvwyzABCDEFHIJKLMNOPQRTUVWXYZ"
                                     "!\"'()/<>?[\\]_`{|}0,~&^*@";

/* What a drawing holds, counted in cells, or in different values where the name says so. */
typedef struct {
    size_t cells, zeros, negatives, ones, higher, marks, drawn;
    int positive_values, repeated_values; /* the latter above 1 only */
    const Symbol *commonest;              /* of the numbers */
    const Symbol *unknown;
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

    *(number < 0    ? &census->negatives
      : number == 0 ? &census->zeros
      : number == 1 ? &census->ones
                    : &census->higher) += symbol->count;
    census->positive_values += number > 0;
    census->repeated_values += number > 1 && symbol->count > 1;
    if (!census->commonest || symbol->count > census->commonest->count)
        census->commonest = symbol;
}

/* Gives every symbol its role, too. */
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

/* Whether one number goes round the edge as a wall would, without being most of the inside too. */
static bool is_walled_by_a_number(MazeDrawing *drawing, const CellCensus *census)
{
    if (drawing->width < 3 || drawing_height(drawing) < 3)
        return false;

    size_t inside = (size_t)(drawing->width - 2) * (size_t)(drawing_height(drawing) - 2);
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (symbol->role == ROLE_FLOOR && drawing_is_enclosed_by(drawing, symbol))
            return (census->repeated_values <= 1 + (symbol->code != '1') || census->zeros) &&
                   3 * (symbol->count - drawing_count_on_border(drawing, symbol)) <= 2 * inside;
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
        columns += strchr(",;\t", *c) && isalpha((uint8_t)c[1 + strspn(c + 1, " \"")]);
    return columns > 1 && columns >= file->drawing.width;
}

/* Narrow tables are more often lists of points or edges, and one line of digits is a number. */
static bool has_shape_of_a_map(const MazeFile *file)
{
    int height = drawing_height(&file->drawing);
    int least = !file->is_table ? 2 : file->list.text.text || height <= EDGE_COLUMNS ? 3 : 4;

    return file->drawing.width >= least && (file->is_table || height > 1) &&
           !has_named_columns(file);
}

/* The same numbers can be a maze's codes, as in 0 floor, 1 wall, 2 start and 3 goal. */
static bool looks_like_costs(MazeFile *file)
{
    MazeDrawing *drawing = &file->drawing;
    CellCensus census = take_census(drawing);

    if (census.unknown || census.positive_values == 0 || 2 * census.drawn >= census.cells ||
        file->outline.skipped > drawing_height(drawing) + CAPTION_LINES)
        return false;
    if (census.negatives)
        return !census.zeros && !has_named_columns(file);
    if (!has_shape_of_a_map(file) || is_walled_by_a_number(drawing, &census))
        return false;
    if (census.zeros)
        return census.repeated_values > 1 && census.zeros < census.higher &&
               (census.ones || !drawing->has_long_numbers) && 3 * census.zeros <= census.cells &&
               !drawing_is_adjacency_matrix(drawing);

    /* Pairs of digits among walls may be portals, and two digits alone may be wall and floor. */
    if (census.drawn || census.marks)
        return census.commonest->count > 2 &&
               census.repeated_values + (census.ones > 1) + (census.drawn > 0) > 2;
    if (census.cells < (size_t)drawing->width * drawing->rows.count)
        return census.repeated_values > 1; /* rows of different lengths, which will be refused */
    return census.higher || file->is_table;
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

/* Greys, lighter as the cost rises, which leave the colours to the search. */
static void colour_by_rank(int rank, int count, char out[sizeof "#rrggbb"])
{
    uint8_t grey = (uint8_t)(DARKEST + (LIGHTEST - DARKEST) * (rank + 1) / MAX(count, 1));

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
