#include "formats/maze/number_line.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { SURE_LABELS = 5 }; /* how many rows in order it takes to rule out chance */

NumberLine number_line_read(const char *line)
{
    NumberLine figures = {.counts_up = true};

    for (line += strspn(line, NUMBER_SEPARATORS); *line; line += strspn(line, NUMBER_SEPARATORS)) {
        char *end;

        if (figures.count == 1 && strchr("xX*", *line))
            line += 1 + strspn(line + 1, BLANKS);
        if (!isdigit((uint8_t)*line))
            return (NumberLine){0};

        unsigned long written = strtoul(line, &end, 10);
        int value = (int)MIN(written, INT16_MAX);
        if (figures.count < MAX_LINE_NUMBERS)
            figures.values[figures.count] = value;
        figures.counts_up = figures.counts_up && value == figures.values[0] + figures.count;
        figures.largest = MAX(figures.largest, value);
        figures.count++;
        line = end;
    }
    return figures;
}

int number_line_count_cells(const char *row)
{
    int cells = 0;
    int numbers = 0;

    while (*(row += strspn(row, NUMBER_SEPARATORS))) {
        size_t length = strcspn(row, NUMBER_SEPARATORS);

        cells++;
        numbers += strspn(row, "0123456789-+.eE") == length && isdigit((uint8_t)row[*row == '-']);
        row += length;
    }
    return 2 * numbers >= cells ? cells : 0;
}

bool number_line_is_column_heading(const char *line, bool costs)
{
    NumberLine figures = number_line_read(line);

    line += strspn(line, BLANKS);
    if (costs)
        return figures.count > 2 && figures.counts_up && (figures.values[0] == 0 || *line == ',');
    return strncmp(line + (*line == '0'), "1234", strlen("1234")) == 0 ||
           (figures.count > 2 && figures.counts_up && figures.values[0] <= 1);
}

size_t number_line_label_length(const char *row)
{
    const char *digits = row + strspn(row, BLANKS "\"");
    const char *end = digits + strspn(digits, "0123456789");

    return end > digits && *end && strchr(NUMBER_SEPARATORS ":", *end)
               ? (size_t)(end - row) + (*end == ':')
               : 0;
}

bool number_line_rows_are_numbered(const Source *source, LineRange rows, bool costs)
{
    bool headed =
        rows.first > 0 && number_line_is_column_heading(source->lines.items[rows.first - 1], costs);
    unsigned long first = 0;

    for (size_t i = 0; i < rows.end - rows.first; i++) {
        const char *row = source->lines.items[rows.first + i];
        unsigned long label = strtoul(row + strspn(row, BLANKS "\""), NULL, 10);

        first = i ? first : label;
        if (!number_line_label_length(row) || first > 1 || label != first + i)
            return false;
    }
    return headed || (!costs && rows.end - rows.first >= SURE_LABELS);
}
