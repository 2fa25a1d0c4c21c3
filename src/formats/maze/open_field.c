#include "formats/maze/open_field.h"

/* A drawing with one of these has a floor of its own, or is made of lines. */
#define MAZE_GLYPHS ".0_|+-\t"

/* A top or bottom wall runs across most of the drawing, even if its cells are spaced out. */
static bool could_be_outer_wall(const char *line, size_t drawing_width)
{
    enum { FEWEST_CELLS = 3, LEAST_PERCENT_ACROSS = 75, MOST_COLUMNS_PER_CELL = 3 };
    size_t length = strlen(line += strspn(line, " "));
    size_t cells = 0;

    for (; *line; line++)
        cells +=
            !strchr(" " START_LETTERS GOAL_LETTERS, *line) || (*line != ' ' && line[1] == *line);
    return cells >= FEWEST_CELLS && 100 * length >= LEAST_PERCENT_ACROSS * drawing_width &&
           MOST_COLUMNS_PER_CELL * cells >= length;
}

static bool is_ascii_drawing(const char *line)
{
    while (*line && (uint8_t)*line < 0x80 && !strchr(MAZE_GLYPHS, *line))
        line++;
    return !*line;
}

bool open_field_detect(const Source *source, const MazeOutline *outline)
{
    char *const *lines = source->lines.items;
    size_t left = SIZE_MAX, right = 0, walls = 0;
    bool has_space = source->padding.width > 0;

    for (size_t i = outline->rows.first; i < outline->rows.end; i++) {
        if (!is_ascii_drawing(lines[i]))
            return false;
        has_space = has_space || strstr(lines[i], "  ");
        left = *lines[i] ? MIN(left, strspn(lines[i], " ")) : left;
        right = MAX(right, strlen(lines[i]));
    }
    for (size_t i = outline->rows.first; i < outline->rows.end && walls < 2; i++)
        walls += could_be_outer_wall(lines[i], right - left);

    /* Two rows have no room for an outer wall, so its absence shows nothing. */
    bool is_tall =
        outline->rows.end - outline->rows.first > 2 || open_field_is_padded(source, outline->rows);
    return has_space && is_tall && walls < 2 && !outline->rows_are_numbered;
}

bool open_field_is_padded(const Source *source, LineRange rows)
{
    char *const *lines = source->lines.items;
    size_t width = source->padding.width;

    for (size_t i = rows.first; i < rows.end; i++) {
        bool was_shorter = i + 1 < rows.end && (size_t)(lines[i + 1] - lines[i]) <= width;

        if (strlen(lines[i]) > width || was_shorter)
            return false;
    }
    return true;
}

static bool add_row(MazeDrawing *drawing, const char *line, size_t width)
{
    Substring text = substring_of(line);
    bool ok = drawing_add_text(drawing, text);

    for (size_t x = substring_length(text); ok && x < width; x++)
        ok = drawing_add(drawing, ' ', text.end);
    return ok && drawing_end_row(drawing, text.end);
}

bool open_field_draw(MazeDrawing *drawing, const MazeOutline *outline)
{
    const Source *source = drawing->source;
    char *const *lines = source->lines.items;
    LineRange rows = outline->rows;
    SourcePadding padding =
        open_field_is_padded(source, rows) ? source->padding : (SourcePadding){0};
    const char *empty = strchr(lines[rows.first], '\0');
    size_t above = rows.first == 0 ? padding.lines_above : 0;
    size_t below = rows.end == source->lines.count ? padding.lines_below : 0;
    bool skips_empty_lines = outline->double_spaced && !padding.width;
    bool ok = true;

    /* Under a title, the rows of nothing but spaces are still among the lines. */
    while (padding.width && rows.first > 0 && !*lines[rows.first - 1] &&
           open_field_is_padded(source, (LineRange){rows.first - 1, rows.first + 1}))
        rows.first--;
    for (size_t i = 0; ok && i < above; i++)
        ok = add_row(drawing, empty, padding.width);
    for (size_t i = rows.first; ok && i < rows.end; i++)
        ok = (skips_empty_lines && !*lines[i]) || add_row(drawing, lines[i], padding.width);
    for (size_t i = 0; ok && i < below; i++)
        ok = add_row(drawing, empty, padding.width);
    return ok;
}
