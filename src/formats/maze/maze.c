#include "formats/maze/maze.h"

#include <stdlib.h>
#include <string.h>

#include "formats/border.h"
#include "formats/lexer.h"
#include "formats/maze/legend.h"
#include "formats/maze/maze_file.h"
#include "formats/maze/open_field.h"
#include "formats/maze/suggest.h"
#include "formats/maze/unfold.h"
#include "formats/native/grid.h"

enum {
    MAX_LETTERS = 5,  /* a drawing with more different small letters than this is made of words */
    MAX_LISTED = 4,   /* glyphs of one role that the remark names */
    MANY_PORTALS = 6, /* where there is no #, a digit in this many cells is a wall or a cost */
};

static bool is_matrix(const MazeDrawing *drawing)
{
    return drawing_has(drawing, '0') || drawing->has_long_numbers ||
           (drawing_has(drawing, '1') && !drawing_has(drawing, '#'));
}

/*
 * Where spaces are cells, rows may be uneven, because editors trim spaces. But if the bottom wall
 * is short by more than a door, and by more than was trimmed, then the file was cut off.
 */
static bool check_row_lengths(const MazeDrawing *drawing)
{
    int height = drawing_height(drawing);
    const DrawingRow *last = &drawing->rows.items[height - 1];

    if (!drawing_has(drawing, ' '))
        return drawing_check_rectangle(drawing);
    if (height <= 2 || drawing_symbol(drawing, 0, 0)->role != ROLE_WALL ||
        drawing_symbol(drawing, 0, height - 1)->role != ROLE_WALL)
        return true;

    int missing = MIN(drawing->rows.items[0].length, last[-1].length) - last->length;
    bool lacks_only_a_door = missing <= 1;
    return lacks_only_a_door || (int)source_trimmed_after(drawing->source, last->end) > missing ||
           drawing_fail_row(drawing, last);
}

static bool has_number_above_one(MazeDrawing *drawing)
{
    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (glyph_is_number(symbol->code) && glyph_to_number(symbol->code) > 1)
            return true;
    }
    return false;
}

/* Refuses a matrix with an empty cell, and one that could as well describe a graph. */
static bool check_matrix(MazeDrawing *drawing, const ReadOptions *options)
{
    const Symbol *blank = &drawing->symbols[SYMBOL_SPACE];
    bool is_list = drawing->width == 1 || (drawing->width == 2 && has_number_above_one(drawing));

    if (blank->count && drawing_has(drawing, '0') && drawing_has(drawing, '1') &&
        !glyph_in(' ', options->wall) && !glyph_in(' ', options->floor))
        return source_fail(drawing->source, blank->seen[0], "an empty cell in the matrix");
    if (options->format != FORMAT_AUTO || options->wall || options->floor ||
        !(is_list || drawing_is_adjacency_matrix(drawing)))
        return true;
    hints_add(drawing->source->hints,
              (OptionHint){.format = is_list ? FORMAT_EDGES : FORMAT_ADJACENCY});
    hints_add(drawing->source->hints, (OptionHint){.format = FORMAT_MATRIX});
    return source_fail(drawing->source, NULL,
                       is_list ? "looks like a list of numbers or edges, not a maze"
                               : "could be a maze or a graph's adjacency matrix");
}

/* Refuses a list of words in brackets, which can be drawn as if each word were a row. */
static bool check_few_letters(const MazeDrawing *drawing, const ReadOptions *options)
{
    int letters = 0;

    for (int letter = 'a'; letter <= 'z'; letter++)
        letters += drawing->symbols[letter].count > 0;
    return letters <= MAX_LETTERS || options->wall ||
           source_fail(drawing->source, NULL,
                       "has words where a maze would have cells; if they are edges, give each a "
                       "line of its own");
}

/* With no walls, only a matrix or a field of dots with a start is plainly meant as a map. */
static bool check_is_maze(const MazeDrawing *drawing, const Level *level)
{
    const Grid *grid = &level->world.grid;

    if (grid->census[GLYPH_FLOOR] == 0)
        return source_fail(drawing->source, NULL, "is all wall");
    return grid->census[GLYPH_WALL] || (is_matrix(drawing) && !drawing_has(drawing, ' ')) ||
           (level->start != NO_NODE && drawing_has(drawing, '.')) ||
           source_fail(drawing->source, NULL, "has no walls");
}

