#include "formats/maze/outline.h"

#include <ctype.h>

#include "formats/lexer.h"
#include "formats/maze/glyph.h"
#include "formats/vocabulary.h"

#define CELL_LETTERS "XxOoWw" /* often wall or floor, so they make no word */
#define DASHES "-=~"          /* what a title is underlined with */

enum {
    WORD_LETTERS = 3,        /* a run of letters needs this many changes of letter to be a word */
    FEWEST_WALL_LETTERS = 3, /* a line of one letter must be this long to be a wall */
    SHORTEST_HIDDEN_ROW = 5, /* bytes; a shorter run of glyphs may be in a title by chance */
    FEWEST_SPACED_LINES = 5, /* it takes three rows to show that a file is double-spaced */
    FEWEST_MATRIX_COLUMNS = 3,
    ROWS_PER_STRAY_LINE = 2, /* with no more rows than this to a line of words, a file is prose */
};

/* The longest row, to which doubtful lines are compared. */
typedef struct {
    size_t bytes, glyphs;
    int number_cells; /* how many fields it has, if at least half are numbers; otherwise 0 */
    bool is_numeric;  /* the rows are numbers, so a line of numbers may be a row too */
} SampleRow;

typedef struct {
    const Source *source;
    const ReadOptions *options;
    char wall_letter;     /* a letter that fills a whole line, or 0 */
    bool has_ruled_title; /* some line is like ---- Title ---- */
    bool of_costs;        /* the cells are any numbers, not just 0 and 1 */
    SampleRow sample;
} OutlineFinder;

/* Telling text from rows */

/* What follows the run of one byte that the line begins with. */
static const char *skip_run(const char *line)
{
    return line + strspn(line, (const char[]){*line, '\0'});
}

static bool is_uniform(const char *line)
{
    return !*skip_run(line);
}

/* Beyond ASCII, this takes Unicode's alphabets and its East Asian scripts, but not its symbols. */
static bool is_letter(uint32_t code)
{
    if (code < 0x80)
        return isalpha((int)code);
    return (code >= 0xc0 && code < 0x2000) || (code >= 0x3040 && code < 0xd800);
}

static bool is_cell_letter(const OutlineFinder *finder, uint32_t code)
{
    return code == (uint32_t)finder->wall_letter || glyph_in(code, CELL_LETTERS) ||
           glyph_in(code, finder->options->wall) || glyph_in(code, finder->options->floor);
}

/*
 * A row such as XXSXX is no word, so repeats and letters that stand for cells are not counted.
 * A word needs one letter fewer if it has one that would not mark an end either.
 */
static bool has_word(const OutlineFinder *finder, const char *line)
{
    uint32_t previous = 0;
    int letters = 0;
    bool only_marks = true;

    while (*line) {
        const char *at = line;
        uint32_t code = utf8_next(&line);
        size_t value_length = 0; /* of a word such as "true", which is one cell */

        if (!is_letter(code)) {
            previous = 0;
            letters = 0;
            only_marks = true;
        } else if (*line != *at && (value_length = word_prefix_length(at, CELL_VALUE_WORDS))) {
            line = at + value_length;
        } else if (code != previous && !is_cell_letter(finder, code)) {
            previous = code;
            only_marks = only_marks && glyph_in(code, START_LETTERS GOAL_LETTERS);
            if (++letters >= (only_marks ? WORD_LETTERS : WORD_LETTERS - 1))
                return true;
        }
    }
    return false;
}

/* As long as a row, mostly drawn, and with no letter at either end: a row with a few typos. */
static bool is_damaged_drawn_row(const char *line, const SampleRow *row)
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

    bool mostly_drawn = 2 * drawn > length;
    return length == row->glyphs && mostly_drawn && !is_letter(first) && !is_letter(code);
}

/* Mostly 0s and 1s, and no wider than a row with its label: a row with a word such as NaN in it. */
static bool is_damaged_matrix_row(const char *line, const SampleRow *row)
{
    FieldCounts counts = number_line_count_fields(line);
    bool mostly_bits = 2 * counts.bits > row->number_cells;

    return counts.fields > 1 && counts.fields <= row->number_cells + 1 && mostly_bits;
}

