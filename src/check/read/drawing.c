#include "check/read/drawing.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "check/read/marks.h"
#include "formats/lexer.h"

#define FIELD_SEPARATORS BLANKS ",;|[]" QUOTES
#define ARROWS "> < ^ v V → ↓ ← ↑ ↘ ↙ ↖ ↗ ➡ ⬇ ⬅ ⬆ "

enum { UNMARKED = 0, EMOJI_STYLE = 0xfe0f };

/*
 * The characters that a cell takes in even and in odd columns. With 0, cells are separate fields.
 */
typedef struct {
    int even, odd;
} CellWidths;

/* The first two are for walls drawn as +--+--+, where only the rooms are wide. */
static const CellWidths layouts[] = {{1, 2}, {1, 3}, {0, 0}, {1, 1}, {2, 2}, {3, 3}};

static char *next_line(char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static const char *next_character(const char *text)
{
    utf8_next(&text);

    const char *after = text;
    return *text && utf8_next(&after) == EMOJI_STYLE ? after : text;
}

/* Whether a number ends here and another follows, as in "1,0", "1 0" and "[1. 0.]". */
static bool begins_pair(const char *at)
{
    if (!is_digit(*at))
        return false;
    at += 1 + (strncmp(at + 1, ". ", 2) == 0);

    size_t gap = strspn(at, BLANKS ",;:");
    return gap && is_digit(at[gap]);
}

/* Whether a line has words or pairs of numbers, which no row of a map has. */
static bool is_other_output(const char *line, CellWidths widths)
{
    for (const char *at = line; *at && *at != '\n'; at++) {
        if (is_one_of(*at, "(=") || strncmp(at, " -> ", strlen(" -> ")) == 0 ||
            (isalpha((uint8_t)*at) && strncmp(at + 1, ": ", 2) == 0))
            return true;
        if (widths.even && *line != GLYPH_WALL && begins_pair(at))
            return true;
        if (isalpha((uint8_t)at[0]) && isalpha((uint8_t)at[1]) && isalpha((uint8_t)at[2]) &&
            at[0] != at[1] && at[1] != at[2] && at[0] != at[2] && !is_one_of(at[0], "SG") &&
            !is_one_of(at[2], "SG"))
            return true;
    }
    return false;
}

/* How many cells a line has, without the blank ones at its end. 0 if it is no row of a map. */
static int count_cells(const char *line, CellWidths widths)
{
    int count = 0;

    if (is_other_output(line, widths))
        return 0;
    for (int x = 0; *line && *line != '\n'; x++) {
        if (!widths.even) {
            line += strspn(line, FIELD_SEPARATORS);
            count += *line && *line != '\n';
            line += strcspn(line, FIELD_SEPARATORS "\n");
        }
        for (int i = x % 2 ? widths.odd : widths.even; i && *line && *line != '\n'; i--) {
            count = *line == ' ' ? count : x + 1;
            line = next_character(line);
        }
    }
    return count;
}

/* Takes the next cell of a row, and returns what it shows: nothing, if it is blank. */
static Substring take_cell(const char **line, int width)
{
    Substring shown = {*line, *line};

    if (!width) {
        shown.text = *line + strspn(*line, FIELD_SEPARATORS);
        *line = shown.end = shown.text + strcspn(shown.text, FIELD_SEPARATORS "\n");
    }
    for (; width && **line && **line != '\n'; width--, *line = next_character(*line)) {
        if (**line != ' ' && shown.text == shown.end) {
            shown = (Substring){*line, *line};
            utf8_next(&shown.end);
        }
    }
    return shown;
}

/* Spells alike what means the same: 1 and 1.0, every arrow, and the marks on costs, 7* and 9*. */
static void name_symbol(Substring shown, char name[SYMBOL_SIZE])
{
    char listed[SYMBOL_SIZE + 1];
    Number number;

    if (number_parse(shown, NUMBER_MINUS | NUMBER_POINT, &number) && !number.has_fraction) {
        snprintf(name, SYMBOL_SIZE, "%d", number.whole);
        return;
    }

    size_t length = 0;
    for (const char *at = shown.text; at < shown.end && length + 1 < SYMBOL_SIZE; at++) {
        if (!is_digit(*at))
            name[length++] = *at;
    }
    name[length] = '\0';
    snprintf(listed, sizeof listed, "%s ", name);
    if (length && strstr(ARROWS, listed))
        snprintf(name, SYMBOL_SIZE, "arrows");
}

/* Whether the cell shows its own terrain, as a glyph or as a cost. */
static bool shows_terrain(const Grid *grid, Node cell, bool has_terrain, Substring shown)
{
    uint8_t glyph = grid->cells[cell];
    Number number;

    if (glyph != GLYPH_FLOOR && substring_length(shown) == 1 && (uint8_t)*shown.text == glyph)
        return true;
    return has_terrain && number_parse(shown, NUMBER_POINT, &number) &&
           number.whole == grid->kinds[glyph].cost;
}

/* The symbol's index. Symbols that there is no room for are treated as one. */
static uint8_t find_symbol(RedrawnMap *map, Substring shown)
{
    char name[SYMBOL_SIZE];
    size_t index = UNMARKED + 1;

    name_symbol(shown, name);
    while (index < map->symbol_count && strcmp(map->symbols[index].text, name) != 0)
        index++;
    if (index == map->symbol_count && index < MOST_SYMBOLS) {
        map->symbols[map->symbol_count++] = (DrawnSymbol){0};
        memcpy(map->symbols[index].text, name, strlen(name));
    }
    return (uint8_t)MIN(index, MOST_SYMBOLS - 1);
}

static void read_rows(char *row, const Level *level, CellWidths widths, RedrawnMap *map)
{
    const Grid *grid = &level->world.grid;
    bool has_terrain = grid_has_terrain(grid);

    map->symbol_count = UNMARKED + 1;
    map->marks_only_rooms = widths.even != widths.odd;
    map->text = row;
    for (int y = 0; y < grid->height; y++, row = next_line(row)) {
        const char *at = row;

        for (int x = 0; x < grid->width; x++) {
            Node cell = grid_node(grid, x, y);
            Substring shown = take_cell(&at, x % 2 ? widths.odd : widths.even);
            bool is_end = cell == level->start || goals_contain(level_goals(level), cell);

            map->cells[cell] = UNMARKED;
            if (is_end || shows_terrain(grid, cell, has_terrain, shown))
                continue;
            map->cells[cell] = find_symbol(map, shown);

            DrawnSymbol *symbol = &map->symbols[map->cells[cell]];
            ++*(grid->cells[cell] == GLYPH_WALL ? &symbol->on_walls : &symbol->on_ground);
        }
    }
}

/*
 * How many lines from here on could be rows, and in `fits`, whether they have the grid's shape.
 * Rows of characters may be short, since blanks at the end of a line are lost. Rows of up to three
 * numbers are more likely to be cells.
 */
static int count_rows(char *line, const Grid *grid, CellWidths widths, bool *fits)
{
    bool suits_walls = widths.even == widths.odd || *line == '+';
    int rows = 0;
    int widest = 0;
    bool all_numbers = true;

    for (int cells; (cells = count_cells(line, widths)); line = next_line(line), rows++) {
        if (widths.even ? cells > grid->width || (cells == 1 && is_digit(*line))
                        : cells != grid->width)
            break;
        widest = MAX(widest, cells);
        all_numbers =
            all_numbers && line + strspn(line, DIGITS FIELD_SEPARATORS "-.\n") >= next_line(line);
    }
    *fits = suits_walls && rows == grid->height && widest == grid->width &&
            (widths.even || grid->width > 3 || !all_numbers);
    return rows;
}

static bool take_with_layout(char *text, const Level *level, CellWidths widths, RedrawnMap *map)
{
    const Grid *grid = &level->world.grid;

    while (*text) {
        bool fits;
        int rows = count_rows(text, grid, widths, &fits);
        char *first = text;

        for (int i = 0; i < MAX(rows, 1); i++)
            text = next_line(text);
        if (!fits)
            continue;
        if (first > map->text || !map->cells) {
            if (!map->cells && !(map->cells = malloc(MAX(grid_size(grid), 1))))
                return false;
            read_rows(first, level, widths, map);
        }
        for (; grid->height > 1 && first < text; first++) /* a single line may be anything */
            *first = *first == '\n' ? '\n' : ' ';
    }
    return true;
}

bool drawing_take(char *text, const Level *level, RedrawnMap *map)
{
    for (size_t i = 0; world_has_cells(&level->world) && i < COUNT_OF(layouts); i++) {
        if (!take_with_layout(text, level, layouts[i], map))
            return false;
    }
    return true;
}

/* The symbol for bare floor: the first of the usual ones that any open cell shows. Or UNMARKED. */
static size_t find_floor(const RedrawnMap *map)
{
    static const char *const usual[] = {"", "0", ".", "_", "-", "·", "░", "⬜", "□"};

    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        for (size_t index = UNMARKED + 1; index < map->symbol_count; index++) {
            const DrawnSymbol *symbol = &map->symbols[index];

            if (symbol->on_ground && strcmp(symbol->text, usual[i]) == 0)
                return index;
        }
    }
    return UNMARKED;
}

