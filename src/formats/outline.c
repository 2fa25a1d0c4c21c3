#include "formats/outline.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "formats/picture.h"

enum { MAX_HEADER_NUMBERS = 6, WORD_LETTERS = 3 };

/* A line that is nothing but whole numbers. */
typedef struct {
    int count; /* 0 if it is anything else */
    int values[2], largest;
    bool counts_up;
} Numbers;

/* The longest row, to which doubtful lines are compared. */
typedef struct {
    size_t bytes, glyphs;
    int numbers; /* as in Numbers.count */
    bool has_bits;
} Sample;

typedef struct {
    const Source *source;
    const ReadOptions *options;
    char wall_letter; /* one that fills a whole line, or 0 */
    Sample sample;
} Finder;

/* An empty row of a spreadsheet is blank too. */
static bool is_blank(const char *line)
{
    return !line[strspn(line, BLANKS ",;")];
}

static bool is_uniform(const char *line)
{
    return !line[strspn(line, (const char[]){*line, '\0'})];
}

static bool is_letter(uint32_t code)
{
    if (code < 0x80)
        return isalpha((int)code);
    return (code >= 0xc0 && code < 0x2000) || (code >= 0x3040 && code < 0xd800);
}

/* Walls such as XXSXX are letters too. A word has several, or one that mazes do not use. */
static bool has_word(const Finder *finder, const char *line)
{
    uint32_t previous = 0;
    int letters = 0;
    bool foreign = false;

    while (*line) {
        uint32_t code = utf8_next(&line);

        if (!is_letter(code)) {
            previous = 0;
            letters = 0;
            foreign = false;
        } else if (code != previous && code != (uint32_t)finder->wall_letter &&
                   !picture_glyph_in(code, "XxOoWw") &&
                   !picture_glyph_in(code, finder->options->wall) &&
                   !picture_glyph_in(code, finder->options->floor)) {
            previous = code;
            foreign = foreign || !picture_glyph_in(code, "SAPGEBFsapgebf");
            if (++letters >= WORD_LETTERS - foreign)
                return true;
        }
    }
    return false;
}

/* A row with a few stray letters in it must be refused, not skipped as a title. */
static bool matches_row(const char *line, const Sample *row)
{
    size_t length = 0;
    size_t drawn = 0;
    uint32_t first = 0;
    uint32_t code = 0;

    for (; *line; length++) {
        code = utf8_next(&line);
        first = length ? first : code;
        drawn += !is_letter(code) && code != ' ';
    }
    return length == row->glyphs && 2 * drawn > length && !is_letter(first) && !is_letter(code);
}

static bool is_text(const Finder *finder, char *line)
{
    static const char *const openings[] = {"```", "\"\"\"", "'''", "//", "; "};
    const char *start = source_skip_blanks(line);

    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        if (strncmp(start, openings[i], strlen(openings[i])) == 0)
            return true;
    }
    return has_word(finder, line) && !matches_row(line, &finder->sample);
}

static bool is_drawn(const Finder *finder, char *line)
{
    return !is_blank(line) && !is_text(finder, line);
}

static Numbers read_numbers(const char *line)
{
    static const char separators[] = BLANKS ",;()\"";
    Numbers numbers = {.counts_up = true};

    for (line += strspn(line, separators); *line; line += strspn(line, separators)) {
        char *end;

        if (numbers.count == 1 && picture_glyph_in((uint8_t)*line, "xX*"))
            line += 1 + strspn(line + 1, BLANKS);
        if (!isdigit((uint8_t)*line))
            return (Numbers){0};

        unsigned long written = strtoul(line, &end, 10);
        int value = (int)MIN(written, INT16_MAX);
        if (numbers.count < 2)
            numbers.values[numbers.count] = value;
        numbers.counts_up = numbers.counts_up && value == numbers.values[0] + numbers.count;
        numbers.largest = MAX(numbers.largest, value);
        numbers.count++;
        line = end;
    }
    return numbers;
}

/* A size or a place, as opposed to a row of a matrix, even a row that is cut short. */
static bool is_figures(const Sample *row, const char *line, size_t other_rows)
{
    Numbers numbers = read_numbers(line);
    bool shorter = strlen(line) < row->bytes;

    if (numbers.count == 0 || numbers.count > MAX_HEADER_NUMBERS)
        return false;
    if (!row->has_bits)
        return numbers.count > 1 || shorter;
    if (numbers.count == 1)
        return shorter && (strpbrk(line, "23456789") || (size_t)numbers.largest == other_rows);
    return numbers.largest > 1 && (row->numbers ? numbers.count != row->numbers : shorter);
}

