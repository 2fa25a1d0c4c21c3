#include "formats/graph/csv_table.h"

#include "formats/graph/names.h"

enum { FEWEST_IDS = 4 }; /* fewer rows may count up by chance */

/* What the rows under a heading have in each column. Each mask has a bit for a column. */
typedef struct {
    const Source *source;
    CsvRow heading;
    CsvTable *table;
    bool follows_table;
    size_t rows, too_wide, too_narrow;
    uint64_t numeric, textual; /* as most of the column's cells are; neither if it is empty */
    uint64_t counting;         /* it goes up by one from row to row */
    bool begins_with_ids;      /* the first column does so for several rows */
    bool is_uniform;           /* every row has its numbers in the same columns */
    bool begins_with_number;   /* the first row has one */
} TableSurvey;

static bool has_cell(const CsvRow *row, Substring text)
{
    for (int column = 0; column < row->width; column++) {
        if (substring_equals(row->cells[column].span, text))
            return true;
    }
    return false;
}

/* How many of the heading's names are a cell of some other line, and so could be nodes. */
static int count_recurring_names(const TableSurvey *survey)
{
    char *const *lines = survey->source->lines.items;
    uint64_t recurring = 0;
    int count = 0;
    CsvRow row;

    for (size_t i = 0; i < survey->source->lines.count; i++) {
        if (strcmp(lines[i], lines[survey->table->lines.first]) == 0 ||
            !csv_split(lines[i], survey->table->delimiter, &row))
            continue;
        for (int column = 0; column < survey->heading.width; column++) {
            if (csv_has(survey->heading.filled & ~recurring, column) &&
                has_cell(&row, survey->heading.cells[column].span)) {
                recurring |= column_bit(column);
                count++;
            }
        }
    }
    return count;
}

/* The rows */

/* A row such as `start,end` under `from,to` is an edge, but `from,to,km` is another heading. */
static bool is_next_heading(const TableSurvey *survey, size_t index)
{
    char *const *lines = survey->source->lines.items;
    CsvRow heading, below;
    char delimiter;

    if (strcmp(lines[index], lines[survey->table->lines.first]) == 0 ||
        !csv_split_heading(lines[index], &delimiter, &heading))
        return false;
    if (position_columns(&heading) && index + 1 < survey->source->lines.count &&
        csv_split(lines[index + 1], delimiter, &below) && has_several(below.numerals))
        return true;

    bool has_form_of_row =
        survey->rows > 0 && heading.width == survey->heading.width && !survey->begins_with_number;
    return csv_names_ends(&heading) && !has_form_of_row;
}

/* Whether the row has as many cells as the first, with its numbers in the same places. */
static bool is_like(const CsvRow *row, const CsvRow *first, const CsvRow *heading)
{
    return (row->count == first->count || row->count == heading->count) &&
           !((row->numerals ^ first->numerals) & row->filled & first->filled);
}

static void count_cells(TableSurvey *survey, const CsvRow *row, const CsvRow *first,
                        int64_t leanings[CSV_MOST_COLUMNS])
{
    survey->too_wide += row->width > survey->heading.width;
    survey->too_narrow += row->count < survey->heading.width;
    survey->is_uniform = survey->is_uniform && row->numerals == first->numerals;
    for (int column = 0; column < row->width; column++) {
        Number number, lowest;
        bool counts = csv_has(survey->counting & first->numerals, column) &&
                      number_parse(row->cells[column].span, 0, &number) &&
                      number_parse(first->cells[column].span, 0, &lowest) &&
                      number.whole - lowest.whole == (int)survey->rows;

        survey->counting &= counts ? UINT64_MAX : ~column_bit(column);
        leanings[column] += csv_has(row->numerals, column) ? 1 : -csv_has(row->filled, column);
    }
    survey->textual |= row->filled;
    if (++survey->rows == FEWEST_IDS)
        survey->begins_with_ids = csv_has(survey->counting, 0);
}

/* Whether a list of h, such as `Mill,7`, begins at this line, with or without a heading. */
static bool begins_estimates(const TableSurvey *survey, size_t index, const CsvRow *first)
{
    char *const *lines = survey->source->lines.items;
    CsvRow row;

    if (survey->heading.width < 3 || survey->rows == 0 || csv_has(first->numerals, 1))
        return false;
    if (index + 1 < survey->source->lines.count &&
        text_has_word(substring_of(lines[index]), ESTIMATE_WORDS) && !strpbrk(lines[index], DIGITS))
        index++;
    return csv_split(lines[index], survey->table->delimiter, &row) && row.count == 2 &&
           row.numerals == column_bit(1);
}

/*
 * A table ends at another heading, or at a row of another form after a line that is no row. With
 * no such line before it, that row is a mistake, unless the table `ends_freely`.
 */