static bool starts_with(const char *line, const char *prefix)
{
    return strncmp(line, prefix, strlen(prefix)) == 0;
}

/* Whether the line wraps the maze in Markdown or a program, or is a spreadsheet's "sep=;". */
static bool is_code(const char *line)
{
    bool is_fence = strstr(line, "```") || strstr(line, "\"\"\"") || strstr(line, "'''");
    bool is_bracket =
        !line[strspn(line, BLANKS OPENERS)] || !line[strspn(line, BLANKS CLOSERS ";")];
    bool is_assignment = strcmp(line + strcspn(line, " "), " =") == 0;

    return is_fence || is_bracket || is_assignment || starts_with(line, "sep=");
}

/* As in ##### Level 1 #####. */
static bool is_banner(const char *line)
{
    return ispunct((uint8_t)*line) && line[strlen(line) - 1] == *line && *skip_run(line) == ' ';
}

/* As in ---- Level 1 ----. */
static bool is_ruled_title(const OutlineFinder *finder, const char *line)
{
    return is_banner(line) && is_one_of(*line, DASHES) && has_word(finder, line);
}

/* A damaged row is not text, because it must be refused and not skipped. */
static bool is_text(const OutlineFinder *finder, const char *line)
{
    if (starts_with(line, "//") || starts_with(line, "; ") || is_code(line) ||
        is_ruled_title(finder, line) ||
        (number_line_begins_with_date(line) && line[strspn(line, DIGITS)] != ':'))
        return true;
    return has_word(finder, line) && !is_damaged_drawn_row(line, &finder->sample) &&
           !is_damaged_matrix_row(line, &finder->sample);
}

static bool is_drawn(const OutlineFinder *finder, const char *line)
{
    return !outline_is_blank(line) && !is_text(finder, line);
}

/* Trimming the margins. Below, `inner` is a line's neighbour on the side of the maze. */

static bool is_pair_of_numbers(const Source *source, size_t index)
{
    return index < source->lines.count && number_line_read(source->lines.items[index]).count == 2;
}

/* Whether the line is a size or a place, as opposed to a row of a matrix, even one cut short. */
static bool is_size_or_place(const OutlineFinder *finder, const MazeOutline *outline, size_t index,
                             size_t inner)
{
    const char *line = finder->source->lines.items[index];
    const SampleRow *row = &finder->sample;
    NumberLine numbers = number_line_read(line);
    bool is_shorter = strlen(line) < row->bytes;

    if (numbers.count == 0 || numbers.count > MAX_LINE_NUMBERS)
        return false;
    if (!row->is_numeric)
        return numbers.count > 1 || is_shorter;

    /* Below a grid of costs, any numbers could be its last row, cut off. */
    bool is_below_costs = finder->of_costs && inner < index;
    if (numbers.count == 1 && !is_below_costs) {
        size_t other_rows = outline->rows.end - outline->rows.first - 1;

        return is_shorter && (strpbrk(line, "23456789") || (size_t)numbers.largest == other_rows);
    }

    size_t outer = 2 * index - inner;
    bool is_one_of_pairs =
        numbers.count == 2 && !is_one_of(*line, " ,") &&
        (is_pair_of_numbers(finder->source, inner) || is_pair_of_numbers(finder->source, outer));
    bool follows_pairs = outline->pair_count > 0 && numbers.count > 1;
    bool exceeds_bits = numbers.largest > 1 && !is_below_costs;
    bool differs_from_rows = row->number_cells ? numbers.count != row->number_cells : is_shorter;
    return (exceeds_bits || is_one_of_pairs || follows_pairs) && differs_from_rows;
}

/* Whether a line such as ===== sets off a title, and is not the maze's outer wall. */
static bool is_underline(const OutlineFinder *finder, const char *title, const char *line,
                         const char *inner)
{
    if (!is_one_of(*line, DASHES "_*#") || !is_uniform(line))
        return false;
    if (!is_drawn(finder, inner))
        return true;

    bool joins_side_walls = *inner == *line || strchr(inner, '|');
    if (!is_one_of(*line, DASHES) || joins_side_walls)
        return false;
    return strlen(line) != strlen(inner) || (title && strlen(line) == strlen(title));
}

