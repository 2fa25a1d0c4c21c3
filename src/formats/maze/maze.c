#include "formats/maze/maze.h"

#include <stdio.h>
#include <string.h>

#include "formats/border.h"
#include "formats/maze/caption.h"
#include "formats/maze/legend.h"
#include "formats/maze/table.h"
#include "formats/maze/unfold.h"
#include "formats/native.h"

enum { SMALLEST_GRAPH = 4, MAX_LETTERS = 5 };

/* What has been found out about a file, for the remark. */
typedef struct {
    const ReadOptions *options;
    Outline outline;
    Drawing drawing;  /* left empty for a grid in karst's own glyphs */
    int columns;      /* to a cell */
    const char *ends; /* where they came from, if not from marks */
} Maze;

static bool is_matrix(const Drawing *drawing)
{
    return drawing->symbols['0'].count ||
           (drawing->symbols['1'].count && !drawing->symbols['#'].count);
}

static bool draw(Maze *maze, const char *list)
{
    Drawing *drawing = &maze->drawing;
    Spacing spacing = maze->options->spacing;
    bool ok;

    if (list) {
        ok = table_read_list(list, drawing, &maze->outline);
    } else if (table_detect(drawing->source, maze->outline.rows)) {
        ok = table_read(&maze->outline, drawing);
        spacing = SPACING_TIGHT;
    } else {
        ok = drawing_add_rows(drawing, &maze->outline);
    }
    if (ok)
        maze->columns = drawing_tighten(drawing, spacing);
    return ok;
}

static bool fail_short_row(const Drawing *drawing, const Row *row, int width)
{
    return source_fail(drawing->source, row->end,
                       "this row is %s: it has %d cells and the first has %d",
                       row->length < width ? "cut off" : "too long", row->length, width);
}

/* Where spaces are cells, a row may have lost some. But not the row that closes the maze. */
static bool check_row_lengths(const Drawing *drawing)
{
    const Row *rows = drawing->rows.items;
    int height = drawing_height(drawing);
    int width = rows[0].length;

    if (drawing->symbols[SYMBOL_SPACE].count) {
        const Row *last = &rows[height - 1];
        bool closes = height > 2 && drawing_symbol(drawing, 0, 0)->role == ROLE_WALL &&
                      drawing_symbol(drawing, 0, height - 1)->role == ROLE_WALL;

        return !closes || last->length + 1 >= MIN(width, last[-1].length) ||
               fail_short_row(drawing, last, width);
    }
    for (int y = 1; y < height; y++) {
        if (rows[y].length != width)
            return fail_short_row(drawing, &rows[y], width);
    }
    return true;
}

/* Square, symmetric, no loops and no node without an edge. */
static bool is_adjacency_matrix(const Drawing *drawing)
{
    if (drawing->width != drawing_height(drawing) || drawing->width < SMALLEST_GRAPH)
        return false;
    for (int y = 0; y < drawing->width; y++) {
        bool joined = false;

        for (int x = 0; x < drawing->width; x++) {
            if (drawing_at(drawing, x, y) != drawing_at(drawing, y, x))
                return false;
            joined = joined || drawing_at(drawing, x, y) != '0';
        }
        if (!joined || drawing_at(drawing, y, y) != '0')
            return false;
    }
    return true;
}

/* Numbers in rows may as well describe a graph. */
static bool check_matrix(const Drawing *drawing, const ReadOptions *options)
{
    const Symbol *blank = &drawing->symbols[SYMBOL_SPACE];
    bool counts_higher = false;

    if (blank->count && drawing->symbols['0'].count && drawing->symbols['1'].count &&
        !glyph_in(' ', options->wall) && !glyph_in(' ', options->floor))
        return source_fail(drawing->source, blank->seen[0], "an empty cell in the matrix");
    if (options->format != FORMAT_AUTO || options->wall || options->floor)
        return true;
    for (int digit = '2'; digit <= '9'; digit++)
        counts_higher = counts_higher || drawing->symbols[digit].count;
    if (drawing->width == 1 || (counts_higher && drawing->width == 2))
        return source_fail(drawing->source, NULL,
                           "looks like a list of numbers or edges, not a maze; write a graph as a "
                           "karst level, or give --format matrix");
    return !is_adjacency_matrix(drawing) ||
           source_fail(
               drawing->source, NULL,
               "could be a graph's adjacency matrix; if it is a maze, give --format matrix");
}

/* A list of words in brackets gets as far as being drawn. */
static bool check_few_letters(const Drawing *drawing, const ReadOptions *options)
{
    int letters = 0;

    for (int letter = 'a'; letter <= 'z'; letter++)
        letters += drawing->symbols[letter].count > 0;
    return letters <= MAX_LETTERS || options->wall ||
           source_fail(drawing->source, NULL, "has words where a maze would have cells");
}

static bool check_is_maze(const Drawing *drawing, const Level *level)
{
    const Grid *grid = &level->world.grid;

    if (grid->census[GLYPH_FLOOR] == 0)
        return source_fail(drawing->source, NULL,
                           "is all wall; if this is a maze, name its floor with --floor");
    return grid->census[GLYPH_WALL] ||
           (is_matrix(drawing) && !drawing->symbols[SYMBOL_SPACE].count) ||
           (level->start != NO_NODE && drawing->symbols['.'].count) ||
           source_fail(drawing->source, NULL,
                       "has no walls; if this is a maze, name its walls with --wall");
}