static void survey_rows(TableSurvey *survey, bool ends_freely)
{
    char *const *lines = survey->source->lines.items;
    LineRange *range = &survey->table->lines;
    int64_t leanings[CSV_MOST_COLUMNS] = {0}; /* the numbers in a column, less its other cells */
    CsvRow first = {0}, row;

    for (size_t i = range->end; i < survey->source->lines.count; i++) {
        if (is_next_heading(survey, i))
            break;
        if (!csv_split(lines[i], survey->table->delimiter, &row) ||
            strcmp(lines[i], lines[range->first]) == 0)
            continue;
        if (survey->rows == 0)
            first = row;
        if ((ends_freely || i > range->end) && !is_like(&row, &first, &survey->heading))
            break;
        if (row.count == 2 && begins_estimates(survey, i, &first))
            break;
        if (survey->table->delimiter == ' ' && strpbrk(lines[i], ",;:|\t" OPENERS))
            survey->too_wide++;
        survey->begins_with_number = first.numerals != 0;
        count_cells(survey, &row, &first, leanings);
        range->end = i + 1;
    }
    for (int column = 0; column < survey->heading.width; column++)
        survey->numeric |= leanings[column] >= 0 ? survey->textual & column_bit(column) : 0;
    survey->textual &= ~survey->numeric;
}

/* The columns */

static NodeName name_in(const CsvRow *row, int column)
{
    GraphField cell = field_of_name(row->cells[column].span);

    return field_name(&cell);
}

/*
 * Whether column `to` has a name that is in column `from` too, and seldom the same in one row. The
 * rows run from the heading up to line `end`.
 */
static bool share_names(const TableSurvey *survey, int from, int to, size_t end)
{
    enum { MOST_ROWS = 2000, ROWS_PER_LOOP = 10, FEWEST_NUMBERED_NODES = 4 };
    enum { IN_FROM = 1, IN_TO = 2 };
    NameTable seen = {0};
    size_t rows = 0, loops = 0;
    bool shared = false;
    CsvRow row;

    for (size_t i = survey->table->lines.first + 1; i < end && rows < MOST_ROWS; i++) {
        if (!csv_split(survey->source->lines.items[i], survey->table->delimiter, &row) ||
            !csv_has(row.filled, from) || !csv_has(row.filled, to))
            continue;
        rows++;
        loops += substring_equals(row.cells[from].span, row.cells[to].span);
        for (int side = IN_FROM; side <= IN_TO; side++) {
            NodeName name = name_in(&row, side == IN_FROM ? from : to);
            int64_t sides = name_table_get(&seen, name.text, 0) | side;

            name_table_set(&seen, name.text, sides);
            shared = shared || sides == (IN_FROM | IN_TO);
        }
    }

    /* The columns of a narrow maze share their few numbers too. */
    bool has_enough =
        csv_has(survey->textual, from) || seen.graph.nodes.count >= FEWEST_NUMBERED_NODES;
    name_table_free(&seen);
    return shared && has_enough && ROWS_PER_LOOP * loops <= rows;
}

/*
 * Under unknown words, the ends are the only two columns of names that have a name in common. Three
 * such columns are lists of neighbours. The ends of a star's edges have no name in common, so they
 * must be followed by the cost alone. Numbers are the ends only if they come first.
 */
static bool find_ends_by_content(const TableSurvey *survey)
{
    enum { LAST_FROM_COLUMN = 3 };
    CsvTable *table = survey->table;
    const uint64_t first_two = column_bit(0) | column_bit(1);

    for (int from = 0; from <= LAST_FROM_COLUMN; from++) {
        uint64_t partners = 0;

        for (int to = from + 1; to < table->width && csv_has(survey->textual, from); to++) {
            if (csv_has(survey->textual, to) && share_names(survey, from, to, table->lines.end))
                partners |= column_bit(to);
        }
        if (partners) {
            table->from = from;
            table->to = first_column(partners);
            return !has_several(partners);
        }
    }
    table->from = 0;
    table->to = 1;
    if (table->width == 3 && survey->textual == first_two && survey->numeric)
        return !survey->follows_table;
    if (table->width == 3 && !survey->textual) {
        if (columns_named(&survey->heading, word_is_one_of, EDGE_COST_WORDS) == column_bit(1))
            table->to = 2;
        else if (survey->begins_with_ids)
            return false; /* the rows may be `id,x,y`, which only the rest of the file can tell */
    }
    return table->width > 2 && !has_several(survey->numeric & ~first_two) &&
           (survey->numeric & first_two) && share_names(survey, 0, table->to, table->lines.end);
}