/* Turns an option such as --wall -1,255 into glyphs, if the matrix has such numbers for cells. */
static const char *glyphs_of_option(const MazeDrawing *drawing, const char *option, Text *glyphs)
{
    if (!option || !drawing->has_long_numbers)
        return option;
    while (*option) {
        Number number;
        char bytes[UTF8_MAX];

        if (number_scan(option + strspn(option, BLANKS), NUMBER_MINUS | NUMBER_PLUS, &number) &&
            abs(number.whole) <= GLYPH_MAX_NUMBER) {
            text_add(glyphs, bytes, utf8_encode(glyph_from_number(number.whole), bytes));
            option = number.end;
        } else {
            text_add(glyphs, option++, 1);
        }
    }
    return text_string(glyphs);
}

static bool assign_roles(MazeFile *file)
{
    ReadOptions options = *file->options;
    Text walls = {0};
    Text floors = {0};

    if (!options.wall && !options.floor)
        annotations_read_key(&file->outline, &file->drawing);
    options.wall = glyphs_of_option(&file->drawing, options.wall, &walls);
    options.floor = glyphs_of_option(&file->drawing, options.floor, &floors);

    bool ok = legend_decide(&file->drawing, &options);
    text_free(&walls);
    text_free(&floors);
    return ok;
}

static bool read_drawing(MazeFile *file, Level *level)
{
    MazeDrawing *drawing = &file->drawing;

    if (!maze_file_draw(file))
        return false;
    if (has_number_above_one(drawing) && (is_matrix(drawing) || !drawing_has(drawing, '#')))
        hints_add(file->source->hints, (OptionHint){.format = FORMAT_COSTS});
    return check_few_letters(drawing, file->options) &&
           (!is_matrix(drawing) || check_matrix(drawing, file->options)) && assign_roles(file) &&
           check_row_lengths(drawing) && unfold_drawing(drawing, level) &&
           check_is_maze(drawing, level);
}

/* Whether the rows are in karst's own glyphs, with no digit too common to be meant as a portal. */
static bool is_native_grid(const Source *source, const ReadOptions *options, LineRange rows)
{
    size_t counts[UINT8_MAX + 1] = {0};

    if (options->format != FORMAT_AUTO || options->wall || options->floor ||
        options->spacing == SPACING_SPACED || !native_detect_grid(source, rows))
        return false;
    if (open_field_is_padded(source, rows) &&
        open_field_detect(source, &(MazeOutline){.rows = rows}))
        return false;
    for (size_t i = rows.first; i < rows.end; i++) {
        for (const char *c = source->lines.items[i]; *c; c++)
            counts[(uint8_t)*c]++;
    }
    for (int digit = '1'; digit <= '9' && !counts[GLYPH_WALL]; digit++) {
        if (counts[digit] >= MANY_PORTALS)
            return false;
    }
    return true;
}

/* A line of digits and commas is a row of portals and rubble only if it is as long as a row. */
static bool is_size_or_place(const char *line, const char *row)
{
    return !line[strspn(line, DIGITS ",")] && strlen(line) != strlen(row);
}

/* Whether the whole file is a grid in karst's own glyphs, with nothing around it. */
static bool is_bare_grid(const Source *source, const ReadOptions *options)
{
    char *const *lines = source->lines.items;
    size_t count = source->lines.count;

    return !is_size_or_place(lines[0], lines[count / 2]) &&
           !is_size_or_place(lines[count - 1], lines[count / 2]) &&
           is_native_grid(source, options, (LineRange){0, count});
}

static bool read_grid(MazeFile *file, const Source *source, const ReadOptions *options,
                      Level *level)
{
    if (is_bare_grid(source, options)) {
        *file = (MazeFile){source, options, .outline.rows = {0, source->lines.count}};
        outline_surround(source, (Substring){source->lines.items[0], source_end(source)},
                         &file->outline);
    } else if (!maze_file_open(file, source, options)) {
        return false;
    } else if (file->list.span.text || !is_native_grid(source, options, file->outline.rows)) {
        return read_drawing(file, level);
    }
    hints_add(source->hints, (OptionHint){.from = true});
    return native_read_grid(source, file->outline.rows, NULL,
                            options->from ? ALLOW_SECOND_START : 0, level);
}

