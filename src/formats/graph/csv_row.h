/* One line of delimited text, and what its words say if it is a heading. */
#ifndef KARST_FORMATS_GRAPH_CSV_ROW_H
#define KARST_FORMATS_GRAPH_CSV_ROW_H

#include "formats/lexer.h"

enum { CSV_MOST_COLUMNS = 64, NO_COLUMN = -1 };

/* One line, split into cells. A cell that the line does not reach is empty. */
typedef struct {
    Token cells[CSV_MOST_COLUMNS];
    int count;         /* of cells, empty or not */
    int width;         /* up to the last cell that is not empty */
    uint64_t filled;   /* a bit for each cell that is not empty */
    uint64_t numerals; /* a bit for each cell that is a number, even a faulty one or with a unit */
} CsvRow;

/* False for a line that is no row: a comment, a rule, or one with a single cell. */
bool csv_split(const char *line, char delimiter, CsvRow *row);

/* The same for a line that may be a heading, which also shows the delimiter. */
bool csv_split_heading(const char *line, char *delimiter, CsvRow *heading);

/* Whether a line could be a heading: two or more names, and no number. */
bool csv_may_be_heading(const char *line, bool needs_known_words);

/* Whether the heading has a word for each end of an edge. */
bool csv_names_ends(const CsvRow *heading);

/* Below, a set of columns has a bit for each. */

/* Those whose heading passes a test of vocabulary.h. */
typedef bool HeadingTest(Substring cell, const char *words);
uint64_t columns_named(const CsvRow *heading, HeadingTest *test, const char *words);

/* Those of x and y, or of latitude and longitude. */
uint64_t position_columns(const CsvRow *heading);

static inline bool csv_has(uint64_t columns, int column)
{
    return column != NO_COLUMN && (columns >> column & 1);
}

static inline uint64_t column_bit(int column)
{
    return column == NO_COLUMN ? 0 : (uint64_t)1 << column;
}

static inline int first_column(uint64_t columns)
{
    for (int column = 0; column < CSV_MOST_COLUMNS; column++) {
        if (csv_has(columns, column))
            return column;
    }
    return NO_COLUMN;
}

static inline bool has_several(uint64_t columns)
{
    return columns & (columns - 1);
}

#endif
