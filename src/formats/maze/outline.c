#include "formats/maze/outline.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"
#include "formats/maze/glyph.h"

#define SEPARATORS BLANKS ",;()\""

enum { MAX_HEADER_NUMBERS = 2 * MAX_PAIRS, WORD_LETTERS = 3 };

/* How many of them it takes to rule out chance. */
enum { SURE_LABELS = 5, SURE_ROW_BYTES = 5 };

/* A line that is nothing but whole numbers. */
typedef struct {
    int count; /* 0 if it is anything else */
    int values[MAX_HEADER_NUMBERS], largest;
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

/* A spreadsheet's way to write a cell of a matrix, and so no word. */
static const char *skip_truth(const char *text)
{
    if (strncasecmp(text, "true", strlen("true")) == 0)
        return text + strlen("true");
    return strncasecmp(text, "false", strlen("false")) == 0 ? text + strlen("false") : text;
}

/* Walls such as XXSXX are letters too. A word has several, or one that mazes do not use. */
static bool has_word(const Finder *finder, const char *line)
{
    uint32_t previous = 0;
    int letters = 0;
    bool foreign = false;

    while (*line) {
        const char *at = line;
        uint32_t code = utf8_next(&line);

        if (is_letter(code) && skip_truth(at) != at) {
            line = skip_truth(at);
        } else if (!is_letter(code)) {
            previous = 0;
            letters = 0;
            foreign = false;
        } else if (code != previous && code != (uint32_t)finder->wall_letter &&
                   !glyph_in(code, "XxOoWw") && !glyph_in(code, finder->options->wall) &&
                   !glyph_in(code, finder->options->floor)) {
            previous = code;
            foreign = foreign || !glyph_in(code, "SAPGEBFsapgebf");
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

/* Nor may a row of a matrix be skipped for a word such as NaN. */
static bool is_mostly_bits(const char *line, const Sample *row)
{
    int fields = 0;
    int bits = 0;

    for (size_t length; *line; line += length + strspn(line + length, SEPARATORS)) {
        length = strcspn(line, SEPARATORS);
        fields += length > 0;
        bits += length == 1 && (*line == '0' || *line == '1');
    }
    return fields > 1 && fields <= row->numbers + 1 && 2 * bits > row->numbers;
}

/* What opens or closes a block or a list in Markdown or a program, or names a separator. */
static bool is_code(const char *line)
{
    return strstr(line, "```") || strstr(line, "\"\"\"") || strstr(line, "'''") ||
           strncmp(line, "sep=", strlen("sep=")) == 0 || !line[strspn(line, BLANKS "[{(")] ||
           !line[strspn(line, BLANKS "]});")] || strcmp(line + strcspn(line, " "), " =") == 0;
}

static bool is_text(const Finder *finder, const char *line)
{
    if (strncmp(line, "//", 2) == 0 || strncmp(line, "; ", 2) == 0 || is_code(line))
        return true;
    return has_word(finder, line) && !matches_row(line, &finder->sample) &&
           !is_mostly_bits(line, &finder->sample);
}

static bool is_drawn(const Finder *finder, const char *line)
{
    return !is_blank(line) && !is_text(finder, line);
}

static Numbers read_numbers(const char *line)
{
    Numbers numbers = {.counts_up = true};

    for (line += strspn(line, SEPARATORS); *line; line += strspn(line, SEPARATORS)) {
        char *end;

        if (numbers.count == 1 && glyph_in((uint8_t)*line, "xX*"))
            line += 1 + strspn(line + 1, BLANKS);
        if (!isdigit((uint8_t)*line))
            return (Numbers){0};

        unsigned long written = strtoul(line, &end, 10);
        int value = (int)MIN(written, INT16_MAX);
        if (numbers.count < MAX_HEADER_NUMBERS)
            numbers.values[numbers.count] = value;
        numbers.counts_up = numbers.counts_up && value == numbers.values[0] + numbers.count;
        numbers.largest = MAX(numbers.largest, value);
        numbers.count++;
        line = end;
    }
    return numbers;
}

/* A size or a place, as opposed to a row of a matrix, even a row that is cut short. */
static bool is_figures(const Sample *row, const char *line, const Outline *outline)
{
    size_t other_rows = outline->rows.end - outline->rows.first - 1;
    Numbers numbers = read_numbers(line);
    bool shorter = strlen(line) < row->bytes;

    if (numbers.count == 0 || numbers.count > MAX_HEADER_NUMBERS)
        return false;
    if (!row->has_bits)
        return numbers.count > 1 || shorter;
    if (numbers.count == 1)
        return shorter && (strpbrk(line, "23456789") || (size_t)numbers.largest == other_rows);
    return (numbers.largest > 1 || outline->pair_count > 0) &&
           (row->numbers ? numbers.count != row->numbers : shorter);
}

static bool is_column_heading(const char *line)
{
    Numbers numbers = read_numbers(line);

    line += strspn(line, BLANKS);
    return strncmp(line + (*line == '0'), "1234", strlen("1234")) == 0 ||
           (numbers.count > 2 && numbers.counts_up && numbers.values[0] <= 1);
}

/* A line such as ===== that sets off a title. `inner` is its neighbour on the maze's side. */
static bool is_rule(const Finder *finder, const char *title, const char *line, const char *inner)
{
    if (!strchr("-=~_*#", *line) || !is_uniform(line))
        return false;
    if (!is_drawn(finder, inner))
        return true;
    if (!strchr("-=~", *line) || *inner == *line || strchr(inner, '|'))
        return false;
    return title && (strlen(line) == strlen(title) || strlen(line) != strlen(inner));
}

static bool is_margin(const Finder *finder, const Outline *outline, size_t line, size_t inner)
{
    char *const *lines = finder->source->lines.items;

    return !is_drawn(finder, lines[line]) ||
           (outline->rows.end - outline->rows.first > 1 &&
            (is_figures(&finder->sample, lines[line], outline) ||
             is_rule(finder, outline->title, lines[line], lines[inner])));
}

static void note_skipped(const char *line, Outline *outline)
{
    Numbers numbers = read_numbers(line);

    outline->skipped += !is_blank(line);
    if (numbers.count % 2 || numbers.count > MAX_HEADER_NUMBERS || is_column_heading(line))
        return;
    for (int i = 0; i < numbers.count; i += 2, outline->pair_count++) {
        if (outline->pair_count < MAX_PAIRS)
            outline->pairs[outline->pair_count] =
                (Pair){line, numbers.values[i], numbers.values[i + 1]};
    }
}

static void skip_above(const Finder *finder, Outline *outline)
{
    for (Span *rows = &outline->rows; rows->first < rows->end; rows->first++) {
        const char *line = finder->source->lines.items[rows->first];

        if (!is_column_heading(line) && !is_margin(finder, outline, rows->first, rows->first + 1))
            return;
        note_skipped(line, outline);
        if (!outline->title && has_word(finder, line) && !is_code(line))
            outline->title = line;
    }
}

static void skip_below(const Finder *finder, Outline *outline)
{
    Span *rows = &outline->rows;

    while (rows->first < rows->end && is_margin(finder, outline, rows->end - 1, rows->end - 2))
        rows->end--;
    for (size_t i = rows->end; i < finder->source->lines.count; i++)
        note_skipped(finder->source->lines.items[i], outline);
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
        const char *line = finder->source->lines.items[i];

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
        const char *line = finder->source->lines.items[i];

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

/* Whether a stretch of the line is in the maze's glyphs, and as long as the row beside it. */
static bool hides_row(const char *line, const char *beside, const bool drawn[UINT8_MAX + 1])
{
    size_t width = MAX(strlen(beside + strspn(beside, BLANKS)), SURE_ROW_BYTES);

    for (size_t length = 0; *line; line++) {
        length = drawn[(uint8_t)*line] ? length + (length || *line != ' ') : 0;
        if (length >= width && *line != ' ')
            return true;
    }
    return false;
}

/* As in ##### Level 1 #####. */
static bool is_banner(const char *line)
{
    size_t length = strlen(line);

    return length > 0 && ispunct((uint8_t)*line) && line[length - 1] == *line &&
           line[strspn(line, (const char[]){*line, '\0'})] == ' ';
}

/* To skip such a line as a title or a caption would cut a row off the maze. */
static bool check_margin(const Finder *finder, Span rows, size_t margin, size_t beside)
{
    char *const *lines = finder->source->lines.items;
    bool drawn[UINT8_MAX + 1] = {false};

    if (!is_text(finder, lines[margin]) || is_banner(lines[margin]))
        return true;
    for (size_t i = rows.first; i < rows.end; i++) {
        for (const char *c = lines[i]; *c; c++)
            drawn[(uint8_t)*c] = true;
    }
    return !hides_row(lines[margin], lines[beside], drawn) ||
           source_fail(finder->source, lines[margin],
                       "this line has both text and a row of the maze; give the row its own");
}

size_t outline_label_length(const char *row)
{
    const char *digits = row + strspn(row, BLANKS "\"");
    const char *end = digits + strspn(digits, "0123456789");

    return end > digits && *end && strchr(SEPARATORS ":", *end)
               ? (size_t)(end - row) + (*end == ':')
               : 0;
}

static bool has_row_labels(const Source *source, Span rows)
{
    bool headed = rows.first > 0 && is_column_heading(source->lines.items[rows.first - 1]);
    unsigned long first = 0;

    for (size_t i = 0; i < rows.end - rows.first; i++) {
        const char *row = source->lines.items[rows.first + i];
        unsigned long label = strtoul(row + strspn(row, BLANKS "\""), NULL, 10);

        first = i ? first : label;
        if (!outline_label_length(row) || first > 1 || label != first + i)
            return false;
    }
    return headed || rows.end - rows.first >= SURE_LABELS;
}

void outline_surround(const Source *source, Stretch maze, Outline *outline)
{
    outline->around[0] = (Stretch){source->lines.items[0], maze.text};
    outline->around[1] = (Stretch){maze.end, source_end(source)};
}

bool outline_find(const Source *source, const ReadOptions *options, Outline *outline)
{
    Finder finder = {.source = source, .options = options, .wall_letter = find_wall_letter(source)};
    char *const *lines = source->lines.items;

    finder.sample = find_sample(&finder);
    *outline = (Outline){.rows = {0, source->lines.count}};
    skip_above(&finder, outline);
    skip_below(&finder, outline);

    Span rows = outline->rows;
    if (!check_rows(&finder, rows) ||
        (rows.first > 0 && !check_margin(&finder, rows, rows.first - 1, rows.first)) ||
        (rows.end < source->lines.count && !check_margin(&finder, rows, rows.end, rows.end - 1)))
        return false;
    outline->row_labels = has_row_labels(source, rows);
    outline_surround(source, (Stretch){lines[rows.first], strchr(lines[rows.end - 1], '\0')},
                     outline);
    return true;
}

bool outline_check_size(const Source *source, const Outline *outline, const Grid *grid)
{
    Pair size = outline->pairs[0];

    if (outline->pair_count == 0 || (size.first != grid->width && size.second != grid->width))
        return true;

    int promised = size.first == grid->width ? size.second : size.first;
    bool counts_rooms = 2 * size.first + 1 == grid->height || 2 * size.second + 1 == grid->height;
    return promised == grid->height || counts_rooms ||
           source_fail(source, size.line, "the size line promises %d rows, but %s %d", promised,
                       promised > grid->height ? "the maze is cut off after" : "there are",
                       grid->height);
}