/* The cost is under a word for it, or else is the first column of numbers that is not an id. */
static void find_cost(const TableSurvey *survey)
{
    CsvTable *table = survey->table;
    const CsvRow *heading = &survey->heading;
    uint64_t before_ends = column_bit(MIN(table->from, table->to)) - 1;
    uint64_t others =
        heading->filled & (survey->numeric | survey->textual) &
        ~(column_bit(table->from) | column_bit(table->to) | column_bit(table->one_way));
    uint64_t numbers = others & survey->numeric & ~(survey->counting & before_ends) &
                       ~columns_named(heading, text_has_word, NO_COST_WORDS);
    const uint64_t choices[] = {
        others & columns_named(heading, word_is_one_of, EDGE_COST_WORDS),
        others & survey->numeric & columns_named(heading, text_has_word, EDGE_COST_WORDS),
        numbers & ~before_ends,
        numbers,
    };

    for (size_t i = 0; i < COUNT_OF(choices) && table->cost == NO_COLUMN; i++)
        table->cost = first_column(choices[i]);
    if (table->cost != NO_COLUMN && (numbers & ~column_bit(table->cost)))
        table->cost_name = heading->cells[table->cost].span;
}

static void find_direction(const TableSurvey *survey)
{
    uint64_t filled = survey->numeric | survey->textual;
    uint64_t one_way = filled & columns_named(&survey->heading, phrase_is_one_of, ONE_WAY_WORDS);
    uint64_t two_way = filled & columns_named(&survey->heading, phrase_is_one_of, TWO_WAY_WORDS);
    uint64_t kinds =
        survey->textual & columns_named(&survey->heading, word_is_one_of, EDGE_KIND_WORDS);

    survey->table->one_way = first_column(one_way ? one_way : two_way ? two_way : kinds);
    survey->table->direction = one_way   ? COLUMN_IS_ONE_WAY
                               : two_way ? COLUMN_IS_TWO_WAY
                                         : COLUMN_OF_KINDS;
}

static bool find_edge_columns(const TableSurvey *survey)
{
    CsvTable *table = survey->table;
    const CsvRow *heading = &survey->heading;

    if (table->is_named) {
        table->from = first_column(columns_named(heading, word_names_edge_end, EDGE_FROM_WORDS));
        table->to = first_column(columns_named(heading, word_names_edge_end, EDGE_TO_WORDS));
    } else if (columns_named(heading, word_is_one_of, ESTIMATE_WORDS) ||
               !find_ends_by_content(survey)) {
        return false;
    }
    table->has_numbers = csv_has(survey->numeric, table->from);
    table->numeric = survey->numeric;
    find_direction(survey);
    find_cost(survey);

    /* Several numbers between two names are the position of the first, as in `A,0,0,B,5`. */
    uint64_t between = (column_bit(table->to) - 1) & ~(column_bit(table->from + 1) - 1);
    return table->is_named || !has_several(survey->numeric & between);
}

/*
 * Whether each row goes on to name other nodes. Lists of them after a position differ in length,
 * which ends the table early, so the rest of the file is searched too.
 */
static bool has_neighbours(const TableSurvey *survey, uint64_t position)
{
    int name = first_column(survey->textual);

    for (int column = name + 1; column < survey->table->width; column++) {
        bool follows_position = position && column_bit(column) > position;
        size_t end = follows_position ? survey->source->lines.count : survey->table->lines.end;

        if (csv_has(survey->textual, column) && share_names(survey, name, column, end))
            return true;
    }
    return survey->too_wide > 0;
}

static bool find_node_columns(const TableSurvey *survey)
{
    CsvTable *table = survey->table;
    uint64_t estimate = columns_named(&survey->heading, word_is_one_of, ESTIMATE_WORDS);
    uint64_t position = position_columns(&survey->heading);

    /* Under unknown words, a name and two numbers in every row are a position. */
    if (!position && table->width == 3 && survey->is_uniform && survey->textual == column_bit(0))
        position = survey->numeric;

    /* Numbered edges with no heading of their own look like more rows of `id,x,y`. */
    bool runs_into_edges = !survey->follows_table && !survey->textual && survey->begins_with_ids &&
                           !csv_has(survey->counting, 0) &&
                           table->lines.end == survey->source->lines.count;
    if ((!position && table->width > 2) || runs_into_edges || has_neighbours(survey, position))
        return false;
    table->values = position | (estimate > position ? column_bit(first_column(estimate)) : 0);
    table->name = first_column(survey->textual);
    table->number = first_column(survey->numeric & ~table->values);
    table->name = table->name == NO_COLUMN ? table->number : table->name;
    table->number = table->number == NO_COLUMN ? table->name : table->number;
    return table->values && !(table->values & ~survey->numeric) && table->name != NO_COLUMN;
}

/*
 * Whether the rows outside `own` are edges between the `names`, each of which maps to 1. They must
 * have a heading of their own, or else use every name.
 */
