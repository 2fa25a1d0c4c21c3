#include "formats/maze/maze_file.h"

#include "formats/lexer.h"
#include "formats/maze/open_field.h"

enum {
    SAMPLE_SIZE = 65536, /* bytes that are looked at to judge a large file */
    SMALLEST_MAZE = 3,   /* rows: a wall, a corridor and a wall */
};

bool maze_file_open(MazeFile *file, const Source *source, const ReadOptions *options)
{
    *file = (MazeFile){source, options, matrix_find_list(source), .drawing.source = source};
    if (!file->list.span.text)
        return outline_find(source, options, &file->outline);
    outline_surround(source, file->list.span, &file->outline);
    return true;
}

void maze_file_free(MazeFile *file)
{
    drawing_free(&file->drawing);
}

/* Whether the row is one cell over and over, as the top or the bottom wall of a maze is. */
static bool is_solid(const char *row)
{
    return !row[strspn(row, (const char[]){*row, ' ', '\t', ',', ';', '\0'})];
}

/*
 * Blank lines may come after every row, where line ends were doubled, and here and there among a
 * spreadsheet's numbers. But they must not part two mazes. The signs of two are blocks of equal
 * height, or a solid row on each side of the gap.
 */
static bool check_blank_lines(const MazeFile *file)
{
    char *const *lines = file->source->lines.items;
    LineRange rows = file->outline.rows;
    size_t first_blank = 0; /* 0 means none, since no maze begins with a blank line */
    size_t last_blank = 0;
    bool between_walls = false;

    for (size_t i = rows.first; i < rows.end; i++) {
        if (outline_is_blank(lines[i])) {
            first_blank = first_blank ? first_blank : i;
            last_blank = i;
        } else if (last_blank && last_blank == i - 1) {
            between_walls |= is_solid(lines[first_blank - 1]) && is_solid(lines[i]);
        }
    }
    if (!first_blank || file->outline.double_spaced)
        return true;

    size_t rows_above = first_blank - rows.first;
    size_t rows_below = rows.end - last_blank - 1;
    bool two_mazes = rows_above >= SMALLEST_MAZE && (between_walls || rows_above == rows_below);
    bool spreadsheet = file->is_table && strpbrk(lines[rows.first], DIGITS);
    return (spreadsheet && !two_mazes) ||
           source_fail(file->source, lines[first_blank],
                       "a blank line inside the maze; a file may hold only one");
}

static bool read_cells(MazeFile *file)
{
    if (file->list.span.text)
        return matrix_read_list(&file->drawing, &file->list);
    if (!check_blank_lines(file))
        return false;
    return file->is_table ? matrix_read_table(&file->drawing, &file->outline)
                          : drawing_add_rows(&file->drawing, &file->outline);
}

bool maze_file_draw(MazeFile *file)
{
    const char *list = file->list.span.text;
    bool of_costs = file->options->format == FORMAT_COSTS;

    file->is_table = list || matrix_is_table(file->source, file->outline.rows, of_costs);

    bool is_field = !file->is_table && !file->options->spacing &&
                    open_field_detect(file->source, &file->outline);
    if (is_field)
        return open_field_draw(&file->drawing, &file->outline);
    if (!read_cells(file))
        return false;

    /* The cells of a table are never spaced out, but a list may hold drawn rows as strings. */
    Spacing spacing = file->is_table && !list ? SPACING_TIGHT : file->options->spacing;
    file->columns = drawing_narrow_cells(&file->drawing, spacing);
    return file->drawing.width > 0 || source_fail(file->source, list, "the maze has no cells");
}

/*
 * False if a sample from the middle of a large file shows it to be a drawing, or a matrix of only 0
 * and 1. That spares it from being drawn once for each format that looks for other numbers.
 */
static bool may_hold_numbers(const Source *source)
{
    const char *middle = source->text.items + source->text.count / 2;
    bool seen[UINT8_MAX + 1] = {false};

    if (source->text.count < (size_t)2 * SAMPLE_SIZE)
        return true;
    for (size_t i = 0; i < SAMPLE_SIZE; i++)
        seen[(uint8_t)middle[i]] = true;

    bool has_higher_digit = memchr(seen + '2', true, strlen("23456789")) != NULL;
    return has_higher_digit || (seen['1'] && !seen['0']);
}

bool maze_file_peek_numbers(MazeFile *file, const Source *source, const ReadOptions *options)
{
    static const ReadOptions as_numbers = {.format = FORMAT_COSTS};
    Error ignored;
    Source quiet = *source;

    *file = (MazeFile){0};
    quiet.error = &ignored;
    quiet.hints = NULL;

    bool drawn = !options->wall && !options->floor && !options->spacing &&
                 may_hold_numbers(source) && maze_file_open(file, &quiet, &as_numbers) &&
                 maze_file_draw(file);
    file->source = file->drawing.source = source;
    file->options = options;
    return drawn;
}

/* Copies the title, less the punctuation of a comment, a banner or a spreadsheet's row. */
static void take_title(const char *title, Text *name)
{
    static const char trimmings[] = BLANKS "#*=-/;,%\"";
    const char *end = strchr(title, '\0');

    title += strspn(title, trimmings);
    while (end > title && strchr(trimmings, end[-1]))
        end--;
    text_add(name, title, (size_t)(end - title));
}

/* Refuses a maze that has the width its size line promises, but not the height. */
static bool check_size(const MazeFile *file, const Grid *grid)
{
    NumberPair size = file->outline.pairs[0];

    if (file->outline.pair_count == 0 || (size.first != grid->width && size.second != grid->width))
        return true;

    int promised = size.first == grid->width ? size.second : size.first;
    bool counts_rooms = outline_cells_for_rooms(size.first) == grid->height ||
                        outline_cells_for_rooms(size.second) == grid->height;
    return promised == grid->height || counts_rooms ||
           source_fail(
               file->source, size.line, "the size line promises %d rows, but %s %d", promised,
               promised > grid->height ? "the maze is cut off after" : "there are", grid->height);
}

bool maze_file_read_margins(MazeFile *file, FileAxes axes, Level *level)
{
    if (file->outline.title)
        take_title(file->outline.title, &level->name);
    return (annotations_are_two_bare_ends(&file->outline, axes, level) ||
            check_size(file, &level->world.grid)) &&
           annotations_place_ends(file->source, file->options, &file->outline, axes, level,
                                  &file->ends) &&
           (!level->name.failed || error_memory(file->source->error));
}

void maze_file_describe(const MazeFile *file, Text *details)
{
    int skipped = file->outline.skipped;

    if (file->ends.how)
        text_printf(details, ", ends %s", file->ends.how);
    if (file->columns > 1)
        text_printf(details, ", %d columns a cell", file->columns);
    if (skipped)
        text_printf(details, ", %d line%s skipped", skipped, skipped > 1 ? "s" : "");
    if (file->outline.has_number_lines && !file->ends.from_bare_numbers)
        text_puts(details, " (with numbers)");
}