/* Whether the `first` of the rows found so far, or else the last, is no part of the maze. */
static bool belongs_to_margin(const OutlineFinder *finder, const MazeOutline *outline, bool first)
{
    char *const *lines = finder->source->lines.items;
    size_t step = outline->double_spaced ? 2 : 1;
    size_t line = first ? outline->rows.first : outline->rows.end - 1;
    size_t inner = first ? line + step : line - step;

    return !is_drawn(finder, lines[line]) ||
           (outline->rows.end - outline->rows.first > step &&
            (is_size_or_place(finder, outline, line, inner) ||
             is_underline(finder, outline->title, lines[line], lines[inner])));
}

void outline_skip(MazeOutline *outline, const char *line)
{
    NumberLine numbers = number_line_read(line);

    outline->skipped += !outline_is_blank(line);
    if (numbers.count == 0 || number_line_is_column_heading(line, false))
        return;
    outline->has_number_lines = true;
    if (numbers.count % 2 || numbers.count > MAX_LINE_NUMBERS)
        return;
    for (int i = 0; i < numbers.count; i += 2, outline->pair_count++) {
        if (outline->pair_count < MAX_PAIRS)
            outline->pairs[outline->pair_count] =
                (NumberPair){line, numbers.values[i], numbers.values[i + 1]};
    }
}

static void skip_above(const OutlineFinder *finder, MazeOutline *outline)
{
    for (LineRange *rows = &outline->rows; rows->first < rows->end; rows->first++) {
        const char *line = finder->source->lines.items[rows->first];

        if (!number_line_is_column_heading(line, finder->of_costs) &&
            !belongs_to_margin(finder, outline, true))
            return;
        outline_skip(outline, line);
        if (!outline->title && has_word(finder, line) && !is_code(line))
            outline->title = line;
    }
}

static void skip_below(const OutlineFinder *finder, MazeOutline *outline)
{
    LineRange *rows = &outline->rows;

    while (rows->first < rows->end && belongs_to_margin(finder, outline, false))
        rows->end--;
    for (size_t i = rows->end; i < finder->source->lines.count; i++)
        outline_skip(outline, finder->source->lines.items[i]);
}

/* Looking at the whole file */

static char find_wall_letter(const Source *source)
{
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source_skip_blanks(source->lines.items[i]);

        if (isalpha((uint8_t)*line) && is_uniform(line) && strlen(line) >= FEWEST_WALL_LETTERS)
            return *line;
    }
    return '\0';
}

/* In a file with ruled titles, a line of dashes may be longer than any row. */
static bool is_divider(const OutlineFinder *finder, const char *line)
{
    return finder->has_ruled_title && is_one_of(*line, DASHES) && is_uniform(line);
}

static SampleRow find_sample(const OutlineFinder *finder)
{
    const char *row = "";
    SampleRow sample = {0};

    for (size_t i = 0; i < finder->source->lines.count; i++) {
        const char *line = finder->source->lines.items[i];

        if (strlen(line) > sample.bytes && is_drawn(finder, line) && !is_divider(finder, line) &&
            !number_line_is_column_heading(line, finder->of_costs)) {
            row = line;
            sample.bytes = strlen(line);
        }
    }

    FieldCounts counts = number_line_count_fields(row);
    bool mostly_numbers = 2 * counts.numbers >= counts.fields;
    sample.number_cells = mostly_numbers ? counts.fields : 0;
    sample.is_numeric =
        sample.number_cells >= (finder->of_costs ? 1 : FEWEST_MATRIX_COLUMNS) || strpbrk(row, "01");
    for (; *row; sample.glyphs++)
        utf8_next(&row);
    return sample;
}

static bool is_double_spaced(const Source *source)
{
    for (size_t i = 1; i < source->lines.count; i += 2) {
        if (*source->lines.items[i])
            return false;
    }
    return source->lines.count >= FEWEST_SPACED_LINES;
}