static bool other_rows_join(const TableSurvey *survey, LineRange own, NameTable *names)
{
    char *const *lines = survey->source->lines.items;
    bool has_heading = survey->follows_table;
    size_t used = 0;
    CsvRow row;

    for (size_t i = 0; i < survey->source->lines.count; i++) {
        if ((i >= own.first && i < own.end) || strcmp(lines[i], lines[own.first]) == 0 ||
            !csv_split(lines[i], survey->table->delimiter, &row))
            continue;

        NodeName ends[] = {name_in(&row, 0), name_in(&row, 1)};
        int known = (name_table_get(names, ends[0].text, 0) > 0) +
                    (name_table_get(names, ends[1].text, 0) > 0);
        if (known < 2 && row.numerals)
            return false;
        has_heading = has_heading || (known == 0 && i >= own.end);
        for (int end = 0; known == 2 && end < 2; end++) {
            used += name_table_get(names, ends[end].text, 0) == 1;
            name_table_set(names, ends[end].text, 2);
        }
    }
    return used > 0 && (has_heading || used == names->graph.nodes.count);
}

/*
 * Rows such as `A,0,0` and `1,3,4` look like edges between letters and numbers. They are
 * positions if each has a name of its own, and the rest of the file joins those names.
 */
static bool find_mixed_positions(const TableSurvey *survey)
{
    const uint64_t position = column_bit(1) | column_bit(2);
    CsvTable *table = survey->table;
    LineRange own = table->lines;
    NameTable names = {0};
    size_t numbered = 0;
    CsvRow row;

    for (; own.end < survey->source->lines.count &&
           csv_split(survey->source->lines.items[own.end], table->delimiter, &row) &&
           row.width == 3 && (row.numerals & position) == position;
         own.end++) {
        NodeName name = name_in(&row, 0);

        if (name_table_get(&names, name.text, 0) && position_columns(&survey->heading))
            break; /* the edges follow with no line between */
        name_table_set(&names, name.text, 1);
        numbered += csv_has(row.numerals, 0);
    }

    size_t rows = own.end - own.first - 1;
    bool found = !(position_columns(&survey->heading) & ~position) && numbered > 0 &&
                 numbered < rows && names.graph.nodes.count == rows &&
                 other_rows_join(survey, own, &names) && count_recurring_names(survey) == 0;
    name_table_free(&names);
    if (found) {
        table->lines = own;
        table->name = table->number = 0;
        table->values = position;
    }
    return found;
}

/* With no word that karst knows, a line is a heading only if it cannot be a row like the others. */
static bool is_unlike_its_rows(const TableSurvey *survey)
{
    const CsvTable *table = survey->table;
    bool may_be_lone_edge = table->width == 2 && !survey->numeric && !survey->follows_table;
    bool lacks_a_name =
        (survey->numeric | survey->textual) & ~survey->heading.filled & ~column_bit(0);

    return !may_be_lone_edge && !lacks_a_name && count_recurring_names(survey) == 0;
}

/* `start,end` may be an edge if those are nodes, and `,start,A,end` is the top of a matrix. */
static bool may_be_nodes(const TableSurvey *survey)
{
    int recurring = count_recurring_names(survey);

    return recurring > 2 || (recurring > 0 && survey->table->width == 2);
}

/*
 * Spaces may be inside names, and tabs doubled to line columns up, so they must fit more closely.
 */
static bool rows_fit_heading(const TableSurvey *survey)
{
    const char *heading = survey->source->lines.items[survey->table->lines.first];
    size_t misfits = survey->too_wide + survey->too_narrow;

    if (survey->table->delimiter == ' ' && misfits > 0)
        return false;
    if (survey->table->delimiter == '\t' && (strstr(heading, "\t\t") ? misfits : survey->too_wide))
        return false;
    return 2 * misfits + (misfits == 0) <= survey->rows;
}

bool csv_find_table(const Source *source, size_t index, bool follows_table, CsvTable *table)
{
    TableSurvey survey = {source, .table = table, .follows_table = follows_table,
                          .counting = UINT64_MAX, .is_uniform = true};

    *table = (CsvTable){.lines = {index, index + 1}};
    table->from = table->to = table->cost = table->one_way = table->name = NO_COLUMN;
    if (!csv_split_heading(source->lines.items[index], &table->delimiter, &survey.heading))
        return false;
    table->width = survey.heading.width;
    table->is_named = csv_names_ends(&survey.heading);

    bool names_position = !table->is_named && position_columns(&survey.heading);
    bool is_known = table->is_named || names_position;
    if (!table->is_named && table->width == 3 && find_mixed_positions(&survey))
        return true;
    survey_rows(&survey, names_position);
    if (!rows_fit_heading(&survey) ||
        (is_known ? may_be_nodes(&survey) : survey.too_wide || !is_unlike_its_rows(&survey)))
        return false;
    if (!names_position && find_edge_columns(&survey))
        return true;
    table->from = NO_COLUMN;
    return find_node_columns(&survey);
}