static bool read_drawing(Maze *maze, const char *list, Level *level)
{
    Drawing *drawing = &maze->drawing;

    if (!draw(maze, list))
        return false;
    if (drawing->width == 0)
        return source_fail(drawing->source, list, "the maze has no cells");
    if (!maze->options->wall && !maze->options->floor)
        caption_read_key(&maze->outline, drawing);
    return check_few_letters(drawing, maze->options) &&
           (!is_matrix(drawing) || check_matrix(drawing, maze->options)) &&
           legend_decide(drawing, maze->options) && check_row_lengths(drawing) &&
           unfold_drawing(drawing, level) && check_is_maze(drawing, level);
}

static bool may_be_native(const ReadOptions *options)
{
    return options->format == FORMAT_AUTO && !options->wall && !options->floor &&
           options->spacing != SPACING_SPACED;
}

/* Digits and commas are also portals and rubble, but then they fill a row. */
static bool is_figures(const char *line, const char *row)
{
    return !line[strspn(line, "0123456789,")] && strlen(line) != strlen(row);
}

static bool is_bare_grid(const Source *source)
{
    char *const *lines = source->lines.items;
    size_t count = source->lines.count;

    return !is_figures(lines[0], lines[count / 2]) &&
           !is_figures(lines[count - 1], lines[count / 2]) &&
           native_detect_grid(source, (Span){0, count});
}

static bool read_grid(Maze *maze, Level *level)
{
    const Source *source = maze->drawing.source;
    const char *list;

    if (may_be_native(maze->options) && is_bare_grid(source)) {
        outline_surround(source, (Stretch){source->lines.items[0], source_end(source)},
                         &maze->outline);
        return native_read_grid(source, (Span){0, source->lines.count}, NULL, false, level);
    }
    if ((list = table_find_list(source)))
        return read_drawing(maze, list, level);
    if (!outline_find(source, maze->options, &maze->outline))
        return false;
    if (may_be_native(maze->options) && native_detect_grid(source, maze->outline.rows))
        return native_read_grid(source, maze->outline.rows, NULL, false, level);
    return read_drawing(maze, NULL, level);
}

/* Without the punctuation that made it a comment, a banner or a row of a spreadsheet. */
static void take_title(const char *title, Text *name)
{
    static const char trimmings[] = BLANKS "#*=-/;,%\"";
    const char *end = strchr(title, '\0');

    title += strspn(title, trimmings);
    while (end > title && strchr(trimmings, end[-1]))
        end--;
    text_add(name, title, (size_t)(end - title));
}

static void describe(const Maze *maze, const Grid *grid, Reading *reading)
{
    int skipped = maze->outline.skipped;
    Text details = {0};

    legend_describe(&maze->drawing, &details);
    if (details.count == 0)
        text_puts(&details, "karst's own glyphs");
    if (maze->ends)
        text_printf(&details, ", ends %s", maze->ends);
    if (maze->columns > 1)
        text_printf(&details, ", %d columns a cell", maze->columns);
    if (skipped)
        text_printf(&details, ", %d line%s skipped", skipped, skipped > 1 ? "s" : "");
    snprintf(reading->remark, sizeof reading->remark, "read as a %s, %dx%d: %s",
             is_matrix(&maze->drawing) ? "matrix" : "maze", grid->width, grid->height,
             text_string(&details));
    text_free(&details);
}

static bool find_ends(Maze *maze, Level *level)
{
    if (!(maze->options->from && maze->options->to) &&
        !caption_place_ends(maze->drawing.source, &maze->outline, level, &maze->ends))
        return false;
    if (!maze->ends && border_find_ends(level))
        maze->ends = "at the gaps";
    return true;
}

static bool read_maze(Maze *maze, Level *level, Reading *reading)
{
    const Source *source = maze->drawing.source;
    const Grid *grid = &level->world.grid;

    if (!read_grid(maze, level) || !outline_check_size(source, &maze->outline, grid) ||
        !find_ends(maze, level))
        return false;
    if (maze->drawing.symbols[SYMBOL_SPACE].count)
        border_fill_outside(level);
    if (maze->outline.title)
        take_title(maze->outline.title, &level->name);

    bool guessed = maze->drawing.width || maze->outline.skipped || maze->ends;
    reading->format = !guessed                    ? FORMAT_KARST
                      : is_matrix(&maze->drawing) ? FORMAT_MATRIX
                                                  : FORMAT_MAZE;
    reading->native = !guessed;
    if (guessed)
        describe(maze, grid, reading);
    return (!level->name.failed && !level->comments.failed) || error_memory(source->error);
}

Confidence maze_detect(const Source *source, const ReadOptions *options)
{
    (void)source;
    (void)options;
    return CONFIDENCE_FALLBACK;
}

bool maze_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    Maze maze = {.options = options, .drawing.source = source};
    bool ok = read_maze(&maze, level, reading);

    drawing_free(&maze.drawing);
    return ok;
}