/* Lists the symbols that could mark the path, and returns how many. A star always is the mark. */
static size_t list_marks(const RedrawnMap *map, uint8_t marks[MOST_SYMBOLS])
{
    size_t floor = find_floor(map);
    size_t count = 0;

    for (size_t index = UNMARKED + 1; index < map->symbol_count; index++) {
        const DrawnSymbol *symbol = &map->symbols[index];

        if (index == floor || symbol->on_ground <= symbol->on_walls)
            continue;
        if (strcmp(symbol->text, "*") == 0) {
            marks[0] = (uint8_t)index;
            return 1;
        }
        marks[count++] = (uint8_t)index;
    }
    return count;
}

/* Of several symbols, such as one for the path and one for the cells visited, only one may fit. */
bool drawing_read(const Source *source, const RedrawnMap *map, const CheckProblem *problem,
                  Answer *answer)
{
    uint8_t marks[MOST_SYMBOLS];
    size_t count = list_marks(map, marks);
    size_t paths = 0;

    if (!count)
        return true;
    if (problem->start_is_free || problem->goal_is_free)
        return source_fail(source, map->text,
                           "a drawn path needs the level's two ends: give --from and --to");
    for (size_t i = 0; i < count; i++) {
        MarkedCells marked = {map->cells, marks[i], map->marks_only_rooms, count == 1};
        Answer found = {.form = ANSWER_DRAWING};

        if (!marks_join(problem->level, &marked, &found))
            return error_memory(source->error);
        if (answer_length(&found)) {
            answer_free(answer);
            *answer = found;
            paths++;
        }
    }
    if (paths == 1)
        return true;
    if (count == 1)
        return source_fail(
            source, map->text,
            "holds no path: the cells marked '%s' do not form one line from the start",
            map->symbols[marks[0]].text);
    return source_fail(source, map->text,
                       "it is not clear which cells of this map are the path: mark them with *");
}
