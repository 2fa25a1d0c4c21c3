#include "formats/maze/maze_file.h"

#include <string.h>

#include "formats/maze/table.h"

enum { SAMPLE_SIZE = 65536, SMALLEST_MAZE = 3 };

bool maze_file_open(MazeFile *file, const Source *source, const ReadOptions *options)
{
    *file = (MazeFile){source, options, list_find(source), .drawing.source = source};
    if (!file->list.text.text)
        return outline_find(source, options, &file->outline);
    outline_surround(source, file->list.text, &file->outline);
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
 * Blank lines may come after every row, where line ends were doubled, and here and there in a
 * spreadsheet's numbers. But they must not part two mazes: blocks of one height, or two solid rows.
 */
static bool check_blank_lines(const MazeFile *file)
{
    char *const *lines = file->source->lines.items;
    LineRange rows = file->outline.rows;
    size_t first = 0; /* blank line; no maze begins with one */
    size_t last = 0;
    bool between_walls = false;

    for (size_t i = rows.first; i < rows.end; i++) {
        bool blank = outline_is_blank(lines[i]);

        first = blank && !first ? i : first;
        if (last && last == i - 1 && !blank)
            between_walls = between_walls || (is_solid(lines[first - 1]) && is_solid(lines[i]));
        last = blank ? i : last;
    }

    size_t top = first - rows.first;
    bool stacked = top >= SMALLEST_MAZE && (between_walls || top == rows.end - last - 1);
    bool spreadsheet = file->is_table && strpbrk(lines[rows.first], "0123456789");
    return !first || file->outline.doubled || (spreadsheet && !stacked) ||
           source_fail(file->source, lines[first],
                       "a blank line inside the maze; a file may hold only one");
}

bool maze_file_draw(MazeFile *file)
{
    MazeDrawing *drawing = &file->drawing;
    const char *list = file->list.text.text;
    bool costs = file->options->format == FORMAT_COSTS;

    file->is_table = list || table_detect(file->source, file->outline.rows, costs);
    if (!(list ? list_read(&file->list, drawing)
               : check_blank_lines(file) &&
                     (file->is_table ? table_read : drawing_add_rows)(drawing, &file->outline)))
        return false;
    file->columns =
        drawing_tighten(drawing, file->is_table && !list ? SPACING_TIGHT : file->options->spacing);
    return drawing->width > 0 || source_fail(file->source, list, "the maze has no cells");
}

/* Spares a large maze, or a large matrix of 0 and 1, from being drawn once for each format. */
static bool may_hold_numbers(const Source *source)
{
    const char *middle = source->text.items + source->text.count / 2;
    bool seen[UINT8_MAX + 1] = {false};

    if (source->text.count < (size_t)2 * SAMPLE_SIZE)
        return true;
    for (size_t i = 0; i < SAMPLE_SIZE; i++)
        seen[(uint8_t)middle[i]] = true;
    return memchr(seen + '2', true, '9' - '1') || (seen['1'] && !seen['0']);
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

/* Refuses a maze that has the width its size line promises, but not the height. */
static bool check_size(const MazeFile *file, const Grid *grid)
{
    NumberPair size = file->outline.pairs[0];

    if (file->outline.pair_count == 0 || (size.first != grid->width && size.second != grid->width))
        return true;

    int promised = size.first == grid->width ? size.second : size.first;
    bool counts_rooms = 2 * size.first + 1 == grid->height || 2 * size.second + 1 == grid->height;
    return promised == grid->height || counts_rooms ||
           source_fail(
               file->source, size.line, "the size line promises %d rows, but %s %d", promised,
               promised > grid->height ? "the maze is cut off after" : "there are", grid->height);
}

bool maze_file_read_margins(MazeFile *file, FileAxes axes, Level *level)
{
    if (file->outline.title)
        take_title(file->outline.title, &level->name);
    return (stated_ends_are_the_only_pairs(&file->outline, axes, level) ||
            check_size(file, &level->world.grid)) &&
           stated_ends_apply(file->source, file->options, &file->outline, axes, level,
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
    if (file->outline.has_number_lines && !file->ends.listed)
        text_puts(details, " (with numbers)");
}
