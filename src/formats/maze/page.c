#include "formats/maze/page.h"

#include <string.h>

#include "formats/maze/table.h"

enum { SAMPLE_SIZE = 65536, SMALLEST_MAZE = 3 };

bool page_open(Page *page, const Source *source, const ReadOptions *options)
{
    *page = (Page){source, options, list_find(source), .drawing.source = source};
    if (!page->list.text.text)
        return outline_find(source, options, &page->outline);
    outline_surround(source, page->list.text, &page->outline);
    return true;
}

void page_free(Page *page)
{
    drawing_free(&page->drawing);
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
static bool check_blank_lines(const Page *page)
{
    char *const *lines = page->source->lines.items;
    LineRange rows = page->outline.rows;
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
    bool spreadsheet = page->is_table && strpbrk(lines[rows.first], "0123456789");
    return !first || page->outline.doubled || (spreadsheet && !stacked) ||
           source_fail(page->source, lines[first],
                       "a blank line inside the maze; a file may hold only one");
}

bool page_draw(Page *page)
{
    Drawing *drawing = &page->drawing;
    const char *list = page->list.text.text;
    bool costs = page->options->format == FORMAT_COSTS;

    page->is_table = list || table_detect(page->source, page->outline.rows, costs);
    if (!(list ? list_read(&page->list, drawing)
               : check_blank_lines(page) &&
                     (page->is_table ? table_read : drawing_add_rows)(drawing, &page->outline)))
        return false;
    page->columns =
        drawing_tighten(drawing, page->is_table && !list ? SPACING_TIGHT : page->options->spacing);
    return drawing->width > 0 || source_fail(page->source, list, "the maze has no cells");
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

bool page_peek_numbers(Page *page, const Source *source, const ReadOptions *options)
{
    static const ReadOptions as_numbers = {.format = FORMAT_COSTS};
    Error ignored;
    Source quiet = *source;

    *page = (Page){0};
    quiet.error = &ignored;
    quiet.hints = NULL;

    bool drawn = !options->wall && !options->floor && !options->spacing &&
                 may_hold_numbers(source) && page_open(page, &quiet, &as_numbers) &&
                 page_draw(page);
    page->source = page->drawing.source = source;
    page->options = options;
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
static bool check_size(const Page *page, const Grid *grid)
{
    Pair size = page->outline.pairs[0];

    if (page->outline.pair_count == 0 || (size.first != grid->width && size.second != grid->width))
        return true;

    int promised = size.first == grid->width ? size.second : size.first;
    bool counts_rooms = 2 * size.first + 1 == grid->height || 2 * size.second + 1 == grid->height;
    return promised == grid->height || counts_rooms ||
           source_fail(
               page->source, size.line, "the size line promises %d rows, but %s %d", promised,
               promised > grid->height ? "the maze is cut off after" : "there are", grid->height);
}

bool page_read_captions(Page *page, Axes axes, Level *level)
{
    if (page->outline.title)
        take_title(page->outline.title, &level->name);
    return (caption_lists_only_ends(&page->outline, axes, level) ||
            check_size(page, &level->world.grid)) &&
           caption_place_ends(page->source, page->options, &page->outline, axes, level,
                              &page->ends) &&
           (!level->name.failed || error_memory(page->source->error));
}

void page_describe(const Page *page, Text *details)
{
    int skipped = page->outline.skipped;

    if (page->ends.how)
        text_printf(details, ", ends %s", page->ends.how);
    if (page->columns > 1)
        text_printf(details, ", %d columns a cell", page->columns);
    if (skipped)
        text_printf(details, ", %d line%s skipped", skipped, skipped > 1 ? "s" : "");
    if (page->outline.has_figures && !page->ends.listed)
        text_puts(details, " (with numbers)");
}