static bool has_top_and_bottom_wall(const Source *source, LineRange rows)
{
    char *top = source->lines.items[rows.first];

    return strcmp(top, source->lines.items[rows.end - 1]) == 0 &&
           is_uniform(source_skip_blanks(top));
}

static bool check_rows(const OutlineFinder *finder, LineRange rows)
{
    const char *first_stray = NULL;
    size_t strays = 0;
    size_t drawn = 0;

    for (size_t i = rows.first; i < rows.end; i++) {
        const char *line = finder->source->lines.items[i];

        if (is_drawn(finder, line))
            drawn++;
        else if (!outline_is_blank(line) && strays++ == 0)
            first_stray = line;
    }

    /* One line is taken for a maze only if --format says that it is one. */
    size_t fewest_rows = finder->options->format == FORMAT_AUTO ? 2 : 1;
    if (drawn < fewest_rows ||
        (drawn <= ROWS_PER_STRAY_LINE * strays && !has_top_and_bottom_wall(finder->source, rows)))
        return source_fail(
            finder->source, NULL,
            "is not a karst level, a maze or any other kind of map that karst reads");
    return !first_stray || source_fail(finder->source, first_stray,
                                       "words inside the maze; move them above or below it");
}

/* Whether a part of the line is in the maze's glyphs, and is as long as the row beside it. */
static bool hides_row(const char *line, const char *beside, const bool in_maze[UINT8_MAX + 1])
{
    size_t width = MAX(strlen(beside + strspn(beside, BLANKS)), SHORTEST_HIDDEN_ROW);

    for (size_t length = 0; *line; line++) {
        if (!in_maze[(uint8_t)*line])
            length = 0;
        else if (length > 0 || *line != ' ')
            length++;
        if (length >= width && *line != ' ')
            return true;
    }
    return false;
}

/* Refuses text that shares its line with a row, since skipping the line would lose the row. */
static bool check_margin(const OutlineFinder *finder, LineRange rows, size_t margin, size_t inner)
{
    char *const *lines = finder->source->lines.items;
    bool in_maze[UINT8_MAX + 1] = {false};

    if (!is_text(finder, lines[margin]) || is_banner(lines[margin]))
        return true;
    for (size_t i = rows.first; i < rows.end; i++) {
        for (const char *c = lines[i]; *c; c++)
            in_maze[(uint8_t)*c] = true;
    }
    return !hides_row(lines[margin], lines[inner], in_maze) ||
           source_fail(finder->source, lines[margin],
                       "this line has both text and a row of the maze; give the row its own");
}

void outline_surround(const Source *source, Substring maze, MazeOutline *outline)
{
    outline->margins[0] = (Substring){source->lines.items[0], maze.text};
    outline->margins[1] = (Substring){maze.end, source_end(source)};
}

bool outline_find(const Source *source, const ReadOptions *options, MazeOutline *outline)
{
    OutlineFinder finder = {.source = source,
                            .options = options,
                            .wall_letter = find_wall_letter(source),
                            .of_costs = options->format == FORMAT_COSTS};
    char *const *lines = source->lines.items;
    size_t count = source->lines.count;

    for (size_t i = 0; i < count; i++)
        finder.has_ruled_title |= is_ruled_title(&finder, source_skip_blanks(lines[i]));
    finder.sample = find_sample(&finder);
    *outline = (MazeOutline){.rows = {0, count}, .double_spaced = is_double_spaced(source)};
    skip_above(&finder, outline);
    skip_below(&finder, outline);

    LineRange rows = outline->rows;
    if (!check_rows(&finder, rows) ||
        (rows.first > 0 && !check_margin(&finder, rows, rows.first - 1, rows.first)) ||
        (rows.end < count && !check_margin(&finder, rows, rows.end, rows.end - 1)))
        return false;
    outline->rows_are_numbered = number_line_rows_are_numbered(source, rows, finder.of_costs);
    outline_surround(source, (Substring){lines[rows.first], strchr(lines[rows.end - 1], '\0')},
                     outline);
    return true;
}
