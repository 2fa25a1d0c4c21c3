#include "formats/maze/outline.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"
#include "formats/maze/glyph.h"

enum { WORD_LETTERS = 3, SURE_ROW_BYTES = 5, DOUBLED_LINES = 5 };

/* The longest row, to which doubtful lines are compared. */
typedef struct {
    size_t bytes, glyphs;
    int numbers; /* as number_line_count_cells gives it */
    bool has_digits;
} SampleRow;

typedef struct {
    const Source *source;
    const ReadOptions *options;
    char wall_letter; /* one that fills a whole line, or 0 */
    bool has_banner;  /* some line is like ---- Title ---- */
    bool costs;       /* the cells are any numbers, not just 0 and 1 */
    SampleRow sample;
} OutlineFinder;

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

/* Skips a word that spreadsheets and programs write as the value of a cell. */
static const char *skip_value(const char *text)
{
    static const char *const values[] = {"true", "false", "infinity", "inf"};

    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (strncasecmp(text, values[i], strlen(values[i])) == 0)
            return text + strlen(values[i]);
    }
    return text;
}

/* A row such as XXSXX is no word. A word has three different letters, or two with an unusual one.
 */
static bool has_word(const OutlineFinder *finder, const char *line)
{
    uint32_t previous = 0;
    int letters = 0;
    bool foreign = false;

    while (*line) {
        const char *at = line;
        uint32_t code = utf8_next(&line);

        if (is_letter(code) && skip_value(at) != at) {
            line = skip_value(at);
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
static bool matches_row(const char *line, const SampleRow *row)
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

/* A row of a matrix with a word such as NaN in it must be refused too. */
static bool is_mostly_bits(const char *line, const SampleRow *row)
{
    int fields = 0;
    int bits = 0;

    for (size_t length; *line; line += length + strspn(line + length, NUMBER_SEPARATORS)) {
        length = strcspn(line, NUMBER_SEPARATORS);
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

/* As in ##### Level 1 #####. */
static bool is_banner(const char *line)
{
    size_t length = strlen(line);

    return length > 0 && ispunct((uint8_t)*line) && line[length - 1] == *line &&
           line[strspn(line, (const char[]){*line, '\0'})] == ' ';
}

static bool is_ruled_title(const OutlineFinder *finder, const char *line)
{
    return is_banner(line) && strchr("-=~", *line) && has_word(finder, line);
}

static bool is_text(const OutlineFinder *finder, const char *line)
{
    if (strncmp(line, "//", 2) == 0 || strncmp(line, "; ", 2) == 0 || is_code(line) ||
        is_ruled_title(finder, line))
        return true;
    return has_word(finder, line) && !matches_row(line, &finder->sample) &&
           !is_mostly_bits(line, &finder->sample);
}

static bool is_drawn(const OutlineFinder *finder, const char *line)
{
    return !outline_is_blank(line) && !is_text(finder, line);
}

/* Whether the line is a size or a place, as opposed to a row of a matrix, even one cut short. */
static bool is_figures(const OutlineFinder *finder, const MazeOutline *outline, size_t index,
                       size_t inner)
{
    char *const *lines = finder->source->lines.items;
    const SampleRow *row = &finder->sample;
    size_t outer = 2 * index - inner;
    size_t other_rows = outline->rows.end - outline->rows.first - 1;
    NumberLine figures = number_line_read(lines[index]);
    bool shorter = strlen(lines[index]) < row->bytes;

    if (figures.count == 0 || figures.count > MAX_LINE_NUMBERS)
        return false;
    if (!row->has_digits)
        return figures.count > 1 || shorter;
    if (figures.count == 1 && !(finder->costs && inner < index))
        return shorter &&
               (strpbrk(lines[index], "23456789") || (size_t)figures.largest == other_rows);

    bool paired =
        figures.count == 2 && !strchr(" ,", *lines[index]) &&
        (number_line_read(lines[inner]).count == 2 ||
         (outer < finder->source->lines.count && number_line_read(lines[outer]).count == 2));
    bool too_high = figures.largest > 1 && !(finder->costs && inner < index);
    return (too_high || paired || (outline->pair_count > 0 && figures.count > 1)) &&
           (row->numbers ? figures.count != row->numbers : shorter);
}

/* A line such as ===== that sets off a title. `inner` is its neighbour on the maze's side. */
static bool is_rule(const OutlineFinder *finder, const char *title, const char *line,
                    const char *inner)
{
    if (!strchr("-=~_*#", *line) || !is_uniform(line))
        return false;
    if (!is_drawn(finder, inner))
        return true;
    if (!strchr("-=~", *line) || *inner == *line || strchr(inner, '|'))
        return false;
    return strlen(line) != strlen(inner) || (title && strlen(line) == strlen(title));
}

/* Whether the first of the rows, or else the last, is no part of the maze. */
static bool is_margin(const OutlineFinder *finder, const MazeOutline *outline, bool first)
{
    char *const *lines = finder->source->lines.items;
    size_t step = outline->doubled ? 2 : 1;
    size_t line = first ? outline->rows.first : outline->rows.end - 1;
    size_t inner = first ? line + step : line - step;

    return !is_drawn(finder, lines[line]) ||
           (outline->rows.end - outline->rows.first > step &&
            (is_figures(finder, outline, line, inner) ||
             is_rule(finder, outline->title, lines[line], lines[inner])));
}

void outline_skip(MazeOutline *outline, const char *line)
{
    bool is_heading = number_line_is_column_heading(line, false);
    NumberLine figures = number_line_read(line);

    outline->skipped += !outline_is_blank(line);
    outline->has_number_lines |= figures.count > 0 && !is_heading;
    if (figures.count % 2 || figures.count > MAX_LINE_NUMBERS || is_heading)
        return;
    for (int i = 0; i < figures.count; i += 2, outline->pair_count++) {
        if (outline->pair_count < MAX_PAIRS)
            outline->pairs[outline->pair_count] =
                (NumberPair){line, figures.values[i], figures.values[i + 1]};
    }
}

static void skip_above(const OutlineFinder *finder, MazeOutline *outline)
{
    for (LineRange *rows = &outline->rows; rows->first < rows->end; rows->first++) {
        const char *line = finder->source->lines.items[rows->first];

        if (!number_line_is_column_heading(line, finder->costs) &&
            !is_margin(finder, outline, true))
            return;
        outline_skip(outline, line);
        if (!outline->title && has_word(finder, line) && !is_code(line))
            outline->title = line;
    }
}

static void skip_below(const OutlineFinder *finder, MazeOutline *outline)
{
    LineRange *rows = &outline->rows;

    while (rows->first < rows->end && is_margin(finder, outline, false))
        rows->end--;
    for (size_t i = rows->end; i < finder->source->lines.count; i++)
        outline_skip(outline, finder->source->lines.items[i]);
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

/* A line of dashes may be longer than any row, in a file that has captions. */
static bool is_ruled(const OutlineFinder *finder, const char *line)
{
    return finder->has_banner && strchr("-=~", *line) && is_uniform(line);
}

static SampleRow find_sample(const OutlineFinder *finder)
{
    const char *row = "";
    SampleRow sample = {0};

    for (size_t i = 0; i < finder->source->lines.count; i++) {
        const char *line = finder->source->lines.items[i];

        if (strlen(line) > sample.bytes && is_drawn(finder, line) && !is_ruled(finder, line) &&
            !number_line_is_column_heading(line, finder->costs)) {
            row = line;
            sample.bytes = strlen(line);
        }
    }
    sample.numbers = number_line_count_cells(row);
    sample.has_digits = sample.numbers > (finder->costs ? 0 : 2) || strpbrk(row, "01");
    for (; *row; sample.glyphs++)
        utf8_next(&row);
    return sample;
}

static bool check_rows(const OutlineFinder *finder, LineRange rows)
{
    const char *stray = NULL;
    size_t drawn = 0;
    size_t words = 0;

    for (size_t i = rows.first; i < rows.end; i++) {
        const char *line = finder->source->lines.items[i];

        if (is_drawn(finder, line))
            drawn++;
        else if (!outline_is_blank(line) && words++ == 0)
            stray = line;
    }
    if (drawn < (finder->options->format == FORMAT_AUTO ? 2U : 1U) || drawn <= 2 * words)
        return source_fail(
            finder->source, NULL,
            "is not a karst level, a maze or any other kind of map that karst reads");
    return !stray || source_fail(finder->source, stray, "words inside the maze");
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

/* Refuses a title or caption that shares its line with a row, since skipping it loses the row. */
static bool check_margin(const OutlineFinder *finder, LineRange rows, size_t margin, size_t beside)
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

void outline_surround(const Source *source, Substring maze, MazeOutline *outline)
{
    outline->around[0] = (Substring){source->lines.items[0], maze.text};
    outline->around[1] = (Substring){maze.end, source_end(source)};
}

bool outline_find(const Source *source, const ReadOptions *options, MazeOutline *outline)
{
    OutlineFinder finder = {
        .source = source, .options = options, .wall_letter = find_wall_letter(source)};
    char *const *lines = source->lines.items;

    finder.costs = options->format == FORMAT_COSTS;
    for (size_t i = 0; i < source->lines.count; i++)
        finder.has_banner |= is_ruled_title(&finder, source_skip_blanks(lines[i]));
    finder.sample = find_sample(&finder);
    *outline = (MazeOutline){.rows = {0, source->lines.count},
                             .doubled = source->lines.count >= DOUBLED_LINES};
    for (size_t i = 1; i < source->lines.count; i += 2)
        outline->doubled = outline->doubled && !*lines[i];
    skip_above(&finder, outline);
    skip_below(&finder, outline);

    LineRange rows = outline->rows;
    if (!check_rows(&finder, rows) ||
        (rows.first > 0 && !check_margin(&finder, rows, rows.first - 1, rows.first)) ||
        (rows.end < source->lines.count && !check_margin(&finder, rows, rows.end, rows.end - 1)))
        return false;
    outline->row_labels = number_line_rows_are_numbered(source, rows, finder.costs);
    outline_surround(source, (Substring){lines[rows.first], strchr(lines[rows.end - 1], '\0')},
                     outline);
    return true;
}