/* Refuses a given end inside a wall of a matrix, which suggests that its 1s are not the walls. */
static bool check_given_end(const MazeFile *file, const Grid *grid, const char *option,
                            const char *place)
{
    const MazeDrawing *drawing = &file->drawing;
    Point at;

    if (!place || file->options->wall || file->options->floor || !drawing_has(drawing, '0') ||
        !parse_pair(place, ",", &at.x, &at.y) || !grid_contains(grid, at.x, at.y) ||
        grid_is_open(grid, at.x, at.y))
        return true;
    hints_add(file->source->hints, (OptionHint){.wall = "0"});
    hints_add(file->source->hints, (OptionHint){.format = FORMAT_COSTS});
    return source_fail(file->source, NULL, "%s: %d,%d is inside a wall", option, at.x, at.y);
}

static void describe_role(MazeDrawing *drawing, GlyphRole role, Text *out)
{
    static const char *const names[] = {"unknown", "wall", "floor", "start", "goal"};
    char spelling[GLYPH_SPELLING_SIZE];
    int listed = 0;

    for (Symbol *symbol = NULL; (symbol = drawing_next_symbol(drawing, symbol));) {
        if (symbol->role != role)
            continue;
        if (listed == 0)
            text_printf(out, "%s%s", out->count ? ", " : "", names[role]);
        if (listed++ == MAX_LISTED) {
            text_puts(out, " and more");
            return;
        }
        if (symbol->code == ' ')
            text_puts(out, " space");
        else
            text_printf(out, " '%s'", glyph_spell(symbol->code, spelling));
    }
}

static void describe(MazeFile *file, const Grid *grid, Reading *reading)
{
    MazeDrawing *drawing = &file->drawing;
    const Symbol *zero = &drawing->symbols['0'];
    Text details = {0};

    for (GlyphRole role = ROLE_WALL; role < ROLE_COUNT; role++) {
        describe_role(drawing, role, &details);
        if (role == ROLE_FLOOR && zero->role == ROLE_FLOOR && grid->census[GLYPH_WALL] &&
            drawing_is_enclosed_by(drawing, zero))
            text_puts(&details, " (if that is the outer wall, give --wall 0)");
    }
    if (details.count == 0)
        text_puts(&details, "karst's own glyphs");
    maze_file_describe(file, &details);
    reading_describe_grid(reading, is_matrix(drawing) ? "a matrix" : "a maze", grid,
                          text_string(&details));
    text_free(&details);
}

/* Once the level has its grid, this finds its ends and says how the file was read. */
static bool finish(MazeFile *file, Level *level, Reading *reading)
{
    const ReadOptions *options = file->options;
    const Grid *grid = &level->world.grid;

    hints_clear(file->source->hints);
    if (!maze_file_read_margins(file, AXES_OF_CELLS, level))
        return false;
    if (!file->ends.how && (border_take_doors(level, options) || border_find_ends(level))) {
        file->ends.how = "at the gaps";
        border_part_ends(level, options);
    }
    if (drawing_has(&file->drawing, ' '))
        border_fill_outside(level, options);
    if (!check_given_end(file, grid, "--from", options->from) ||
        !check_given_end(file, grid, "--to", options->to))
        return false;

    reading->native = !file->drawing.width && !file->outline.skipped && !file->ends.how;
    reading->format = reading->native             ? FORMAT_KARST
                      : is_matrix(&file->drawing) ? FORMAT_MATRIX
                                                  : FORMAT_MAZE;
    if (!reading->native || (level->start == NO_NODE && !options->from) ||
        (level->goal == NO_NODE && !options->to))
        describe(file, grid, reading);
    return !level->comments.failed || error_memory(file->source->error);
}

Confidence maze_detect(const Source *source, const ReadOptions *options)
{
    (void)source;
    (void)options;
    return CONFIDENCE_FALLBACK;
}

bool maze_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    MazeFile file;
    bool has_grid = read_grid(&file, source, options, level);
    bool ok = has_grid && finish(&file, level, reading);

    if (!has_grid && source->hints && source->hints->count == 0)
        suggest_common_glyphs(source);
    maze_file_free(&file);
    return ok;
}