static bool is_column_heading(const char *line)
{
    Numbers numbers = read_numbers(line);

    return numbers.count > 2 && numbers.counts_up && numbers.values[0] <= 1;
}

/* A line such as ===== that sets off a title. `inner` is its neighbour on the maze's side. */
static bool is_rule(const Finder *finder, const char *line, char *inner)
{
    if (!strchr("-=~_*#", *line) || !is_uniform(line))
        return false;
    return !is_drawn(finder, inner) || (strchr("-=~", *line) && !strchr(inner, *line) &&
                                        !strchr(inner, '|') && strlen(line) != strlen(inner));
}

static bool is_margin(const Finder *finder, Span rows, size_t line, size_t inner)
{
    char *const *lines = finder->source->lines.items;

    return !is_drawn(finder, lines[line]) ||
           (rows.end - rows.first > 1 &&
            (is_figures(&finder->sample, lines[line], rows.end - rows.first - 1) ||
             is_rule(finder, lines[line], lines[inner])));
}

static void skip_above(const Finder *finder, Outline *outline)
{
    for (Span *rows = &outline->rows; rows->first < rows->end; rows->first++) {
        char *line = finder->source->lines.items[rows->first];
        Numbers numbers = read_numbers(line);

        if (is_column_heading(line))
            outline->row_labels = !isdigit((uint8_t)line[*line == '"']);
        else if (!is_margin(finder, *rows, rows->first, rows->first + 1))
            return;
        outline->skipped += !is_blank(line);
        if (!outline->title && has_word(finder, line))
            outline->title = line;
        if (!outline->size && numbers.count == 2) {
            outline->size = line;
            memcpy(outline->sides, numbers.values, sizeof outline->sides);
        }
    }
}

static void skip_below(const Finder *finder, Outline *outline)
{
    Span *rows = &outline->rows;

    while (rows->first < rows->end && is_margin(finder, *rows, rows->end - 1, rows->end - 2))
        outline->skipped += !is_blank(finder->source->lines.items[--rows->end]);
}

static char find_wall_letter(const Source *source)
{
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source_skip_blanks(source->lines.items[i]);

        if (isalpha((uint8_t)*line) && is_uniform(line) && strlen(line) >= WORD_LETTERS)
            return *line;
    }
    return '\0';
}

static Sample find_sample(const Finder *finder)
{
    const char *row = "";
    Sample sample = {0};

    for (size_t i = 0; i < finder->source->lines.count; i++) {
        char *line = finder->source->lines.items[i];

        if (strlen(line) > sample.bytes && is_drawn(finder, line) && !is_column_heading(line)) {
            row = line;
            sample.bytes = strlen(line);
        }
    }
    sample.numbers = read_numbers(row).count;
    sample.has_bits = strpbrk(row, "01") != NULL;
    for (; *row; sample.glyphs++)
        utf8_next(&row);
    return sample;
}

static bool check_rows(const Finder *finder, Span rows)
{
    const char *stray = NULL;
    size_t drawn = 0;

    for (size_t i = rows.first; i < rows.end; i++) {
        char *line = finder->source->lines.items[i];

        if (is_drawn(finder, line))
            drawn++;
        else if (!stray)
            stray = line;
    }
    if (drawn < (finder->options->format == FORMAT_AUTO ? 2U : 1U) ||
        3 * drawn <= 2 * (rows.end - rows.first))
        return source_fail(finder->source, NULL,
                           "is not a karst level, Moving AI map, maze or matrix (for a maze drawn "
                           "in letters, give --wall and --floor)");
    if (stray && is_blank(stray))
        return source_fail(finder->source, stray,
                           "a blank line inside the maze; a file may hold only one");
    return !stray || source_fail(finder->source, stray,
                                 "words inside the maze; if they are cells, name their glyphs with "
                                 "--wall and --floor");
}

bool outline_find(const Source *source, const ReadOptions *options, Outline *outline)
{
    Finder finder = {.source = source, .options = options, .wall_letter = find_wall_letter(source)};

    finder.sample = find_sample(&finder);
    *outline = (Outline){.rows = {0, source->lines.count}};
    skip_above(&finder, outline);
    skip_below(&finder, outline);
    return check_rows(&finder, outline->rows);
}

bool outline_check_size(const Source *source, const Outline *outline, int width, int height)
{
    if (!outline->size || (outline->sides[0] != width && outline->sides[1] != width))
        return true;

    int promised = outline->sides[outline->sides[0] == width];
    bool counts_rooms = 2 * outline->sides[0] + 1 == height || 2 * outline->sides[1] + 1 == height;
    return promised == height || counts_rooms ||
           source_fail(source, outline->size, "the size line promises %d rows, but %s %d", promised,
                       promised > height ? "the maze is cut off after" : "there are", height);
}
